// What the page does when the wasm traps.
import { Calculator, INK } from "./calculator.mjs";
import { INDEX, expect, test } from "./fixtures.mjs";

/** Runs in the page: keeps each instance's memory, and makes `solve` trap while `traps` lasts. */
function tamper() {
  const { Instance, RuntimeError } = WebAssembly;
  Object.assign(window, { memories: [], traps: 0 });
  WebAssembly.Instance = function (...values) {
    const { exports } = new Instance(...values);
    window.memories.push(exports.memory);
    const solve = (...given) => {
      if (window.traps-- > 0) throw new RuntimeError("unreachable");
      return exports.solve(...given);
    };
    return { exports: { ...exports, solve } };
  };
}

test.beforeEach(async ({ page }) => {
  await page.addInitScript(tamper);
  await page.goto(INDEX);
  await new Calculator(page).choose("eoq");
});

test("after its memory is wrecked, the wasm starts afresh and answers", async ({ page }) => {
  const lab = new Calculator(page);
  await page.evaluate(() => void new Uint8Array(window.memories[0].buffer).fill(255));
  await lab.type({ demand: "1300 × 4" });
  await expect(lab.policy).toContainText("608 pencils");
  await expect(lab.field("demand")).toHaveValue("1300 × 4");
  expect((await lab.pixels("stock", INK.blue)).count).toBeGreaterThan(100);
  expect(await page.evaluate(() => window.memories.length)).toBeGreaterThan(1);
});

test("a trap that repeats is reported, with the inputs kept", async ({ page }) => {
  const lab = new Calculator(page);
  await page.evaluate(() => (window.traps = 2));
  await lab.type({ demand: "5200" });
  await expect(lab.element.locator(".answer")).toContainText("Your inputs are kept");
  await lab.type({ ordering_cost: "2" });
  await expect(lab.policy).toContainText("Order 304 units");
  await expect(lab.field("demand")).toHaveValue("5200");
});
