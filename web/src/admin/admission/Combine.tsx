import { useState } from "react";
import type { CombineMethod } from "../../gql/graphql.ts";
import { Badge, Card, Checkbox, Form, Notice, TextField } from "../../ui/index.ts";
import { LogicBuilder } from "./LogicBuilder.tsx";
import {
  combinations,
  format,
  type Group,
  group,
  holds,
  type Method,
  parse,
  term,
} from "./logic.ts";
import { type Changes, methodNames, type Settings, useSave } from "./settings.ts";
import { Tester } from "./Tester.tsx";

const modes: [CombineMethod, string, string][] = [
  ["ANY", "Any one way is enough", "The list, a domain or a link."],
  ["ALL", "Every way must match", "Of those that are switched on."],
  ["CUSTOM", "My own logic", "Such as a link together with a listed address."],
];

const example = "DOMAIN OR (INVITE AND EMAIL_LIST)";

/** How the methods combine, with a tester that tries the draft before it is saved. */
export function Combine({ settings }: { settings: Settings }) {
  const save = useSave();
  const [mode, setMode] = useState(settings.combineMethod);
  // The tree is kept beside the text: reading it back would merge groups that are being built.
  const [{ text, tree }, setCustom] = useState(() => typed(settings.customLogic || example));
  const draft: Changes = { combineMethod: mode, customLogic: mode === "CUSTOM" ? text : undefined };

  const enabled = settings.methods
    .filter(({ state }) => state !== "DISABLED")
    .map(({ method }) => method);
  const logic = mode === "CUSTOM" ? tree : group(mode === "ALL" ? "AND" : "OR", enabled.map(term));
  return (
    <>
      <Card
        title="Who gets in"
        lead="Invitations, approved applications and the hub's own settings always stand by themselves."
      >
        <Form submit="Save" onSubmit={() => save(draft)}>
          <fieldset className="stack tight">
            <legend className="visually-hidden">How the ways in combine</legend>
            {modes.map(([value, label, hint]) => (
              <Checkbox
                key={value}
                type="radio"
                name="combineMethod"
                label={label}
                hint={hint}
                checked={mode === value}
                onChange={() => setMode(value)}
              />
            ))}
          </fieldset>
          {mode === "CUSTOM" && (
            <>
              <fieldset>
                <legend>Let someone in who meets</legend>
                {tree ? (
                  <LogicBuilder
                    logic={tree}
                    onChange={(next) => setCustom({ tree: next, text: format(next) })}
                  />
                ) : (
                  <p className="hint">The text below has a mistake. Save it to learn where.</p>
                )}
              </fieldset>
              <TextField
                label="The same as text"
                name="customLogic"
                hint="EMAIL_LIST, DOMAIN and INVITE, with AND, OR, NOT and brackets."
                className="code"
                spellCheck={false}
                maxLength={1000}
                value={text}
                onChange={({ target }) => setCustom(typed(target.value))}
              />
            </>
          )}
          {logic && <Outcomes logic={logic} enabled={enabled} />}
        </Form>
      </Card>
      <Tester draft={draft} />
    </>
  );
}

const typed = (text: string) => ({ text, tree: parse(text) });

function Outcomes({ logic, enabled }: { logic: Group; enabled: Method[] }) {
  if (enabled.length === 0) return <Notice tone="warn">All three ways in are switched off.</Notice>;
  if (holds(logic, [])) {
    return (
      <Notice tone="warn">
        This would let in someone who matches nothing, so it cannot be saved.
      </Notice>
    );
  }
  return (
    <table className="outcomes">
      <thead>
        <tr>
          <th>Someone who matches</th>
          <th>Gets in</th>
        </tr>
      </thead>
      <tbody>
        {combinations(enabled)
          .slice(1)
          .map((matched) => (
            <tr key={matched.join()}>
              <td>{matched.map((method) => methodNames[method]).join(" + ")}</td>
              <td>{holds(logic, matched) ? <Badge tone="good">Yes</Badge> : <Badge>No</Badge>}</td>
            </tr>
          ))}
      </tbody>
    </table>
  );
}
