import { graphql, mutate, Problem, toProblem } from "../../api/index.ts";
import { askBeforeEnding, previewEnding } from "../../endings/preview.tsx";
import type { AssignRoleToManyInput as Grants } from "../../gql/graphql.ts";
import { count, DialogButton, Form, few, Notice, toast, type Values } from "../../ui/index.ts";
import { earlierEnd, endOfRole } from "../parts/ends.ts";
import { DateField, RoleSelect } from "../parts/fields.tsx";
import { usePlace } from "../place.ts";
import { everyRefusal, type Refused } from "./refusals.ts";

const assignToMany = graphql(`
  mutation AdminAssignRoleToMany($input: AssignRoleToManyInput!) {
    assignRoleToMany(input: $input) { id heldRoles { expiresAt role { id } } }
  }
`);

/** The most members that the API takes in one call. */
const most = 500;

/** The most refusals that are looked for, since each takes a call. */
const mostRefusals = 20;

interface Person {
  id: string;
  displayName: string;
}

/**
 * Gives a role, having asked first if that moves an end date or ends anything. It returns what to
 * add to the news of its success.
 */
export async function giveRole(input: Grants): Promise<string> {
  const question = { title: "Give the role?", confirm: "Give it anyway", onlyIfAny: true };
  await askBeforeEnding({ assignRole: input }, question);
  const data = await mutate(assignToMany, { input });
  const ends = data.assignRoleToMany.flatMap((member) => endOfRole(member, input.roleID) ?? []);
  return earlierEnd(input.expiresAt, ends.sort()[0]);
}

/** Whom a refusal is about. A fault in a field is laid on whichever member came first. */
function personRefused({ field, contributorID }: Problem, people: Person[]): Person | undefined {
  if (field === "roleID" || field === "expiresAt") return undefined;
  return people.find(({ id }) => id === contributorID);
}

/** The server stops at the first member whom it refuses, so it is asked again about the rest. */
async function allRefused(first: Problem, input: Grants, people: Person[]): Promise<Refused[]> {
  const refused: Refused[] = [];
  let rest = people;
  let problem: Problem | undefined = first;
  while (problem && refused.length < mostRefusals) {
    const person = personRefused(problem, rest);
    if (!person) break;
    refused.push({ name: person.displayName, problem });
    rest = rest.filter((other) => other !== person);
    const assignRole = { ...input, contributorIDs: rest.map(({ id }) => id) };
    problem = await previewEnding({ assignRole }).then(() => undefined, toProblem);
  }
  return refused;
}

interface Props {
  people: Person[];
  onGiven: () => void;
}

/** Gives one role to all of the members or, if one is refused, to none. */
export function GiveRoleButton(props: Props) {
  const title = `Give a role to ${count(props.people.length, "member")}`;
  return (
    <DialogButton small variant="primary" label="Give a role" title={title}>
      {(close) => <GiveRole {...props} close={close} />}
    </DialogButton>
  );
}

function GiveRole({ people, onGiven, close }: Props & { close: () => void }) {
  const { id: communityID } = usePlace();
  const names = people.map(({ displayName }) => displayName);
  const tooMany = people.length > most;

  async function give(values: Values) {
    const input = {
      communityID,
      contributorIDs: people.map(({ id }) => id),
      roleID: values.text("roleID"),
      expiresAt: values.time("expiresAt"),
    };
    try {
      const cut = await giveRole(input);
      toast(`The role is given to ${count(people.length, "member")}.${cut}`);
    } catch (error) {
      const refused = await allRefused(toProblem(error), input, people);
      if (refused.length === 0) throw error;
      const more = refused.length === mostRefusals ? " Others may be refused too." : "";
      throw new Problem(`Nobody was given the role. ${everyRefusal(refused)}${more}`);
    }
    close();
    onGiven();
  }

  return (
    <Form submit="Give role" disabled={tooMany} onCancel={close} onSubmit={give}>
      <p>For {few(names)}. They keep their other roles.</p>
      <div className="columns">
        <RoleSelect owner required label="Role" name="roleID" none="Choose a role" />
        <DateField label="Until (optional)" name="expiresAt" />
      </div>
      {tooMany && <Notice tone="warn">Select at most {most} members at a time.</Notice>}
    </Form>
  );
}
