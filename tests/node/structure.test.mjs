// Imports point one way: from each layer to those before it, and in no circle among files.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join, posix } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/shell.mjs";
import { readText } from "../../scripts/tools.mjs";
import { rustImports } from "./rust-imports.mjs";

/** As in the picture in docs/extending.md. */
const RUST_LAYERS = [
  ["error", "digits"],
  ["numeric", "units", "formula"],
  ["spec", "stock_cycle", "derivation"],
  ["model"],
  ["models"],
  ["solve"],
  ["input"],
  ["present"],
  ["features"],
  ["api"],
  ["wasm"],
];
const PAGE_LAYERS = [
  ["globals", "script"],
  ["solver"],
  ["state"],
  ["widgets"],
  ["form", "results", "spreadsheets", "sharing", "guides"],
  ["practice"],
  ["layout"],
  ["element"],
  ["main"],
];

function filesIn(folder, ending) {
  const paths = readdirSync(join(root, folder), { recursive: true });
  return paths.filter((path) => path.endsWith(ending)).map((path) => path.replaceAll("\\", "/"));
}

const topLevelOf = (file) => file.split(/[/.]/)[0];

function pageImports() {
  const importsOf = (file) =>
    [...readText(`www/${file}`).matchAll(/(?:from|import) "(\.[^"]*)\.js"/g)]
      .map(([, path]) => posix.join(posix.dirname(file), `${path}.ts`))
      .filter((path) => !path.startsWith(".."));
  return new Map(filesIn("www", ".ts").map((file) => [file, importsOf(file)]));
}

/** Each circle that a walk through the imports closes, as "a → b → a". */
function circles(imports) {
  const found = [];
  const finished = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) found.push([...path.slice(path.indexOf(file)), file].join(" → "));
    else if (!finished.has(file)) {
      for (const next of imports.get(file) ?? []) visit(next, [...path, file]);
      finished.add(file);
    }
  };
  for (const file of imports.keys()) visit(file, []);
  return found;
}

/** The same imports between the groups that `groupOf` puts the files in. */
function between(imports, groupOf) {
  const groups = new Map();
  for (const [file, targets] of imports) {
    const group = groupOf(file);
    const others = targets.map(groupOf).filter((other) => other !== group);
    groups.set(group, [...new Set([...(groups.get(group) ?? []), ...others])]);
  }
  return groups;
}

/** The imports from a later layer, and the folders that are in no layer. */
function wrongWay(folders, layers) {
  const rank = (folder) => layers.findIndex((layer) => layer.includes(folder));
  return [...folders].flatMap(([folder, targets]) =>
    rank(folder) < 0
      ? [`${folder} is in no layer`]
      : targets.filter((target) => rank(target) > rank(folder)).map((to) => `${folder} → ${to}`),
  );
}

const rust = rustImports(
  new Map(filesIn("src", ".rs").map((file) => [file, readText(`src/${file}`)])),
);
rust.delete("lib.rs");

test("a circle is found, and a diamond is none", () => {
  const graph = (last) => new Map(Object.entries({ a: ["b", "c"], b: ["d"], c: ["d"], d: last }));
  assert.deepEqual(circles(graph([])), []);
  assert.deepEqual(circles(graph(["a"])), ["a → b → d → a"]);
});

test("a Rust import is followed through re-exports to its file", () => {
  const sources = {
    "lib.rs": "mod one; mod two;",
    "one/mod.rs": "mod inner; pub use inner::Thing;",
    "one/inner.rs": "pub struct Thing;",
    "two.rs": "use crate::one::{self, Thing as Other};",
  };
  assert.ok(
    rustImports(new Map(Object.entries(sources)))
      .get("two.rs")
      .includes("one/inner.rs"),
  );
});

test("each Rust layer imports only from those before it", () => {
  const folders = between(rust, topLevelOf);
  assert.deepEqual([...wrongWay(folders, RUST_LAYERS), ...circles(folders)], []);
});

test("no Rust files import one another in a circle", () => {
  assert.deepEqual(circles(rust), []);
});

test("no model imports from another", () => {
  const models = between(rust, (file) => file.match(/^models\/(\w+)\//)?.[1] ?? "");
  models.delete("");
  for (const [model, targets] of models) {
    assert.deepEqual(
      targets.filter((target) => !["", "common"].includes(target)),
      [],
      model,
    );
  }
});

test("each folder of the page imports only from those before it", () => {
  const folders = between(pageImports(), topLevelOf);
  assert.deepEqual([...wrongWay(folders, PAGE_LAYERS), ...circles(folders)], []);
});

test("no files of the page import one another in a circle", () => {
  assert.deepEqual(circles(pageImports()), []);
});
