// One formula's field: a menu of shapes, the text, and how it was read, typeset and plotted.
import { type TemplateResult, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Failure, FormulaField } from "../../pkg/lotlab.js";
import { attempt } from "../solver/wasm.js";
import { pageGuide } from "../state/catalogue.js";
import type { Desk } from "../state/desk.js";
import { readFormula, withFormula, withShape, withoutFormula } from "../state/formulas.js";
import { own } from "../state/records.js";
import { removeButton } from "../widgets/buttons.js";
import { textOf } from "../widgets/events.js";
import { inlineMaths } from "../widgets/maths.js";
import { actionItems, plainItem } from "../widgets/select.js";
import { message } from "../widgets/text-field.js";
import { thumbnail } from "../widgets/thumbnail.js";

/** How many characters to quote on each side of an error. */
const CONTEXT = 16;

export function formulaId(name: string): string {
  return `formulas.${name}`;
}

export function formulaField(desk: Desk, field: FormulaField): TemplateResult {
  const { name, meaning, if_absent } = field;
  const id = formulaId(name);
  const text = own(desk.work.scenario.formulas, name) ?? "";
  const disabled = desk.isLocked(name);
  const reading = readFormula(desk.work.scenario, name);
  const failure = reading?.error ?? (desk.problem?.field === name ? desk.problem : undefined);
  const isOneWord = !/\W/.test(text.trim());
  const remove = (): void => desk.edit(withoutFormula(desk.work, name, desk.remembered));
  const type = (event: Event): void =>
    desk.edit(withFormula(desk.work, name, textOf(event), desk.remembered), id);
  return html`
    <div class="formula">
      ${label(desk, field)} ${if_absent && !disabled ? removeButton(meaning, remove) : nothing}
      ${shapeMenu(desk, field)}
      <input
        id=${id}
        type="text"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        aria-invalid=${failure !== undefined}
        aria-describedby="${id}-message"
        placeholder=${if_absent ?? nothing}
        ?disabled=${disabled}
        .value=${live(text)}
        @input=${type}
      />
      ${reading?.value && !isOneWord ? preview(desk, field, reading.value.mathml) : nothing}
      ${message(id, failure && located(text, failure))}
    </div>
  `;
}

function label(desk: Desk, { name, meaning, variable, unit }: FormulaField): TemplateResult {
  const inVariable = variable ? html`, in <var>${variable}</var>` : nothing;
  const andStock = pageGuide().formulas[name]?.takes_stock ? html` and <var>I</var>` : nothing;
  return html`<label for=${formulaId(name)}>
    <span>${meaning}${inVariable}${andStock}</span> <small>${desk.inUnits(unit)}</small>
  </label>`;
}

function shapeMenu(desk: Desk, { name, meaning, shapes }: FormulaField): TemplateResult {
  const items = shapes.map((shape) => plainItem(shape.label));
  const fill = (event: Event): void => {
    const chosen = shapes.find((shape) => shape.label === textOf(event));
    if (chosen) desk.edit(withShape(desk.work, name, chosen, desk.remembered));
  };
  return html`<select
    aria-label="${meaning}: usual shapes"
    ?disabled=${desk.isLocked(name)}
    @change=${fill}
  >
    ${actionItems("Shape…", items)}
  </select>`;
}

/** How far to plot a formula: over the time that the answer covers, unless that would give it away. */
function plottedUntil(desk: Desk, name: string): number {
  const answer = desk.view.hide_optimum ? undefined : desk.found?.answer;
  return (pageGuide().formulas[name]?.is_in_wait ? answer?.cycle : answer?.span) ?? 1;
}

function preview(desk: Desk, { name, variable }: FormulaField, mathml: string): TemplateResult {
  const end = plottedUntil(desk, name);
  const picture = attempt("page_formula_picture", desk.form.scenario, name, end).value;
  const plot =
    picture && variable
      ? html`<small aria-hidden="true">${picture.summary}</small>${thumbnail(desk, picture)}`
      : nothing;
  return html`<div class="preview">
    <span class="typeset">${inlineMaths(mathml)}</span> ${plot}
  </div>`;
}

/** A failure's reason, after the part of the text that it points at. */
function located(text: string, { reason, span }: Failure): TemplateResult {
  if (!span) return html`${reason}`;
  const [start, end] = span;
  const characters = Array.from(text);
  const before = characters.slice(Math.max(start - CONTEXT, 0), start).join("");
  const marked = characters.slice(start, end).join("") || "…";
  const after = characters.slice(end, end + CONTEXT).join("");
  return html`<code>${before}<mark>${marked}</mark>${after}</code> ${reason}`;
}
