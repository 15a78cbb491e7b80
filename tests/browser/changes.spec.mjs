// Seeing a change on the charts: held axes, the trace, the weight's slider, and which chart leads.
import { models } from "../../pkg/node.js";
import { INK } from "./calculator.mjs";
import { expect, test } from "./fixtures.mjs";

const FAINT = [139, 148, 163];

const figureOf = (lab, chart) =>
  lab
    .chart(chart)
    .locator("lot-lab-chart")
    .first()
    .evaluate((element) => element.figure);

async function axesOf(lab, chart) {
  const { x, y } = await figureOf(lab, chart);
  return [x.range, y.range];
}

/** The greatest height of the trace's line. */
async function tracedPeak(lab, chart) {
  return Math.max(...(await figureOf(lab, chart)).trace.series[0].y);
}

const before = (lab, chart) => lab.chart(chart).locator(".legend li", { hasText: "Before" });

const chartNames = (lab) =>
  lab.element
    .locator("[data-chart]")
    .evaluateAll((cards) => cards.map((card) => card.dataset.chart));

/** Opens the textbook's EOQ, whose order is 304 units. */
async function openEoq(lab) {
  const params = { demand: 1300, ordering_cost: 8, holding_cost: 0.225 };
  await lab.element.evaluate((element, params) => {
    element.scenario = { model: "eoq", params };
  }, params);
  await lab.settled();
}
const ORDER = Math.sqrt((2 * 1300 * 8) / 0.225);

/** Presses on a slider at one share of its width, and moves to another. */
async function slide(lab, label, from, to) {
  const { mouse } = lab.page;
  await lab.labelled(label).scrollIntoViewIfNeeded();
  const { x, y, width, height } = await lab.labelled(label).boundingBox();
  await mouse.move(x + from * width, y + height / 2);
  await mouse.down();
  await mouse.move(x + to * width, y + height / 2, { steps: 4 });
  await lab.settled();
}

async function letGo(lab) {
  await lab.page.mouse.up();
  await lab.settled();
}

test("four times the demand draws twice the order, beside the old one", async ({ lab }) => {
  await openEoq(lab);
  await expect(before(lab, "stock")).toHaveCount(0);
  await lab.typeKeys({ demand: "5200" });
  const now = await lab.pixels("stock", INK.blue);
  const then = await lab.pixels("stock", FAINT);
  expect((now.bottom - now.top) / (now.bottom - then.top)).toBeCloseTo(2, 1);
  await expect(before(lab, "stock")).toBeVisible();
  const [, dot] = (await figureOf(lab, "cost")).trace.series;
  expect(dot.x[0]).toBeCloseTo(ORDER, 6);
});

test("typing key by key ends on the same picture as pasting", async ({ lab }) => {
  const ends = [];
  for (const enter of ["typeKeys", "type"]) {
    await openEoq(lab);
    await lab[enter]({ demand: "1500" });
    ends.push([await figureOf(lab, "stock"), await figureOf(lab, "cost")]);
  }
  expect(ends[0]).toEqual(ends[1]);
});

test("letting a slider go moves no axis, and the next drag leaves a new trace", async ({ lab }) => {
  await openEoq(lab);
  const first = [await axesOf(lab, "stock"), await axesOf(lab, "cost")];
  await slide(lab, "Ordering cost slider", 0.4, 0.2);
  await letGo(lab);
  expect([await axesOf(lab, "stock"), await axesOf(lab, "cost")]).toEqual(first);
  expect(await tracedPeak(lab, "stock")).toBeCloseTo(ORDER, 6);

  const { policy } = await lab.result();
  await slide(lab, "Ordering cost slider", 0.2, 0.9);
  const grown = await axesOf(lab, "stock");
  expect(grown[1][1]).toBeGreaterThan((await lab.result()).policy.order_quantity);
  await letGo(lab);
  expect(await axesOf(lab, "stock")).toEqual(grown);
  expect(await tracedPeak(lab, "stock")).toBeCloseTo(policy.order_quantity, 6);
});

test("the axes close in on a curve that has become too small", async ({ lab }) => {
  await openEoq(lab);
  await lab.typeKeys({ demand: "2" });
  const { top, bottom } = await lab.pixels("stock", INK.blue);
  expect(bottom - top).toBeGreaterThan(0.7);
});

test("another example, model or unit of time starts afresh", async ({ lab }) => {
  await lab.choose("eoq", "backorders");
  const fresh = await lab.picture("stock");
  for (const [model, example] of [["eoq", "plain"], ["discount"]]) {
    await lab.choose(model, example);
    await lab.typeKeys({ ordering_cost: "20" });
    await expect(before(lab, "stock")).toBeVisible();
    await lab.choose("eoq", "backorders");
    expect(await lab.picture("stock")).toBe(fresh);
  }
  await lab.typeKeys({ ordering_cost: "20" });
  await lab.labelled("Time unit").selectOption("week");
  await lab.settled();
  await expect(before(lab, "stock")).toHaveCount(0);
});

