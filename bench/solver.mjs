// The wasm in Node: against SciPy, against the number of orders, and its size.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { models, solve } from "../pkg/node.js";
import { output, root } from "../scripts/shell.mjs";
import { baseline, checkAgreement, milliseconds, python, ratioOf } from "./measure.mjs";
import { quantile, report, rounded, verdict } from "./report.mjs";

/** Both sides must reach the same objective, to this relative difference. */
const AGREEMENT = 1e-9;
const ROUNDS = 7;
const MOST_KILOBYTES = 1500;

const solving = (scenario) => milliseconds(() => solve(scenario));

export function againstSciPy() {
  const interpreter = python();
  const examples = models().flatMap(({ examples, paper }) =>
    examples.filter(({ id }) => paper?.examples.includes(id) && id !== "as-printed"),
  );
  const rows = examples.map(({ id, scenario }) => {
    const label = `${scenario.model}, ${id}`;
    // Taking turns puts both sides under the same load.
    const rounds = Array.from({ length: ROUNDS }, () => ({
      theirs: baseline(interpreter, "baseline.py", scenario),
      ours: solving(scenario),
    }));
    checkAgreement(label, rounds[0].theirs.objective, solve(scenario).objective, AGREEMENT);
    const ratios = rounds.map(({ theirs, ours }) => theirs.milliseconds / ours);
    const ratio = quantile(ratios, 0.5);
    return { example: label, "times faster": rounded(ratio), target: verdict(ratio >= 100) };
  });
  const version = output(interpreter, ["-c", "import scipy; print(scipy.__version__)"]);
  report(`Exact solves against SciPy ${version}. Target: 100 times faster.`, rows);
}

/** How many numbers of orders each kind of schedule is timed at. */
const SIZES_TRIED = { equal: 4, free: 2 };

export function horizonGrowth() {
  const { scenario } = models().find(({ id }) => id === "finite-horizon").examples[0];
  const rows = Object.entries(SIZES_TRIED).flatMap(([schedule, count]) => {
    // Orders that cost a hundredth as much are placed about ten times as often.
    const runs = Array.from({ length: count }, (_, step) => {
      const ordering_cost = scenario.params.ordering_cost / 100 ** step;
      const options = { ...scenario.options, schedule };
      return { ...scenario, params: { ...scenario.params, ordering_cost }, options };
    });
    return runs.slice(1).map((more, step) => {
      const fewer = runs[step];
      const ratio = ratioOf(
        () => solving(more),
        () => solving(fewer),
        ROUNDS,
      );
      const orders = [fewer, more].map((one) => solve(one).policy.orders).join(" to ");
      return { schedule, orders, "times as long": rounded(ratio), target: verdict(ratio <= 15) };
    });
  });
  report("Ten times the orders. Target: at most 15 times as long.", rows);
}

export function size() {
  const file = "pkg/lotlab-embed.js";
  const kilobytes = gzipSync(readFileSync(join(root, file))).length / 1000;
  const row = {
    file,
    "kB gzipped": Math.round(kilobytes),
    target: verdict(kilobytes <= MOST_KILOBYTES),
  };
  report(`Size. Target: at most ${MOST_KILOBYTES} kB.`, [row]);
}
