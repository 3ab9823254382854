import type { InviteLinkType, AdminLinkLimitsFragment as Limits } from "../../gql/graphql.ts";
import { Card, Checkbox, EditForm, TextField, Ticks } from "../../ui/index.ts";
import { DaysField, daysPart, numberOf, secondsOf, useRoleName } from "../parts/fields.tsx";
import { ownerPosition, usePlace } from "../place.ts";
import { useSave } from "./save.tsx";

const types: Record<InviteLinkType, string> = {
  ONE_TIME: "For one person",
  LIMITED: "For a set number of people",
  TIMED: "For a set time",
  PERMANENT: "With no limit",
};

const labels = {
  enabled: "Admit by link",
  requireEmailMatch: "Their address must also be on the list or at a domain",
  requireApproval: "An admin must approve each person",
  types: "Links that may be made",
  allowedRoleIDs: "Roles that links may give (any, if none is ticked)",
  maxUses: "Most uses of a new link",
  maxDurationSeconds: "Most days a new link works",
};

export function LinkLimits({ saved: { allowedRoles, ...saved } }: { saved: Limits }) {
  const save = useSave();
  const roleName = useRoleName();
  const roles = usePlace().roles.filter(({ position }) => position < ownerPosition);
  return (
    <Card title="Link settings">
      <EditForm
        name="links"
        submit="Save"
        saved={{ ...saved, allowedRoleIDs: allowedRoles.map(({ id }) => id) }}
        read={(values) => ({
          enabled: values.checked("enabled"),
          requireEmailMatch: values.checked("requireEmailMatch"),
          requireApproval: values.checked("requireApproval"),
          types: values.all("types") as InviteLinkType[],
          allowedRoleIDs: values.all("allowedRoleIDs"),
          maxUses: numberOf(values, "maxUses"),
          maxDurationSeconds: secondsOf(values, "maxDurationSeconds"),
        })}
        parts={{
          ...labels,
          types: { label: labels.types, show: (all) => all.map((type) => types[type]).join("\n") },
          allowedRoleIDs: {
            label: "Roles that links may give",
            show: (ids) => ids.map(roleName).join("\n") || "Any",
          },
          maxDurationSeconds: daysPart(labels.maxDurationSeconds),
        }}
        onSave={(changes, replaces) => save({ invites: changes }, { invites: replaces })}
      >
        {(shown) => (
          <>
            <Checkbox
              role="switch"
              label={labels.enabled}
              name="enabled"
              defaultChecked={shown.enabled}
            />
            <Checkbox
              label={labels.requireEmailMatch}
              name="requireEmailMatch"
              defaultChecked={shown.requireEmailMatch}
            />
            <Checkbox
              label={labels.requireApproval}
              name="requireApproval"
              defaultChecked={shown.requireApproval}
            />
            <Ticks
              label={labels.types}
              name="types"
              of={Object.entries(types)}
              saved={shown.types}
            />
            <Ticks
              label={labels.allowedRoleIDs}
              name="allowedRoleIDs"
              of={roles.map(({ id, name }) => [id, name])}
              saved={shown.allowedRoleIDs}
            />
            <div className="columns">
              <TextField
                type="number"
                label={labels.maxUses}
                name="maxUses"
                placeholder="No limit"
                min={1}
                max={1_000_000}
                defaultValue={shown.maxUses ?? ""}
              />
              <DaysField
                label={labels.maxDurationSeconds}
                name="maxDurationSeconds"
                placeholder="No limit"
                seconds={shown.maxDurationSeconds}
              />
            </div>
          </>
        )}
      </EditForm>
    </Card>
  );
}
