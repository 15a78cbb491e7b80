// Benchmarks the shipped pkg/, and prints each figure beside its target: `npm run bench -- [part ...]`.
import { cpus } from "node:os";
import { fail, run } from "../scripts/shell.mjs";

run(process.execPath, ["scripts/build.mjs"]);
// Imported late, because they load what was just built.
const { againstSciPy, horizonGrowth, size } = await import("./solver.mjs");
const { mixes, typedModel } = await import("./typed.mjs");
const { slowestMixes } = await import("./slowest.mjs");
const { chapter, tables } = await import("./chapter.mjs");
const { inChromium, longTasks, memory, sliderSteps } = await import("./page.mjs");
const { pageTable, start } = await import("./release.mjs");

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
const PARTS = {
  scipy: againstSciPy,
  typed: typedModel,
  mixes,
  slowest: slowestMixes,
  chapter,
  tables,
  horizon: horizonGrowth,
  size,
  start,
  rows: pageTable,
  slider: () => inChromium(sliderSteps),
  tasks: () => inChromium(longTasks),
  memory: () => inChromium(memory),
};
const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) fail(`There is no part "${unknown}". There are: ${Object.keys(PARTS).join(", ")}.`);
for (const name of chosen.length > 0 ? chosen : Object.keys(PARTS)) await PARTS[name]();
