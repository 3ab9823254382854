import { useEffect, useEffectEvent, useState } from "react";
import { Button, Failure, Icon, TextField } from "../../ui/index.ts";

export interface Choice {
  id: string;
  displayName: string;
  /** Tells apart those of one name. */
  detail?: string | null;
}

export type Search = (search: string) => Promise<Choice[]>;

interface Props {
  label: string;
  hint?: string;
  search: Search;
  /** Offered before anything is typed or chosen. */
  suggested?: Choice[];
  chosen: Choice[];
  onChange: (chosen: Choice[]) => void;
}

/** Chooses some from a list too long to show, by searching it. */
export function Picker({ label, hint, search, suggested = [], chosen, onChange }: Props) {
  // A new object searches again, even for the same text.
  const [typed, setTyped] = useState({ text: "" });
  const { text } = typed;
  const setText = (text: string) => setTyped({ text });
  const [found, setFound] = useState<{ choices?: Choice[]; error?: unknown }>({});
  const find = useEffectEvent(search);

  useEffect(() => {
    let wanted = true;
    const sought = typed.text.trim();
    const timer = setTimeout(async () => {
      try {
        const choices = sought ? await find(sought) : undefined;
        if (wanted) setFound({ choices });
      } catch (error) {
        if (wanted) setFound({ error });
      }
    }, 200);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [typed]);

  // A search of several lists can find one thing twice.
  const matches = found.choices?.filter(
    (choice, _, all) =>
      [...chosen, ...all].find(({ id }) => id === choice.id) === choice && !chosen.includes(choice),
  );
  const offered = text ? matches : chosen.length > 0 ? [] : suggested;
  return (
    <div className="stack tight picker">
      <TextField
        type="search"
        label={label}
        hint={hint}
        placeholder="Search"
        autoComplete="off"
        value={text}
        onChange={({ target }) => setText(target.value)}
        onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
      />
      {!!found.error && <Failure error={found.error} onRetry={() => setText(text)} />}
      <div className="cluster" aria-live="polite">
        {text && offered?.length === 0 && <span className="hint">Nothing else has that name.</span>}
        {text.trim() && !matches && !found.error && <span className="hint">Searching…</span>}
        {offered?.map((choice) => (
          <Button
            key={choice.id}
            small
            icon="plus"
            onClick={({ currentTarget }) => {
              // This button is about to go, and the keyboard's place with it.
              currentTarget.closest(".picker")?.querySelector("input")?.focus();
              setText("");
              onChange([...chosen, choice]);
            }}
          >
            {choice.displayName}
            {choice.detail && <span className="hint">{choice.detail}</span>}
          </Button>
        ))}
        {chosen.map((choice) => (
          <button
            key={choice.id}
            type="button"
            className="chip"
            aria-label={`Remove ${choice.displayName}`}
            onClick={() => onChange(chosen.filter((other) => other !== choice))}
          >
            {choice.displayName}
            <Icon name="close" />
          </button>
        ))}
      </div>
    </div>
  );
}
