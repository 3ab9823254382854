import { useEffect, useEffectEvent, useState } from "react";
import { useQuery } from "urql";
import { Redirect } from "wouter";
import { type Problem, toProblem } from "../api/index.ts";
import { onRefresh } from "../api/refresh.ts";
import { exactSearch, post } from "../api/session.ts";
import { useLivePrivileges } from "../shell/live.ts";
import { signInPath, useViewer } from "../shell/viewer.tsx";
import { Card, Empty, Failure, Loaded, Loading, Notice, Page } from "../ui/index.ts";
import { Hero } from "./community/Hero.tsx";
import { communityQuery, type Place, toPlace } from "./community/place.ts";
import { OtherAddress } from "./community/requests.tsx";
import { Standing } from "./community/Standing.tsx";

/** Where a site behind forward auth sends a visitor. It sends them back as soon as they may pass. */
export function Gate() {
  const community = decodeURIComponent(location.pathname.slice("/gate/".length));
  const search = exactSearch();
  const to = search.get("to") ?? "";
  const [refusal, setRefusal] = useState<Problem>();

  async function pass() {
    const visit = { community, to, action: search.get("action"), state: search.get("state") };
    try {
      location.replace((await (await post("/auth/gate", visit)).json()).returnTo);
    } catch (error) {
      setRefusal(toProblem(error));
    }
  }
  const attempt = useEffectEvent(() => void pass());
  useEffect(() => {
    attempt();
    return onRefresh(() => attempt());
  }, []);

  if (!refusal) return <Loading />;
  if (refusal.code === "UNAUTHENTICATED") return <Redirect replace to={signInPath()} />;
  if (refusal.code !== "FORBIDDEN") {
    return (
      <Page narrow title="This link does not work">
        {refusal.code === "BAD_USER_INPUT" ? (
          <Notice tone="bad">{refusal.message}</Notice>
        ) : (
          <Failure error={refusal} />
        )}
      </Page>
    );
  }
  // The server has found the address to be on one of its sites.
  const site = new URL(to).hostname;
  return refusal.id ? <Doorstep id={refusal.id} site={site} /> : <Closed site={site} />;
}

function Doorstep({ id, site }: { id: string; site: string }) {
  const [result] = useQuery({ query: communityQuery, variables: { id } });
  return (
    <Loaded result={result}>
      {({ community }) =>
        community ? <WayIn place={toPlace(community)} site={site} /> : <Closed site={site} />
      }
    </Loaded>
  );
}

function WayIn({ place, site }: { place: Place; site: string }) {
  useLivePrivileges(place.id, place.authorization.myPrivileges);
  return (
    <div className="page narrow">
      <Notice>
        {place.can("COMMUNITY_LEAVE")
          ? `What you hold here does not open ${site}. Ask an admin of ${place.displayName}.`
          : `${site} is for ${place.displayName}. You are taken back there as soon as you are let in.`}
      </Notice>
      <Hero above={site} subject={place}>
        <Standing place={place} />
      </Hero>
    </div>
  );
}

function Closed({ site }: { site: string }) {
  const me = useViewer();
  return (
    <Page
      narrow
      title={`You may not open ${site}`}
      lead="It is by invitation only. Ask whoever sent you there."
    >
      {me && (
        <Card title="Looking for an invitation?">
          <OtherAddress me={me} />
        </Card>
      )}
    </Page>
  );
}

/** Where a visitor ends whose code the site's proxy could not trade for a cookie. */
export function GateFailed() {
  return (
    <Page narrow title="The site could not sign you in">
      <Card>
        <Empty icon="clock" title="Open the site again">
          That took too long, was begun in another browser, or needs cookies that this one refuses.
        </Empty>
      </Card>
    </Page>
  );
}
