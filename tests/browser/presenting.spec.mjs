// Present, and enlarging a chart.
import { models } from "../../pkg/node.js";
import { Calculator, INK } from "./calculator.mjs";
import { expect, test } from "./fixtures.mjs";

const sliderLabels = (lab) => lab.element.locator(".sliders label > span").allInnerTexts();

async function areaOf(part) {
  const { width, height } = await part.boundingBox();
  return width * height;
}

test("the opening example shows its answer in a line, and its front whole", async ({ lab }) => {
  await lab.press("Present");
  expect(await lab.chartNames()).toEqual(["front", "stock"]);
  for (const part of [lab.policy, lab.chart("front"), lab.element.locator(".sliders")])
    await expect(part).toBeInViewport({ ratio: 1 });
  const lines = (text) => text.offsetHeight / parseFloat(getComputedStyle(text).lineHeight);
  expect(await lab.policy.evaluate(lines)).toBeCloseTo(1, 1);
  expect(await areaOf(lab.element.locator(".projected"))).toBeGreaterThan(0.65 * 1366 * 768);
});

test("every model fits the projector", async ({ lab }) => {
  await lab.press("Present");
  for (const { id } of models()) {
    await lab.choose(id);
    const charts = await lab.chartNames();
    expect([1, 2], id).toContain(charts.length);
    for (const part of [...charts.map((name) => lab.chart(name)), lab.policy])
      await expect(part, id).toBeInViewport({ ratio: 1 });
  }
});

test("type is larger and lines are thicker", async ({ lab }) => {
  await lab.choose("eoq");
  const measure = async () => {
    const { width } = await lab.chart("cost").boundingBox();
    return {
      type: await lab.policy.evaluate((text) => parseFloat(getComputedStyle(text).fontSize)),
      ink: (await lab.pixels("cost", INK.main)).count / width,
    };
  };
  const before = await measure();
  await lab.press("Present");
  const after = await measure();
  expect(after.type).toBeGreaterThan(1.25 * before.type);
  expect(after.ink).toBeGreaterThan(1.25 * before.ink);
});

test("the lecturer picks the sliders and the charts, and a link keeps them", async ({
  lab,
  page,
}) => {
  await lab.press("Present");
  for (const name of ["Demand growth", "Demand in shortage", "Deterioration rate", "Cost curve"])
    await lab.press(name);
  await page.keyboard.press("Escape");
  const before = await lab.policy.innerText();
  await lab.slide("Deterioration rate slider", 0.95);
  await expect(lab.policy).not.toHaveText(before);

  await lab.share("Copy link…");
  const link = await lab.labelled("Link").inputValue();
  await page.goto("about:blank");
  await page.goto(link);
  await lab.settled();
  await lab.choose("linear-demand", "paper");
  expect(await lab.chartNames()).toEqual(["stock", "cost"]);
  expect(await sliderLabels(lab)).toEqual([
    expect.stringContaining("Demand at delivery"),
    expect.stringContaining("Deterioration rate"),
  ]);
});

test("the working and the whole form can be projected too", async ({ lab }) => {
  await lab.choose("eoq");
  for (const name of ["Present", "Working", "The whole form"]) await lab.press(name);
  await lab.typeKeys({ shortage_cost: "5" });
  await expect(lab.element.locator(".working-panel")).toContainText("310.8");
  await lab.press("Working");
  expect(await lab.chartNames()).toHaveLength(2);
});

test("an element in presentation has the inputs and charts that it lists", async ({
  page,
  site,
}) => {
  await site.visit(`<script src="pkg/lotlab-embed.js"></script>
    <lot-lab model="eoq" presentation inputs="demand units" charts="cost"></lot-lab>`);
  const lab = new Calculator(page);
  await lab.typeKeys({ demand: "5200" });
  await expect(lab.policy).toContainText("608");
  await expect(lab.labelled("Time unit")).toBeVisible();
  await expect(lab.field("ordering_cost")).toHaveCount(0);
  expect(await lab.chartNames()).toEqual(["cost"]);
});

test("any chart can be enlarged, and shrinks again", async ({ lab, page }) => {
  for (const tab of ["Charts", "Surface", "Sensitivity"]) {
    await lab.openTab(tab);
    const charts = await lab.chartNames();
    for (const name of charts) {
      const canvas = lab.chart(name).locator("canvas");
      const before = await areaOf(canvas);
      await lab.chart(name).getByRole("button", { name: "Enlarge" }).click();
      expect(await lab.chartNames()).toEqual([name]);
      await expect(canvas).toBeInViewport({ ratio: 1 });
      expect(await areaOf(canvas), name).toBeGreaterThan(1.3 * before);
      await page.keyboard.press("Escape");
      expect(await lab.chartNames()).toEqual(charts);
    }
  }
});

test("an enlarged chart follows the sliders on the projector", async ({ lab }) => {
  for (const name of ["Present", "Enlarge Pareto front of the cost"]) await lab.press(name);
  expect((await lab.chart("front").boundingBox()).width).toBeGreaterThan(1300);
  const before = await lab.picture("front");
  await lab.slide("Demand at delivery slider", 0.8);
  await expect.poll(() => lab.picture("front")).not.toBe(before);
  await lab.press("Shrink Pareto front of the cost");
  expect(await lab.chartNames()).toHaveLength(2);
});
