// One <lot-lab> element, driven as a user would drive it.
import { expect } from "@playwright/test";
import { readFile } from "node:fs/promises";

/** The colours of the light theme's charts. */
export const INK = {
  main: [23, 32, 46],
  blue: [0, 114, 178],
  green: [0, 143, 104],
  orange: [201, 131, 0],
  purple: [184, 86, 143],
  red: [201, 79, 0],
};

/** `key` is a parameter's name, or a field's whole id. */
const idOf = (key) => (key.includes(".") ? key : `params.${key}`);

export class Calculator {
  constructor(page, element = page.locator("lot-lab")) {
    this.page = page;
    this.element = element;
    this.policy = element.locator(".policy");
    this.objective = element.locator(".objective");
    this.notice = element.locator(".notice");
  }

  /** Waits until there is an answer or a problem, and nothing is being computed. */
  async settled() {
    await this.element.locator(".headline, .practice").first().waitFor({ state: "attached" });
    const isAtRest = async (element) => {
      for (let turn = 0; turn < 3; turn++) {
        await new Promise((resolve) => setTimeout(resolve, 20));
        if (element.shadowRoot.querySelector("progress")) return false;
      }
      return true;
    };
    await expect.poll(() => this.element.evaluate(isAtRest), { timeout: 120_000 }).toBe(true);
  }

  field(key) {
    return this.element.locator(`[id="${idOf(key)}"]`);
  }

  message(key) {
    return this.field(`${key}-message`);
  }

  labelled(label) {
    return this.element.getByLabel(label, { exact: true });
  }

  button(name) {
    return this.element.getByRole("button", { name, exact: true });
  }

  chart(name) {
    return this.element.locator(`[data-chart="${name}"]`);
  }

  table(title) {
    const heading = this.element.page().getByRole("heading", { name: title });
    return this.element.locator("lot-lab-table", { has: heading });
  }

  /** The text of each cell of a table's body. */
  rows(title) {
    const cells = (rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent));
    return this.table(title).locator("tbody tr").evaluateAll(cells);
  }

  async choose(model, example) {
    await this.element.locator("select.models").selectOption(model);
    if (example) await this.labelled("Example").selectOption(example);
    await this.settled();
  }

  /** Adds a field, if the form does not show it yet. */
  async add(key) {
    const offer = `option[value="${idOf(key)}"]`;
    const menu = this.labelled("Add an input");
    const offered = await menu.locator(offer).evaluateAll((found) => found[0]?.value);
    if (!offered) return;
    await menu.selectOption(offered);
    await expect(this.field(offered)).toBeFocused();
  }

  /** Puts each text into its field at once. */
  async type(texts) {
    for (const [key, text] of Object.entries(texts)) {
      await this.add(key);
      await this.field(key).fill(text);
    }
    await this.settled();
  }

  /** Types each text over that of its field, key by key. */
  async typeKeys(texts) {
    for (const [key, text] of Object.entries(texts)) {
      await this.add(key);
      await this.field(key).selectText();
      await this.field(key).pressSequentially(text);
    }
    await this.settled();
  }

  /** Presses a button, after opening its menu if it is in one. */
  async press(name) {
    const item = this.page.getByRole("button", { name, exact: true, includeHidden: true });
    const menu = this.element.locator(".menu:not([open])", { has: item });
    if (await menu.count()) await menu.locator("summary").click();
    await this.button(name).click();
    await this.settled();
  }

  /** Chooses an item of a chart's own menu. */
  async useChartMenu(chart, item) {
    await this.chart(chart).locator("summary").click();
    await this.chart(chart).getByRole("button", { name: item }).click();
  }

  showData(chart) {
    return this.useChartMenu(chart, "Show the data");
  }

  /** The bytes of a chart as "PNG" or "SVG". */
  exported(chart, format) {
    return this.download(() => this.useChartMenu(chart, `Save as ${format}`));
  }

  /** The names of the charts in view, in their order. */
  chartNames() {
    const cards = this.element.locator("[data-chart]:visible");
    return cards.evaluateAll((all) => all.map((card) => card.dataset.chart));
  }

  /** Drags a slider's one thumb to a share of its track. */
  async slide(label, share) {
    const slider = this.labelled(label);
    await slider.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await slider.boundingBox();
    const { mouse } = this.page;
    await mouse.move(x + width / 2, y + height / 2);
    await mouse.down();
    await mouse.move(x + share * width, y + height / 2, { steps: 5 });
    await mouse.up();
    await this.settled();
  }

  async openTab(name) {
    await this.element.getByRole("tab", { name }).click();
    await this.settled();
  }

  async share(item, menu = "Share") {
    await this.element.locator(".menu summary", { hasText: menu }).click();
    await this.button(item).click();
  }

  async openFile(buffer, name = "work.json") {
    const choosing = this.page.waitForEvent("filechooser");
    await this.share("Open scenario…");
    await (await choosing).setFiles({ name, mimeType: "application/octet-stream", buffer });
  }

  /** Pastes text into a field, as the clipboard would. */
  async paste(field, text) {
    await field.evaluate((input, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      input.dispatchEvent(
        new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
      );
    }, text);
    await this.settled();
  }

  async drop(name, bytes) {
    await this.element.locator(".app").evaluate(
      (app, [name, base64]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(
          new File([Uint8Array.from(atob(base64), (sign) => sign.charCodeAt(0))], name),
        );
        app.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      },
      [name, Buffer.from(bytes).toString("base64")],
    );
  }

  /** The bytes of the file that `action` saves. */
  async download(action) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), action()]);
    return readFile(await download.path());
  }

  result() {
    return this.element.evaluate((element) => element.result);
  }

  scenario() {
    return this.element.evaluate((element) => element.scenario);
  }

  /** The pixels of one colour on a chart: their number, and their box as shares of the canvas. */
  pixels(chart, colour) {
    const canvas = this.chart(chart).locator("canvas").first();
    return canvas.evaluate((canvas, colour) => {
      // In levels of 255. These let the smoothed edge of a line count, but not a tinted area.
      const MOST_DIFFERENCE = 16;
      const LEAST_OPACITY = 200;
      const { width, height } = canvas;
      const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
      const found = { count: 0, left: 1, right: 0, top: 1, bottom: 0 };
      for (let pixel = 0; pixel < width * height; pixel++) {
        const isClose = (level, channel) =>
          Math.abs(data[4 * pixel + channel] - level) < MOST_DIFFERENCE;
        if (!colour.every(isClose) || data[4 * pixel + 3] < LEAST_OPACITY) continue;
        const x = (pixel % width) / width;
        const y = Math.floor(pixel / width) / height;
        found.count++;
        found.left = Math.min(found.left, x);
        found.right = Math.max(found.right, x);
        found.top = Math.min(found.top, y);
        found.bottom = Math.max(found.bottom, y);
      }
      return found;
    }, colour);
  }

  picture(chart) {
    return this.chart(chart)
      .locator("canvas")
      .evaluate((canvas) => canvas.toDataURL());
  }

  /** The page coordinates of a place on a chart, given as shares of its canvas. */
  async place(chart, across, down) {
    const canvas = this.chart(chart).locator("canvas");
    await canvas.evaluate((element) => element.scrollIntoView({ block: "center" }));
    const { x, y, width, height } = await canvas.boundingBox();
    return [x + across * width, y + down * height];
  }

  async drag(chart, from, to) {
    const { mouse } = this.page;
    await mouse.move(...(await this.place(chart, ...from)));
    await mouse.down();
    await mouse.move(...(await this.place(chart, ...to)), { steps: 5 });
    await mouse.up();
    await this.settled();
  }
}
