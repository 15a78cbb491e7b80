// Use by screen reader, by keyboard, and by touch on a narrow screen.
import axe from "axe-core";
import { models } from "../../pkg/node.js";
import { expect, test } from "./fixtures.mjs";

async function expectNoViolation(page, where) {
  if (!(await page.evaluate(() => window.axe !== undefined))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ iframes: false }));
  const found = violations.map(({ id, nodes }) => [id, nodes.map((node) => node.html)]);
  expect(found, where).toEqual([]);
}

for (const colorScheme of ["light", "dark"]) {
  test.describe(colorScheme, () => {
    test.use({ colorScheme });

    for (const { id, examples } of models()) {
      test(`axe finds no violation on any tab of ${id}`, async ({ lab, page }) => {
        await lab.choose(
          id,
          examples.find((example) => /intervals|fuzzy|weibull/.test(example.id)).id,
        );
        for (const tab of await lab.element.getByRole("tab").allInnerTexts()) {
          await lab.openTab(tab);
          await expectNoViolation(page, tab);
        }
      });
    }

    test("axe finds no violation in the tools, an error or a dialog", async ({ lab, page }) => {
      await lab.press("Lesson");
      await expectNoViolation(page, "question");
      for (const tool of ["Show the answer", "Pin", "Try a policy"]) await lab.press(tool);
      await lab.showData("stock");
      await expectNoViolation(page, "tools");
      for (const tool of ["Lesson", "Hide optimum"]) await lab.press(tool);
      await expectNoViolation(page, "hidden optimum");
      await lab.press("Reveal the optimum");
      await lab.type({ unit_cost: "?" });
      await expectNoViolation(page, "error");
      await lab.share("Embed…");
      await expectNoViolation(page, "dialog");
    });

    test("axe finds no violation in a guide, a menu or Present", async ({ lab, page }) => {
      for (const guide of ["Start here", "Help"]) {
        await lab.press(guide);
        await expectNoViolation(page, guide);
        await lab.press("Close");
      }
      for (const button of ["Present", "Ordering cost"]) await lab.press(button);
      await expectNoViolation(page, "sliders' menu");
      await lab.press("Working");
      await expectNoViolation(page, "projected working");
    });

    test("axe finds no violation in a table, sales or an exercise", async ({ lab, page }) => {
      await lab.choose("eoq");
      await lab.drop("items.csv", "Item,Demand,Colour\nbolt,300,grey\nnut,40,red\npin,,blue");
      await lab.button("Export CSV").waitFor();
      await expectNoViolation(page, "table");
      await lab.share("Demand from sales…", "Data");
      await lab.element.locator("#sales").fill("5\n7\n8\n12");
      await lab.chart("sales").waitFor();
      await expectNoViolation(page, "sales");
      await lab.share("Make an exercise…");
      await lab.settled();
      await expectNoViolation(page, "exercise");
    });
  });
}

test("the answer is announced, and every chart has a summary and a table", async ({ lab }) => {
  await expect(lab.element.getByRole("status").first()).toContainText("Order 34.3 units");
  for (const tab of ["Charts", "Surface", "Sensitivity"]) {
    await lab.openTab(tab);
    for (const name of await lab.chartNames()) {
      const chart = lab.chart(name);
      await expect(chart.getByRole("img")).toHaveAccessibleName(/\. .*\d/);
      await lab.showData(name);
      await expect(chart.locator("tbody tr").nth(5)).toBeAttached();
    }
  }
});

