// Links, files, exports and print.
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { open_file, solve } from "../../pkg/node.js";
import { INDEX, expect, test } from "./fixtures.mjs";

/** Work that uses much of the format, with text that must survive as text. */
async function doSomeWork(lab) {
  await lab.choose("custom", "weibull");
  await lab.press("Pin");
  await lab.type({ K: "5 × 12 ± 9", "formulas.demand": "D + θ₁ t" });
  await lab.type({ "view.currency": `€"'</script>&` });
  await lab.press("Try a policy");
  await lab.type({ "trial.cycle_time": "2" });
  await lab.openTab("Details");
}

const everythingShown = (lab) => lab.element.locator(".columns").ariaSnapshot();

async function expectShown(lab, expected) {
  await expect.poll(() => everythingShown(lab)).toBe(expected);
}

test("the address holds the whole state through a reload", async ({ lab, page }) => {
  await doSomeWork(lab);
  await lab.type({ h: "2 +" });
  await page.reload();
  await expect(lab.field("h")).toHaveValue("2 +");
  await lab.type({ h: "2" });
  const shown = await everythingShown(lab);
  await page.reload();
  await expectShown(lab, shown);
  expect(page.url()).toMatch(/#v1\./);
});

test("Back and Forward step through the edits", async ({ lab, page }) => {
  await lab.choose("eoq");
  await lab.field("demand").pressSequentially("00");
  await lab.type({ ordering_cost: "32" });
  await page.goBack();
  await expect(lab.field("ordering_cost")).toHaveValue("8");
  await page.goBack();
  await expect(lab.field("demand")).toHaveValue("1300");
  await page.goBack();
  await expect(lab.field("initial_demand")).toBeVisible();
  for (let step = 0; step < 3; step++) await page.goForward();
  await expect(lab.field("ordering_cost")).toHaveValue("32");
});

test("a copied link opens the same work, and a cut one leaves the work alone", async ({
  lab,
  page,
}) => {
  await doSomeWork(lab);
  const shown = await everythingShown(lab);
  await lab.share("Copy link…");
  const link = await lab.labelled("Link").inputValue();
  await page.goto("about:blank");
  await page.goto(link);
  await expectShown(lab, shown);
  await page.goto(link.slice(0, -40));
  await expect(lab.notice).toContainText("cut short or damaged");
  await expectShown(lab, shown);
});

const ENCODINGS = {
  "as saved": (text) => Buffer.from(text),
  "with a byte-order mark and CRLF": (text) =>
    Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  "in UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "in big-endian UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
};

test("a saved file opens the same work, however an editor saved it again", async ({ lab }) => {
  await doSomeWork(lab);
  const shown = await everythingShown(lab);
  const saved = String(await lab.download(() => lab.share("Save scenario")));
  for (const [name, encode] of Object.entries(ENCODINGS)) {
    await test.step(name, async () => {
      await lab.choose("eoq");
      await lab.openFile(encode(saved));
      await expectShown(lab, shown);
    });
  }
  for (const [damaged, message] of [
    [saved.slice(0, 200), "cut short"],
    [saved.replace('"version": 1', '"version": 2'), "version"],
    [saved.padEnd(3e6), "at most 1 MB"],
  ]) {
    await lab.openFile(Buffer.from(damaged));
    await expect(lab.notice).toContainText(message);
    await expectShown(lab, shown);
  }
});

test("the files and links of every released format open whole", async ({ lab, page }) => {
  const folder = new URL("../saved/", import.meta.url);
  for (const name of readdirSync(folder).filter((name) => name.endsWith(".json"))) {
    const file = readFileSync(new URL(name, folder));
    const link = readFileSync(new URL(name.replace(".json", ".link"), folder), "utf8").trim();
    for (const open of [() => lab.openFile(file), () => page.goto(`${INDEX}#${link}`)]) {
      await page.goto(INDEX);
      await open();
      await expect.poll(async () => (await lab.scenario())?.params).toEqual(open_file(file).params);
      await lab.settled();
      expect((await lab.result()).objective).toBe(solve(JSON.parse(file)).objective);
      const again = await lab.download(() => lab.share("Save scenario"));
      expect(JSON.parse(again)).toMatchObject(JSON.parse(file));
    }
  }
});

const LINKS = new URL("../links/", import.meta.url);
for (const release of readdirSync(LINKS)) {
  test(`the links of ${release} open with the objective that they had`, async ({ lab, page }) => {
    for (const { name, link, objective } of JSON.parse(readFileSync(new URL(release, LINKS)))) {
      await page.goto("about:blank");
      await page.goto(`${INDEX}#${link}`);
      await lab.settled();
      expect((await lab.result()).objective / objective, name).toBeCloseTo(1, 7);
    }
  });
}

test("the offline copy is one file that opens on the current work", async ({ lab, page }, info) => {
  await doSomeWork(lab);
  const shown = await everythingShown(lab);
  // A copy of a copy must work too.
  for (const name of ["first.html", "second.html"]) {
    const copy = await lab.download(() => lab.share("Download for offline use"));
    writeFileSync(info.outputPath(name), copy);
    await page.goto(pathToFileURL(info.outputPath(name)).href);
    await expectShown(lab, shown);
  }
});

for (const [locale, line] of [
  ["en-US", /^"Demand D",-20,1040,271\.947\d+,/],
  ["de-DE", /^"Demand D";-20;1040;271,947\d+;/],
]) {
  test.describe(locale, () => {
    test.use({ locale });

    test("CSV suits the spreadsheet of the locale", async ({ lab }) => {
      await lab.choose("eoq");
      await lab.openTab("Sensitivity");
      const csv = String(await lab.download(() => lab.press("CSV of Sensitivity")));
      expect(csv).toMatch(/^\ufeff"Parameter"/);
      expect(csv.split("\r\n")[1]).toMatch(line);
    });
  });
}

test("users’ text never starts a cell of a CSV file as a formula", async ({ lab }) => {
  await lab.type({ "view.time": '=1+1",=2' });
  await lab.openTab("Details");
  const csv = String(await lab.download(() => lab.press("CSV of Policy and quantities")));
  expect(csv).toContain('(=1+1"",=2)"');
  const cells = csv.match(/"([^"]|"")*"|[^,\r\n]+/g);
  expect(cells.filter((cell) => /^"?[=+@]/.test(cell))).toEqual([]);
});

test("a chart exports as PNG, and as SVG with its title and legend", async ({ lab, page }) => {
  await lab.choose("eoq");
  await lab.type({ "view.currency": "<b>&" });
  await lab.settled();
  const png = await lab.exported("cost", "PNG");
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 1800]);
  expect(png.length).toBeGreaterThan(30_000);
  const svg = String(await lab.exported("cost", "SVG"));
  const texts = await page.evaluate((svg) => {
    const image = new DOMParser().parseFromString(svg, "image/svg+xml");
    return [...image.querySelectorAll("text, parsererror")].map((text) => text.textContent.trim());
  }, svg);
  expect(texts).toEqual(expect.arrayContaining(["Cost against Q", "Holding", "Cost (<b>&/year)"]));
});

test("print shows the inputs, the answer and the charts, and no controls", async ({
  lab,
  page,
}) => {
  await page.emulateMedia({ media: "print" });
  for (const part of [lab.field("unit_cost"), lab.policy, lab.chart("front").locator("canvas")]) {
    await expect(part).toBeVisible();
  }
  await expect(lab.element.locator("button:visible, [type=range]:visible")).toHaveCount(0);
  expect((await page.pdf()).toString("latin1")).toContain("/Image");
});
