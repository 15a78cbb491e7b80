// A row of a table has the result that the same scenario has alone.
import assert from "node:assert/strict";
import { test } from "node:test";
import { models, solve, solve_table } from "../../pkg/node.js";

/** A factor for each cell: mostly near 1, and now and then extreme, zero or negative. */
function factor(count) {
  const [kind, size] = [Math.SQRT2, Math.PI].map((step) => (count * step) % 1);
  if (kind < 0.04) return kind < 0.03 ? 0 : -1;
  return 10 ** ((kind < 0.12 ? 40 : 0.6) * (size - 0.5));
}

function alone(scenario) {
  try {
    const result = solve(scenario);
    delete result.optimality;
    return { result };
  } catch ({ kind, field, reason, span }) {
    return { error: { kind, field, reason, span } };
  }
}

const QUICK_MODELS = ["eoq", "discount", "reorder-point", "newsvendor", "lot-sizing", "items"];

for (const { id, examples } of models().filter(({ id }) => QUICK_MODELS.includes(id))) {
  test(`each row of a table of ${id} has the result that it has alone`, () => {
    let count = 0;
    for (const { scenario } of examples) {
      const names = Object.keys(scenario.params).filter(
        (name) => typeof scenario.params[name] === "number",
      );
      if (names.length < Object.keys(scenario.params).length) continue;
      const rows = Array.from({ length: 150 }, () =>
        names.map((name) => scenario.params[name] * factor(++count)),
      );
      const text = [
        ["item", ...names],
        ...rows.map((row, index) => [index, ...row.map((cell) => cell.toExponential())]),
      ];
      const expected = rows.map((row, index) => ({
        name: String(index),
        line: index + 2,
        ...alone({
          ...scenario,
          params: Object.fromEntries(names.map((name, at) => [name, row[at]])),
        }),
      }));
      const { rows: solved } = solve_table(scenario, text.join("\n"));
      expected.forEach((row, index) => assert.deepEqual(solved[index], row));
    }
    assert.ok(count > 0);
  });
}

test("a list past the limit is refused by its name", () => {
  const options = { demands: Array(10_001).fill(1) };
  assert.throws(() => solve({ model: "lot-sizing", params: {}, options }), {
    kind: "limit",
    field: "demands",
  });
});

test("a heading's unit means for each row what it means in a field", () => {
  const figures = [
    [300, 8, 2, 3],
    [45, 1.6, 1, 0],
    [7.5, 120, 30, 10],
  ];
  for (const [holding, unit] of [
    ["Holding cost (%)", "%"],
    ["Holding cost (cents a month)", "cents a month"],
  ]) {
    const header = `Weekly demand,Unit cost ($),${holding},Lead time (days)`;
    const shared = { ordering_cost: "$40", holding_rate: "5%" };
    const { rows } = solve_table({ model: "eoq", params: shared }, [header, ...figures].join("\n"));
    figures.forEach(([demand, unit_cost, held, days], index) => {
      const params = {
        ...shared,
        demand: `${demand} a week`,
        unit_cost,
        holding_cost: `${held} ${unit}`,
        lead_time: `${days} days`,
      };
      for (const [name, figure] of Object.entries(solve({ model: "eoq", params }).quantities))
        assert.ok(Math.abs(rows[index].result.quantities[name] - figure) <= 1e-12 * figure, name);
    });
  }
});
