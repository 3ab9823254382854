import { useState } from "react";
import type { AccessMethod, CleanupAction } from "../../gql/graphql.ts";
import { Card, Checkbox, Form, Notice, Options, Select } from "../../ui/index.ts";
import { DateField, DaysField, dateOf, secondsOf } from "../parts/fields.tsx";
import { type Entry, ListEditor, useEntries } from "../parts/ListEditor.tsx";
import { usePlace } from "../place.ts";
import { methodNames, type Settings, useSave } from "./settings.ts";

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

export function Cleanup({ settings }: { settings: Settings }) {
  const save = useSave();
  const [entries, setEntries] = useEntries(settings.cleanupRules);
  const allowed = usePlace().can("GRANT");
  return (
    <Card
      title="Cleanup"
      lead="End or limit access after a while. Members, admins and whoever invited them are warned up to a week before."
    >
      <Form
        submit="Save"
        disabled={!allowed}
        onSubmit={(values) =>
          save({
            cleanupEnabled: values.checked("cleanupEnabled"),
            cleanupRules: entries.map(({ key, saved }) => ({
              method: values.text(`method${key}`) as AccessMethod,
              action: values.text(`action${key}`) as CleanupAction,
              afterSeconds: secondsOf(values, `afterSeconds${key}`),
              afterInactiveSeconds: secondsOf(values, `afterInactiveSeconds${key}`),
              atDate: dateOf(values, `atDate${key}`, saved?.atDate),
            })),
          })
        }
      >
        <Checkbox
          role="switch"
          label="Run these rules"
          name="cleanupEnabled"
          defaultChecked={settings.cleanupEnabled}
        />
        <ListEditor
          noun="rule"
          entries={entries}
          onChange={setEntries}
          max={20}
          empty="With no rules, members stay until they leave or their own end date comes."
        >
          {(entry) => <RuleFields entry={entry} />}
        </ListEditor>
        {!allowed && <Notice>Only those who manage members can change these rules.</Notice>}
        {allowed && entries.length > 0 && (
          <Notice tone="warn">
            The rules apply to present members too. A new or stricter one leaves them up to a week,
            to be warned in.
          </Notice>
        )}
      </Form>
    </Card>
  );
}

function RuleFields({ entry: { key, saved } }: { entry: Entry<Settings["cleanupRules"][number]> }) {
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
          <Options of={methodNames} />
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
          <DaysField required label="Days" name={name} seconds={saved?.[timing]} />
        )}
      </div>
    </>
  );
}
