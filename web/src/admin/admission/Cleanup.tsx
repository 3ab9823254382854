import { useState } from "react";
import type { AccessMethod, CleanupAction, CleanupRuleInput as Rule } from "../../gql/graphql.ts";
import {
  Card,
  Checkbox,
  duration,
  EditForm,
  formatDate,
  Notice,
  Options,
  Select,
  type Values,
} from "../../ui/index.ts";
import { DateField, DaysField, dateOf, secondsOf } from "../parts/fields.tsx";
import { type Entry, ListEditor } from "../parts/ListEditor.tsx";
import { usePlace } from "../place.ts";
import { useSave } from "./save.tsx";
import { methodNames, type Settings, useMethodOptions } from "./settings.ts";

const actions: Record<CleanupAction, string> = {
  NOTIFY: "Only send a notice",
  RESTRICT: "Make them read-only",
  REMOVE: "Remove them",
};

const timings = {
  afterSeconds: "Some days after joining",
  afterInactiveSeconds: "After days with no visit or post",
  atDate: "On a date",
};

const presentMembers =
  "The rules apply to present members too. A new or stricter one leaves them up to a week, to be warned in.";

const rulesOf = (values: Values): Rule[] =>
  values.all("rule").map((key) => ({
    method: values.text(`method${key}`) as AccessMethod,
    action: values.text(`action${key}`) as CleanupAction,
    afterSeconds: secondsOf(values, `afterSeconds${key}`),
    afterInactiveSeconds: secondsOf(values, `afterInactiveSeconds${key}`),
    atDate: dateOf(values, `atDate${key}`),
  }));

function whenOf({ afterSeconds, afterInactiveSeconds, atDate }: Rule): string {
  if (atDate) return `on ${formatDate(atDate)}`;
  if (afterInactiveSeconds) return `after ${duration(afterInactiveSeconds)} with no visit`;
  return `${duration(afterSeconds ?? 0)} after joining`;
}

const inWords = (rules: Rule[]) =>
  rules
    .map((rule) => `${methodNames[rule.method]}: ${actions[rule.action]}, ${whenOf(rule)}`)
    .join("\n") || "No rules";

export function Cleanup({ settings }: { settings: Settings }) {
  const save = useSave();
  const allowed = usePlace().can("GRANT");
  const saved = {
    cleanupEnabled: settings.cleanupEnabled,
    cleanupRules: settings.cleanupRules as Rule[],
  };
  return (
    <Card
      title="Cleanup"
      lead="End or limit access after a while. Members, admins and whoever invited them are warned up to a week before."
    >
      <EditForm
        name="cleanup"
        submit="Save"
        disabled={!allowed}
        saved={saved}
        read={(values) => ({
          cleanupEnabled: values.checked("cleanupEnabled"),
          cleanupRules: rulesOf(values),
        })}
        parts={{
          cleanupEnabled: "Run these rules",
          cleanupRules: { label: "Rules", show: inWords },
        }}
        onSave={(changes, replaces) => {
          const { cleanupEnabled, cleanupRules } = { ...saved, ...changes };
          const limits = cleanupEnabled && cleanupRules.some(({ action }) => action !== "NOTIFY");
          return save(changes, replaces, limits ? { warning: presentMembers } : {});
        }}
      >
        {(shown) => (
          <>
            <Checkbox
              role="switch"
              label="Run these rules"
              name="cleanupEnabled"
              defaultChecked={shown.cleanupEnabled}
            />
            <ListEditor
              noun="rule"
              saved={shown.cleanupRules}
              max={20}
              empty="With no rules, members stay until they leave or their own end date comes."
            >
              {(entry) => <RuleFields entry={entry} />}
            </ListEditor>
            {!allowed && <Notice>Only those who manage members can change these rules.</Notice>}
          </>
        )}
      </EditForm>
    </Card>
  );
}

function RuleFields({ entry: { key, saved } }: { entry: Entry<Rule> }) {
  const [timing, setTiming] = useState<keyof typeof timings>(
    saved?.atDate
      ? "atDate"
      : saved?.afterInactiveSeconds
        ? "afterInactiveSeconds"
        : "afterSeconds",
  );
  const name = `${timing}${key}`;
  return (
    <>
      <div className="columns">
        <Select
          label="Those who came in by"
          name={`method${key}`}
          defaultValue={saved?.method ?? "INVITE"}
        >
          <Options of={useMethodOptions()} />
        </Select>
        <Select label="What happens" name={`action${key}`} defaultValue={saved?.action}>
          <Options of={actions} />
        </Select>
      </div>
      <div className="columns">
        <Select
          label="When"
          value={timing}
          onChange={({ target }) => setTiming(target.value as typeof timing)}
        >
          <Options of={timings} />
        </Select>
        {timing === "atDate" ? (
          <DateField required label="Date" name={name} saved={saved?.atDate} />
        ) : (
          <DaysField key={timing} required label="Days" name={name} seconds={saved?.[timing]} />
        )}
      </div>
    </>
  );
}
