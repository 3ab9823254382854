import { graphql, mutate } from "../../api/index.ts";
import type { CommunityKind } from "../../gql/graphql.ts";
import { ConfirmButton, toast } from "../../ui/index.ts";

const leave = graphql(`
  mutation Leave($id: ID!, $contributorID: ID) {
    leaveCommunity(communityID: $id, contributorID: $contributorID)
  }
`);

interface Props {
  community: { id: string; kind: CommunityKind; displayName: string };
  contributorID?: string;
}

export function Leave({ community: { id, kind, displayName }, contributorID }: Props) {
  return (
    <ConfirmButton
      small
      label="Leave"
      about={displayName}
      onConfirm={async () => {
        await mutate(leave, { id, contributorID });
        toast(`Left ${displayName}.`);
      }}
    >
      This ends the membership, with its roles and open requests
      {(kind === "HUB" || kind === "CHALLENGE") && ", here and in everything below it"}. Coming back
      may take an application or an invitation.
    </ConfirmButton>
  );
}
