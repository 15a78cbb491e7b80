// <lot-lab> on other people's pages.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { Calculator, INK } from "./calculator.mjs";
import { INDEX, expect, test } from "./fixtures.mjs";

const SCRIPT = '<script src="pkg/lotlab-embed.js"></script>';
const EOQ = `${SCRIPT}<lot-lab model="eoq"></lot-lab>`;

/** Types, and checks the answer, a chart, and a table that is computed in the background. */
async function expectWorking(lab) {
  await lab.settled();
  await lab.type({ demand: "5200" });
  await expect(lab.policy).toContainText("Order 608 ");
  await lab.chart("stock").scrollIntoViewIfNeeded();
  await expect.poll(async () => (await lab.pixels("stock", INK.blue)).count).toBeGreaterThan(100);
  await lab.openTab("Sensitivity");
  await expect(lab.element.locator("tbody tr")).toHaveCount(12);
}

const inFrame = (page) => new Calculator(page, page.frameLocator("iframe").locator("lot-lab"));

test("a script and an element are enough, from a file", async ({ page }, info) => {
  copyFileSync(new URL("pkg/lotlab-embed.js", INDEX), info.outputPath("lotlab-embed.js"));
  writeFileSync(info.outputPath("lesson.html"), `<!doctype html>${EOQ.replace("pkg/", "")}`);
  await page.goto(pathToFileURL(info.outputPath("lesson.html")).href);
  await expectWorking(new Calculator(page));
});

test("pkg/lotlab.html works alone, and opens on the default example", async ({ page }, info) => {
  copyFileSync(new URL("pkg/lotlab.html", INDEX), info.outputPath("alone.html"));
  await page.goto(pathToFileURL(info.outputPath("alone.html")).href);
  await expect(new Calculator(page).labelled("Example")).toHaveValue("front");
});

test("under a sub-path it asks for its script only, and leaves the address alone", async ({
  page,
  site,
}) => {
  const asked = new Set();
  page.on("request", (request) => request.url().startsWith("http") && asked.add(request.url()));
  await site.visit(EOQ);
  await expectWorking(new Calculator(page));
  expect(page.url()).toBe(`${site.address}lesson.html`);
  expect([...asked]).toEqual([page.url(), `${site.address}pkg/lotlab-embed.js`]);
});

test("it works under a strict content security policy, and breaks no rule of it", async ({
  page,
  site,
}) => {
  await page.addInitScript(() => {
    window.broken = [];
    addEventListener("securitypolicyviolation", (event) =>
      window.broken.push(event.violatedDirective),
    );
  });
  const policy = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'";
  await site.visit(EOQ, { "content-security-policy": policy });
  const lab = new Calculator(page);
  await expectWorking(lab);
  await lab.openTab("Model");
  await expect(lab.policy).toHaveCSS("font-weight", "650");
  expect(await page.evaluate(() => window.broken)).toEqual([]);
});

test("it works where no worker is allowed", async ({ page, site }) => {
  await site.visit(EOQ, { "content-security-policy": "worker-src 'none'" });
  await expectWorking(new Calculator(page));
});

test("where wasm is blocked, it says so", async ({ page, site }) => {
  await site.visit(EOQ, { "content-security-policy": "script-src 'self'" });
  await expect(page.getByRole("alert")).toContainText("WebAssembly is blocked");
});

test("the Embed dialog previews the view, and both its snippets show it", async ({
  page,
  site,
}) => {
  await page.goto(site.address);
  const lab = new Calculator(page);
  await lab.choose("eoq");
  await lab.type({ holding_cost: "0.9", ordering_cost: "32" });
  await lab.share("Embed…");
  await expect(inFrame(page).field("ordering_cost")).toHaveValue("32");
  const [frame, element] = await Promise.all(
    ["share-frame", "share-element"].map((id) => page.locator(`#${id}`).inputValue()),
  );

  await site.visit(frame.replace(/sandbox=".*?"/, 'sandbox="allow-scripts"'));
  await expect(inFrame(page).field("ordering_cost")).toHaveValue("32");
  await expectWorking(inFrame(page));
  await site.visit(element);
  await expect(lab.field("ordering_cost")).toHaveValue("32");
  await expectWorking(lab);
});

test("several on a page are independent, and neither take nor leak styles", async ({
  page,
  site,
}) => {
  const style =
    "<style>body { color: red; font: italic 40px serif } p, input { display: none }</style>";
  await site.visit(`${style}<button>Host</button>${EOQ}${EOQ}`);
  const [one, other] = [0, 1].map(
    (index) => new Calculator(page, page.locator("lot-lab").nth(index)),
  );
  await expectWorking(one);
  await expect(other.policy).toContainText("304");
  await expect(other.policy).toHaveCSS("font-style", "normal");
  await expect(other.policy).toHaveCSS("color", "rgb(23, 32, 46)");
  await expect(page.getByText("Host")).toHaveCSS("border-radius", "0px");
});

test("attributes choose the inputs, the locks and the charts", async ({ page, site }) => {
  const params = { demand: 100, ordering_cost: 2, holding_cost: 1 };
  await site.visit(`${SCRIPT}<lot-lab scenario='${JSON.stringify({ model: "eoq", params })}'
    inputs="demand holding_cost" locked="holding_cost" charts="cost" time-unit="week" bare></lot-lab>`);
  const lab = new Calculator(page);
  await expect(lab.policy).toHaveText("Order 20 units every 1.4 days, 260 times a year.");
  await expect(lab.element.getByRole("textbox")).toHaveCount(2);
  await expect(lab.field("holding_cost")).toBeDisabled();
  await expect(lab.element.locator("[data-chart]")).toHaveAttribute("data-chart", "cost");
  await expect(lab.element.locator(".header")).toHaveCount(0);

  await lab.element.evaluate((element) => element.setAttribute("scenario", '{"model": "eoq"'));
  await expect(lab.notice).toContainText("scenario: The attribute is cut short");
  await expect(lab.policy).toContainText("Order 20 units");
});

test("a misspelt lock is reported, whenever it is set", async ({ page, site }) => {
  await site.visit(EOQ);
  const lab = new Calculator(page);
  await lab.settled();
  await lab.element.evaluate((element) => element.setAttribute("locked", "demnad"));
  await expect(lab.notice).toContainText("locked: “demnad” is not one of");
});

test("each new optimum fires one result event", async ({ page, site }) => {
  const listen = "seen = []; addEventListener('result', (event) => seen.push(event.detail))";
  await site.visit(`<script>${listen}</script>${EOQ}`);
  const lab = new Calculator(page);
  await expectWorking(lab);
  const seen = await page.evaluate(() => window.seen);
  expect(seen.map((result) => Math.round(result.order_quantity))).toEqual([304, 608]);
  expect(seen[1]).toEqual(await lab.result());
});

const manual = readFileSync(new URL("../../docs/teachers.md", import.meta.url), "utf8");

for (const [index, [, snippet]] of [...manual.matchAll(/```html\n(.*?)```/gs)].entries()) {
  test(`snippet ${index + 1} of the page for teachers runs`, async ({ page, site }) => {
    await site.visit(snippet.replaceAll("https://example.edu/lotlab/", site.address));
    const lab = snippet.includes("<iframe") ? inFrame(page) : new Calculator(page);
    await lab.settled();
    await expect(lab.notice).toHaveCount(0);
    await expect.poll(() => lab.result()).not.toBeNull();
    const { order_quantity } = await lab.result();
    expect(order_quantity).toBeGreaterThan(0);
    for (const output of await page.locator("body > p > output").all()) {
      await expect(output).toHaveText(order_quantity.toFixed(1));
    }
  });
}
