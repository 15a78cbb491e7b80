// The main job in Firefox. Playwright drives only its own build, so Puppeteer drives the system's.
import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { firefoxPath } from "../../scripts/tools.mjs";
import { DUTTA_AND_KUMAR, INDEX, bluePixels, selectField } from "./fixtures.mjs";

// Only `evaluate` is used. Puppeteer's selector waits watch mutations, which do not cross a shadow
// root, and its queries keep a handle that can outlive a reload.
test("in Firefox, a typed example gives its optimum, its curves and its front", async () => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: firefoxPath() });
  try {
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    await page.setViewport({ width: 1366, height: 768 });
    await page.goto(INDEX);
    const type = async (name, text) => {
      await expect.poll(() => page.evaluate(selectField, name)).toBeDefined();
      await page.keyboard.type(text);
    };
    const result = () => page.evaluate(() => document.querySelector("lot-lab").result);
    // `page.reload` returns as soon as the page that is leaving writes its address.
    const reload = async () => {
      await page.evaluate(() => (window.isLeaving = true));
      await page.reload();
      const isBack = () => !window.isLeaving && document.readyState === "complete";
      await expect.poll(() => page.evaluate(isBack).catch(() => false)).toBe(true);
    };
    const drawn = (chart) => () => page.evaluate(bluePixels, chart);

    for (const [name, text] of Object.entries(DUTTA_AND_KUMAR)) await type(name, text);
    await expect.poll(async () => (await result())?.objective).toBeCloseTo(39.4336, 4);
    await expect.poll(drawn("stock")).toBeGreaterThan(100);

    await type("holding_slope", "[0.4, 2.5]");
    await expect.poll(async () => (await result())?.range?.[1]).toBeCloseTo(48.36, 2);
    await expect.poll(drawn("front")).toBeGreaterThan(100);

    const before = await result();
    await reload();
    await expect.poll(result).toEqual(before);

    // These keys come faster than the address is written.
    await type("unit_cost", "1.23456");
    await reload();
    await expect.poll(() => page.evaluate(selectField, "unit_cost")).toBe("1.23456");
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});
