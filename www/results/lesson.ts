// A step of the model's lesson: first its question, and on request its computed answer.
import { type TemplateResult, html, nothing } from "lit";
import { atLessonStep, withoutLesson } from "../state/contents.js";
import type { Desk } from "../state/desk.js";
import { timeOfExample } from "../state/example-time.js";
import { removeButton, toggle } from "../widgets/buttons.js";
import { focusField } from "../widgets/events.js";

function openStep(desk: Desk, step: number): void {
  desk.change(atLessonStep(desk.contents, step));
}

/** The focus brings the question into view, where the button is far below it. */
function start(desk: Desk, event: Event): void {
  focusField(event, "lesson-onward");
  openStep(desk, 0);
}

function close(desk: Desk, event: Event): void {
  focusField(event, "answer");
  desk.change(withoutLesson(desk.contents));
}

export function isInLesson({ model, view }: Desk): boolean {
  return view.lesson_step !== null && view.lesson_step < model.lesson.length;
}

export function lessonButton(desk: Desk): TemplateResult {
  const isOpen = isInLesson(desk);
  return toggle("Lesson", isOpen, (event) => (isOpen ? close : start)(desk, event));
}

function answerText(desk: Desk, step: number): string | undefined {
  const { id, lesson } = desk.model;
  const scenario = lesson[step]?.scenario;
  // The answer is that of the step as it was set, whatever has been converted since.
  const units = { ...desk.form.units, time: (scenario && timeOfExample(scenario)) ?? "" };
  const job = desk.jobs.use("lesson", [id, step, units], ({ soon }) =>
    soon("page_lesson_answer", id, step, units),
  );
  return job.busy ? "Working…" : (job.error?.reason ?? job.value);
}

/** One button leads through the whole lesson, so the focus and the pointer can stay on it. */
function onward(desk: Desk, step: number): [label: string, press: (event: Event) => void] {
  if (desk.view.hide_optimum)
    return ["Show the answer", () => desk.setView({ hide_optimum: false })];
  const isLast = step === desk.model.lesson.length - 1;
  return isLast
    ? ["Finish", (event) => close(desk, event)]
    : ["Next", () => openStep(desk, step + 1)];
}

export function lessonCard(desk: Desk): TemplateResult | typeof nothing {
  const { lesson } = desk.model;
  const { lesson_step: step, hide_optimum: isAsking } = desk.view;
  if (step === null || !isInLesson(desk)) return nothing;
  const [label, press] = onward(desk, step);
  return html`
    <div class="strip lesson" role="group" aria-label="Lesson">
      <div aria-live="polite">
        <p class="asked"><small>${step + 1} of ${lesson.length}</small> ${lesson[step]?.label}</p>
        ${isAsking ? nothing : html`<p class="reply">${answerText(desk, step)}</p>`}
      </div>
      <div class="bar">
        <button ?disabled=${step === 0} @click=${() => openStep(desk, step - 1)}>Back</button>
        <button id="lesson-onward" class="primary" @click=${press}>${label}</button>
        ${removeButton("the lesson", (event) => close(desk, event))}
      </div>
    </div>
  `;
}
