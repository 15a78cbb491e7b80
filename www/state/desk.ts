// One calculator's state, and the only ways to change it. Views read it and call its methods.
import type { ReactiveControllerHost } from "lit";
import type { Failure, Form, ModelInfo, Scenario, Setting, View } from "../../pkg/lotlab.js";
import { Jobs } from "../solver/jobs.js";
import { asFailure, call } from "../solver/wasm.js";
import { Asking } from "./asking.js";
import { modelOf } from "./catalogue.js";
import {
  type Contents,
  areAlike,
  contentsOf,
  seenAs,
  withExample,
  withInputs,
  withModel,
  withOtherWork,
} from "./contents.js";
import { openDoubts } from "./doubts.js";
import { formOf } from "./fields.js";
import type { Remembered } from "./formulas.js";
import { History } from "./history.js";
import { withoutOutdone } from "./rivals.js";
import { type Findings, findings, studyInputs } from "./study.js";
import { reworded } from "./wording.js";
import { type Work, isLocked, isShown, withOption, withView } from "./work.js";

let desks = 0;

export class Desk {
  /** Tells this calculator from the others on its page. */
  readonly name = String(++desks);
  readonly jobs: Jobs;
  readonly history: History<Contents>;
  readonly remembered: Remembered = new Map();
  readonly asking = new Asking(() => this.redraw());
  /** The last good findings. They are out of date while there is a `problem`. */
  found?: Findings;
  problem?: Failure;
  busy = false;
  /** A message about a link, a file or an attribute. */
  notice?: string;
  /** Whether a slider or a chart is being dragged. */
  dragging = false;
  /** Counts the steps taken, of which a whole drag or run of typing is one. */
  gestures = 0;
  dark = false;
  /** The name of the chart that has the results' whole room. */
  enlarged?: string;
  /** The guide that is open over the page. */
  guide?: "questions" | "help";
  /** The two decisions that the surface is drawn over, if not the first two. */
  plane?: [string, string];
  /** The first row of a grid that is on the form. */
  gridStart = 0;
  /** Called after each change to the contents, with whether it has begun a step. */
  onChange?: (isNewStep: boolean) => void;

  private readonly phrases = new Map<string, string>();

  constructor(
    private readonly host: ReactiveControllerHost,
    work: Work,
  ) {
    this.jobs = new Jobs(host);
    this.history = new History(contentsOf(work));
  }

  get contents(): Contents {
    return this.history.present;
  }

  get work(): Work {
    return this.contents.work;
  }

  get scenes(): number {
    return this.contents.scene;
  }

  get model(): ModelInfo {
    return modelOf(this.work.scenario.model);
  }

  get form(): Form {
    return formOf(this.work);
  }

  get view(): Required<View> {
    return this.work.view;
  }

  /** Brings the findings up to date. The host calls this once before it renders. */
  refresh(): void {
    const { work } = this;
    const job = this.jobs.use("study", studyInputs(work), (tools) => findings(work, tools));
    this.found = job.value;
    this.busy = job.busy;
    const problem = this.form.problem ?? job.error;
    this.problem = problem && { ...problem, reason: reworded(work, problem.reason) };
    this.asking.update(openDoubts(work), this.dragging);
  }

  redraw(): void {
    this.host.requestUpdate();
  }

  /** Starts from these contents, with nothing to undo. */
  startFrom(contents: Contents): void {
    const before = this.contents;
    this.history.present = contents;
    this.history.forget();
    this.moveOnFrom(before);
  }

  /** Makes a change that can be undone. Changes by the same `gesture` in a row are undone together. */
  change(changes: Partial<Contents>, gesture?: string): void {
    const before = this.contents;
    const contents = { ...before, ...changes };
    const isNewStep = !this.history.continues(gesture);
    if (isNewStep && areAlike(contents, before)) return this.redraw();
    this.history.record(contents, gesture);
    this.moveOnFrom(before, isNewStep);
    if (gesture !== undefined) this.asking.wait();
    this.onChange?.(isNewStep);
  }

  /** Changes only what is being looked at, which is nothing to undo. */
  look(changes: Partial<Contents>): void {
    this.history.present = { ...this.contents, ...changes };
    this.asking.stopWaiting();
    this.redraw();
    this.onChange?.(false);
  }

  lookAt(changes: Pick<View, "tab" | "presentation" | "charts">): void {
    this.enlarged = undefined;
    this.look({ work: withView(this.work, changes) });
  }

  travel(direction: "undo" | "redo"): void {
    const before = this.contents;
    this.history[direction]();
    if (this.contents === before) return;
    this.history.present = seenAs(this.contents, before);
    this.moveOnFrom(before);
    this.onChange?.(true);
  }

  private moveOnFrom({ work, scene }: Contents, isNewStep = true): void {
    if (work.scenario.model !== this.work.scenario.model) {
      this.jobs.clear();
      this.enlarged = undefined;
    }
    if (scene !== this.scenes) this.remembered.clear();
    if (isNewStep) this.gestures++;
    this.asking.stopWaiting();
    this.redraw();
  }

  edit(work: Work, gesture?: string): void {
    this.change({ work: withoutOutdone(work) }, gesture);
  }

  setView(changes: Partial<View>, gesture?: string): void {
    this.edit(withView(this.work, changes), gesture);
  }

  setOption(name: string, setting: Setting | undefined): void {
    this.edit(withOption(this.work, name, setting), name);
  }

  /** Opens work from a link, a file or a table. */
  open(work: Work): void {
    this.change(withOtherWork(this.contents, work));
  }

  /** Replaces the inputs, and keeps the way that they are shown. */
  load(scenario: Scenario): void {
    this.change(withInputs(this.contents, scenario));
  }

  loadExample(scenario: Scenario): void {
    this.change(withExample(this.contents, scenario));
  }

  chooseModel(id: string, gesture?: string): void {
    this.change(withModel(this.contents, id), gesture);
  }

  enlarge(chart: string | undefined): void {
    this.enlarged = chart;
    this.redraw();
  }

  showGuide(guide: Desk["guide"]): void {
    this.guide = guide;
    this.redraw();
  }

  notify(notice: string | undefined): void {
    this.notice = notice;
    this.redraw();
  }

  /** Runs an action that may fail. If it does, the work stays as it is and a notice says why. */
  tryTo(action: () => void): boolean {
    this.notice = undefined;
    try {
      action();
    } catch (error) {
      const { field, reason } = asFailure(error);
      this.notice = ["link", "file", ""].includes(field) ? reason : `${field}: ${reason}`;
    }
    this.redraw();
    return this.notice === undefined;
  }

  /** The drag lasts until the pointer is released. */
  startDrag(): void {
    this.dragging = true;
    const released = new AbortController();
    const release = (): void => {
      released.abort();
      this.dragging = false;
      this.redraw();
    };
    for (const type of ["pointerup", "pointercancel"]) {
      window.addEventListener(type, release, { signal: released.signal });
    }
  }

  isShown(name: string): boolean {
    return isShown(this.work, name);
  }

  isLocked(name: string): boolean {
    return isLocked(this.work, name);
  }

  /** Why there is no answer, if this input is to blame. */
  blameOn(name: string): string | undefined {
    return this.problem?.field === name ? this.problem.reason : undefined;
  }

  /** A phrase with the user's own units in it. */
  inUnits(phrase: string): string {
    const { units } = this.form;
    const key = JSON.stringify([phrase, units]);
    const filled = this.phrases.get(key) ?? call("page_fill_units", phrase, units);
    this.phrases.set(key, filled);
    return filled;
  }
}
