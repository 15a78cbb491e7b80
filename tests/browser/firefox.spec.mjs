// The main job in Firefox. Playwright drives only its own build, so Puppeteer drives the system's.
import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { firefoxPath } from "../../scripts/tools.mjs";
import { DUTTA_AND_KUMAR, INDEX } from "./fixtures.mjs";

/** Runs in the page: how many pixels of a chart are in the blue of stock and fronts. */
function bluePixels(element, chart) {
  const canvas = element.shadowRoot.querySelector(`[data-chart="${chart}"] canvas`);
  if (!canvas) return 0;
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  return data.filter((red, at) => at % 4 === 0 && red < 20 && data[at + 2] > 160).length;
}

/** Runs in the page: a parameter's field, once the wasm has started and the form is there. */
function fieldOf(name) {
  return document.querySelector("lot-lab").shadowRoot?.getElementById(`params.${name}`);
}

test("in Firefox, a typed example gives its optimum, its curves and its front", async () => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: firefoxPath() });
  try {
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    await page.setViewport({ width: 1366, height: 768 });
    await page.goto(INDEX);
    const type = async (name, text) => {
      // waitForSelector watches the document's mutations, and those in a shadow root never reach it.
      const field = await page.waitForFunction(fieldOf, {}, name);
      await field.focus();
      await field.evaluate((input) => input.select());
      await page.keyboard.type(text);
    };
    const result = () => page.$eval("lot-lab", (element) => element.result);
    const drawn = (chart) => () => page.$eval("lot-lab", bluePixels, chart);

    for (const [name, text] of Object.entries(DUTTA_AND_KUMAR)) await type(name, text);
    await expect.poll(async () => (await result())?.objective).toBeCloseTo(39.4336, 4);
    await expect.poll(drawn("stock")).toBeGreaterThan(100);

    await type("holding_slope", "[0.4, 2.5]");
    await expect.poll(async () => (await result())?.range?.[1]).toBeCloseTo(48.36, 2);
    await expect.poll(drawn("front")).toBeGreaterThan(100);

    const before = await result();
    await page.reload();
    await expect.poll(result).toEqual(before);

    // These keys come faster than the address is written.
    await type("unit_cost", "1.23456");
    await page.reload();
    const field = await page.waitForFunction(fieldOf, {}, "unit_cost");
    expect(await field.evaluate((input) => input.value)).toBe("1.23456");
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});
