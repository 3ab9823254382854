import { type ReactNode, useRef, useState } from "react";
import { Button, words } from "../../ui/index.ts";

export interface Entry<Item> {
  /** Unique in the list. Its fields put it in their names. */
  key: number;
  /** Undefined for an entry that has just been added. */
  saved?: Item;
}

/** The entries of a list being edited. Their fields hold the values until the form is sent. */
export function useEntries<Item>(saved: Item[], atLeast = 0) {
  return useState<Entry<Item>[]>(() =>
    Array.from({ length: Math.max(saved.length, atLeast) }, (_, key) => ({
      key,
      saved: saved[key],
    })),
  );
}

interface Props<Item> {
  /** What one entry is called: "question". */
  noun: string;
  entries: Entry<Item>[];
  onChange: (entries: Entry<Item>[]) => void;
  max: number;
  ordered?: boolean;
  empty?: string;
  children: (entry: Entry<Item>) => ReactNode;
}

/** Adds, removes and reorders groups of fields. */
export function ListEditor<Item>(props: Props<Item>) {
  const { noun, entries, onChange, max, ordered, empty, children } = props;
  const add = useRef<HTMLButtonElement>(null);

  function move(entry: Entry<Item>, to: number) {
    if (to < 0) return;
    onChange(entries.filter((other) => other !== entry).toSpliced(to, 0, entry));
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
                onChange(entries.filter((other) => other !== entry));
              }}
            />
          </div>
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
            onChange([...entries, { key: Math.max(-1, ...entries.map(({ key }) => key)) + 1 }])
          }
        >
          Add a {noun}
        </Button>
      </div>
    </div>
  );
}
