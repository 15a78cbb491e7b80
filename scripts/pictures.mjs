// Takes the README's pictures from the built page.
import { chromium } from "@playwright/test";
import { join } from "node:path";
import { Calculator } from "../tests/browser/calculator.mjs";
import { root } from "./shell.mjs";
import { chromiumOptions } from "./tools.mjs";

const SCENES = {
  researcher: () => undefined,
  student: async (lab) => {
    await lab.choose("eoq");
    await lab.type({
      demand: "4,000 units a year",
      ordering_cost: "$25 per order",
      unit_cost: "$90",
      holding_cost: "10%",
      lead_time: "5 days",
    });
    await lab.openTab("Working");
  },
  lecturer: async (lab) => {
    await lab.choose("reorder-point");
    await lab.type({
      demand: "60 a day",
      demand_sd: "14 a day",
      lead_time: "6 days",
      cycle_service: "95%",
      ordering_cost: "$10",
      holding_cost: "$0.50 a year",
    });
    await lab.press("Present");
    await lab.slide("Standard deviation of demand slider", 0.45);
  },
};

const browser = await chromium.launch(chromiumOptions());
for (const [name, arrange] of Object.entries(SCENES)) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(new URL("../index.html", import.meta.url).href);
  const lab = new Calculator(page);
  await arrange(lab);
  await lab.settled();
  await page.locator(".proof[aria-hidden=true]").waitFor({ state: "detached" });
  await page.screenshot({ path: join(root, `docs/${name}.png`) });
}
await browser.close();
