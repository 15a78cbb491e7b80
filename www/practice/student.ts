// An exercise as a student meets it: their own numbers, fields for the answers, and the verdicts.
import { type TemplateResult, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Failure, Mark, Practice, Question } from "../../pkg/lotlab.js";
import type { Job } from "../solver/jobs.js";
import type { Desk } from "../state/desk.js";
import {
  SEED,
  answerKey,
  checkedKey,
  isAnswerKey,
  isPractising,
  withoutAnswers,
} from "../state/exercise.js";
import { spelt } from "../state/field-keys.js";
import { locale, withLocale } from "../state/fields.js";
import { hasTyped, typedAt, withAllTyped, withTyped, withoutTyped } from "../state/typed.js";
import { described } from "../state/wording.js";
import { PLAIN_VIEW, type Work } from "../state/work.js";
import { textOf } from "../widgets/events.js";
import { progress } from "../widgets/progress.js";

/** The class of a verdict, by its mark. */
const LOOKS: Record<Mark, string> = { right: "right", rough: "rough", wrong: "problem" };

/** An answer counts only once it is checked, so typing one starts no job. */
export function practiceJob({ jobs, work }: Desk): Job<Practice> {
  const { scenario, view } = withoutTyped(work, isAnswerKey);
  const { exercise = {}, ...inputs } = withLocale(work);
  return jobs.use("practice", [scenario, view.typed, view.units], ({ soon }) =>
    soon("page_practise", inputs, view, exercise, locale()),
  );
}

function showWorking(desk: Desk, { work: { view, ...scenario } }: Practice): void {
  const worked: Work = {
    scenario,
    view: { ...PLAIN_VIEW, ...view, tab: "working", hide_optimum: false, charts: null },
  };
  const work = withoutTyped(
    worked,
    ({ place }) => place === "view" || place === "seed" || place === "checked",
  );
  desk.change({ work, exercise: desk.work });
}

export function backToExercise(desk: Desk): TemplateResult | typeof nothing {
  const { exercise } = desk.contents;
  if (!exercise) return nothing;
  const back = (): void => desk.change({ work: exercise, exercise: undefined });
  return html`<p class="strip">
    <button class="primary" @click=${back}>Back to the exercise</button>
  </p>`;
}

export function practiceCard(desk: Desk): TemplateResult {
  const job = practiceJob(desk);
  return html`
    <div class="card practice">
      ${progress(job)}
      <h2>Exercise</h2>
      ${seedField(desk)}
      ${job.error ? refusal(desk, job.error) : job.value && task(desk, job.value)}
      <p class="hint">
        This is for learning, not for exams: the answers are worked out in your browser, and nothing
        is recorded.
      </p>
    </div>
  `;
}

function seedField(desk: Desk): TemplateResult {
  const id = spelt(SEED);
  const type = (event: Event): void =>
    desk.edit(withTyped(withoutAnswers(desk.work), SEED, textOf(event)), id);
  return html`<div class="question">
    <label for=${id}>Your student number</label>
    <input
      id=${id}
      type="text"
      maxlength="100"
      autocomplete="off"
      .value=${live(typedAt(desk.work, SEED) ?? "")}
      @input=${type}
    />
  </div>`;
}

function refusal({ work }: Desk, failure: Failure): TemplateResult {
  return html`<p class="problem" role="alert">
    This exercise cannot be set. ${described(work, failure)}
  </p>`;
}

function task(desk: Desk, practice: Practice): TemplateResult {
  const { wording, given, questions } = practice;
  const hasSeed = Boolean(typedAt(desk.work, SEED)?.trim());
  const check = (): void => checkAnswers(desk, questions);
  return html`
    ${hasSeed ? nothing : html`<p class="hint">Type your student number to get your own figures.</p>`}
    <p class="wording">${wording}</p>
    <ul>
      ${given.map((line) => html`<li>${line}</li>`)}
    </ul>
    ${questions.map((question) => answerField(desk, question, check))}
    <div class="bar">
      <button class="primary" @click=${check}>Check</button>
      ${isPractising(desk.work) ? workingButton(desk, practice) : nothing}
    </div>
  `;
}

function workingButton(desk: Desk, practice: Practice): TemplateResult {
  const hasTried = practice.questions.some(({ verdict }) => verdict);
  return html`<button ?disabled=${!hasTried} @click=${() => showWorking(desk, practice)}>
    Show the working
  </button>`;
}

function checkAnswers(desk: Desk, questions: Question[]): void {
  const answers = questions.map(({ name }) => ({
    key: checkedKey(name),
    text: typedAt(desk.work, answerKey(name)) ?? "",
  }));
  desk.edit(withAllTyped(desk.work, answers), "check");
}

function answerField(
  desk: Desk,
  { name, label, precision, verdict }: Question,
  check: () => void,
): TemplateResult {
  const key = answerKey(name);
  const id = spelt(key);
  const type = (event: Event): void => {
    const unchecked = withTyped(desk.work, checkedKey(name), undefined);
    desk.edit(withTyped(unchecked, key, textOf(event)), id);
  };
  const isChecked = verdict !== null && hasTyped(desk.work, checkedKey(name));
  const [mark, words] = isChecked ? verdict : [];
  return html`<div class="question">
    <label for=${id}>${label}</label>
    <input
      id=${id}
      type="text"
      autocomplete="off"
      aria-invalid=${mark === "wrong"}
      aria-describedby="${id}-precision ${id}-verdict"
      .value=${live(typedAt(desk.work, key) ?? "")}
      @input=${type}
      @keydown=${(event: KeyboardEvent) => event.key === "Enter" && check()}
    />
    <p id="${id}-precision" class="precision">${precision}</p>
    <p id="${id}-verdict" role="status" class=${mark ? LOOKS[mark] : ""}>${words}</p>
  </div>`;
}
