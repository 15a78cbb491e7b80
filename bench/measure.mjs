// Timing in Node, and the Python that the baselines run in.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fail, output, root, run } from "../scripts/shell.mjs";
import { quantile } from "./report.mjs";

/** How long to repeat a piece of work, in milliseconds: briefly, or for longer where it is slow. */
const BRIEFLY = 300;
export const AT_LENGTH = 800;
/** The fewest timings that have a median worth the name. */
const FEWEST_TIMINGS = 3;

/** The median time of some work, with the conversions to and from JavaScript. */
export function milliseconds(work, over = BRIEFLY) {
  const times = [];
  const end = performance.now() + over;
  while (performance.now() < end || times.length < FEWEST_TIMINGS) {
    const started = performance.now();
    work();
    times.push(performance.now() - started);
  }
  return quantile(times, 0.5);
}

/** A Python that has SciPy and the given module. Of its own dependencies, stockpyl needs only SciPy here. */
export function python(module = "scipy") {
  if (module !== "scipy") python();
  const path = join(
    root,
    "bench/.venv",
    process.platform === "win32" ? "Scripts" : "bin",
    "python",
  );
  if (!existsSync(join(root, "bench/.venv"))) run("python3", ["-m", "venv", "bench/.venv"]);
  if (output(path, ["-c", `import ${module}`]) === undefined) {
    const flags = module === "scipy" ? ["--quiet"] : ["--quiet", "--no-deps"];
    run(path, ["-m", "pip", "install", ...flags, module]);
  }
  return path;
}

/** What a baseline script prints for an input. */
export function baseline(interpreter, script, given) {
  return JSON.parse(
    output(interpreter, [`bench/${script}`], { input: JSON.stringify(given) }) ??
      fail(`${script} failed.`),
  );
}

/** Stops unless both sides reached the same objective. */
export function checkAgreement(label, theirs, ours, tolerance) {
  const gap = Math.abs(theirs / ours - 1);
  if (!(gap <= tolerance)) fail(`${label}: the objectives differ by ${gap}.`);
}

/** The median ratio of two timings. Taking turns puts both under the same load. */
export function ratioOf(one, other, rounds = 5) {
  return quantile(
    Array.from({ length: rounds }, () => one() / other()),
    0.5,
  );
}
