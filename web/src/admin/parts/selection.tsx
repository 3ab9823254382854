import { type ReactNode, useState } from "react";
import type { PagedList } from "../../api/index.ts";
import { Button, Checkbox, Icon } from "../../ui/index.ts";

interface Options<Item> {
  nameOf: (item: Item) => string;
  tickable?: (item: Item) => boolean;
  /** Whether a search or a filter may be hiding items that can be ticked. */
  narrowed: boolean;
}

/** How many of the ticked are named until all are asked for. */
const fewNames = 8;

/**
 * Which items of a list are ticked, with the box for each and the bar over them. Ticks last across
 * searches and pages. One drops out by itself once the list shows that its item is gone or closed.
 */
export function useSelection<Item extends { id: string }>(
  list: PagedList<Item>,
  { nameOf, tickable = () => true, narrowed }: Options<Item>,
) {
  const [ticked, setTicked] = useState<Item[]>([]);
  const shown = new Map(list.nodes?.map((item) => [item.id, item]));
  const showsAll = list.whole && !narrowed;
  const selected = ticked
    .filter(({ id }) => shown.has(id) || !showsAll)
    .map((item) => shown.get(item.id) ?? item)
    .filter(tickable);
  if (selected.length < ticked.length) setTicked(selected);

  const ids = new Set(selected.map(({ id }) => id));
  const offered = [...shown.values()].filter(tickable);
  const unticked = offered.filter(({ id }) => !ids.has(id));

  function untick(items: { id: string }[]) {
    const gone = new Set(items.map(({ id }) => id));
    setTicked((before) => before.filter(({ id }) => !gone.has(id)));
  }

  const box = (item: Item) =>
    tickable(item) && (
      <input
        type="checkbox"
        aria-label={`Select ${nameOf(item)}`}
        checked={ids.has(item.id)}
        onChange={({ target }) =>
          target.checked ? setTicked([...selected, item]) : untick([item])
        }
      />
    );

  const bar = (actions: ReactNode) =>
    offered.length + selected.length > 0 && (
      <div className="stack tight bulk">
        <div className="spread">
          <Checkbox
            label="Select all shown"
            disabled={offered.length === 0}
            checked={offered.length > 0 && unticked.length === 0}
            ref={(all) => {
              if (all) all.indeterminate = unticked.length > 0 && unticked.length < offered.length;
            }}
            onChange={({ target }) =>
              target.checked ? setTicked([...selected, ...unticked]) : untick(offered)
            }
          />
          {selected.length > 0 && <div className="cluster">{actions}</div>}
        </div>
        {selected.length > 0 && <Ticked items={selected} nameOf={nameOf} untick={untick} />}
      </div>
    );

  return { selected, untick, box, bar };
}

interface TickedProps<Item> {
  items: Item[];
  nameOf: (item: Item) => string;
  untick: (items: Item[]) => void;
}

/** How many are ticked and who, whether or not their rows are on screen. */
function Ticked<Item extends { id: string }>({ items, nameOf, untick }: TickedProps<Item>) {
  const [all, setAll] = useState(false);
  const named = all ? items : items.slice(0, fewNames);
  return (
    <section className="cluster" aria-label="Selected">
      <b aria-live="polite">{items.length.toLocaleString()} selected</b>
      {named.map((item) => (
        <button
          key={item.id}
          type="button"
          className="chip"
          aria-label={`Untick ${nameOf(item)}`}
          onClick={() => untick([item])}
        >
          {nameOf(item)}
          <Icon name="close" />
        </button>
      ))}
      {named.length < items.length && (
        <Button small variant="quiet" onClick={() => setAll(true)}>
          Show the other {(items.length - named.length).toLocaleString()}
        </Button>
      )}
      <Button small variant="quiet" onClick={() => untick(items)}>
        Clear selection
      </Button>
    </section>
  );
}
