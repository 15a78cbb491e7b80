// All that lies on a desk: the open work, and what waits beside it. Undo restores it as a whole,
// and a reload keeps it. It is never changed in place.
import type { Scenario, View } from "../../pkg/lotlab.js";
import { modelOf } from "./catalogue.js";
import { asExample } from "./example-marks.js";
import { withPicksOf } from "./picks.js";
import { canonical, own } from "./records.js";
import { NO_SALES, type Sales, type Sheet } from "./spreadsheets.js";
import { withCalendarOf, withTimeName } from "./time-unit.js";
import { type Work, withView } from "./work.js";

export interface Contents {
  work: Work;
  /** The work left behind on each other model, by the model's id. */
  shelved: Record<string, Work>;
  /** The work that an open lesson has put aside. */
  beforeLesson?: Work;
  /** The exercise whose working is being shown. */
  exercise?: Work;
  sheet?: Sheet;
  sales: Sales;
  /** The student numbers for an exercise’s key, which no link or file may hold. */
  seeds: string;
  /** Differs whenever the inputs have been replaced as a whole, rather than edited. */
  scene: number;
}

/** The parts of a view that mean nothing to another model. */
const FOR_ANOTHER_MODEL: Partial<View> = {
  tab: "",
  paper_table: null,
  sweep: null,
  inputs: null,
};

/** What a lesson sets, as it is without one. */
const NO_LESSON: Partial<View> = { lesson_step: null, hide_optimum: false, pinned: null };

let scenes = 0;

export function contentsOf(work: Work): Contents {
  return { work, shelved: {}, sales: NO_SALES, seeds: "", scene: 0 };
}

/** Whether they differ in nothing that the user can see. */
export function areAlike(one: Contents, other: Contents): boolean {
  return (
    one.sheet === other.sheet &&
    one.sales === other.sales &&
    one.seeds === other.seeds &&
    canonical(one.work) === canonical(other.work)
  );
}

/** The user's own work: the open one, unless that is a lesson's. */
function ownWork({ work, beforeLesson }: Contents): Work {
  if (work.view.lesson_step === null) return work;
  if (!beforeLesson) return withView(work, NO_LESSON);
  return withPicksOf(withView(beforeLesson, { presentation: work.view.presentation }), work);
}

/** Opens other work. What it takes the place of is shelved, if it is on another model. */
export function withOtherWork(contents: Contents, work: Work): Contents {
  const { model } = contents.work.scenario;
  const isSameModel = work.scenario.model === model;
  const shelved = { ...contents.shelved, ...(!isSameModel && { [model]: ownWork(contents) }) };
  const isInLesson = isSameModel && work.view.lesson_step !== null;
  const beforeLesson = isInLesson ? ownWork(contents) : undefined;
  return { ...contents, work, shelved, beforeLesson, scene: ++scenes };
}

/** Other inputs, shown in the way that the user's own are. */
function workOn(contents: Contents, scenario: Scenario, changes: Partial<View> = {}): Work {
  const before = ownWork(contents);
  const view = { ...before.view, typed: {}, trial: before.view.trial && {}, ...changes };
  return scenario.model === before.scenario.model
    ? withPicksOf({ scenario, view }, before)
    : { scenario, view: { ...view, ...FOR_ANOTHER_MODEL } };
}

export function withInputs(contents: Contents, scenario: Scenario): Contents {
  return withOtherWork(contents, workOn(contents, scenario));
}

/** An example takes over the user's calendar. */
export function withExample(contents: Contents, scenario: Scenario): Contents {
  const dated = withCalendarOf(workOn(contents, scenario), ownWork(contents));
  return withOtherWork(contents, asExample(dated));
}

/** The work that was left on a model, or else its first example. */
export function withModel(contents: Contents, id: string): Contents {
  if (id === contents.work.scenario.model) return contents;
  const left = own(contents.shelved, id);
  if (left) {
    const { typed, units } = left.view;
    const resumed = workOn(contents, left.scenario, { typed });
    return withOtherWork(contents, withTimeName(resumed, units.time));
  }
  const [first] = modelOf(id).examples;
  return first ? withExample(contents, first.scenario) : contents;
}

/**
 * A step opens with its answer hidden. Its question is about a change to the model's first example,
 * so that is pinned. The question has figures in it, so the step keeps its own unit of time.
 */
export function atLessonStep(contents: Contents, step: number): Contents {
  const { lesson, examples } = modelOf(contents.work.scenario.model);
  const scenario = lesson[step]?.scenario;
  if (!scenario) return contents;
  const first = examples[0]?.scenario;
  const pinned = canonical(first) === canonical(scenario) ? null : first;
  const asking = { lesson_step: step, tab: "", hide_optimum: true, trial: null, pinned };
  const inOwnTime = withTimeName(workOn(contents, scenario, asking), "");
  return withOtherWork(contents, asExample(inOwnTime));
}

export function withoutLesson(contents: Contents): Contents {
  return withOtherWork(contents, ownWork(contents));
}

/** What Undo or Redo has reached, seen as `from` was: on the projector, and if it can be on that tab. */
export function seenAs(reached: Contents, from: Contents): Contents {
  const { presentation, tab } = from.work.view;
  const isSamePlace =
    reached.scene === from.scene && reached.sheet === from.sheet && reached.sales === from.sales;
  return {
    ...reached,
    work: withView(reached.work, { presentation, ...(isSamePlace && { tab }) }),
  };
}
