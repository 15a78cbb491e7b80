// Nothing is lost: Undo and Redo, and what a reload keeps.
import { open_link } from "../../pkg/node.js";
import { Calculator } from "./calculator.mjs";
import { INDEX, expect, test } from "./fixtures.mjs";

const ITEMS = "Item\tDemand\nbolt\t300\nécrou\t40";

async function pasteItems(lab) {
  await lab.share("Table of items…", "Data");
  await lab.paste(lab.labelled("Paste a table"), ITEMS);
}

const EDITS = {
  "another model": (lab) => lab.choose("eoq"),
  "a typed value": (lab) => lab.typeKeys({ demand: "70 a week" }),
  "the same field again": (lab) => lab.typeKeys({ demand: "90 a week" }),
  "a drag": (lab) => lab.slide("Ordering cost slider", 0.9),
  "the same slider again": (lab) => lab.slide("Ordering cost slider", 0.2),
  "an interval": (lab) => lab.labelled("Holding cost: kind of value").selectOption("2"),
  "an added input": (lab) => lab.add("lead_time"),
  "a unit of time": (lab) => lab.labelled("Time unit").selectOption("month"),
  "a pin": (lab) => lab.press("Pin"),
  "an example": (lab) => lab.labelled("Example").selectOption("backorders"),
  "a lesson": (lab) => lab.press("Lesson"),
  "a model with a list": (lab) => lab.choose("lot-sizing"),
  "a pasted list": (lab) => lab.paste(lab.element.locator(".grid input").first(), "5\n7\n9"),
  "a file": (lab) => lab.drop("work.json", JSON.stringify({ model: "newsvendor", params: {} })),
};

test("each edit is one step of Undo, and of Redo", async ({ lab }) => {
  // A slider's steps follow from its value, and so may differ from those that it was dragged in.
  const form = async () =>
    (await lab.element.locator(".form").ariaSnapshot()).replace(/- slider .*/g, "");
  const shown = async () => [await form(), await lab.element.locator(".strip").count()].join();
  const states = [await shown()];
  for (const [name, edit] of Object.entries(EDITS)) {
    await edit(lab);
    await expect.poll(shown, name).not.toBe(states.at(-1));
    await lab.settled();
    states.push(await shown());
  }
  for (const [button, expected] of [
    ["Undo", states.toReversed()],
    ["Redo", states],
  ]) {
    for (const state of expected.slice(1)) {
      await lab.press(button);
      await expect.poll(shown).toBe(state);
    }
    await expect(lab.button(button)).toBeDisabled();
  }
});

test("the keys work in a field and outside one, and a tab is no step", async ({ lab, page }) => {
  await lab.choose("eoq");
  await lab.typeKeys({ demand: "5200", ordering_cost: "32" });
  await page.keyboard.press("ControlOrMeta+z");
  await expect(lab.field("ordering_cost")).toHaveValue("8");
  await lab.openTab("Working");
  await lab.element.evaluate((element) => element.shadowRoot.activeElement.blur());
  await page.keyboard.press("ControlOrMeta+z");
  await expect(lab.policy).toContainText("304");
  for (const key of ["ControlOrMeta+Shift+z", "Control+y"]) await page.keyboard.press(key);
  await expect(lab.policy).toContainText("1216");
  await expect(lab.element.locator(".working-panel")).toBeVisible();
});

test("a pasted table that replaced another can be undone", async ({ lab }) => {
  await lab.choose("eoq");
  await pasteItems(lab);
  await lab.paste(lab.labelled("Paste a table"), "Item\tDemand\nwasher\t5");
  await expect(lab.button("washer")).toBeVisible();
  await lab.press("Undo");
  await expect(lab.button("bolt")).toBeVisible();
});

test("an element undoes only its own edits, and none of its host's", async ({ page, site }) => {
  await site.visit(`<script src="pkg/lotlab-embed.js"></script><input aria-label="Notes">
    <lot-lab model="eoq"></lot-lab>`);
  const lab = new Calculator(page);
  await lab.typeKeys({ demand: "5200" });
  const notes = page.getByLabel("Notes");
  await notes.pressSequentially("x");
  await notes.press("ControlOrMeta+z");
  await expect(notes).toHaveValue("");
  await expect(lab.field("demand")).toHaveValue("5200");
  await lab.field("demand").press("ControlOrMeta+z");
  await expect(lab.field("demand")).toHaveValue("1300");
  await lab.typeKeys({ demand: "2600" });
  await lab.element.evaluate((element) => element.setAttribute("locked", "demand"));
  await expect(lab.button("Undo")).toBeDisabled();
});

test("a reload keeps a pasted table, sales, and the work in other models", async ({
  lab,
  page,
}) => {
  await lab.choose("reorder-point");
  await lab.typeKeys({ cycle_service: "99%", lead_time: "2 +" });
  await lab.choose("eoq");
  await lab.share("Demand from sales…", "Data");
  await lab.element.locator("#sales").fill("5\n7\n8\n12");
  await pasteItems(lab);
  for (let reloads = 0; reloads < 2; reloads++) {
    await page.reload();
    await expect(lab.button("écrou")).toBeVisible();
  }
  await lab.openTab("Sales");
  await expect(lab.element.locator("#sales")).toHaveValue("5\n7\n8\n12");
  await lab.choose("reorder-point");
  await expect(lab.field("cycle_service")).toHaveValue("99%");
  await expect(lab.field("lead_time")).toHaveValue("2 +");
});

test("a new visit opens on the paper's front, with nothing kept", async ({ lab, page }) => {
  await lab.choose("eoq");
  await lab.typeKeys({ demand: "5200" });
  await page.goto("about:blank");
  await page.goto(INDEX);
  await expect(lab.chart("front")).toBeVisible();
  await page.reload();
  await expect(lab.chart("front")).toBeVisible();
  await lab.choose("eoq");
  await expect(lab.field("demand")).toHaveValue("1300");
});

test("a table too large to keep is named after the reload", async ({ lab, page }) => {
  await lab.choose("eoq");
  await lab.drop("huge.csv", `Item,Demand\nbolt,300${"\n".repeat(6 * 2 ** 20)}`);
  await expect(lab.element.getByText("huge.csv")).toBeVisible();
  await page.reload();
  await expect(lab.notice).toContainText("“huge.csv” was too large");
  await expect(lab.policy).toContainText("304");
});

test("where storage is forbidden, the address still keeps the open work", async ({ lab, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "sessionStorage", {
      get() {
        throw new DOMException("Forbidden", "SecurityError");
      },
    }),
  );
  await page.reload();
  await lab.choose("eoq");
  await lab.typeKeys({ demand: "5200" });
  await expect.poll(() => open_link(page.url()).params.demand).toBe(5200);
  await page.reload();
  await expect(lab.policy).toContainText("608");
});
