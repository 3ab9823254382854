// Finds words on a page that only a programmer should meet. Every page of every test is watched.

import { readdirSync, readFileSync } from "node:fs";
import { Kind, parse, visit } from "graphql";

const root = new URL("../../", import.meta.url);
const files = readdirSync(new URL("graph/schema", root)).map((name) => `graph/schema/${name}`);
const schema = ["schema.graphqls", ...files].map((file) =>
  readFileSync(new URL(file, root), "utf8"),
);

/** The schema's names that are not ordinary words too: `afterSeconds`, `GRANT`, but not `email`. */
const names = new Set<string>();
visit(parse(schema.join("\n")), {
  enter(node) {
    const isField =
      node.kind === Kind.FIELD_DEFINITION || node.kind === Kind.INPUT_VALUE_DEFINITION;
    if (node.kind === Kind.ENUM_VALUE_DEFINITION || (isField && /[A-Z]/.test(node.name.value))) {
      names.add(node.name.value);
    }
  },
});

for (const known of ["DNS", "POAP", "SAML", "SCIM"]) names.delete(known); // People call them that too.

const goDuration = String.raw`(\d+h)?\d+m\d+(\.\d+)?s|(?<=\bin )\d+(\.\d+)?m?s`;
const rawInstant = String.raw`\d{4}-\d\d-\d\dT\d\d:\d\d\S*Z`;
const rawFraction = String.raw`(?<![\d.])\d{4,}\.\d+(?![\d.])`;

/** A word within a link's code, or within an address, is not the page's. */
export const jargon = new RegExp(
  `(?<![\\w/@-])(${[...names, goDuration, rawInstant, rawFraction].join("|")})(?![\\w@-])`,
);

/** Code is for programmers, and so are the hint and the refusal of a field that takes code. */
const code = "code, pre, textarea, script, .code ~ .hint, .code ~ .refusal";

/** Runs in the page. */
export const jargonWatcher = `{
  const seen = new Set();
  new MutationObserver(() => {
    const main = document.querySelector("main#content");
    const texts = main && document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (texts?.nextNode()) {
      const { data, parentElement } = texts.currentNode;
      if (seen.has(data) || parentElement.closest("${code}")) continue;
      seen.add(data);
      const found = ${jargon}.exec(data);
      if (found) reportFault("a page shows " + found[0] + ", in: " + data.slice(0, 200));
    }
  }).observe(document, { childList: true, subtree: true, characterData: true });
}`;
