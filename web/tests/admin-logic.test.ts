import assert from "node:assert/strict";
import { test } from "node:test";
import { format, group, parse, term } from "../src/admin/admission/logic.ts";

test("the logic builder binds NOT, then AND, then OR, in any letter case", () => {
  const logic = parse("invite and not domain or Email_List and DOMAIN");
  assert.equal(logic && format(logic), "(INVITE AND NOT DOMAIN) OR (EMAIL_LIST AND DOMAIN)");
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
