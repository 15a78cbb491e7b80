// The mixes of ingredients that an earlier release is slowest on, against that release.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { solve } from "../pkg/node.js";
import { root } from "../scripts/shell.mjs";
import { RELEASE, quantile, report, rounded, verdict } from "./report.mjs";

/** Seeded random mixes of the `custom` model's ingredients, with plausible values. */
const MIXES = JSON.parse(readFileSync(new URL("drawn-mixes.json", import.meta.url), "utf8"));
const SLOWEST_SHARE = 0.1;
const LEAST_RATIO = 10;
/** Room for the released wasm, in bytes. */
const MOST_OUTPUT = 1e8;

const readReleased = (path) =>
  execFileSync("git", ["show", `${RELEASE}:${path}`], { cwd: root, maxBuffer: MOST_OUTPUT });

/** A fresh instance of the released package. Each `name` gives another. */
async function releasedPackage(name) {
  const source = `${readReleased("pkg/lotlab.js")}\n//# sourceURL=released-${name}.js`;
  const glue = await import(`data:text/javascript,${encodeURIComponent(source)}`);
  glue.initSync({ module: readReleased("pkg/lotlab_bg.wasm") });
  return glue;
}

/** A refusal is an answer too. Only a crash has no `kind`. */
function timed(call, scenario) {
  const started = performance.now();
  let hasCrashed = false;
  try {
    call(scenario);
  } catch (error) {
    hasCrashed = error.kind === undefined;
  }
  return { milliseconds: performance.now() - started, hasCrashed };
}

export async function slowestMixes() {
  let released = await releasedPackage("first");
  const times = [];
  for (const [index, scenario] of MIXES.entries()) {
    const [before, now] = [timed(released.solve, scenario), timed(solve, scenario)];
    if (now.hasCrashed) throw new Error(`Mix ${index} crashed.`);
    if (before.hasCrashed) released = await releasedPackage(index);
    times.push({ before: before.milliseconds, now: now.milliseconds });
  }
  const count = Math.round(SLOWEST_SHARE * times.length);
  const slowestBy = (side) =>
    times.toSorted((one, other) => other[side] - one[side]).slice(0, count);
  const total = (group, side) => group.reduce((sum, time) => sum + time[side], 0);
  const slowest = slowestBy("before");
  const before = total(slowest, "before") / count;
  const row = (work, then, now, hasTarget) => ({
    work,
    [`${RELEASE}, ms`]: rounded(then),
    "now, ms": rounded(now),
    "times faster": rounded(then / now),
    target: hasTarget ? verdict(then / now >= LEAST_RATIO) : "none",
  });
  const at = (group, share) =>
    ["before", "now"].map((side) =>
      quantile(
        group.map((time) => time[side]),
        share,
      ),
    );
  report(`${MIXES.length} drawn mixes. Target: the slowest tenth ${LEAST_RATIO} times faster.`, [
    row(`the slowest tenth in ${RELEASE}, mean`, before, total(slowest, "now") / count, true),
    row("the same, median", ...at(slowest, 0.5), true),
    row(
      "each side's own slowest tenth, mean",
      before,
      total(slowestBy("now"), "now") / count,
      true,
    ),
    row("all, median", ...at(times, 0.5), false),
    row("all, longest", ...at(times, 1), false),
  ]);
}
