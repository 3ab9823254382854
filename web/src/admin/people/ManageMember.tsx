import { graphql, mutate } from "../../api/index.ts";
import { BanButton } from "../../endings/Ban.tsx";
import { askBeforeEnding } from "../../endings/preview.tsx";
import type { AdminMemberFragment as Member } from "../../gql/graphql.ts";
import { useViewer } from "../../shell/viewer.tsx";
import { Button, LinkButton, Notice } from "../../ui/index.ts";
import { adminPath, ownerPosition, usePlace } from "../place.ts";
import { MemberRoles } from "./MemberRoles.tsx";
import { MemberEnd, MemberVariables } from "./MemberTerms.tsx";

const remove = graphql(`
  mutation AdminRemoveMember($input: MemberInput!) { removeMemberFromCommunity(input: $input) }
`);

interface Props {
  member: Member;
  /** Hears that the membership has been ended from here. */
  onEnded: (how: "removed" | "banned") => void;
}

/** The inside of a member's dialog. */
export function ManageMember({ member, onEnded }: Props) {
  const place = usePlace();
  const { contributor, heldRoles } = member;
  const self = useViewer()?.id === contributor.id;
  const below =
    place.position === ownerPosition ||
    heldRoles.every(({ role }) => role.position < place.position);

  async function askAndRemove() {
    const input = { communityID: place.id, contributorID: contributor.id };
    await askBeforeEnding(
      { remove: input },
      {
        title: `Remove ${contributor.displayName}?`,
        confirm: "Remove",
        note: "They can come back in the usual ways.",
      },
    );
    await mutate(remove, { input });
    onEnded("removed");
  }

  return (
    <>
      <div className="cluster">
        {contributor.__typename === "User" && (
          <LinkButton small href={adminPath(place.id, `inspector?user=${contributor.id}`)}>
            What they can do
          </LinkButton>
        )}
        {place.can("UPDATE") && (
          <LinkButton small href={adminPath(place.id, `audit?about=${contributor.id}`)}>
            Their history
          </LinkButton>
        )}
      </div>
      <MemberRoles member={member} below={below} />
      <hr />
      {self || !below ? (
        <Notice tone="neutral">
          {self
            ? "This is you. To leave, go to your settings."
            : "Only someone of higher rank can end or limit this membership."}
        </Notice>
      ) : (
        <>
          <MemberEnd member={member} />
          {!place.parent && <MemberVariables member={member} />}
          <hr />
          <div className="cluster">
            <Button onClick={askAndRemove}>Remove</Button>
            <BanButton who={contributor} from={place} onBanned={() => onEnded("banned")} />
          </div>
        </>
      )}
    </>
  );
}
