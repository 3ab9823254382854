// The tree that the logic builder edits, and its way to and from the text that
// the server keeps. The server alone decides whether that text is acceptable.

export const methods = ["EMAIL_LIST", "DOMAIN", "INVITE", "PASS"] as const;
export type Method = (typeof methods)[number];

export interface Term {
  key: number;
  not: boolean;
  method: Method;
}

export interface Group {
  key: number;
  not: boolean;
  operator: "AND" | "OR";
  items: Logic[];
}

export type Logic = Term | Group;

let lastKey = 0;

export function term(method: Method): Term {
  return { key: ++lastKey, not: false, method };
}

export function group(operator: Group["operator"], items: Logic[]): Group {
  return { key: ++lastKey, not: false, operator, items };
}

/** Reads an expression, or returns undefined if it has a mistake. */
export function parse(text: string): Group | undefined {
  const tokens = text.toUpperCase().match(/\w+|\S/g) ?? [];
  let next = 0;
  const accept = (token: string) => tokens[next] === token && ++next > 0;

  function chain(operator: Group["operator"]): Logic | undefined {
    const items: Logic[] = [];
    do {
      const item = operator === "OR" ? chain("AND") : operand();
      if (!item) return undefined;
      items.push(item);
    } while (accept(operator));
    return items.length === 1 ? items[0] : group(operator, items);
  }

  function operand(): Logic | undefined {
    if (accept("NOT")) {
      const inner = operand();
      return inner && { ...inner, not: !inner.not };
    }
    if (accept("(")) {
      const inner = chain("OR");
      return accept(")") ? inner : undefined;
    }
    const method = methods.find(accept);
    return method && term(method);
  }

  const logic = chain("OR");
  if (!logic || next < tokens.length) return undefined;
  return "items" in logic ? logic : group("OR", [logic]);
}

/** Writes an expression, with brackets around every inner group of several items. */
export function format(logic: Logic, inner = false): string {
  const not = logic.not ? "NOT " : "";
  if ("method" in logic) return not + logic.method;
  const several = logic.items.length > 1;
  const text = logic.items
    .map((item) => format(item, several || inner || logic.not))
    .join(` ${logic.operator} `);
  return not + (several && (inner || logic.not) ? `(${text})` : text);
}
