import { graphql, mutate, Problem, toProblem } from "../../api/index.ts";
import { count, DialogButton, Form, Notice, some, toast, type Values } from "../../ui/index.ts";
import { DateField, RoleSelect } from "../parts/fields.tsx";
import { usePlace } from "../place.ts";

const assignToMany = graphql(`
  mutation AdminAssignRoleToMany($input: AssignRoleToManyInput!) {
    assignRoleToMany(input: $input) { id }
  }
`);

/** The most members that the API takes in one call. */
const most = 500;

/** Gives one role to all of the members or, if one is refused, to none. */
export function GiveRoleButton({ members }: { members: { id: string; displayName: string }[] }) {
  const { id: communityID } = usePlace();
  const whom = count(members.length, "member");
  const names = members.slice(0, 5).map(({ displayName }) => displayName);
  const tooMany = members.length > most;

  async function give(values: Values) {
    const contributorIDs = members.map(({ id }) => id);
    const role = { roleID: values.text("roleID"), expiresAt: values.time("expiresAt") };
    try {
      await mutate(assignToMany, { input: { communityID, contributorIDs, ...role } });
    } catch (error) {
      const { message, code, field, contributorID } = toProblem(error);
      const refused = members.find(({ id }) => id === contributorID);
      // A fault in a field is laid on whichever member came first.
      if (!refused || field === "roleID" || field === "expiresAt") throw error;
      throw new Problem(
        `Nobody was given the role, since it was refused for ${refused.displayName}. ${message}`,
        code,
      );
    }
    toast(`The role is given to ${whom}.`);
  }

  return (
    <DialogButton small variant="primary" label="Give a role" title={`Give a role to ${whom}`}>
      {(close) => (
        <Form
          submit="Give role"
          disabled={tooMany}
          onCancel={close}
          onSubmit={(values) => give(values).then(close)}
        >
          <p>For {some(names, members.length)}. They keep their other roles.</p>
          <div className="columns">
            <RoleSelect owner required label="Role" name="roleID" none="Choose a role" />
            <DateField label="Until (optional)" name="expiresAt" />
          </div>
          {tooMany && <Notice tone="warn">Select at most {most} members at a time.</Notice>}
        </Form>
      )}
    </DialogButton>
  );
}
