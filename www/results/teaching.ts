// The tools for a class: try a policy, hide the optimum, pin a result, and follow a lesson.
import { type TemplateResult, html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import type { Decision } from "../../pkg/lotlab.js";
import { textOf, toggle } from "../controls.js";
import { type TextField, message, textField } from "../form/text-field.js";
import { attempt } from "../solver/wasm.js";
import type { Desk } from "../state/desk.js";
import { locale, written } from "../state/fields.js";
import type { Findings } from "../state/study.js";

import { DRAGGABLE } from "./charts.js";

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

/** A decision that is a list, typed as numbers with spaces between them. */
function listField(desk: Desk, name: string, list: number[], problem?: string): TextField {
  const [key, kept] = [`trial.${name}`, `view.${name}`];
  const read = (text: string): unknown[] =>
    text
      .split(/[,;]?\s+|;/)
      .filter(Boolean)
      .map((part) => attempt("parse_value", part, locale(desk.work)).value);
  const isList = (values: unknown[]): values is number[] =>
    values.every((value) => typeof value === "number");
  const text = desk.view.typed[kept] ?? list.map((number) => written(desk.work, number)).join("  ");
  const type = (event: Event): void => {
    const values = read(textOf(event));
    const trial = { ...desk.view.trial, ...(isList(values) && { [name]: values }) };
    desk.setView({ trial, typed: { ...desk.view.typed, [kept]: textOf(event) } }, key);
  };
  const isUnread = Object.hasOwn(desk.view.typed, kept) && !isList(read(text));
  const fault = isUnread ? "Type numbers, with a space between them." : problem;
  return {
    input: html`<input
      id=${key}
      class="list"
      type="text"
      aria-invalid=${fault !== undefined}
      aria-describedby="${key}-message"
      .value=${live(text)}
      @input=${type}
    />`,
    message: message(key, fault),
  };
}

function trialCard(desk: Desk, { answer, charts, trial, trialError }: Findings): TemplateResult {
  const field = ({ name, meaning, symbol, unit }: Decision): TemplateResult => {
    const [key, guess] = [`trial.${name}`, trial?.[name]];
    const problem = trialError?.field === name ? trialError.reason : undefined;
    const fallback = typeof guess === "number" ? written(desk.work, guess) : "";
    const { input, message } = Array.isArray(guess)
      ? listField(desk, name, guess, problem)
      : textField(desk, key, { problem, fallback });
    return html`<div>
      <label for=${key}>${meaning} <var>${symbol}</var></label> ${input}
      <small>${desk.inUnits(unit)}</small>${message}
    </div>`;
  };
  const isElsewhere = trialError && !answer.decisions.some(({ name }) => name === trialError.field);
  return html`
    <div class="strip trial" role="group" aria-label="Try a policy">
      ${answer.decisions.map(field)}
      ${charts.some((name) => DRAGGABLE.includes(name)) ? html`<span class="hint">or drag on a chart</span>` : nothing}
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
