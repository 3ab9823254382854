import type { InviteLinkType, AdminLinkLimitsFragment as Limits } from "../../gql/graphql.ts";
import { Card, Checkbox, Form, TextField, Ticks } from "../../ui/index.ts";
import { DaysField, numberOf, secondsOf } from "../parts/fields.tsx";
import { ownerPosition, usePlace } from "../place.ts";
import { useSave } from "./settings.ts";

const types: [InviteLinkType, string][] = [
  ["ONE_TIME", "For one person"],
  ["LIMITED", "For a set number of people"],
  ["TIMED", "For a set time"],
  ["PERMANENT", "With no limit"],
];

export function LinkLimits({ saved }: { saved: Limits }) {
  const save = useSave();
  const roles = usePlace().roles.filter(({ position }) => position < ownerPosition);
  return (
    <Card title="Link settings">
      <Form
        submit="Save"
        onSubmit={(values) =>
          save({
            invites: {
              enabled: values.checked("enabled"),
              requireEmailMatch: values.checked("requireEmailMatch"),
              requireApproval: values.checked("requireApproval"),
              types: values.all("types") as InviteLinkType[],
              allowedRoleIDs: values.all("allowedRoleIDs"),
              maxUses: numberOf(values, "maxUses"),
              maxDurationSeconds: secondsOf(values, "maxDurationSeconds"),
            },
          })
        }
      >
        <Checkbox
          role="switch"
          label="Admit by link"
          name="enabled"
          defaultChecked={saved.enabled}
        />
        <Checkbox
          label="Their address must also be on the list or at a domain"
          name="requireEmailMatch"
          defaultChecked={saved.requireEmailMatch}
        />
        <Checkbox
          label="An admin must approve each person"
          name="requireApproval"
          defaultChecked={saved.requireApproval}
        />
        <Ticks label="Links that may be made" name="types" of={types} saved={saved.types} />
        <Ticks
          label="Roles that links may give (any, if none is ticked)"
          name="allowedRoleIDs"
          of={roles.map(({ id, name }) => [id, name])}
          saved={saved.allowedRoles.map(({ id }) => id)}
        />
        <div className="columns">
          <TextField
            type="number"
            label="Most uses of a new link"
            name="maxUses"
            placeholder="No limit"
            min={1}
            max={1_000_000}
            defaultValue={saved.maxUses ?? ""}
          />
          <DaysField
            label="Most days a new link works"
            name="maxDurationSeconds"
            placeholder="No limit"
            seconds={saved.maxDurationSeconds}
          />
        </div>
      </Form>
    </Card>
  );
}
