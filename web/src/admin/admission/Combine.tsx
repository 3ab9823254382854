import { use, useState } from "react";
import type { CombineMethod } from "../../gql/graphql.ts";
import { Card, Checkbox, EditForm, some, TextField } from "../../ui/index.ts";
import { LogicBuilder } from "./LogicBuilder.tsx";
import { format, parse } from "./logic.ts";
import { useSave } from "./save.tsx";
import { type Changes, MethodsContext, type Settings } from "./settings.ts";
import { Tester } from "./Tester.tsx";
import { WhoGetsIn } from "./WhoGetsIn.tsx";

const modes: Record<CombineMethod, [label: string, hint: string]> = {
  ANY: ["Any one way is enough", "Such as the list, a domain or a link."],
  ALL: ["Every way must match", "Of those that are switched on."],
  CUSTOM: ["My own logic", "Such as a link together with a listed address."],
};

const example = "DOMAIN OR (INVITE AND EMAIL_LIST)";

interface Saved {
  combineMethod: CombineMethod;
  customLogic?: string;
}

/** How the methods combine, with a table and a tester that try the draft before it is saved. */
export function Combine({ settings }: { settings: Settings }) {
  const save = useSave();
  const [draft, setDraft] = useState<Changes>({});
  const { combineMethod, customLogic } = settings;
  const halfTyped = typeof draft.customLogic === "string" && !parse(draft.customLogic);
  return (
    <>
      <Card
        title="Who gets in"
        lead="Invitations, approved applications and the hub's own settings always stand by themselves."
      >
        <EditForm<Saved>
          name="logic"
          submit="Save"
          saved={{ combineMethod, customLogic: customLogic ?? "" }}
          read={({ text, checked }) => ({
            combineMethod: text("combineMethod") as CombineMethod,
            customLogic: checked("customLogic") ? text("customLogic") : undefined,
          })}
          parts={{
            combineMethod: { label: "How the ways in combine", show: (mode) => modes[mode][0] },
            customLogic: { label: "The logic", show: (text) => <code>{text}</code> },
          }}
          onDraft={setDraft}
          onSave={save}
        >
          {(shown) => (
            <>
              <Fields {...shown} />
              {!halfTyped && <WhoGetsIn draft={draft} />}
            </>
          )}
        </EditForm>
      </Card>
      <Tester draft={draft} disabled={halfTyped} />
    </>
  );
}

const typed = (text: string) => ({ text, tree: parse(text) });

function Fields({ combineMethod, customLogic }: Saved) {
  const methods = use(MethodsContext);
  const [mode, setMode] = useState<string>(combineMethod);
  // The tree is kept beside the text: reading it back would merge groups that are being built.
  const [{ text, tree }, setCustom] = useState(() => typed(customLogic || example));
  return (
    <>
      <fieldset className="stack tight">
        <legend className="visually-hidden">How the ways in combine</legend>
        {Object.entries(modes).map(([value, [label, hint]]) => (
          <Checkbox
            key={value}
            type="radio"
            name="combineMethod"
            value={value}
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
            hint={`${some(methods, 0)}, with AND, OR, NOT and brackets.`}
            className="code"
            spellCheck={false}
            maxLength={1000}
            value={text}
            onChange={({ target }) => setCustom(typed(target.value))}
          />
        </>
      )}
    </>
  );
}
