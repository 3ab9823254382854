import { graphql, mutate } from "../../api/index.ts";
import { askBeforeEnding } from "../../endings/preview.tsx";
import { Button, toast } from "../../ui/index.ts";

const leave = graphql(`
  mutation Leave($communityID: ID!, $contributorID: ID) {
    leaveCommunity(communityID: $communityID, contributorID: $contributorID)
  }
`);

interface Props {
  community: { id: string; displayName: string };
  contributorID: string;
}

export function Leave({ community: { id, displayName }, contributorID }: Props) {
  async function askAndLeave() {
    const input = { communityID: id, contributorID };
    await askBeforeEnding(
      { leave: input },
      {
        title: `Leave ${displayName}?`,
        confirm: "Leave",
        note: "Coming back may take an application or an invitation.",
      },
    );
    await mutate(leave, input);
    toast(`Left ${displayName}.`);
  }
  return (
    <Button small aria-label={`Leave ${displayName}`} onClick={askAndLeave}>
      Leave
    </Button>
  );
}
