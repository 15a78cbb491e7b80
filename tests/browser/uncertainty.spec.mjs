// Intervals, fuzzy numbers and sensitivity in the page.
import { INK } from "./calculator.mjs";
import { DUTTA_AND_KUMAR, expect, test } from "./fixtures.mjs";

test("a menu makes an interval or a fuzzy number, with no notation", async ({ lab }) => {
  await lab.choose("eoq");
  const kind = lab.labelled("Holding cost: kind of value");
  await kind.selectOption("Interval");
  await lab.settled();
  await expect(lab.field("holding_cost")).toHaveValue("[0.18, 0.27]");
  expect((await lab.pixels("front", INK.blue)).count).toBeGreaterThan(100);
  expect((await lab.rows("Which values give each case"))[0]).toEqual([
    "Holding cost h",
    "0.18",
    "0.27",
  ]);
  await expect(lab.table("Guarding")).toContainText("gives up");
  await expect(lab.chart("cost")).toContainText("Best to worst case");

  await kind.selectOption("Fuzzy: triangle");
  await lab.settled();
  await expect(lab.element.getByRole("img", { name: /^Possible from 0.18 to 0.27/ })).toBeVisible();
  expect((await lab.pixels("membership", INK.blue)).count).toBeGreaterThan(100);
  expect(await lab.rows("Crisp against fuzzy")).toHaveLength(3);
});

test("each way to defuzzify gives its own textbook answer", async ({ lab }) => {
  await lab.choose("eoq");
  await lab.type({ holding_cost: "(1, 2, 6)" });
  const plain = { "signed-distance": 11 / 4, "graded-mean": 15 / 6, centroid: 9 / 3 };
  for (const [way, holdingCost] of Object.entries(plain)) {
    await lab.field("options.defuzzify").selectOption(way);
    await lab.settled();
    expect((await lab.result()).objective).toBeCloseTo(Math.sqrt(2 * 8 * 1300 * holdingCost), 6);
  }
});

test("a single point and a gap in a front are explained", async ({ lab }) => {
  await lab.choose("linear-demand", "paper-intervals");
  await lab.press("As published");
  await expect(lab.objective).toContainText("from $46.21 to $85.73");
  await expect(lab.chart("front")).toContainText("A single point");
  await lab.choose("finite-horizon", "intervals");
  await expect(lab.chart("front")).toContainText("gap that no weight reaches");
});

test("sensitivity has editable steps, a tornado and a sweep", async ({ lab }) => {
  await lab.choose("eoq");
  await lab.openTab("Sensitivity");
  await lab.type({ "view.percents": "-150; 21" });
  await lab.press("% changes");
  const [invalid, valid] = await lab.rows("Sensitivity");
  expect(invalid.at(-1)).toContain("Must be above 0");
  expect(valid.slice(-2).map(Number)).toEqual([10, 10]);
  expect((await lab.pixels("tornado", INK.orange)).count).toBeGreaterThan(1000);
  await lab.labelled("Sweep one parameter").selectOption("holding_cost");
  await expect(lab.element.locator("[data-chart^=sweep] h2")).toHaveText([
    "Best cost against h",
    "Best Q against h",
  ]);
});

const PAPER_TABLES = [
  ["linear-demand", "Dutta and Kumar, Table 4", 36, "82.9772"],
  ["trade-credit", "Bhunia et al., Table 2", 7, "243.9"],
  ["trade-credit", "Bhunia et al., Table 3", 32, "% change"],
  ["ramp-demand", "Karmakar and Dutta Choudhury, Section 8", 48, "does not reproduce"],
];

for (const [model, label, rows, text] of PAPER_TABLES) {
  test(`one click recomputes ${label}`, async ({ lab }) => {
    await lab.choose(model);
    await lab.openTab("Sensitivity");
    await lab.press(label);
    expect(await lab.rows(label)).toHaveLength(rows);
    await expect(lab.table(label).first()).toContainText(text);
  });
}

test("long work shows progress, and is dropped when the inputs change", async ({ lab }) => {
  await lab.openTab("Sensitivity");
  await lab.field("view.percents").fill(Array.from({ length: 20 }, (_, step) => step).join("; "));
  for (const name of Object.keys(DUTTA_AND_KUMAR)) await lab.field(name).fill("(0.2, 0.4, 0.5, 3)");
  await expect(lab.element.locator("progress").first()).toBeAttached();
  await lab.type({ ...DUTTA_AND_KUMAR, "view.percents": "0" });
  expect((await lab.rows("Sensitivity")).map((row) => row.at(-1))).toEqual(Array(10).fill("39.43"));
});
