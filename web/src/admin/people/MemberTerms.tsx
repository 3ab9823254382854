// The saved values of a membership: its end, and its variables.

import { graphql, mutate } from "../../api/index.ts";
import type { AdminExtendMutation, AdminMemberFragment as Member } from "../../gql/graphql.ts";
import { Button, EditForm, formatDate, toast } from "../../ui/index.ts";
import { earlierEnd } from "../parts/ends.ts";
import { DateField, dateOf, datePart, JSONField, jsonOf } from "../parts/fields.tsx";
import { usePlace } from "../place.ts";

const extend = graphql(`
  mutation AdminExtend($input: MemberInput!, $expiresAt: Time, $replaces: MembershipEndInput) {
    extendMembership(input: $input, expiresAt: $expiresAt, replaces: $replaces) { id expiresAt restrictsAt }
  }
`);
const setVariables = graphql(`
  mutation AdminSetVariables($input: MemberInput!, $variables: JSON!, $replaces: JSON) {
    setMemberVariables(input: $input, variables: $variables, replaces: $replaces) { id }
  }
`);

type End = string | null;

function timesOf(saved: AdminExtendMutation["extendMembership"], asked: End): string {
  const { expiresAt, restrictsAt } = saved;
  const end =
    earlierEnd(asked, expiresAt).trim() ||
    (expiresAt ? `It ends on ${formatDate(expiresAt)}.` : "It no longer ends.");
  return restrictsAt ? `${end} It turns read-only on ${formatDate(restrictsAt)}.` : end;
}

export function MemberEnd({ member }: { member: Member }) {
  const input = { communityID: usePlace().id, contributorID: member.contributor.id };
  const end = member.expiresAt ?? null;

  async function save(expiresAt: End, replaces: End) {
    const data = await mutate(extend, { input, expiresAt, replaces: { expiresAt: replaces } });
    toast(timesOf(data.extendMembership, expiresAt));
  }

  // Saving any end lifts a restriction, the same end included.
  const restore = (member.restricted || member.restrictsAt) && (
    <Button onClick={() => save(end, end)}>
      {member.restricted ? "Restore access" : "Keep full access"}
    </Button>
  );
  return (
    <EditForm
      name="end"
      submit="Save end date"
      actions={restore}
      saved={{ expiresAt: end }}
      read={(values) => ({ expiresAt: dateOf(values, "expiresAt") })}
      parts={{ expiresAt: datePart("Membership ends") }}
      onSave={(changes, replaces) => save(changes.expiresAt ?? null, replaces.expiresAt ?? null)}
    >
      {(shown) => (
        <DateField
          label="Membership ends"
          name="expiresAt"
          hint="Never if left empty. This takes the place of any cleanup rule."
          saved={shown.expiresAt}
        />
      )}
    </EditForm>
  );
}

export function MemberVariables({ member }: { member: Member }) {
  const input = { communityID: usePlace().id, contributorID: member.contributor.id };
  return (
    <details>
      <summary>Variables for conditions</summary>
      <EditForm<{ variables: unknown }>
        name="variables"
        submit="Save variables"
        saved={{ variables: member.variables ?? {} }}
        read={(values) => ({ variables: jsonOf(values, "variables") })}
        parts={{ variables: { label: "Variables", show: (it) => JSON.stringify(it, null, 2) } }}
        onSave={async ({ variables }, replaces) => {
          await mutate(setVariables, { input, variables, replaces: replaces.variables });
          toast("The variables are saved.");
        }}
      >
        {(shown) => (
          <JSONField label="Variables, as JSON" name="variables" saved={shown.variables} />
        )}
      </EditForm>
    </details>
  );
}
