// The chapter's models and tables of items: against stockpyl, and against their own size.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { solve, solve_table } from "../pkg/node.js";
import { root } from "../scripts/shell.mjs";
import { item, itemsFile, list, scattered } from "./items.mjs";
import { AT_LENGTH, baseline, checkAgreement, milliseconds, python, ratioOf } from "./measure.mjs";
import { FRAME, report, rounded, verdict } from "./report.mjs";

/** How closely the objectives must agree: where stockpyl may search, and where both use a formula. */
const SEARCH_AGREEMENT = 1e-6;
const FORMULA_AGREEMENT = 1e-12;

const periods = (count) => ({
  model: "lot-sizing",
  params: { ordering_cost: 500, holding_cost: 0.4 },
  options: { demands: list(count, (index) => scattered(index, 200)) },
});
const together = (count) => ({
  model: "items",
  params: { shared_ordering_cost: 600 },
  options: { items: list(count, item) },
});
const limited = (count) => ({
  model: "items",
  params: { budget: 400 * count, space_limit: 150 * count },
  options: {
    items: list(count, (index) => ({
      ...item(index),
      unit_cost: scattered(index, 13),
      space: scattered(index, 5),
    })),
  },
});

const POISSON = { distribution: "poisson" };
const CASES = {
  "reorder-point, a cost per unit short": {
    model: "reorder-point",
    params: {
      demand: 1300,
      demand_sd: 150,
      lead_time: 1 / 12,
      ordering_cost: 8,
      holding_cost: 0.225,
      stockout_cost: 7.5,
    },
  },
  "reorder-point, Poisson": {
    model: "reorder-point",
    params: { demand: 1.5, lead_time: 2, ordering_cost: 100, holding_cost: 20, shortage_cost: 150 },
    options: POISSON,
  },
  "newsvendor, normal": {
    model: "newsvendor",
    params: { demand: 50, demand_sd: 8, overage_cost: 0.18, underage_cost: 0.7 },
  },
  "newsvendor, Poisson": {
    model: "newsvendor",
    params: { demand: 50, overage_cost: 0.18, underage_cost: 0.7 },
    options: POISSON,
  },
  "lot-sizing, 52 periods": periods(52),
  "lot-sizing, 200 periods": periods(200),
  "items, 100 together": together(100),
  "items, 1000 together": together(1000),
};

function againstStockpyl() {
  const interpreter = python("stockpyl");
  const rows = Object.entries(CASES).map(([name, scenario]) => {
    const theirs = baseline(interpreter, "chapter.py", scenario);
    const { objective } = solve(scenario);
    // For several items stockpyl has a heuristic, which the optimum may beat.
    checkAgreement(
      name,
      scenario.model === "items" ? Math.min(theirs.objective, objective) : theirs.objective,
      objective,
      SEARCH_AGREEMENT,
    );
    const ratio = theirs.milliseconds / milliseconds(() => solve(scenario));
    return {
      case: name,
      "times faster": rounded(ratio),
      target: theirs.milliseconds > 1 ? verdict(ratio >= 20) : "none",
    };
  });
  report("Against stockpyl. Target: 20 times faster, where it takes over a millisecond.", rows);
}

function longLists() {
  const growth = Object.entries({
    periods,
    "items together": together,
    "items under two limits": limited,
  }).map(([name, make]) => {
    const [few, many] = [make(1000), make(10_000)].map(
      (scenario) => () => milliseconds(() => solve(scenario)),
    );
    const ratio = ratioOf(many, few);
    return {
      list: name,
      "1000, in frames": rounded(few() / FRAME),
      "10 000 ÷ 1000": rounded(ratio),
      target: verdict(ratio <= 15),
    };
  });
  report("Long lists. Target: ten times the list in at most 15 times as long.", growth);
}

export function chapter() {
  againstStockpyl();
  longLists();
}

function tableOnDisk(count) {
  const path = join(root, `target/items-${count}.csv`);
  writeFileSync(path, itemsFile(count));
  const solved = () => solve_table({ model: "eoq", params: {} }, readFileSync(path));
  return { path, solved, time: () => milliseconds(solved, AT_LENGTH) };
}

export function tables() {
  const short = tableOnDisk(10_000);
  const long = tableOnDisk(100_000);
  const theirs = () => baseline(python("stockpyl"), "chapter.py", short.path);
  const { objective } = short.solved().rows.at(-1).result;
  checkAgreement("The last row", theirs().objective, objective, FORMULA_AGREEMENT);
  const againstLoop = ratioOf(short.time, () => theirs().milliseconds);
  const growth = ratioOf(long.time, short.time);
  report(
    "A CSV file of eoq rows, read and solved. Target: ten times the rows in at most 12 times as long.",
    [
      { ratio: "10 000 rows ÷ a loop over stockpyl", is: rounded(againstLoop), target: "none" },
      { ratio: "100 000 rows ÷ 10 000", is: rounded(growth), target: verdict(growth <= 12) },
    ],
  );
}
