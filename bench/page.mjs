// The page in Chromium: the time of a slider step, long tasks, and memory.
import { chromium } from "@playwright/test";
import { models } from "../pkg/node.js";
import { chromiumOptions } from "../scripts/tools.mjs";
import { FRAME, quantile, report, rounded, verdict } from "./report.mjs";

/** In milliseconds, as browsers define it. */
const LONG_TASK = 50;
/** The slider steps that each model is timed over, and how many it takes in a turn. */
const TIMED_STEPS = 120;
const STEPS_IN_TURN = 40;
/** The slider steps that fill the caches, and those after which memory must not have grown. */
const WARM_UP_STEPS = 1000;
const MEMORY_STEPS = 10_000;

/** Runs in the page before it loads: keeps hold of the wasm's memory, and notes long tasks. */
function instrument() {
  const { Instance } = WebAssembly;
  WebAssembly.Instance = function (...values) {
    const instance = new Instance(...values);
    window.wasmMemory = instance.exports.memory;
    return instance;
  };
  window.longTasks = [];
  const note = (list) => window.longTasks.push(...list.getEntries().map((task) => task.duration));
  new PerformanceObserver(note).observe({ type: "longtask" });
}

/**
 * Runs in the page. Drags the ordering cost, or else another cost, to values that it has not
 * had before. A step lasts from the input until the frame that shows every chart redrawn is done.
 */
async function drag({ steps, from, paced }) {
  const { shadowRoot } = document.querySelector("lot-lab");
  const field = ["ordering_cost", "holding_cost", "K", "holding_rate", "unit_cost"].map((name) =>
    shadowRoot.getElementById(`params.${name}`),
  );
  const row = field.find(Boolean).parentElement;
  const slider = row.querySelector("[type=range]");
  const nextTask = () => scheduler.postTask(() => undefined);
  const start = (window.dragStart ??= Number(slider.value));
  slider.dispatchEvent(new PointerEvent("pointerdown", { bubbles: true }));
  const times = [];
  for (let step = from; step < from + steps; step++) {
    if (paced) await new Promise(requestAnimationFrame);
    const started = performance.now();
    row.querySelector("lot-lab-slider").onSlide([start * (1 + 0.2 * Math.sin(step / 10))]);
    do await nextTask();
    while (shadowRoot.querySelector(".answer.busy, .busy[data-chart]"));
    times.push(performance.now() - started);
  }
  window.dispatchEvent(new PointerEvent("pointerup"));
  return times;
}

async function settle(page) {
  await page.locator("lot-lab .policy").waitFor();
  await page.waitForFunction(
    () => !document.querySelector("lot-lab").shadowRoot.querySelector("progress"),
  );
}

async function show(page, scenario) {
  await page.locator("lot-lab").evaluate((element, given) => {
    element.scenario = given;
    window.dragStart = undefined;
  }, scenario);
  await settle(page);
}

export async function sliderSteps(page) {
  const isKnown = ({ scenario }) =>
    Object.values(scenario.params).every((value) => !value.interval && !value.fuzzy);
  const runs = models().flatMap(({ id, examples }) =>
    (id === "custom" ? examples.filter(isKnown) : [examples[0]]).map((example) => ({
      id: id === "custom" ? `${id}, ${example.id}` : id,
      scenario: example.scenario,
      times: [],
    })),
  );
  // Taking turns spreads any change in the machine's load over all the models.
  for (let from = 1; from < TIMED_STEPS; from += STEPS_IN_TURN) {
    for (const { scenario, times } of runs) {
      await show(page, scenario);
      times.push(...(await page.evaluate(drag, { steps: STEPS_IN_TURN, from, paced: true })));
    }
  }
  const rows = runs.map(({ id, times }) => {
    const [median, slow] = [0.5, 0.95].map((share) => quantile(times, share) / FRAME);
    return {
      model: id,
      "median, in frames": rounded(median),
      "95th percentile": rounded(slow),
      target: verdict(median <= 1),
    };
  });
  report("A slider step, from input to painted charts. Target: a median of one 60 Hz frame.", rows);
}

export async function longTasks(page) {
  const rows = [];
  for (const { id, examples } of models()) {
    await page.evaluate(() => window.longTasks.splice(0));
    for (const { scenario } of examples) {
      await show(page, scenario);
      for (const tab of await page.getByRole("tab").all()) {
        await tab.click();
        await settle(page);
      }
    }
    const tasks = await page.evaluate(() => window.longTasks);
    const longest = tasks.length > 0 ? rounded(Math.max(...tasks) / LONG_TASK) : "under 1";
    rows.push({
      model: id,
      "long tasks": tasks.length,
      "longest ÷ 50 ms": longest,
      target: verdict(tasks.length === 0),
    });
  }
  report("Every tab of every example, while it fills in. Target: no task over 50 ms.", rows);
}

export async function memory(page) {
  await show(page, models().find(({ id }) => id === "linear-demand").examples[0].scenario);
  const devTools = await page.context().newCDPSession(page);
  const after = async (from, steps) => {
    await page.evaluate(drag, { steps, from, paced: false });
    await settle(page);
    await devTools.send("HeapProfiler.collectGarbage");
    return {
      "JavaScript heap": (await devTools.send("Runtime.getHeapUsage")).usedSize,
      "wasm memory": await page.evaluate(() => window.wasmMemory.buffer.byteLength),
      "DOM nodes": (await devTools.send("Memory.getDOMCounters")).nodes,
    };
  };
  const early = await after(1, WARM_UP_STEPS);
  const late = await after(1 + WARM_UP_STEPS, MEMORY_STEPS);
  const rows = Object.keys(early).map((kind) => {
    const ratio = late[kind] / early[kind];
    return { memory: kind, "after ÷ before": rounded(ratio), target: verdict(ratio <= 1.1) };
  });
  report(
    `Memory over ${MEMORY_STEPS} slider steps, after ${WARM_UP_STEPS} to warm up. Target: within 10%.`,
    rows,
  );
}

/** Opens the page, and hands it to one of the measures above. */
export async function inChromium(measure) {
  const browser = await chromium.launch(chromiumOptions());
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  page.setDefaultTimeout(120_000);
  await page.addInitScript(instrument);
  await page.goto(new URL("../index.html", import.meta.url).href);
  await settle(page);
  await measure(page);
  await browser.close();
}
