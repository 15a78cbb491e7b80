import assert from "node:assert/strict";
import { test } from "node:test";
import { type Contents, contentsOf, withModel } from "./contents.js";
import { parameterKey } from "./field-keys.js";
import { textAt } from "./fields.js";
import { type Store, keep, restore } from "./kept.js";
import { newSheet, openedFile } from "./spreadsheets.js";
import { exampleOf, typedInto } from "./testing.js";

function storeWithRoomFor(characters: number): Store {
  const items = new Map<string, string>();
  return {
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => void items.delete(key),
    setItem(key, text) {
      if ([...items.values(), text].join("").length > characters) throw new Error("Full");
      items.set(key, text);
    },
  };
}

function withTable(bytes: Uint8Array): Contents {
  const work = typedInto(exampleOf("eoq"), { demand: "70 a week", ordering_cost: "2 +" });
  const sheet = newSheet(openedFile("items.xlsx", bytes));
  return { ...withModel(contentsOf(work), "discount"), sheet };
}

const EVERY_BYTE = Uint8Array.from({ length: 20_000 }, (_, index) => index % 256);

test("other models' texts and a file's bytes come back as they were", () => {
  const store = storeWithRoomFor(Infinity);
  keep(store, "page", withTable(EVERY_BYTE));
  const { contents, lost } = restore(store, "page") ?? assert.fail("Nothing was kept.");
  const { work } = withModel(contents, "eoq");
  const texts = ["demand", "ordering_cost"].map((name) => textAt(work, parameterKey(name)));
  assert.deepEqual(texts, ["70 a week", "2 +"]);
  assert.deepEqual([contents.sheet?.bytes, lost], [EVERY_BYTE, []]);
});

test("a file too large is named as lost, and no older one takes its place", () => {
  const store = storeWithRoomFor(10_000);
  keep(store, "page", withTable(Uint8Array.of(1, 2)));
  keep(store, "page", withTable(EVERY_BYTE));
  const { contents, lost } = restore(store, "page") ?? assert.fail("Nothing was kept.");
  assert.deepEqual([contents.sheet, lost], [undefined, ["items.xlsx"]]);
  assert.deepEqual(Object.keys(contents.shelved), ["eoq"]);
});

test("another page's storage is not taken", () => {
  const store = storeWithRoomFor(Infinity);
  keep(store, "page", withTable(EVERY_BYTE));
  assert.equal(restore(store, "other page"), undefined);
});
