// What every browser test gets: the calculator, a web site of its own, and a watch for errors.
import { test as base, expect } from "@playwright/test";
import { once } from "node:events";
import { createServer } from "node:http";
import { serveFile } from "../../scripts/serve.mjs";
import { Calculator } from "./calculator.mjs";

export { expect };
export const INDEX = new URL("../../index.html", import.meta.url).href;
const FOLDER = "/courses/inventory";

export const test = base.extend({
  // The test fails if the page throws, or asks anything of another host.
  page: async ({ page }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    await page.context().route(/^https?:\/\/(?!127\.0\.0\.1:)/, (route) => {
      faults.push(route.request().url());
      return route.abort();
    });
    await use(page);
    expect(faults).toEqual([]);
  },

  // index.html, opened as a double click opens it.
  lab: async ({ page }, use) => {
    await page.goto(INDEX);
    const calculator = new Calculator(page);
    await calculator.settled();
    await use(calculator);
  },

  // A site that has LotLab under a sub-path. `visit` shows a page of the test's own beside it.
  site: async ({ page }, use) => {
    let own;
    // Files that the site lacks, and a policy for all that it serves.
    const rules = { missing: [], policy: undefined };
    const server = createServer(({ url }, response) => {
      if (rules.missing.some((name) => url.endsWith(name))) return response.writeHead(404).end();
      if (rules.policy) response.setHeader("content-security-policy", rules.policy);
      if (url !== `${FOLDER}/lesson.html`) return serveFile(url.replace(FOLDER, ""), response);
      response.writeHead(200, { "content-type": "text/html; charset=utf-8", ...own.headers });
      response.end(`<!doctype html><html lang="en"><title>Lesson</title><body>${own.body}`);
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    const address = `http://127.0.0.1:${server.address().port}${FOLDER}/`;
    const visit = (body, headers = {}) => {
      own = { body, headers };
      return page.goto(`${address}lesson.html`);
    };
    await use({ address, visit, rules });
    server.closeAllConnections();
    server.close();
  },
});

/** Dutta and Kumar's example 6.1, as a student might type it. */
export const DUTTA_AND_KUMAR = {
  initial_demand: "15",
  demand_growth: "12",
  shortage_demand: "10",
  impatience: "1/2",
  deterioration: "4%",
  holding_slope: "1",
  unit_cost: "1,5",
  ordering_cost: "$50",
  shortage_cost: "5",
  lost_sale_cost: "10",
};

/** Runs in the page: how many pixels of a chart are in the blue of stock and fronts. */
export function bluePixels(chart) {
  const { shadowRoot } = document.querySelector("lot-lab");
  const canvas = shadowRoot.querySelector(`[data-chart="${chart}"] canvas`);
  if (!canvas) return 0;
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  return data.filter((red, at) => at % 4 === 0 && red < 20 && data[at + 2] > 160).length;
}

/** Runs in the page: selects a parameter's text and gives it, once the form is there. */
export function selectField(name) {
  const field = document.querySelector("lot-lab").shadowRoot?.getElementById(`params.${name}`);
  field?.focus();
  field?.select();
  return field?.value;
}
