// Every release's recorded answers still hold. A later answer may have more keys, and other wording.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import * as lotlab from "../../pkg/node.js";

const folder = new URL("../released/", import.meta.url);

function assertKept(then, now, path) {
  if (typeof then === "number") {
    const tolerance = (path.endsWith(".objective") ? 1e-7 : 1e-3) * Math.abs(then) + 1e-6;
    return assert.ok(Math.abs(now - then) <= tolerance, `${path} was ${then}, and is ${now}`);
  }
  if (then === null || typeof then !== "object") return assert.equal(now, then, path);
  for (const [key, part] of Object.entries(then)) assertKept(part, now?.[key], `${path}.${key}`);
}

const present = (names) => Object.fromEntries(names.map((name) => [name, true]));

for (const file of readdirSync(folder)) {
  const { catalogue, calls } = JSON.parse(readFileSync(new URL(file, folder), "utf8"));

  test(`the models of ${file} keep their places, keys and examples`, () => {
    const models = lotlab.models().map((model) => ({
      ...model,
      keys: present(Object.keys(model)),
      parameters: present(model.parameters.map(({ name }) => name)),
      options: present(model.options.map(({ name }) => name)),
    }));
    assertKept(catalogue, models, "models");
  });

  test(`the calls of ${file} give the same answers`, () => {
    for (const { name, args, answer } of calls) {
      const given = name === "open_file" ? [Buffer.from(args[0])] : args;
      assertKept(answer, lotlab[name](...given), `${name}(${args[0].model ?? ""})`);
    }
  });
}

test("format_value takes every parameter of every example", () => {
  const values = lotlab
    .models()
    .flatMap(({ examples }) => examples.flatMap(({ scenario }) => Object.values(scenario.params)));
  for (const value of values) assert.match(lotlab.format_value(value), /\d/);
});
