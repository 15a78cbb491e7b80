// An exercise as a student meets it: their own numbers, fields for the answers, and the verdicts.
import { type TemplateResult, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Practice, Question } from "../../pkg/lotlab.js";
import { progress, textOf } from "../controls.js";
import type { Job } from "../solver/jobs.js";
import type { Desk } from "../state/desk.js";
import { locale, withLocale } from "../state/fields.js";
import { PLAIN_VIEW, type Work, withEntry } from "../state/work.js";

/** The keys of texts in the view: the mark of a teacher's copy, the seed, and the two kinds of answer. */
export const [EDITING, SEED, ANSWER, CHECKED] = [
  "view.editing",
  "view.seed",
  "view.answer.",
  "view.checked.",
];

export function isPractising({ scenario, view }: Work): boolean {
  return scenario.exercise !== undefined && !Object.hasOwn(view.typed, EDITING);
}

function without(work: Work, starts: string[]): Work {
  const typed = Object.entries(work.view.typed).filter(
    ([key]) => !starts.some((start) => key.startsWith(start)),
  );
  return { ...work, view: { ...work.view, typed: Object.fromEntries(typed) } };
}

/** The work as it is handed out. An exercise then opens as one, with nothing filled in. */
export function forStudents(work: Work): Work {
  if (!work.scenario.exercise) return work;
  return without({ ...work, view: { ...work.view, tab: "" } }, [EDITING, SEED, ANSWER, CHECKED]);
}

export function practiceJob({ jobs, work }: Desk): Job<Practice> {
  const { scenario, view } = without(work, [ANSWER]);
  const { exercise = {}, ...inputs } = withLocale(work);
  return jobs.use("practice", [scenario, view.typed, view.units], ({ soon }) =>
    soon("page_practise", inputs, view, exercise, locale()),
  );
}

function showWorking(desk: Desk, { work: { view, ...scenario } }: Practice): void {
  desk.exercise = desk.work;
  desk.edit(
    without(
      {
        scenario,
        view: { ...PLAIN_VIEW, ...view, tab: "working", hide_optimum: false, charts: null },
      },
      ["view."],
    ),
  );
}

export function backToExercise(desk: Desk): TemplateResult | typeof nothing {
  const { exercise } = desk;
  if (!exercise) return nothing;
  const back = (): void => {
    desk.exercise = undefined;
    desk.edit(exercise);
  };
  return html`<p class="strip">
    <button class="primary" @click=${back}>Back to the exercise</button>
  </p>`;
}

export function practiceCard(desk: Desk): TemplateResult {
  const { typed } = desk.view;
  const job = practiceJob(desk);
  const [practice, seed] = [job.error ? undefined : job.value, typed[SEED] ?? ""];
  const setSeed = (event: Event): void => {
    const { view } = without(desk.work, [ANSWER, CHECKED]);
    desk.setView({ typed: { ...view.typed, [SEED]: textOf(event) } }, SEED);
  };
  const check = (): void => {
    const answers = practice?.questions.map(
      ({ name }) => [CHECKED + name, typed[ANSWER + name] ?? ""] as const,
    );
    desk.setView({ typed: { ...typed, ...Object.fromEntries(answers ?? []) } }, CHECKED);
  };
  const question = ({ name, label, verdict }: Question): TemplateResult => {
    const key = ANSWER + name;
    const type = (event: Event): void =>
      desk.setView(
        { typed: withEntry({ ...typed, [key]: textOf(event) }, CHECKED + name, undefined) },
        key,
      );
    const [isRight, words] = (Object.hasOwn(typed, CHECKED + name) && verdict) || [];
    return html`<div class="question">
      <label for=${key}>${label}</label>
      <input
        id=${key}
        type="text"
        autocomplete="off"
        aria-invalid=${isRight === false}
        aria-describedby="${key}-verdict"
        .value=${live(typed[key] ?? "")}
        @input=${type}
        @keydown=${(event: KeyboardEvent) => event.key === "Enter" && check()}
      />
      <p id="${key}-verdict" role="status" class=${isRight ? "right" : "problem"}>${words}</p>
    </div>`;
  };
  const hasTried = practice?.questions.some(({ verdict }) => verdict);
  return html`
    <div class="card practice">
      ${progress(job)}
      <h2>Exercise</h2>
      <div class="question">
        <label for=${SEED}>Your student number</label>
        <input
          id=${SEED}
          type="text"
          maxlength="100"
          autocomplete="off"
          .value=${live(seed)}
          @input=${setSeed}
        />
      </div>
      ${job.error ? html`<p class="problem" role="alert">This exercise cannot be set. ${job.error.field}: ${job.error.reason}</p>` : nothing}
      ${
        practice
          ? html` ${seed.trim() ? nothing : html`<p class="hint">Type your student number to get your own figures.</p>`}
              <p class="wording">${practice.wording}</p>
              <ul>
                ${practice.given.map((line) => html`<li>${line}</li>`)}
              </ul>
              ${practice.questions.map(question)}
              <div class="bar">
                <button class="primary" @click=${check}>Check</button>
                ${isPractising(desk.work) ? html`<button ?disabled=${!hasTried} @click=${() => showWorking(desk, practice)}>Show the working</button>` : nothing}
              </div>`
          : nothing
      }
      <p class="hint">
        This is for learning, not for exams: the answers are worked out in your browser, and nothing
        is recorded.
      </p>
    </div>
  `;
}
