// The arithmetic that a working shows is done again here, as a student with a calculator would.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as lotlab from "../../pkg/node.js";

/** Half a unit in the sixth digit, as a share of a number that starts with 1. */
const ROUNDING = 5e-6;
const NUMBER = /\d+(?:\.\d+)?(?:e-?\d+)?/g;
const RULES = ["optimal", "lot-for-lot", "silver-meal", "least-unit-cost", "part-period"];
/** The figures that a course model's working must arrive at, where its result has them. */
const REACHED = {
  "reorder-point": ["reorder_point", "order_up_to", "safety_stock", "objective"],
  newsvendor: ["order_quantity", "units_sold", "units_left", "units_lost", "objective"],
  "lot-sizing": ["average_stock", "objective"],
  items: ["cycle_time", "saving", "budget_used", "space_used", "objective"],
};

/** The working as the page asks for it. A parameter may be a text. */
function worked({ params, ...scenario }) {
  const typed = {};
  const numbers = { ...params };
  for (const [name, text] of Object.entries(params)) {
    if (typeof text !== "string") continue;
    typed[`params.${name}`] = text;
    numbers[name] = 1;
  }
  const form = lotlab.page_read_form({ ...scenario, params: numbers }, { typed }, "en");
  assert.equal(form.problem, null);
  const { units, calendar } = form;
  const result = lotlab.solve(form.scenario);
  const study = { scenario: form.scenario, result, units, calendar, hidden: false };
  const texts = Object.entries(form.fields)
    .filter(([, { understood }]) => understood)
    .map(([key, { understood, dial, time_unit }]) => ({
      key: lotlab.page_read_keys([key])[0],
      text: typed[key],
      understood,
      figure: typeof dial?.figures === "number" ? dial.figures : null,
      time_unit,
    }));
  return { ...lotlab.page_working(study, texts), result };
}

/** The value of some arithmetic and how far its rounded numbers may move it; nothing for symbols. */
function calculated(text) {
  const numbers = [];
  const code = text
    .replace(NUMBER, (number) => `x[${numbers.push(Number(number)) - 1}]`)
    .replaceAll("e^(", "exp(")
    .replace(/−(?! )/g, "-1 * ")
    .replace(/[−×√^π]/g, (sign) => ({ "−": "-", "×": "*", "√": "sqrt", "^": "**", π: "PI" })[sign]);
  if (!/^(x\[\d+\]|exp|sqrt|max|PI|[-1+*/(), ])+$/.test(code)) return undefined;
  const at = new Function("x", `const { exp, sqrt, max, PI } = Math; return ${code};`);
  const value = at(numbers);
  const moves = numbers.map((number, index) => {
    const move = Math.abs(at(numbers.with(index, number * (1 + ROUNDING))) - value);
    // A negative number has no power but a whole one.
    return Number.isNaN(move) ? 0 : move;
  });
  return { value, slack: moves.reduce((sum, move) => sum + move, 0) };
}

/** Checks each "arithmetic = result" of the lines and the tables, and gives the results. */
function checkedResults({ text }) {
  const results = [];
  for (const piece of text.split(/\n| \| |: /)) {
    const sides = piece.trim().split(" = ");
    if (sides.length < 2) continue;
    const result = parseFloat(sides.at(-1).replace("−", "-"));
    results.push(result);
    const own = calculated(sides.at(-2));
    if (!own || /[×/+√]/.test(sides.at(-1).replace(/ \S+\/\S+$/, ""))) continue;
    const slack = own.slack + ROUNDING * Math.abs(result);
    assert.ok(Math.abs(own.value - result) <= slack, `${piece} should be ${own.value}\n${text}`);
  }
  return results;
}

const isClose = (shown, exact) => Math.abs(shown - exact) <= ROUNDING * Math.abs(exact) + 1e-9;
const tablesOf = ({ sections }) =>
  sections.flatMap(([, lines]) => lines.flatMap(({ table }) => table ?? []));
const lastNumber = (cell) => Number(cell.split(" = ").at(-1).replace("−", "-"));
const lastColumn = ({ rows }) => rows.map((row) => lastNumber(row.at(-1)));

