import assert from "node:assert/strict";
import { test } from "node:test";
import {
  combinations,
  format,
  group,
  holds,
  methods,
  parse,
  term,
} from "../src/admin/admission/logic.ts";

/** Returns the sets of methods that the expression lets in. */
function admitted(text: string): string[] {
  const logic = parse(text);
  assert.ok(logic, `${text} can be read`);
  return combinations(methods)
    .filter((matched) => holds(logic, matched))
    .map((matched) => matched.join("+"));
}

test("the logic builder binds NOT, then AND, then OR, in any letter case", () => {
  assert.deepEqual(admitted("invite and not domain or Email_List and DOMAIN"), [
    "INVITE",
    "EMAIL_LIST+DOMAIN",
    "EMAIL_LIST+INVITE",
    "EMAIL_LIST+DOMAIN+INVITE",
  ]);
});

test("the logic builder writes back what it read", () => {
  for (const text of [
    "DOMAIN",
    "NOT DOMAIN",
    "INVITE AND (DOMAIN OR EMAIL_LIST)",
    "INVITE AND NOT (DOMAIN OR NOT EMAIL_LIST)",
    "NOT (NOT INVITE AND NOT DOMAIN)",
  ]) {
    const logic = parse(text);
    assert.equal(logic && format(logic), text);
  }
});

test("a group of one item keeps the brackets of what it holds", () => {
  const either = group("OR", [term("DOMAIN"), term("EMAIL_LIST")]);
  const logic = group("AND", [term("INVITE"), { ...group("AND", [either]), not: true }]);
  assert.equal(format(logic), "INVITE AND NOT (DOMAIN OR EMAIL_LIST)");
});

test("the logic builder leaves text with a mistake alone", () => {
  for (const text of ["", "DOMAIN AND", "(DOMAIN", "DOMAIN)", "DOMAIN INVITE", "LINK"]) {
    assert.equal(parse(text), undefined, text);
  }
});
