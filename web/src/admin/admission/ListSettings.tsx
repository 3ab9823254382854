import { Card, Checkbox, EditForm } from "../../ui/index.ts";
import {
  DateField,
  dateOf,
  datePart,
  LinesField,
  linesOf,
  RoleSelect,
  useRoleName,
} from "../parts/fields.tsx";
import { useSave } from "./save.tsx";
import type { Settings } from "./settings.ts";
import type { Shift } from "./WhoGetsIn.tsx";

const labels = {
  enabled: "Admit by the list",
  patterns: "Patterns",
  autoRoleID: "Role",
  expiresAt: "Stops admitting after",
  allowDomainOverride: "An address at one of the domains counts as listed",
};

function patternShifts(now: string[] = [], after: string[] = []): Shift[] {
  const under = (patterns: string[], pattern: string) =>
    patterns.includes(pattern) ? "Counts as listed" : "No such pattern";
  return [...new Set([...now, ...after])]
    .map((one) => ({
      who: `An address like ${one}`,
      now: under(now, one),
      after: under(after, one),
    }))
    .filter((shift) => shift.now !== shift.after);
}

export function ListSettings({ saved: { autoRole, ...saved } }: { saved: Settings["emailList"] }) {
  const save = useSave();
  const roleName = useRoleName();
  return (
    <Card title="List settings">
      <EditForm
        name="list"
        submit="Save"
        saved={{ ...saved, autoRoleID: autoRole?.id ?? null }}
        read={(values) => ({
          enabled: values.checked("enabled"),
          patterns: linesOf(values, "patterns"),
          autoRoleID: values.text("autoRoleID") || null,
          expiresAt: dateOf(values, "expiresAt"),
          allowDomainOverride: values.checked("allowDomainOverride"),
        })}
        parts={{
          ...labels,
          autoRoleID: { label: labels.autoRoleID, show: roleName },
          expiresAt: datePart(labels.expiresAt),
        }}
        onSave={(changes, replaces) =>
          save(
            { emailList: changes },
            { emailList: replaces },
            { shifts: patternShifts(replaces.patterns, changes.patterns) },
          )
        }
      >
        {(shown) => (
          <>
            <Checkbox
              role="switch"
              label={labels.enabled}
              name="enabled"
              defaultChecked={shown.enabled}
            />
            <LinesField
              label={labels.patterns}
              name="patterns"
              hint="One a line, such as eng-*@oak.example. A * stands for any text."
              saved={shown.patterns}
            />
            <div className="columns">
              <RoleSelect
                label={labels.autoRoleID}
                name="autoRoleID"
                none="The default role"
                saved={shown.autoRoleID}
              />
              <DateField label={labels.expiresAt} name="expiresAt" saved={shown.expiresAt} />
            </div>
            <Checkbox
              label={labels.allowDomainOverride}
              name="allowDomainOverride"
              defaultChecked={shown.allowDomainOverride}
            />
          </>
        )}
      </EditForm>
    </Card>
  );
}
