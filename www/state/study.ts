// Solves the user's work, and whatever it is being compared with.
import type { Answer, Failure, Policy, Scenario, Solution, Study } from "../../pkg/lotlab.js";
import type { Tools } from "../solver/jobs.js";
import { asFailure, call } from "../solver/wasm.js";
import { formOf } from "./fields.js";
import type { Work } from "./work.js";

const MOST_REMEMBERED = 200;

export interface Findings {
  study: Study;
  /** Differs whenever the study does. */
  stamp: string;
  answer: Answer;
  /** The names of the charts that the study has. */
  charts: string[];
  /** The policy being tried, with any decision that it lacked filled in. */
  trial?: Policy;
  trialError?: Failure;
}

const solved = new Map<string, Solution>();

/** Recent optima are remembered, so that moving a weight or a trial solves nothing twice. */
export async function optimum(scenario: Scenario, ask: Tools["soon"]): Promise<Solution> {
  const key = JSON.stringify(scenario);
  const result = solved.get(key) ?? (await ask("solve", scenario));
  solved.delete(key);
  solved.set(key, result);
  if (solved.size > MOST_REMEMBERED) solved.delete(solved.keys().next().value ?? "");
  return result;
}

/** What the findings depend on. */
export function studyInputs(work: Work): unknown {
  const [{ scenario, units, calendar, trial }, { view }] = [formOf(work), work];
  return [scenario, units, calendar, view.trial && trial, view.pinned, view.hide_optimum];
}

export async function findings(work: Work, { soon }: Tools): Promise<Findings> {
  const [{ scenario, units, calendar, trial: tried }, { view }] = [formOf(work), work];
  const result = await optimum(scenario, soon);
  const study: Study = {
    scenario,
    result,
    units,
    calendar,
    trial: null,
    pinned: null,
    hidden: view.hide_optimum,
  };
  if (view.pinned) {
    const pinned = await optimum(view.pinned, soon).catch(() => undefined);
    study.pinned = pinned ? { scenario: view.pinned, result: pinned } : null;
  }
  let trial: Policy | undefined;
  let trialError: Failure | undefined;
  if (view.trial) {
    const decisions = call("page_answer", study).decisions.map(({ name }) => name);
    const guess = call("page_first_guess", study);
    trial = Object.fromEntries(decisions.map((name) => [name, tried[name] ?? guess[name] ?? 1]));
    try {
      study.trial = await soon("evaluate", scenario, trial);
    } catch (error) {
      if (error instanceof DOMException) throw error;
      trialError = asFailure(error);
    }
  }
  const stamp = JSON.stringify(studyInputs(work));
  return {
    study,
    stamp,
    answer: call("page_answer", study),
    charts: call("page_chart_names", study),
    trial,
    trialError,
  };
}

/** What a table depends on. A trial or a pinned result is not among that. */
export function tableInputs({ study }: Findings): unknown {
  return [study.scenario, study.units, study.calendar];
}
