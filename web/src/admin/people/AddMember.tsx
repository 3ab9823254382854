import { useState } from "react";
import { useQuery } from "urql";
import { actingAsAdmin } from "../../api/client.ts";
import { graphql, mutate, Problem } from "../../api/index.ts";
import { useActors } from "../../pages/community/actors.ts";
import { owedQuery, RulesToTick } from "../../pages/community/rules.tsx";
import { useViewer } from "../../shell/viewer.tsx";
import {
  DialogButton,
  Done,
  Form,
  formatDate,
  Loaded,
  matches,
  Notice,
  toast,
  type Values,
  When,
} from "../../ui/index.ts";
import { DateField, RoleSelect } from "../parts/fields.tsx";
import { type Choice, Picker } from "../parts/Picker.tsx";
import { findAny, findMembers, findOrganizations, findUsers } from "../parts/searches.ts";
import { usePlace } from "../place.ts";

const assign = graphql(`
  mutation AdminAssignMember($input: AssignMemberInput!) {
    assignMemberToCommunity(input: $input) {
      alreadyMember membership { expiresAt } invitation { expiresAt }
    }
  }
`);

const either = new Intl.ListFormat("en", { type: "disjunction" });

export function AddMemberButton() {
  const { can } = usePlace();
  if (!can("GRANT") || !can("COMMUNITY_JOIN")) return null;
  return (
    <DialogButton icon="person" label="Add a member">
      {(close) => <AddMember close={close} />}
    </DialogButton>
  );
}

interface Invitation {
  name: string;
  expiresAt?: string | null;
}

function AddMember({ close }: { close: () => void }) {
  const { id: communityID, kind, parent, root } = usePlace();
  const me = useViewer();
  const actors = useActors(kind);
  const [who, setWho] = useState<Choice>();
  const [invitation, setInvitation] = useState<Invitation>();
  if (invitation) return <InvitedInstead {...invitation} close={close} />;

  async function search(text: string) {
    const found = await findAny(
      !!parent && findMembers(root.id),
      findUsers,
      kind !== "ORGANIZATION" && findOrganizations,
    )(text);
    const own = actors.filter(({ displayName }) => matches(displayName, text));
    return [...found, ...own];
  }

  async function add(values: Values) {
    if (!who) throw new Problem("Choose whom to add.");
    const input = {
      communityID,
      contributorID: who.id,
      roleID: values.text("roleID") || null,
      expiresAt: values.time("expiresAt"),
      acceptRules: values.all("acceptRules"),
    };
    const result = (await mutate(assign, { input })).assignMemberToCommunity;
    if (result.alreadyMember) throw new Problem(`${who.displayName} is already a member.`);
    if (result.invitation) return setInvitation({ name: who.displayName, ...result.invitation });
    const end = result.membership?.expiresAt;
    toast(`${who.displayName} is now a member${end ? `, until ${formatDate(end)}` : ""}.`);
    close();
  }

  const sorts = [
    "Your own bot",
    kind !== "ORGANIZATION" && "an organization",
    parent && !actingAsAdmin && `a member of ${root.displayName}`,
    actingAsAdmin ? "anyone by name or address" : "anyone by their whole username",
  ].filter((sort) => typeof sort === "string");
  const self = who?.id === me?.id;
  return (
    <Form submit="Add" onCancel={close} onSubmit={add}>
      <p className="hint">
        Anyone whose consent is needed, or who has rules to accept, gets an invitation instead.
      </p>
      <Picker
        label="Who"
        hint={`${either.format(sorts)}.`}
        search={search}
        suggested={actors.slice(0, 8)}
        chosen={who ? [who] : []}
        onChange={(chosen) => setWho(chosen.at(-1))}
      />
      <div className="columns">
        <RoleSelect
          owner
          label="Role"
          name="roleID"
          none="The usual role"
          hint="Member, unless they applied by a link that gives another."
        />
        <DateField
          label="Membership ends"
          name="expiresAt"
          hint="If left empty, never, unless they applied by a link that sets a length."
        />
      </div>
      {who && (self || actors.some(({ id }) => id === who.id)) && (
        <OwedRules
          key={who.id}
          contributorID={who.id}
          onBehalfOf={self ? undefined : who.displayName}
        />
      )}
    </Form>
  );
}

/** The rules that the viewer can accept here and now, for themselves or for one they act for. */
function OwedRules({ contributorID, onBehalfOf }: { contributorID: string; onBehalfOf?: string }) {
  const [result] = useQuery({ query: owedQuery, variables: { id: usePlace().id, contributorID } });
  return (
    <Loaded result={result}>
      {({ community }) => (
        <RulesToTick rules={community?.rulesToAccept ?? []} onBehalfOf={onBehalfOf} />
      )}
    </Loaded>
  );
}

function InvitedInstead({ name, expiresAt, close }: Invitation & { close: () => void }) {
  return (
    <>
      <Notice tone="warn">
        <b>{name}</b> is invited, and is not a member yet.
      </Notice>
      <p>
        They have to agree to join, and to any rules, themselves. The invitation waits under
        Invitations
        {expiresAt && (
          <>
            , and lapses <When at={expiresAt} />
          </>
        )}
        .
      </p>
      <Done onClick={close} />
    </>
  );
}
