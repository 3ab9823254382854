import { use } from "react";
import { Button, Options, Select } from "../../ui/index.ts";
import { type Group, group, type Logic, type Method, type Term, term } from "./logic.ts";
import { MethodsContext, methodTests, useMethodOptions } from "./settings.ts";

const negatedTests: Record<Method, string> = {
  EMAIL_LIST: "is not on the email list",
  DOMAIN: "has no address at a domain",
  INVITE: "has no invite link",
  PASS: "holds no pass",
};

/** Deeper logic than this can still be typed, and is drawn. */
const maxDepth = 2;

interface Props<Node> {
  logic: Node;
  onChange: (logic: Node) => void;
  onRemove?: () => void;
}

/** A group of conditions, as a sentence to fill in. */
export function LogicBuilder({
  logic,
  onChange,
  onRemove,
  depth = 0,
}: Props<Group> & { depth?: number }) {
  const { items, operator } = logic;
  const setItems = (next: Logic[]) => onChange({ ...logic, items: next });
  const unused = use(MethodsContext).find(
    (one) => !items.some((item) => "method" in item && item.method === one),
  );
  return (
    <div className="logic-group">
      <div className="logic-line">
        <Select
          hideLabel
          label="How the conditions combine"
          value={`${logic.not ? "NOT " : ""}${operator}`}
          onChange={({ target: { value } }) =>
            onChange({
              ...logic,
              not: value.startsWith("NOT"),
              operator: value.endsWith("AND") ? "AND" : "OR",
            })
          }
        >
          <Options
            of={{
              OR: "Any of these",
              AND: "All of these",
              "NOT OR": "None of these",
              "NOT AND": "Not all of these",
            }}
          />
        </Select>
        {onRemove && (
          <Button small variant="quiet" icon="close" aria-label="Remove group" onClick={onRemove} />
        )}
      </div>
      <ul>
        {items.map((item, index) => {
          const props = {
            onChange: (next: Logic) => setItems(items.with(index, next)),
            onRemove: items.length > 1 ? () => setItems(items.toSpliced(index, 1)) : undefined,
          };
          return (
            <li key={item.key}>
              {"items" in item ? (
                <LogicBuilder logic={item} depth={depth + 1} {...props} />
              ) : (
                <Condition logic={item} {...props} />
              )}
            </li>
          );
        })}
      </ul>
      <div className="cluster">
        <Button
          small
          variant="quiet"
          icon="plus"
          onClick={() => setItems([...items, term(unused ?? "INVITE")])}
        >
          Add condition
        </Button>
        {depth < maxDepth && (
          <Button
            small
            variant="quiet"
            icon="plus"
            onClick={() =>
              setItems([
                ...items,
                group(operator === "OR" ? "AND" : "OR", [term("EMAIL_LIST"), term("INVITE")]),
              ])
            }
          >
            Add group
          </Button>
        )}
      </div>
    </div>
  );
}

function Condition({ logic, onChange, onRemove }: Props<Term>) {
  return (
    <div className="logic-line">
      <Select
        hideLabel
        label="Condition"
        value={`${logic.not ? "NOT " : ""}${logic.method}`}
        onChange={({ target: { value } }) =>
          onChange({
            ...logic,
            not: value.startsWith("NOT "),
            method: value.replace("NOT ", "") as Method,
          })
        }
      >
        <Options of={useMethodOptions(methodTests)} />
        <Options
          of={useMethodOptions(negatedTests).map(([method, words]) => [`NOT ${method}`, words])}
        />
      </Select>
      {onRemove && (
        <Button
          small
          variant="quiet"
          icon="close"
          aria-label="Remove condition"
          onClick={onRemove}
        />
      )}
    </div>
  );
}
