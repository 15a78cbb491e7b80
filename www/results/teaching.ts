// The tools for a class: try a policy, hide the optimum, pin a result, and follow a lesson.
import { type TemplateResult, html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Decision } from "../../pkg/lotlab.js";
import { toggle } from "../controls.js";
import { textField } from "../form/text-field.js";
import type { Desk } from "../state/desk.js";
import { written } from "../state/fields.js";
import type { Findings } from "../state/study.js";

type Part = TemplateResult | typeof nothing;

function openStep(desk: Desk, step: number): void {
  const scenario = desk.model.lesson[step]?.scenario;
  if (scenario) desk.load(scenario, { lesson_step: step, tab: "", hide_optimum: false });
}

export function teachingTools(desk: Desk): TemplateResult {
  const { trial, hide_optimum, pinned, lesson_step, locked } = desk.view;
  const pin = (): void => desk.setView({ pinned: pinned ? null : desk.found?.study.scenario });
  const lesson = (): void =>
    lesson_step === null ? openStep(desk, 0) : desk.setView({ lesson_step: null });
  return html`
    <div class="tools" role="group" aria-label="Teaching tools">
      ${toggle("Try a policy", trial !== null, () => desk.setView({ trial: trial ? null : {} }))}
      ${toggle("Hide optimum", hide_optimum, () => desk.setView({ hide_optimum: !hide_optimum, trial: trial ?? {} }))}
      ${toggle("Pin", pinned !== null, pin, !pinned && !desk.found)}
      ${locked.length === 0 ? toggle("Lesson", lesson_step !== null, lesson) : nothing}
    </div>
  `;
}

export function teachingCards(desk: Desk): TemplateResult {
  const { found } = desk;
  return html`
    ${lessonCard(desk)} ${found && desk.view.trial ? trialCard(desk, found) : nothing}
    ${found?.answer.pinned ? html`<p class="strip pinned"><b>Pinned.</b> ${found.answer.pinned}</p>` : nothing}
  `;
}

function trialCard(desk: Desk, { answer, trial, trialError }: Findings): TemplateResult {
  const field = ({ name, meaning, symbol, unit }: Decision): TemplateResult => {
    const [key, guess] = [`trial.${name}`, trial?.[name]];
    const { input, message } = textField(desk, key, {
      problem: trialError?.field === name ? trialError.reason : undefined,
      fallback: typeof guess === "number" ? written(desk.work, guess) : "",
    });
    return html`<div>
      <label for=${key}>${meaning} <var>${symbol}</var></label> ${input}
      <small>${desk.inUnits(unit)}</small>${message}
    </div>`;
  };
  const isElsewhere = trialError && !answer.decisions.some(({ name }) => name === trialError.field);
  return html`
    <div class="strip trial" role="group" aria-label="Try a policy">
      ${answer.decisions.map(field)}
      <span class="hint">or drag on a chart</span>
      <p role="status" class=${isElsewhere ? "problem" : ""}>
        ${isElsewhere ? trialError.reason : answer.trial}
      </p>
    </div>
  `;
}

function lessonCard(desk: Desk): Part {
  const { lesson, id } = desk.model;
  const [{ lesson_step: step }, { units }] = [desk.view, desk.form];
  const question = step === null ? undefined : lesson[step]?.label;
  if (step === null || !question) return nothing;
  const answer = desk.jobs.use("lesson", [id, step, units], ({ soon }) =>
    soon("page_lesson_answer", id, step, units),
  );
  return html`
    <div class="strip lesson" role="group" aria-label="Lesson">
      <p aria-live="polite"><b>Step ${step + 1} of ${lesson.length}.</b> ${question}</p>
      <button ?disabled=${step === 0} @click=${() => openStep(desk, step - 1)}>Back</button>
      <button ?disabled=${step === lesson.length - 1} @click=${() => openStep(desk, step + 1)}>
        Next
      </button>
      ${keyed(
        step,
        html`<details>
          <summary>Show the answer</summary>
          <p>${answer.busy ? "Working…" : (answer.error?.reason ?? answer.value)}</p>
        </details>`,
      )}
    </div>
  `;
}
