// One formula's field: a menu of shapes, the text, and how it was read, typeset and plotted.
import { type TemplateResult, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { Failure, FormulaField } from "../../pkg/lotlab.js";
import { options, textOf } from "../controls.js";
import { thumbnail } from "../results/thumbnail.js";
import { attempt } from "../solver/wasm.js";
import type { Desk } from "../state/desk.js";
import { readFormula, withFormula, withShape, withoutFormula } from "../state/formulas.js";
import { own } from "../state/work.js";
import { message } from "./text-field.js";

/** How many characters to quote on each side of an error. */
const CONTEXT = 16;
const WITH_STOCK = ["demand", "holding_cost", "production_rate"];

export function formulaField(
  desk: Desk,
  { name, meaning, variable, unit, if_absent, shapes }: FormulaField,
): TemplateResult {
  const { scenario } = desk.work;
  const [key, text, disabled] = [
    `formulas.${name}`,
    own(scenario.formulas, name) ?? "",
    desk.isLocked(name),
  ];
  const reading = readFormula(scenario, name);
  const failure = reading?.error ?? (desk.problem?.field === name ? desk.problem : undefined);
  const fill = (event: Event): void => {
    const shape = shapes.find(({ label }) => label === textOf(event));
    if (shape) desk.edit(withShape(desk.work, name, shape, desk.remembered));
  };
  return html`
    <div class="formula">
      <label for=${key}
        ><span
          >${meaning}${variable ? html`, in <var>${variable}</var>` : nothing}${WITH_STOCK.includes(name) ? html` and <var>I</var>` : nothing}</span
        >
        <small>${desk.inUnits(unit)}</small></label
      >
      ${if_absent && !disabled ? html`<button class="remove" aria-label="Remove ${meaning}" @click=${() => desk.edit(withoutFormula(desk.work, name, desk.remembered))}>×</button>` : nothing}
      <select aria-label="${meaning}: usual shapes" ?disabled=${disabled} @change=${fill}>
        ${options([["", "Shape…"], ...shapes.map(({ label }) => [label, label] as const)], "")}
      </select>
      <input
        id=${key}
        type="text"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        aria-invalid=${failure !== undefined}
        aria-describedby="${key}-message"
        placeholder=${if_absent ?? nothing}
        ?disabled=${disabled}
        .value=${live(text)}
        @input=${(event: Event) => desk.edit(withFormula(desk.work, name, textOf(event), desk.remembered), key)}
      />
      ${reading?.value && /\W/.test(text.trim()) ? preview(desk, name, variable, reading.value.mathml) : nothing}
      ${message(key, failure && located(text, failure))}
    </div>
  `;
}

/** The MathML comes from the parser, which lets only letters, digits and its own signs through. */
function preview(desk: Desk, name: string, variable: string, mathml: string): TemplateResult {
  const quantities = desk.view.hide_optimum ? undefined : desk.found?.study.result.quantities;
  const end = (name === "backlog" ? undefined : quantities?.horizon) ?? quantities?.cycle_time ?? 1;
  const picture = attempt("page_formula_picture", desk.form.scenario, name, end).value;
  return html`
    <div class="preview">
      <span class="typeset">${unsafeHTML(`<math>${mathml}</math>`)}</span>
      ${picture && variable ? html`<small aria-hidden="true">${picture.summary}</small>${thumbnail(desk, picture)}` : nothing}
    </div>
  `;
}

function located(text: string, { reason, span }: Failure): TemplateResult {
  if (!span) return html`${reason}`;
  const [characters, [start, end]] = [Array.from(text), span];
  const part = (from: number, to: number): string =>
    characters.slice(Math.max(from, 0), to).join("");
  const quoted = html`${part(start - CONTEXT, start)}<mark>${part(start, end) || "…"}</mark>${part(end, end + CONTEXT)}`;
  return html`<code>${quoted}</code> ${reason}`;
}
