// The wasm in Node: against SciPy, against the number of orders, and its size.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { models, solve } from "../pkg/node.js";
import { fail, output, root, run } from "../scripts/shell.mjs";
import { quantile, report, rounded, verdict } from "./report.mjs";

/** Both sides must reach the same objective, to this relative difference. */
const AGREEMENT = 1e-9;
const ROUNDS = 7;

/** The median time of a solve over half a second, with the conversions to and from JavaScript. */
function milliseconds(scenario) {
  const times = [];
  for (const end = performance.now() + 500; performance.now() < end || times.length < 3;) {
    const started = performance.now();
    solve(scenario);
    times.push(performance.now() - started);
  }
  return quantile(times, 0.5);
}

function python() {
  const path = join(
    root,
    "bench/.venv",
    process.platform === "win32" ? "Scripts" : "bin",
    "python",
  );
  if (!existsSync(join(root, "bench/.venv"))) run("python3", ["-m", "venv", "bench/.venv"]);
  if (output(path, ["-c", "import scipy"]) === undefined) {
    run(path, ["-m", "pip", "install", "--quiet", "scipy"]);
  }
  return path;
}

export function againstSciPy() {
  const interpreter = python();
  const examples = models().flatMap(({ examples, paper }) =>
    examples.filter(({ id }) => paper?.examples.includes(id) && id !== "as-printed"),
  );
  const rows = examples.map(({ id, scenario }) => {
    const label = `${scenario.model}, ${id}`;
    const input = JSON.stringify(scenario);
    const baseline = () =>
      JSON.parse(output(interpreter, ["bench/baseline.py"], { input }) ?? fail("SciPy failed."));
    // Taking turns puts both sides under the same load.
    const rounds = Array.from({ length: ROUNDS }, () => [baseline(), milliseconds(scenario)]);
    const gap = Math.abs(rounds[0][0].objective / solve(scenario).objective - 1);
    if (!(gap <= AGREEMENT)) fail(`${label}: the objectives differ by ${gap}.`);
    const ratios = rounds.map(([theirs, ours]) => theirs.milliseconds / ours);
    const ratio = quantile(ratios, 0.5);
    return { example: label, "times faster": rounded(ratio), target: verdict(ratio >= 100) };
  });
  const version = output(interpreter, ["-c", "import scipy; print(scipy.__version__)"]);
  report(`Exact solves against SciPy ${version}. Target: 100 times faster.`, rows);
}

export function horizonGrowth() {
  const { scenario } = models().find(({ id }) => id === "finite-horizon").examples[0];
  const rows = [
    ["equal", 4],
    ["free", 2],
  ].flatMap(([schedule, count]) => {
    // Orders that cost a hundredth as much are placed about ten times as often.
    const runs = Array.from({ length: count }, (_, step) => {
      const ordering_cost = scenario.params.ordering_cost / 100 ** step;
      const options = { ...scenario.options, schedule };
      return { ...scenario, params: { ...scenario.params, ordering_cost }, options };
    });
    return runs.slice(1).map((more, step) => {
      const pair = [runs[step], more];
      const rounds = Array.from({ length: ROUNDS }, () => pair.map(milliseconds));
      const ratio = quantile(
        rounds.map(([before, after]) => after / before),
        0.5,
      );
      const orders = pair.map((one) => solve(one).policy.orders).join(" to ");
      return { schedule, orders, "times as long": rounded(ratio), target: verdict(ratio <= 15) };
    });
  });
  report("Ten times the orders. Target: at most 15 times as long.", rows);
}

export function size() {
  const file = "pkg/lotlab-embed.js";
  const kilobytes = gzipSync(readFileSync(join(root, file))).length / 1000;
  const row = { file, "kB gzipped": rounded(kilobytes), target: verdict(kilobytes <= 550) };
  report("Size. Target: at most 550 kB.", [row]);
}