function check(scenario) {
  const working = worked(scenario);
  const { text, result } = working;
  const results = checkedResults(working);
  const figures = { ...result.quantities, ...result.policy, objective: result.objective };
  for (const name of result.range ? [] : (REACHED[scenario.model] ?? [])) {
    const reaches = (shown) => isClose(shown, figures[name]);
    assert.ok(!figures[name] || results.some(reaches), `${name} is ${figures[name]}\n${text}`);
  }
  for (const table of tablesOf(working).filter(({ marked }) => marked?.[1] === "least")) {
    const costs = lastColumn(table);
    assert.equal(costs[table.marked[0]], Math.min(...costs), text);
  }
  return working;
}

/** Every way to take one of each list, merged. */
const combined = (...lists) =>
  lists.reduce((all, list) => all.flatMap((one) => list.map((other) => ({ ...one, ...other }))));

test("the checker catches wrong arithmetic", () => {
  assert.deepEqual(checkedResults({ text: "Cost: C = 54 + 62 × 0.4 = 78.8 $/year" }), [78.8]);
  assert.throws(() => checkedResults({ text: "Cost: C = 54 + 62 × 0.4 = 78.81 $/year" }));
  assert.throws(() => checkedResults({ text: "  2 | 7 × √(9) = 63 ← least" }));
});

test("every example's working adds up", () => {
  for (const { examples } of lotlab.models()) examples.forEach(({ scenario }) => check(scenario));
});

test("each rule's working adds up, with decay, opening stock and costs by period", () => {
  const demands = [0, 10, 62, 0, 0, 12, 130, 154, 0];
  const listed = (first) => demands.map((_, period) => first * (1 + (period % 3) / 4));
  const costs = [
    { params: { ordering_cost: 54, holding_cost: 0.4 } },
    { params: { ordering_cost: 54, holding_cost: 0.1, unit_cost: 4, holding_rate: 0.05 } },
    { params: { ordering_cost: 54, holding_cost: 0.4 }, lists: { unit_costs: listed(4) } },
    { params: { holding_rate: 0.1 }, lists: { ordering_costs: listed(54), unit_costs: listed(4) } },
    { params: { ordering_cost: 54 }, lists: { holding_costs: listed(0.4) } },
  ];
  const stocks = combined([{}, { deterioration: 0.1 }], [{}, { opening_stock: 30 }]);
  for (const { params, lists, rule } of combined(
    costs,
    RULES.map((rule) => ({ rule })),
  )) {
    for (const stock of stocks) {
      const options = { demands, rule, ...lists };
      const working = check({ model: "lot-sizing", params: { ...params, ...stock }, options });
      const { text, result } = working;
      for (const [, period, size] of text.matchAll(/: Q(\d+) = (?:.* = )?(\S+) units/g)) {
        assert.ok(isClose(Number(size), result.policy.order_quantities[period - 1]), text);
      }
      const least = tablesOf(working).filter(({ marked }) => marked);
      const stated =
        rule === "optimal" ? /The least is f\(\d+\) = (\S+)\./g : /rise from (\S+) to/g;
      [...text.matchAll(stated)].forEach(([, cost], index) => {
        const marked = lastColumn(least[index])[least[index].marked[0]];
        assert.ok(isClose(marked, Number(cost.replace("\u202f", ""))), text);
      });
      assert.doesNotMatch(text, /e-1\d/);
    }
  }
});

test("the working of each target adds up, however demand and the lead time are given", () => {
  const base = { ordering_cost: 8, holding_cost: "2% a month", unit_cost: 5, lead_time: "9 days" };
  const targets = [
    { cycle_service: "95%" },
    { cycle_service: 0.3 },
    { fill_rate: "99%" },
    { stockout_cost: 7 },
    { shortage_cost: "7 a year" },
  ];
  const demands = [
    { demand: "60 a day", demand_sd: "7" },
    { demand: "5200 a year", demand_sd: "12 a week", lead_time_sd: "2 days" },
    { demand: "400 a month", lead_time_sd: "1 week" },
    { demand: "400 a month", lead_time_demand_sd: 30 },
    { demand: "100 a week", demand_sd: "0" },
    { demand: "3 a week", distribution: "poisson" },
    { demand: "40 a day", distribution: "poisson" },
  ];
  const orders = [{}, { order_quantity: 20 }, { review_period: "2 weeks" }];
  for (const { distribution = "normal", ...params } of combined([base], targets, demands, orders)) {
    if (params.review_period && (params.shortage_cost || params.lead_time_demand_sd)) continue;
    check({ model: "reorder-point", params, options: { distribution } });
  }
});

