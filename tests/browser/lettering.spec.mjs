// No text on a chart touches another, or is cut off.
import { Calculator } from "./calculator.mjs";
import { INDEX, expect, test } from "./fixtures.mjs";
import { faultsOfTexts, recordTexts } from "./lettering.mjs";

const SCREENS = [
  { name: "a phone", width: 390, height: 800, large: false },
  { name: "a laptop", width: 1366, height: 768, large: false },
  { name: "a phone in large type", width: 390, height: 800, large: true },
  { name: "a laptop in large type", width: 1366, height: 768, large: true },
];

async function open(page, { width, height }) {
  await page.setViewportSize({ width, height });
  await page.addInitScript(recordTexts);
  await page.goto(INDEX);
  const lab = new Calculator(page);
  await lab.settled();
  return lab;
}

/** Draws the charts within `scope` in this type, and gives what is wrong with their texts. */
async function faults(scope, large) {
  await scope.locator("lot-lab-chart").evaluateAll((charts, large) => {
    for (const chart of charts) Object.assign(chart, { large }).paintNow();
  }, large);
  const canvases = scope.locator("lot-lab-chart canvas");
  expect(await canvases.last().evaluate(({ texts }) => texts.length)).toBeGreaterThan(5);
  return canvases.evaluateAll(faultsOfTexts);
}

for (const screen of SCREENS) {
  test(`on ${screen.name}, a solid’s titles and ticks are clear at any turn`, async ({ page }) => {
    const lab = await open(page, screen);
    await lab.choose("finite-horizon");
    await lab.openTab("Surface");
    const solid = lab.chart("surface");
    const canvas = solid.locator("canvas");
    // Each key turns it by 0.4 radians: once around, from the lowest view to the highest.
    const keys = ["Up", ...Array(4).fill(["Right", "Right", "Right", "Right", "Down"]).flat()];
    for (const key of keys) {
      expect(await faults(solid, screen.large)).toEqual([]);
      const texts = await canvas.evaluate(({ texts }) => texts.map(({ text }) => text));
      expect(texts.filter((text) => /(^| )[nr]$|^Total cost/.test(text))).toHaveLength(3);
      await canvas.press(`Shift+Arrow${key}`);
    }
  });

  test(`on ${screen.name}, the longest labels of flat charts fit`, async ({ page }) => {
    const lab = await open(page, screen);
    await lab.choose("reorder-point", "shortage-cost");
    for (const tab of ["Charts", "Sensitivity"]) {
      await lab.openTab(tab);
      expect(await faults(lab.element.getByRole("tabpanel"), screen.large)).toEqual([]);
    }
  });
}

test("the labels of two guides that are close keep apart", async ({ page }) => {
  const lab = await open(page, SCREENS[0]);
  await lab.choose("eoq", "reorder");
  await lab.typeKeys({ lead_time: "0.001" });
  expect(await faults(lab.chart("stock"), false)).toEqual([]);
});