test("the keyboard alone edits, slides, reads a chart, picks and changes tab", async ({
  lab,
  page,
}) => {
  const { keyboard } = page;
  const tabTo = async (control) => {
    const hasFocus = () => control.evaluate((element) => element.matches(":focus"));
    for (let step = 0; step < 150 && !(await hasFocus()); step++) await keyboard.press("Tab");
    await expect(control).toBeFocused();
  };
  await tabTo(lab.labelled("Demand at delivery slider"));
  await keyboard.press("ArrowRight");
  await expect(lab.field("initial_demand")).toHaveValue("15.1");
  await tabTo(lab.field("unit_cost"));
  await keyboard.type("3");
  await lab.settled();
  expect((await lab.scenario()).params.unit_cost).toBe(3);

  await tabTo(lab.chart("front").locator("canvas"));
  for (let step = 0; step < 3; step++) await keyboard.press("Shift+ArrowLeft");
  await expect(lab.chart("front").locator(".readout")).toContainText("Weight");
  await keyboard.press("Enter");
  await expect.poll(async () => (await lab.result()).weight).toBeGreaterThan(0.6);

  await tabTo(lab.element.getByRole("tab", { name: "Charts" }));
  for (let step = 0; step < 2; step++) await keyboard.press("ArrowRight");
  await expect(lab.chart("contour")).toBeVisible();
  const share = lab.element.locator(".menu summary", { hasText: "Share" });
  await tabTo(share);
  for (const key of ["Enter", "Tab", "Enter"]) await keyboard.press(key);
  await expect(lab.element.getByRole("dialog")).toBeVisible();
  await keyboard.press("Escape");
  await expect(share).toBeFocused();
});

test("the results are two keys from the top, and one from any input", async ({ lab, page }) => {
  const charts = lab.element.getByRole("tab", { name: "Charts" });
  await page.keyboard.press("Tab");
  await expect(lab.button("Skip to the results")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(charts).toBeFocused();
  await lab.typeKeys({ unit_cost: "3" });
  for (const landing of [charts, lab.field("unit_cost")]) {
    await page.keyboard.press("ControlOrMeta+Enter");
    await expect(landing).toBeFocused();
  }
});

// At 200% a window has half its pixels each way. The heights leave room for the browser's bars.
for (const viewport of [
  { width: 683, height: 320 },
  { width: 960, height: 470 },
]) {
  test(`at 200% of ${2 * viewport.width} px, the answer stays beside any input`, async ({
    lab,
    page,
  }) => {
    await page.setViewportSize(viewport);
    for (const name of ["lost_sale_cost", "initial_demand", "unit_cost"]) {
      await lab.typeKeys({ [name]: "4" });
      await expect(lab.policy).toBeInViewport({ ratio: 1 });
      const isUncovered = (field) => {
        const { x, y, width, height } = field.getBoundingClientRect();
        return field.getRootNode().elementFromPoint(x + width / 2, y + height / 2) === field;
      };
      expect(await lab.field(name).evaluate(isUncovered), name).toBe(true);
    }
  });
}

test.describe("at 360 px", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("touch moves a slider and picks a point of the front", async ({ lab, page }) => {
    await lab.labelled("Demand at delivery slider").tap({ position: { x: 280, y: 14 } });
    expect(Number(await lab.field("initial_demand").inputValue())).toBeGreaterThan(30);
    await lab.settled();
    await page.touchscreen.tap(...(await lab.place("front", 0.2, 0.3)));
    await expect.poll(async () => (await lab.result()).weight).toBeGreaterThan(0.8);
  });

  test("the answer and a chart stay in view, and follow the last slider", async ({ lab }) => {
    const canvas = lab.element.locator(".peek canvas");
    const picture = () => canvas.evaluate((element) => element.toDataURL());
    await lab.type({ lost_sale_cost: "10" });
    const before = await picture();
    await lab.labelled("Lost-sale cost slider").tap({ position: { x: 20, y: 14 } });
    await expect.poll(picture).not.toBe(before);
    for (const part of [lab.policy, canvas, lab.labelled("Lost-sale cost slider")])
      await expect(part).toBeInViewport({ ratio: 1 });
  });

  test("a paper's table needs no scrolling", async ({ lab }) => {
    for (const { id } of models().filter(({ paper }) => paper)) {
      await lab.choose(id, models().find((model) => model.id === id).paper.examples[0]);
      await lab.openTab("Paper vs exact");
      const hidden = (scroller) => scroller.scrollWidth - scroller.clientWidth;
      expect(await lab.element.locator(".scroller").first().evaluate(hidden), id).toBe(0);
    }
  });

  test("no tab of any model is wider than the screen", async ({ lab, page }) => {
    for (const { id } of models()) {
      await lab.choose(id);
      for (const tab of await lab.element.getByRole("tab").all()) {
        await tab.tap();
        await lab.settled();
        expect(await page.evaluate(() => document.documentElement.scrollWidth), id).toBe(360);
      }
    }
  });
});
