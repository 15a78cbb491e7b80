// Typed models against SciPy: one model under each kind of uncertainty, and each mix of the cases.
import { readFileSync } from "node:fs";
import { pareto, solve } from "../pkg/node.js";
import { AT_LENGTH, baseline, checkAgreement, milliseconds, python } from "./measure.mjs";
import { report, rounded, verdict } from "./report.mjs";

/** How closely the objectives must agree. A mix's baseline solves its stock equation numerically. */
const TYPED_AGREEMENT = 1e-7;
const MIX_AGREEMENT = 1e-5;

/** A Weibull model whose three uncertain parameters are each made by `value(centre, ends)`. */
function weibullModel(value) {
  const formulas = {
    demand: "a + b t",
    deterioration: "al be t^(be - 1)",
    holding_cost: "h",
    backlog: "exp(-d w)",
    ordering_cost: "K",
  };
  const known = {
    a: 80,
    b: 20,
    al: 0.1,
    be: 1.6,
    h: 2,
    d: 0.6,
    K: 60,
    unit_cost: 6,
    shortage_cost: 9,
    lost_sale_cost: 12,
  };
  const ends = Object.entries({ be: [1.2, 2], d: [0.3, 0.9], a: [70, 90] });
  const uncertain = ends.map(([name, pair]) => [name, value(known[name], pair)]);
  return { model: "custom", formulas, params: { ...known, ...Object.fromEntries(uncertain) } };
}

export function typedModel() {
  const plain = weibullModel((centre) => centre);
  const intervals = weibullModel((_, interval) => ({ interval }));
  const fuzzy = weibullModel((centre, [low, high]) => ({ fuzzy: [low, centre, high] }));
  const weights = Array.from({ length: 21 }, (_, index) => index / 20);
  const theirs = baseline(python(), "typed.py", null);
  checkAgreement("The typed model", theirs.objective, solve(plain).objective, TYPED_AGREEMENT);
  const rows = [
    { job: "known values", most: 0.1, work: () => solve(plain) },
    { job: "three intervals", most: 1, work: () => solve(intervals) },
    { job: "three fuzzy numbers", most: 5, work: () => solve(fuzzy) },
    { job: "a front of 21 weights", most: 10, work: () => pareto(intervals, weights) },
  ].map(({ job, most, work }) => {
    const ratio = milliseconds(work, AT_LENGTH) / theirs.milliseconds;
    return { job, "SciPy solves": rounded(ratio), "at most": most, target: verdict(ratio <= most) };
  });
  report("A typed model, in units of one SciPy solve of its known values.", rows);
}

export function mixes() {
  const cases = JSON.parse(
    readFileSync(new URL("../tests/cases/literature.json", import.meta.url)),
  );
  const interpreter = python();
  const rows = cases
    .filter(({ scenario, policy, error }) => scenario.model === "custom" && !policy && !error)
    .map(({ name, scenario }) => {
      const best = solve(scenario);
      const theirs = baseline(interpreter, "mixes.py", [scenario, best.policy]);
      checkAgreement(name, theirs.objective, best.objective, MIX_AGREEMENT);
      const ratio = theirs.milliseconds / milliseconds(() => solve(scenario));
      return { case: name, "times faster": rounded(ratio), target: verdict(ratio >= 20) };
    });
  report("Mixes against solve_ivp with a local search. Target: 20 times faster.", rows);
}
