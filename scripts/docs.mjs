// Writes the two pages of the manual that come from the solver. A test keeps them current.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as lotlab from "../pkg/node.js";
import * as markdown from "./markdown.mjs";
import { root } from "./shell.mjs";

const GENERATED = "<!-- Written by `npm run docs` from src/models. Do not edit. -->";
const UNITS = { time: "", currency: "" };

const code = (text) => `\`${text}\``;
const list = (items) => items.map((item) => `- ${item}`).join("\n");
const plain = (text) => text.replace(/[$*]/g, "\\$&");
const table = (columns, rows) => plain(markdown.table(columns, rows));
const page = (blocks) => `${[GENERATED, ...blocks.flat(Infinity).filter(Boolean)].join("\n\n")}\n`;

function validRange({ min, max, excludes_min, excludes_max }) {
  const lower = min === null ? [] : [`${excludes_min ? ">" : "≥"} ${min}`];
  const upper = max === null ? [] : [`${excludes_max ? "<" : "≤"} ${max}`];
  return [...lower, ...upper].join(", ") || "any";
}

function optionValues({ name, control, needs, published_only }) {
  const values = {
    switch: "`true`, `false`",
    tiers: name === "tiers" ? "`[[from quantity, price], …]`, required" : "A list",
    choice: control.choices?.map(([word]) => code(word)).join(", "),
  }[control.kind];
  return (
    values + (needs ? `; with ${code(needs)}` : "") + (published_only ? "; `published` only" : "")
  );
}

const unitLabel = (unit) => lotlab.page_fill_units(unit, UNITS);
const named = (name, absent) => code(name) + (absent ? ` (if absent: ${absent})` : "");

function parameterTable({ parameters }) {
  const rows = parameters.map(({ name, unless, if_absent, symbol, meaning, unit, range }) => [
    named(name, unless ? `give ${code(unless)}` : if_absent),
    symbol,
    meaning,
    unitLabel(unit),
    validRange(range),
  ]);
  return table(["Parameter", "Symbol", "Meaning", "Unit", "Valid"], rows);
}

function formulaTable({ formulas }) {
  if (formulas.length === 0) return undefined;
  const rows = formulas.map(({ name, if_absent, variable, meaning, unit }) => [
    named(name, if_absent),
    variable && code(variable),
    meaning,
    unitLabel(unit),
  ]);
  return table(["Formula", "In", "Meaning", "Unit"], rows);
}

/** The options that every model takes are left to the top of the page. */
function optionTable({ options }) {
  const own = options.filter(({ name }) => !["weight", "defuzzify"].includes(name));
  if (own.length === 0) return undefined;
  const rows = own.map((option) => [code(option.name), option.meaning, optionValues(option)]);
  return table(["Option", "Meaning", "Values, the default first"], rows);
}

function modelSection(model) {
  const results = model.examples.map(({ scenario }) => lotlab.solve(scenario));
  const keys = (part) => [...new Set(results.flatMap((result) => Object.keys(result[part])))];
  const isOwn = (name) => model.examples.every(({ scenario }) => !scenario.params[name]?.decide);
  return [
    `## ${model.name} (${code(model.id)})`,
    model.applies + (model.paper ? ` From ${model.paper.authors}, “${model.paper.title}”.` : ""),
    list(model.assumptions),
    parameterTable(model),
    formulaTable(model),
    optionTable(model),
    `Decisions, as the options call for them: ${keys("policy").filter(isOwn).map(code).join(", ")}.`,
    `Quantities: ${keys("quantities").map(code).join(", ")}.`,
    `Examples: ${model.examples.map(({ id }) => code(id)).join(", ")}.`,
    model.equations.map(([label, tex]) => `${label}:\n\n\`\`\`math\n${tex}\n\`\`\``),
  ];
}

function paperSection({ id, examples, paper }) {
  const comparisons = paper.examples.map((wanted) => {
    const { scenario } = examples.find((example) => example.id === wanted);
    const study = { scenario, result: lotlab.solve(scenario), units: UNITS, hidden: false };
    return lotlab.page_comparison(study);
  });
  // Each comparison ends with a note on the paper's arithmetic, and then one of its own.
  const arithmetic = comparisons[0].notes.at(-2);
  return [
    `## ${paper.authors}`,
    `“${paper.title}”. Model ${code(id)}.`,
    arithmetic,
    comparisons.flatMap(({ title, columns, rows, notes }) => [
      `### ${title.replace(`${paper.authors}, `, "")}`,
      table(
        columns,
        rows.map((row) => row.map(({ text }) => text)),
      ),
      plain(notes.filter((note) => note !== arithmetic).join(" ")),
    ]),
    paper.tables.flatMap((label, index) => [
      `### ${label.replace(`${paper.authors}, `, "")}`,
      `The Sensitivity tab recomputes it. ${lotlab.page_paper_table(id, index, UNITS).at(-1).notes.join(" ")}`,
    ]),
  ];
}

/** Each generated page's text, by its path. */
export function pages() {
  const models = lotlab.models();
  return {
    "docs/models.md": page([
      "# The models",
      "Every parameter but a limit on the order may also be an interval or a fuzzy number, and every model takes the options\n`weight` and `defuzzify`: see [uncertain values](using.md#uncertain-values). An objective counts\npurchases only if its breakdown has them.",
      models.map(modelSection),
    ]),
    "docs/papers.md": page([
      "# The papers’ findings",
      "Each table sets what a paper prints beside what its own arithmetic gives (the method\n`published`), the optimum of its model with no series cut short (`exact`), and what the printed\npolicy comes to in that exact model. Only the first column of figures is copied; the solver\ncomputes the others.",
      models.filter(({ paper }) => paper).map(paperSection),
    ]),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [path, text] of Object.entries(pages())) writeFileSync(join(root, path), text);
}
