import { graphql, mutate } from "../../api/index.ts";
import { askBeforeEnding } from "../../endings/preview.tsx";
import type { AdminMemberFragment as Member } from "../../gql/graphql.ts";
import { useViewer } from "../../shell/viewer.tsx";
import { Button, Form, formatDate, Row, toast } from "../../ui/index.ts";
import { DateField, RoleSelect } from "../parts/fields.tsx";
import { usePlace } from "../place.ts";
import { giveRole } from "./GiveRole.tsx";

const removeRole = graphql(`
  mutation AdminRemoveRole($input: MemberRoleInput!) { removeRole(input: $input) { id } }
`);

/** A member's roles, and the way to give another. `below` says that the viewer outranks them. */
export function MemberRoles({ member, below }: { member: Member; below: boolean }) {
  const { id: communityID } = usePlace();
  const { id: contributorID, displayName } = member.contributor;
  const self = useViewer()?.id === contributorID;

  async function takeAway(role: { id: string; name: string }) {
    const input = { communityID, contributorID, roleID: role.id };
    const question = self
      ? {
          title: `Give up your role ${role.name}?`,
          confirm: "Give it up",
          note: "You lose what it allows at once, and may need someone else to give it back.",
        }
      : { title: `Take ${role.name} from ${displayName}?`, confirm: "Take away" };
    await askBeforeEnding({ removeRole: input }, question);
    await mutate(removeRole, { input });
  }

  return (
    <>
      <h3>Roles</h3>
      <ul className="rows">
        {member.heldRoles.map(({ role, expiresAt, byPass }) => (
          <Row
            key={role.id}
            title={role.name}
            detail={
              byPass
                ? "For as long as their pass lasts"
                : expiresAt && `Until ${formatDate(expiresAt)}`
            }
          >
            {(below || self) && !byPass && (
              <Button small aria-label={`Take away ${role.name}`} onClick={() => takeAway(role)}>
                Take away
              </Button>
            )}
          </Row>
        ))}
      </ul>
      <Form
        reset
        submit="Give role"
        onSubmit={async (values) => {
          const role = { roleID: values.text("roleID"), expiresAt: values.time("expiresAt") };
          const cut = await giveRole({ communityID, contributorIDs: [contributorID], ...role });
          toast(`${displayName} has the role.${cut}`);
        }}
      >
        <div className="columns">
          <RoleSelect owner required label="Another role" name="roleID" none="Choose a role" />
          <DateField label="Until (optional)" name="expiresAt" />
        </div>
      </Form>
    </>
  );
}
