// The tools for a class: try a policy, hide the optimum, and pin a result.
import { type TemplateResult, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Decision, View } from "../../pkg/lotlab.js";
import { chartKind, named } from "../state/catalogue.js";
import type { Desk } from "../state/desk.js";
import { spelt, trialKey, viewKey } from "../state/field-keys.js";
import { BETWEEN_NUMBERS, locale, readNumbers, written } from "../state/fields.js";
import type { Findings } from "../state/study.js";
import { typedAt, withTyped } from "../state/typed.js";
import { withView } from "../state/work.js";
import { removeButton } from "../widgets/buttons.js";
import { textOf } from "../widgets/events.js";
import { item, menu } from "../widgets/menu.js";
import { type TextField, message, textField } from "../widgets/text-field.js";
import { lessonButton } from "./lesson.js";

export function teachingTools(desk: Desk): TemplateResult {
  const { trial, hide_optimum, pinned, locked } = desk.view;
  const pin = (): void => desk.setView({ pinned: pinned ? null : desk.found?.study.scenario });
  const hide = (): void => desk.setView({ hide_optimum: !hide_optimum, trial: trial ?? {} });
  const tools = [
    item("Try a policy", () => desk.setView({ trial: trial ? null : {} }), {
      isOn: trial !== null,
    }),
    item("Hide optimum", hide, { isOn: hide_optimum }),
    item("Pin", pin, { isOn: pinned !== null, disabled: !pinned && !desk.found }),
  ];
  return html`
    <div class="tools" role="group" aria-label="Teaching tools">
      ${locked.length === 0 ? lessonButton(desk) : nothing} ${menu("Tools", tools)}
    </div>
  `;
}

export function teachingCards(desk: Desk): TemplateResult {
  const { found } = desk;
  return html`
    ${found && desk.view.trial ? trialCard(desk, found) : nothing}
    ${found?.answer.pinned ? pinnedCard(desk, found.answer.pinned) : nothing}
  `;
}

/** Without the tools, nothing could bring a card back. */
function closeButton(desk: Desk, what: string, changes: Partial<View>): unknown {
  return desk.view.bare ? nothing : removeButton(what, () => desk.setView(changes));
}

function pinnedCard(desk: Desk, sentence: string): TemplateResult {
  return html`<p class="strip pinned">
    <b>Pinned.</b> ${sentence} ${closeButton(desk, "the pinned result", { pinned: null })}
  </p>`;
}

/** A decision that is a list, typed as numbers with spaces between them. */
function listField(desk: Desk, name: string, list: number[], problem?: string): TextField {
  const id = spelt(trialKey(name));
  // The wasm reads a trial's texts as single numbers, so this one is kept among the page's own.
  const textKey = viewKey(name);
  const typed = typedAt(desk.work, textKey);
  const read = (text: string): number[] | undefined =>
    readNumbers(text.split(BETWEEN_NUMBERS), locale(desk.work));
  const type = (event: Event): void => {
    const numbers = read(textOf(event));
    const trial = { ...desk.view.trial, ...(numbers && { [name]: numbers }) };
    desk.edit(withTyped(withView(desk.work, { trial }), textKey, textOf(event)), id);
  };
  const isUnread = typed !== undefined && !read(typed);
  const fault = isUnread ? "Type numbers, with a space between them." : problem;
  const input = html`<input
    id=${id}
    class="list"
    type="text"
    aria-invalid=${fault !== undefined}
    aria-describedby="${id}-message"
    .value=${live(typed ?? list.map((number) => written(desk.work, number)).join("  "))}
    @input=${type}
  />`;
  return { input, message: message(id, fault) };
}

function decisionField(
  desk: Desk,
  { trial, trialError }: Findings,
  { name, meaning, symbol, unit }: Decision,
): TemplateResult {
  const key = trialKey(name);
  const guess = trial?.[name];
  const problem = trialError?.field === name ? trialError.reason : undefined;
  const field = Array.isArray(guess)
    ? listField(desk, name, guess, problem)
    : textField(desk, key, { problem, fallback: written(desk.work, guess) });
  return html`<div>
    <label for=${spelt(key)}>${meaning} <var>${symbol}</var></label> ${field.input}
    <small>${desk.inUnits(unit)}</small>${field.message}
  </div>`;
}

function trialCard(desk: Desk, found: Findings): TemplateResult {
  const { answer, charts, trialError } = found;
  const isElsewhere = trialError && !named(answer.decisions, trialError.field);
  const mayDrag = charts.some((name) => chartKind(name)?.is_draggable);
  return html`
    <div class="strip trial" role="group" aria-label="Try a policy">
      ${answer.decisions.map((decision) => decisionField(desk, found, decision))}
      ${mayDrag ? html`<span class="hint">or drag on a chart</span>` : nothing}
      <p role="status" class=${isElsewhere ? "problem" : ""}>
        ${isElsewhere ? trialError.reason : answer.trial}
      </p>
      ${closeButton(desk, "the policy being tried", { trial: null })}
    </div>
  `;
}
