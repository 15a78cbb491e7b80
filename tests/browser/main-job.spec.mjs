// Typing an example, and reading its optimum, its curves and its front.
import { INK } from "./calculator.mjs";
import { DUTTA_AND_KUMAR, expect, test } from "./fixtures.mjs";

test("Dutta and Kumar’s example, typed key by key, by both methods", async ({ lab }) => {
  for (const [name, text] of Object.entries(DUTTA_AND_KUMAR)) {
    await lab.field(name).clear();
    await lab.field(name).pressSequentially(text);
  }
  await expect(lab.policy).toHaveText(
    "Order 40.9 units every 1.969 periods; stock runs out after 1.478 periods.",
  );
  await expect(lab.objective).toContainText("$39.43 per period, purchases not included");
  await lab.press("As published");
  await expect(lab.policy).toContainText("every 1.31 periods; stock runs out after 0.6554");
  expect((await lab.result()).objective).toBeCloseTo(65.4931, 4);
});

test("stock is drawn above the backlog, and lost sales below it", async ({ lab, page }) => {
  await lab.choose("linear-demand", "paper");
  await lab.type({ shortage_cost: "1", lost_sale_cost: "2" });
  // The axes are then fitted to these values alone.
  await page.reload();
  await lab.settled();
  const [stock, backlog, lost] = await Promise.all(
    [INK.blue, INK.orange, INK.purple].map((ink) => lab.pixels("stock", ink)),
  );
  for (const drawn of [stock, backlog, lost]) expect(drawn.count).toBeGreaterThan(100);
  expect(stock.top).toBeLessThan(0.15);
  expect(backlog.bottom).toBeGreaterThan(stock.bottom + 0.05);
  expect(lost.bottom).toBeGreaterThan(backlog.bottom);
});

test("the front that opens by default bends, and follows the weight", async ({ lab }) => {
  const drawn = await lab.pixels("front", INK.blue);
  expect(drawn.right - drawn.left).toBeGreaterThan(0.6);
  expect(drawn.bottom - drawn.top).toBeGreaterThan(0.5);
  await lab.showData("front");
  const points = (await lab.rows("Pareto front of the cost"))
    .filter(([series]) => series === "Efficient policies")
    .map(([, best, worst]) => [Number(best), Number(worst)]);
  const first = points[0];
  const last = points.at(-1);
  const along = (point, axis) => (point[axis] - first[axis]) / (last[axis] - first[axis]);
  expect(Math.max(...points.map((point) => along(point, 0) - along(point, 1)))).toBeGreaterThan(
    0.4,
  );

  const middle = await lab.result();
  await lab.labelled("Weight on the best case").fill("0.9");
  await lab.settled();
  const hopeful = await lab.result();
  expect(hopeful.range[0]).toBeLessThan(middle.range[0]);
  expect(hopeful.range[1]).toBeGreaterThan(middle.range[1]);
});

test("picking a point of the front shows its policy", async ({ lab, page }) => {
  await page.mouse.move(...(await lab.place("front", 0.2, 0.3)));
  const offered = await lab.chart("front").locator(".readout div").first().textContent();
  await page.mouse.down();
  await page.mouse.up();
  await expect(lab.policy).toHaveText(offered.replace(/^Weight [\d.]+\. /, ""));
  expect((await lab.result()).weight).toBeGreaterThan(0.8);
});

test("the pointer reads values off a cost curve", async ({ lab, page }) => {
  await lab.choose("eoq");
  await page.mouse.move(...(await lab.place("cost", 0.7, 0.5)));
  const text = await lab.chart("cost").locator(".readout").innerText();
  const lot = Number(text.match(/\(units\): ([\d.]+)/)[1]);
  const total = Number(text.match(/Total: ([\d.]+)/)[1]);
  expect(total).toBeCloseTo((8 * 1300) / lot + (0.225 * lot) / 2, 2);
});

test("the surface has contours, and a solid that turns", async ({ lab }) => {
  await lab.openTab("Surface");
  expect((await lab.pixels("contour", INK.main)).count).toBeGreaterThan(30);
  const before = await lab.picture("surface");
  await lab.drag("surface", [0.4, 0.5], [0.6, 0.5]);
  expect(await lab.picture("surface")).not.toBe(before);
});

test.describe("on a dense screen", () => {
  test.use({ deviceScaleFactor: 2 });

  test("a chart has a pixel for each of the screen’s, at any width", async ({ lab, page }) => {
    const density = (canvas) => canvas.width / canvas.getBoundingClientRect().width;
    for (const width of [1366, 900]) {
      await page.setViewportSize({ width, height: 768 });
      const canvas = lab.chart("stock").locator("canvas");
      await expect.poll(() => canvas.evaluate(density)).toBeCloseTo(2, 1);
    }
  });
});