test("Undo leaves a trace of what it took back, on the same axes", async ({ lab }) => {
  await openEoq(lab);
  await lab.typeKeys({ demand: "2600" });
  const { policy } = await lab.result();
  const axes = await axesOf(lab, "stock");
  await lab.press("Undo");
  expect(await tracedPeak(lab, "stock")).toBeCloseTo(policy.order_quantity, 6);
  expect(await axesOf(lab, "stock")).toEqual(axes);
});

test("dragging a policy on a chart moves no axis and leaves no trace", async ({ lab }) => {
  await openEoq(lab);
  await lab.press("Try a policy");
  const axes = await axesOf(lab, "cost");
  await lab.drag("cost", [0.4, 0.5], [0.8, 0.5]);
  expect(await axesOf(lab, "cost")).toEqual(axes);
  await expect(before(lab, "cost")).toHaveCount(0);
});

test("the trace outlasts a visit to another tab, and is in no table or export", async ({ lab }) => {
  await openEoq(lab);
  await lab.typeKeys({ demand: "2000" });
  await lab.openTab("Details");
  await lab.openTab("Charts");
  expect(await tracedPeak(lab, "stock")).toBeCloseTo(ORDER, 6);
  await lab.showData("stock");
  await expect(lab.chart("stock").locator("table")).not.toContainText("Before");
  const image = await lab.exported("stock", "SVG");
  expect(String(image)).toContain("Stock level");
  expect(String(image)).not.toMatch(/Before|#8B94A3/i);
});

test("a hidden optimum has no trace until it is revealed", async ({ lab }) => {
  await openEoq(lab);
  await lab.press("Hide optimum");
  await lab.press("Hide optimum");
  await expect(before(lab, "cost")).toHaveCount(0);
  await lab.typeKeys({ demand: "1310" });
  await lab.press("Hide optimum");
  for (const chart of ["stock", "cost"]) expect((await figureOf(lab, chart)).trace).toBeNull();
  await lab.press("Hide optimum");
  expect(await tracedPeak(lab, "stock")).toBeCloseTo(ORDER, 6);
});

for (const { id, examples } of models()) {
  test(`${id}: a small change leaves a trace on every chart`, async ({ lab }) => {
    await lab.choose(id, examples[0].id);
    const slider = lab.element.locator("lot-lab-slider input").first();
    await slider.press("ArrowRight");
    await lab.settled();
    for (const chart of await chartNames(lab)) await expect(before(lab, chart)).toBeVisible();
  });
}

test("a sweep keeps its axes and leaves a trace, until another parameter is swept", async ({
  lab,
}) => {
  await openEoq(lab);
  await lab.openTab("Sensitivity");
  const [across] = await axesOf(lab, "sweep-0");
  await lab.typeKeys({ demand: "1000" });
  expect((await axesOf(lab, "sweep-0"))[0][1]).toBe(across[1]);
  expect((await figureOf(lab, "sweep-0")).trace.uprights).toEqual([1300]);
  await lab.labelled("Sweep one parameter").selectOption("ordering_cost");
  await lab.settled();
  await expect(before(lab, "sweep-0")).toHaveCount(0);
});

for (const [goal, model, example, ends] of [
  ["cost", "linear-demand", "front", /Optimist\s+Pessimist/],
  ["profit", "newsvendor", "intervals", /Pessimist\s+Optimist/],
]) {
  test(`the dot on a front of the ${goal} moves with the weight’s slider`, async ({ lab }) => {
    await lab.choose(model, example);
    const slider = lab.labelled("Weight on the best case");
    const dot = async () => (await figureOf(lab, "front")).series.at(-1).x[0];
    const middle = await dot();
    const axes = await axesOf(lab, "front");
    await slide(lab, "Weight on the best case", 0.5, 0.9);
    await letGo(lab);
    const right = await dot();
    expect(right).toBeGreaterThan(middle);
    expect(await axesOf(lab, "front")).toEqual(axes);
    await slider.press("ArrowLeft");
    await lab.settled();
    expect(await dot()).toBeLessThan(right);
    expect(Number(await slider.inputValue())).toBe((await lab.result()).weight);
    await expect(lab.element.locator(".weight-slider")).toContainText(ends);
  });
}

test("the most telling chart comes first, and none is wider", async ({ lab }) => {
  for (const [model, example, first] of [
    ["discount", "all-units", "cost"],
    ["discount", "intervals", "front"],
    ["eoq", "plain", "stock"],
    ["eoq", "intervals", "front"],
    ["items", "budget", "limit"],
    ["reorder-point", "service", "distribution"],
    ["rising-costs", "paper-fuzzy", "membership"],
    ["custom", "price", "second-cost"],
  ]) {
    await lab.choose(model, example);
    expect((await chartNames(lab))[0]).toBe(first);
    const widths = await lab.element
      .locator("[data-chart]")
      .evaluateAll((cards) => cards.map((card) => card.offsetWidth));
    expect(widths[0], example).toBe(Math.max(...widths));
  }
});

test("a phone’s small chart shows the price breaks", async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await lab.choose("discount");
  await expect(lab.element.locator(".peek canvas")).toHaveAttribute("aria-label", /^Cost against/);
});
