import { type ReactNode, useState } from "react";
import { toProblem } from "../../api/index.ts";
import { Declined } from "../../ui/askFirst.ts";
import { Notice } from "../../ui/index.ts";

interface Props<Item> {
  /** Those that are saved. */
  among: Item[];
  nameOf: (item: Item) => string;
  /** The form that adds one. It gives `orEdit` the refusal of its mutation. */
  add: (orEdit: (error: unknown) => never) => ReactNode;
  edit: (item: Item) => ReactNode;
}

/** A form that adds something under a name, and turns to editing the one that has that name. */
export function NewOrExisting<Item extends { id: string }>(props: Props<Item>) {
  const [takenBy, setTakenBy] = useState<string>();
  const existing = props.among.find(({ id }) => id === takenBy);

  function orEdit(error: unknown): never {
    const { code, id } = toProblem(error);
    if (code !== "ALREADY_EXISTS" || !id) throw error;
    setTakenBy(id);
    throw new Declined();
  }

  if (!existing) return props.add(orEdit);
  return (
    <>
      <Notice tone="warn">
        {props.nameOf(existing)} is there already, so nothing was added. You can change it here.
      </Notice>
      {props.edit(existing)}
    </>
  );
}
