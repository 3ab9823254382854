import { type ReactNode, useRef, useState } from "react";
import { Button, words } from "../../ui/index.ts";

export interface Entry<Item> {
  /** Unique in the list. Its fields put it in their names. */
  key: number;
  /** Undefined for an entry that has just been added. */
  saved?: Item;
}

interface Props<Item> {
  /** What one entry is called: "question". `values.all(noun)` gives the keys, in order. */
  noun: string;
  saved: Item[];
  /** How many entries it starts with, if fewer are saved. */
  atLeast?: number;
  max: number;
  ordered?: boolean;
  empty?: string;
  children: (entry: Entry<Item>) => ReactNode;
}

/** Adds, removes and reorders groups of fields, which hold the values until the form is sent. */
export function ListEditor<Item>(props: Props<Item>) {
  const { noun, saved, atLeast = 0, max, ordered, empty, children } = props;
  const [entries, setEntries] = useState<Entry<Item>[]>(() =>
    Array.from({ length: Math.max(saved.length, atLeast) }, (_, key) => ({
      key,
      saved: saved[key],
    })),
  );
  const add = useRef<HTMLButtonElement>(null);

  function move(entry: Entry<Item>, to: number) {
    if (to < 0) return;
    setEntries(entries.filter((other) => other !== entry).toSpliced(to, 0, entry));
  }

  return (
    <div className="stack tight">
      {entries.length === 0 && empty && <p className="hint">{empty}</p>}
      {entries.map((entry, index) => (
        <fieldset key={entry.key} className="edited stack tight" data-row>
          <legend>
            {words(noun)} {index + 1}
          </legend>
          <div className="edited-tools">
            {ordered && (
              <>
                <Button
                  small
                  variant="quiet"
                  aria-label="Move up"
                  onClick={() => move(entry, index - 1)}
                >
                  ↑
                </Button>
                <Button
                  small
                  variant="quiet"
                  aria-label="Move down"
                  onClick={() => move(entry, index + 1)}
                >
                  ↓
                </Button>
              </>
            )}
            <Button
              small
              variant="quiet"
              icon="trash"
              aria-label={`Remove ${noun} ${index + 1}`}
              onClick={() => {
                add.current?.focus();
                setEntries(entries.filter((other) => other !== entry));
              }}
            />
          </div>
          <input type="hidden" name={noun} value={entry.key} />
          {children(entry)}
        </fieldset>
      ))}
      <div>
        <Button
          ref={add}
          small
          icon="plus"
          disabled={entries.length >= max}
          onClick={() =>
            setEntries([...entries, { key: Math.max(-1, ...entries.map(({ key }) => key)) + 1 }])
          }
        >
          Add a {noun}
        </Button>
      </div>
    </div>
  );
}
