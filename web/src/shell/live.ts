import { useEffect, useEffectEvent } from "react";
import { stringifyDocument } from "urql";
import { graphql, refresh, refreshOn } from "../api/index.ts";
import { keepSubscribed } from "../api/socket.ts";
import type { LivePrivilegesSubscription } from "../gql/graphql.ts";

const feedSubscription = graphql(`
  subscription LiveFeed { notificationReceived { id } }
`);

const privilegesSubscription = graphql(`
  subscription LivePrivileges($id: ID!) { myPrivileges(communityID: $id) }
`);

/** A bulk action sends many notifications at once. */
const gatherMilliseconds = 400;

/** Reloads the page's data when a notification comes, and when the person returns to the tab. */
export function useLiveFeed(signedIn: boolean) {
  useEffect(() => {
    if (signedIn) return refreshOn(feedSubscription, {}, gatherMilliseconds);
  }, [signedIn]);

  useEffect(() => {
    const onReturn = () => document.hidden || refresh();
    document.addEventListener("visibilitychange", onReturn);
    return () => document.removeEventListener("visibilitychange", onReturn);
  }, []);
}

/** Reloads the page's data when the viewer's privileges in a community stop being those shown. */
export function useLivePrivileges(id: string, shown: readonly string[]) {
  const compare = useEffectEvent((live: readonly string[]) => {
    if (live.toSorted().join() !== shown.toSorted().join()) refresh();
  });
  useEffect(() => {
    let lapsed = false;
    return keepSubscribed<LivePrivilegesSubscription>(
      { query: stringifyDocument(privilegesSubscription), variables: { id } },
      {
        onItem: (data) => compare(data.myPrivileges),
        onPlaced: () => lapsed && refresh(),
        // It also ends once the community is gone, or no longer the viewer's to see.
        onEnded() {
          lapsed = true;
          refresh();
        },
      },
    );
  }, [id]);
}