test("a lead time is worked out in the unit that was typed", () => {
  const text = (params, model = "reorder-point") => worked({ model, params }).text;
  const target = { lead_time: "9 days", cycle_service: 0.95 };
  for (const demand of ["60 a day", "21,900 a year", "420 a week"]) {
    const shown = text({ ...target, demand, demand_sd: "7 a day" });
    assert.match(shown, /μ = d L = 60 × 9 = 540 units\n.* = 7 × √\(9\) = 21 units/);
  }
  assert.match(
    text({ ...target, demand: "300 a month", demand_sd: "variance 49" }),
    /σ = √\(49\) = 7 units\/month\n.* L = 9 × 12 \/ 365 = 0.29589 months/,
  );
  const shop = { demand: "500 a day", ordering_cost: 90, unit_cost: 10, lead_time: "4 days" };
  assert.match(
    text({ ...shop, holding_cost: "5% a quarter" }, "eoq"),
    /i = 5 \/ 100 × 4 = 0.2 [^]* R = d L = 500 × 4 = 2000 units/,
  );
});

test("the newsvendor's working adds up, and marks the first row that reaches the ratio", () => {
  const frequencies = Array.from({ length: 300 }, (_, row) => [row % 150, 1 + (row % 7)]);
  const demands = [
    { distribution: "normal", demand: 100, demand_sd: 20 },
    { distribution: "normal", demand: 10, demand_sd: 40 },
    { distribution: "normal", demand: 100, demand_sd: 0 },
    { distribution: "uniform", demand_low: 5, demand_high: 9 },
    { distribution: "uniform", demand_low: 5, demand_high: 5 },
    ...[0.1, 6.5, 4000].map((demand) => ({ distribution: "poisson", demand })),
    { distribution: "table", frequencies },
    { distribution: "table", frequencies: [0.2, 0.6, 0.2].map((chance, row) => [row, chance]) },
  ];
  const costs = [
    { overage_cost: 10, underage_cost: 40 },
    { overage_cost: 40, underage_cost: 10 },
    { price: 9, unit_cost: 5, salvage_value: -1, goodwill_cost: 2 },
    { price: 4, unit_cost: 5 },
  ];
  for (const { distribution, frequencies, ...params } of combined(demands, costs)) {
    const options = { distribution, ...(frequencies && { frequencies }) };
    const working = check({ model: "newsvendor", params, options });
    const { order_quantity, quantities } = working.result;
    const tables = tablesOf(working);
    const isListed = ["poisson", "table"].includes(distribution) && quantities.critical_ratio > 0;
    assert.equal(tables.length, Number(isListed));
    for (const table of tables) {
      const first = lastColumn(table).findIndex((sum) => sum > quantities.critical_ratio - 1e-9);
      assert.equal(table.marked[0], first, working.text);
      assert.equal(Number(table.rows[first][0]), order_quantity);
    }
  }
});

test("the working of several items adds up under each limit, and for a long list", () => {
  const item = (row) => ({ demand: 90 * row, ordering_cost: 30, unit_cost: 50 / row, space: row });
  const shared = [
    {},
    { shared_ordering_cost: 200 },
    { budget: 2000 },
    { budget: 1e9, space_limit: 90 },
  ];
  for (const length of [3, 40]) {
    const items = Array.from({ length }, (_, row) => item(row + 1));
    for (const { limit_on, ...params } of combined(shared, [{}, { limit_on: "average" }])) {
      const options = { items, ...(limit_on && { limit_on }) };
      check({ model: "items", params: { holding_rate: 0.25, ...params }, options });
    }
  }
});

test("a long list has a short working, which says what it leaves out", () => {
  const demands = Array.from({ length: 2000 }, (_, period) => 10 + ((period * 37) % 90));
  for (const rule of RULES) {
    for (const holding_cost of [0.4, 1e-5]) {
      const params = { ordering_cost: 54, holding_cost };
      const { text } = check({ model: "lot-sizing", params, options: { demands, rule } });
      assert.match(text, /the first 24 of 2000 periods/);
      assert.ok(text.split("\n").length < 600, rule);
    }
  }
});
