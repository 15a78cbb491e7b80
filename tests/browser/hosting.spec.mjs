// The manual's snippets, on the kinds of site that courses have.
import { readFileSync } from "node:fs";
import { Calculator } from "./calculator.mjs";
import { INDEX, expect, test } from "./fixtures.mjs";

const manual = readFileSync(new URL("../../docs/teachers.md", import.meta.url), "utf8");
const [FRAME, ELEMENT] = [...manual.matchAll(/```html\n(.*?)```/gs)].map(([, snippet]) => snippet);
const POLICY = manual.match(/`(default-src .*?)`/)[1];

const inFrame = (page) => new Calculator(page, page.frameLocator("iframe").locator("lot-lab"));
const snippet = (page, name) => page.locator(`#share-${name}`);

/** Runs in the page: notes each worker's greeting, and each outcome of a call. */
function watchWorkers() {
  window.heard = [];
  window.Worker = class extends Worker {
    constructor(address) {
      super(address);
      this.addEventListener("message", ({ data }) =>
        window.heard.push(data.value ? "outcome" : data),
      );
    }
  };
}

const heardFromWorkers = () => window.heard;

test("every control works in the manual's iframe", async ({ page, site }) => {
  const refusals = [];
  page.on("console", (message) => /sandbox/i.test(message.text()) && refusals.push(message.text()));
  await site.visit(
    `<textarea></textarea>${FRAME.replace("https://example.edu/lotlab/", site.address)}`,
  );
  const lab = inFrame(page);
  const pasted = async () => {
    const area = page.locator("body > textarea");
    await area.fill("");
    await area.press("ControlOrMeta+v");
    return area.inputValue();
  };
  await lab.choose("eoq");
  for (const tool of ["Present", "Pin", "Try a policy", "Hide optimum", "Lesson"]) {
    await lab.press(tool);
    const pressed = { name: tool, exact: true, pressed: true, includeHidden: true };
    await expect(lab.element.getByRole("button", pressed)).toBeAttached();
    await lab.press(tool);
  }
  for (const [item, copy, start] of [
    ["Copy link…", "Link", "http"],
    ["Embed…", "Iframe, for Canvas, Moodle or any page", "<iframe"],
  ]) {
    await lab.share(item);
    await lab.button(`Copy: ${copy}`).click();
    await expect(lab.element.getByText("Copied.")).toBeVisible();
    await lab.press("Close");
    await expect(lab.element.getByRole("dialog")).toHaveCount(0);
    expect((await pasted()).slice(0, start.length)).toBe(start);
  }
  const saved = await lab.download(() => lab.share("Save scenario"));
  for (const save of [
    () => lab.useChartMenu("stock", "Save as PNG"),
    () => lab.useChartMenu("stock", "Save as SVG"),
    () => lab.share("Download for offline use"),
    () => lab.share("Save a table template", "Data"),
  ])
    expect((await lab.download(save)).length).toBeGreaterThan(50);
  await lab.share("Print");
  await lab.choose("discount");
  await lab.openFile(saved);
  await expect(lab.policy).toContainText("304");
  for (const tab of await lab.element.getByRole("tab").allInnerTexts()) await lab.openTab(tab);
  await lab.openTab("Working");
  await lab.press("Copy as text");
  expect(await pasted()).toContain("304.047");
  expect(refusals).toEqual([]);
});

test("text is whole on a host page that is not UTF-8", async ({ page, site }) => {
  await site.visit(ELEMENT, { "content-type": "text/html; charset=windows-1252" });
  const lab = new Calculator(page);
  await lab.choose("linear-demand", "paper");
  await lab.press("As published");
  await expect(lab.objective).toContainText("Paper’s arithmetic");
});

