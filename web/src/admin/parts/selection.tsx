import { type ReactNode, useState } from "react";
import { Checkbox } from "../../ui/index.ts";

/**
 * Which of the items on screen are ticked, with the box for each and the bar over them. One that
 * leaves the list, or can no longer be ticked, drops out by itself.
 */
export function useSelection<Item extends { id: string }>(
  items: Item[] = [],
  tickable: (item: Item) => boolean = () => true,
) {
  const [ids, setIDs] = useState<string[]>([]);
  const offered = items.filter(tickable);
  const selected = offered.filter((item) => ids.includes(item.id));
  return {
    selected,
    box: (item: Item, name: string) =>
      tickable(item) && (
        <input
          type="checkbox"
          aria-label={`Select ${name}`}
          checked={ids.includes(item.id)}
          onChange={({ target }) =>
            setIDs(target.checked ? [...ids, item.id] : ids.filter((id) => id !== item.id))
          }
        />
      ),
    bar: (actions: ReactNode) =>
      offered.length > 0 && (
        <div className="spread bulk">
          <Checkbox
            label={selected.length > 0 ? `${selected.length} selected` : "Select all shown"}
            checked={selected.length === offered.length}
            ref={(box) => {
              if (box) box.indeterminate = selected.length > 0 && selected.length < offered.length;
            }}
            onChange={({ target }) => setIDs(target.checked ? offered.map((item) => item.id) : [])}
          />
          {selected.length > 0 && <div className="cluster">{actions}</div>}
        </div>
      ),
  };
}
