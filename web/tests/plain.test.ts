import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { matches, shortName } from "../src/ui/plain.ts";

test("a suggested short name spells every Latin letter", () => {
  assert.equal(shortName("Søren Łukasz"), "soren-lukasz");
  assert.equal(shortName("Þóra’s Straße, İzmir"), "thoras-strasse-izmir");
  assert.equal(shortName(`${"a".repeat(62)} b`), "a".repeat(62));
});

test("the client spells each letter as the server does", () => {
  const source = readFileSync(
    new URL("../../internal/base/spelling/spelling.go", import.meta.url),
    "utf8",
  );
  const pairs = [...source.matchAll(/"(\P{ASCII})", "([a-z']+)"/gu)];
  assert.ok(pairs.length > 20);
  for (const [, letter = "", spelling = ""] of pairs) {
    assert.ok(matches(letter, spelling) && matches(spelling, letter), letter);
  }
});

test("a name is found whatever the accents and the order", () => {
  for (const search of ["perez", "PÉREZ, Ine\u0301s", "soby ines,", ""]) {
    assert.ok(matches("Inés Pérez-Søby", search), search);
  }
  assert.ok(!matches("Inés Pérez", "ines lopez"));
  assert.ok(!matches("がっこう", "かっこう"));
});