test("with only the page hosted, the iframe works and no element is offered", async ({
  page,
  site,
}) => {
  site.rules.missing = ["lotlab-embed.js"];
  await page.goto(`${site.address}pkg/lotlab.html`);
  const lab = new Calculator(page);
  await lab.choose("eoq");
  await lab.share("Embed…");
  await expect(inFrame(page).policy).toContainText("304");
  await expect(snippet(page, "element")).toHaveCount(0);
  expect(String(await lab.download(() => lab.button("lotlab-embed.js").click()))).toContain(
    "lot-lab",
  );
  await site.visit(await snippet(page, "frame").inputValue());
  await expect(inFrame(page).policy).toContainText("304");
});

test("with only the script hosted, both snippets work", async ({ page, site }) => {
  site.rules.missing = ["lotlab.html"];
  await site.visit(ELEMENT);
  const lab = new Calculator(page);
  await lab.share("Embed…");
  await expect(inFrame(page).policy).toContainText("304");
  const [frame, element] = [
    await snippet(page, "frame").inputValue(),
    await snippet(page, "element").inputValue(),
  ];
  await site.visit(frame);
  await expect(inFrame(page).policy).toContainText("304");
  await site.visit(element);
  await expect(lab.policy).toContainText("304");
});

test("under the manual's policy, the preview works, and lotlab.html says what it needs", async ({
  page,
  site,
}) => {
  site.rules.policy = POLICY;
  await page.goto(site.address);
  const lab = new Calculator(page);
  await lab.choose("eoq");
  await lab.share("Embed…");
  await expect(lab.element.getByRole("dialog")).toContainText("allows no frame");
  await expect(inFrame(page).policy).toContainText("304");

  await page.goto(`${site.address}pkg/lotlab.html`);
  await expect(page.getByText("missing or blocked")).toBeVisible();
  site.rules.policy = `default-src 'none'; ${await page.locator("code").innerText()}`;
  await page.reload();
  await expect(lab.policy).toContainText("Order");
});

test("it needs no Uint8Array.fromBase64", async ({ page, site }) => {
  await page.addInitScript(() => delete Uint8Array.fromBase64);
  await site.visit(ELEMENT);
  await expect(new Calculator(page).policy).toContainText("304");
});

test("a worker that cannot be sent the page's wasm compiles its own", async ({ page }) => {
  await page.addInitScript(watchWorkers);
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      if (message instanceof WebAssembly.Module) throw new DOMException("", "DataCloneError");
      postMessage.call(this, message);
    };
  });
  await page.goto(INDEX);
  await expect.poll(() => page.evaluate(heardFromWorkers)).toContain("outcome");
});

const OLD_BROWSERS = {
  "cannot unpack the wasm": () => delete window.DecompressionStream,
  "cannot compile the wasm": () =>
    (WebAssembly.compile = () => Promise.reject(new WebAssembly.CompileError())),
};

for (const [lack, makeOld] of Object.entries(OLD_BROWSERS)) {
  test(`a browser that ${lack} is told that it is too old`, async ({ page, site }) => {
    await page.addInitScript(makeOld);
    await site.visit(ELEMENT);
    await expect(page.getByRole("alert")).toContainText(
      manual.match(/Chrome or Edge.*?Safari [\d.]*\d/)[0],
    );
  });
}

const PLACES = {
  "from a file": ({ page }) => page.goto(INDEX),
  "under the manual's policy": ({ page, site }) => {
    site.rules.policy = POLICY;
    return page.goto(site.address);
  },
  "in a sandboxed frame": ({ site }) =>
    site.visit(`<iframe sandbox="allow-scripts" src="${site.address}"></iframe>`),
};

for (const [place, open] of Object.entries(PLACES)) {
  test(`${place}, the proof comes from a worker`, async ({ page, site }) => {
    await page.addInitScript(watchWorkers);
    await open({ page, site });
    const heard = () => page.frames().at(-1).evaluate(heardFromWorkers);
    await expect.poll(heard).toEqual(expect.arrayContaining(["ready", "outcome"]));
  });
}
