// Benchmarks the shipped pkg/, and prints each figure beside its target: `npm run bench -- [part ...]`.
import { cpus } from "node:os";
import { run } from "../scripts/shell.mjs";

run(process.execPath, ["scripts/build.mjs"]);
const { againstSciPy, horizonGrowth, size } = await import("./solver.mjs");
const { mixes, typedModel } = await import("./typed.mjs");
const { chapter, tables } = await import("./chapter.mjs");
const { inChromium } = await import("./page.mjs");

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
const PARTS = {
  scipy: againstSciPy,
  typed: typedModel,
  mixes,
  chapter,
  tables,
  horizon: horizonGrowth,
  size,
  slider: () => inChromium("sliderSteps"),
  tasks: () => inChromium("longTasks"),
  memory: () => inChromium("memory"),
};
const chosen = process.argv.slice(2);
for (const name of chosen.length > 0 ? chosen : Object.keys(PARTS)) await PARTS[name]();
