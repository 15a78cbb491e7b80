// The chapter's models and tables of items: against stockpyl, and against their own size.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { solve, solve_table } from "../pkg/node.js";
import { root } from "../scripts/shell.mjs";
import { baseline, checkAgreement, milliseconds, python, ratioOf } from "./measure.mjs";
import { report, rounded, verdict } from "./report.mjs";

/** Whole numbers from 1 to `most`, in an order with no pattern. */
const scattered = (index, most) => 1 + Math.floor(((index + 1) * Math.SQRT2 * most) ** 1.1 % most);
const list = (length, make) => Array.from({ length }, (_, index) => make(index));
const item = (index) => ({
  demand: 50 * scattered(index, 97),
  ordering_cost: 5 + scattered(index, 61),
  holding_cost: scattered(index, 43) / 8,
});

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

export function chapter() {
  const interpreter = python("stockpyl");
  const rows = Object.entries(CASES).map(([name, scenario]) => {
    const theirs = baseline(interpreter, "chapter.py", scenario);
    const { objective } = solve(scenario);
    // For several items stockpyl has a heuristic, which the optimum may beat.
    checkAgreement(
      name,
      scenario.model === "items" ? Math.min(theirs.objective, objective) : theirs.objective,
      objective,
      1e-6,
    );
    const ratio = theirs.milliseconds / milliseconds(() => solve(scenario));
    return {
      case: name,
      "times faster": rounded(ratio),
      target: theirs.milliseconds > 1 ? verdict(ratio >= 20) : "none",
    };
  });
  report("Against stockpyl. Target: 20 times faster, where it takes over a millisecond.", rows);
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
      "1000, in frames": rounded(few() * 0.06),
      "10 000 ÷ 1000": rounded(ratio),
      target: verdict(ratio <= 15),
    };
  });
  report("Long lists. Target: ten times the list in at most 15 times as long.", growth);
}

export function tables() {
  const scenario = { model: "eoq", params: {} };
  const [few, many] = [10_000, 100_000].map((count) => {
    const path = join(root, `target/items-${count}.csv`);
    const rows = list(count, (index) => [`part ${index}`, ...Object.values(item(index))]);
    writeFileSync(path, ["item,demand,ordering_cost,holding_cost", ...rows].join("\n"));
    return { path, solved: () => solve_table(scenario, readFileSync(path)) };
  });
  const theirs = () => baseline(python("stockpyl"), "chapter.py", few.path);
  checkAgreement(
    "The last row",
    theirs().objective,
    few.solved().rows.at(-1).result.objective,
    1e-12,
  );
  const [short, long] = [few, many].map(
    ({ solved }) =>
      () =>
        milliseconds(solved, 800),
  );
  const rows = [
    ["10 000 rows ÷ a loop over stockpyl", ratioOf(short, () => theirs().milliseconds), 1],
    ["100 000 rows ÷ 10 000", ratioOf(long, short), 12],
  ].map(([ratio, is, most]) => ({
    ratio,
    is: rounded(is),
    "at most": most,
    target: verdict(is <= most),
  }));
  report("A CSV file of eoq rows, read and solved.", rows);
}
