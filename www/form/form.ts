// The form, generated from the model's declaration.
import { type TemplateResult, html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { repeat } from "lit/directives/repeat.js";
import type { FormulaField, Group, Parameter } from "../../pkg/lotlab.js";
import { call } from "../solver/wasm.js";
import type { Desk } from "../state/desk.js";
import { inNumbers } from "../state/document.js";
import { namesInFormulas } from "../state/formulas.js";
import { firstList, gridOf } from "../state/grid.js";
import { own } from "../state/records.js";
import { ANY_NUMBER } from "../state/values.js";
import { exampleLegend } from "../widgets/text-field.js";
import { addMenu } from "./add.js";
import { formulaField } from "./formula.js";
import { gridField } from "./grid.js";
import { optionFields } from "./options.js";
import { parameterField } from "./parameter.js";
import { hasFormulaRow, hasParameterRow } from "./rows.js";
import { unitFields } from "./units.js";

const GROUPS: Group[] = ["Formulas", "Demand", "Stock", "Costs", "Credit", "Timing"];

export function form(desk: Desk): TemplateResult {
  return html`
    <div class="form" role="group" aria-label="Inputs">${keyed(desk.model.id, fields(desk))}</div>
  `;
}

function fields(desk: Desk): TemplateResult {
  const formulas = desk.model.formulas.filter((field) => hasFormulaRow(desk, field));
  const options = optionFields(desk);
  const grid = gridOf(desk.work);
  return html`
    <p class="applies">${desk.model.applies}</p>
    ${formulas.length > 0 ? formulaFieldset(desk, formulas) : nothing} ${parameterFieldsets(desk)}
    ${options.length > 0 ? fieldset("Options", options) : nothing}
    ${formulas.length > 0 ? nothing : addMenu(desk)}
    ${grid && desk.isShown(firstList(grid)) ? gridField(desk, grid) : nothing} ${exampleLegend()}
    ${unitFields(desk)} ${editAsFormulas(desk)}
  `;
}

function fieldset(legend: string, content: unknown): TemplateResult {
  return html`<fieldset>
    <legend>${legend}</legend>
    ${content}
  </fieldset>`;
}

/** Each row keeps its elements, and so the focus, while others come and go. */
function rowsByName<T extends { name: string }>(declared: T[], row: (one: T) => unknown): unknown {
  return repeat(declared, ({ name }) => name, row);
}

function formulaFieldset(desk: Desk, formulas: FormulaField[]): TemplateResult {
  const rows = rowsByName(formulas, (field) => formulaField(desk, field));
  return fieldset("Formulas", [rows, addMenu(desk)]);
}

/** The parameters that have a row, with the names that formulas bring, in the form's order. */
export function formParameters(desk: Desk): Parameter[] {
  const declared = desk.model.parameters.map((parameter) => ({
    ...parameter,
    symbol: own(desk.form.symbols, parameter.name) ?? parameter.symbol,
  }));
  const all = [...formulaParameters(desk), ...declared];
  const shown = all.filter((parameter) => hasParameterRow(desk, parameter));
  return GROUPS.flatMap((group) => shown.filter((parameter) => parameter.group === group));
}

function parameterFieldsets(desk: Desk): unknown {
  const shown = formParameters(desk);
  const members = (group: Group): Parameter[] => shown.filter((one) => one.group === group);
  const groupFieldset = (group: Group): TemplateResult => {
    const rows = rowsByName(members(group), (parameter) => parameterField(desk, parameter));
    return fieldset(group === "Formulas" ? "Names in the formulas" : group, rows);
  };
  const groups = GROUPS.filter((group) => members(group).length > 0);
  return repeat(groups, (group) => group, groupFieldset);
}

/** The parameters that formulas bring, in the order in which they appear. */
function formulaParameters({ model, form, work: { scenario } }: Desk): Parameter[] {
  if (model.formulas.length === 0) return [];
  const names = new Set([...namesInFormulas(scenario), ...Object.keys(scenario.params)]);
  for (const { name } of model.parameters) names.delete(name);
  return [...names].map((name) => ({
    name,
    symbol: "",
    meaning: name,
    unit: own(form.inferred, name) ?? "",
    group: "Formulas",
    range: ANY_NUMBER,
    optional: false,
    if_absent: "",
    typical: 1,
  }));
}

function editAsFormulas(desk: Desk): TemplateResult | typeof nothing {
  const isRestricted = desk.view.locked.length > 0 || desk.view.inputs !== null || desk.view.bare;
  if (!desk.model.has_formula_form || isRestricted) return nothing;
  const convert = (): void => {
    const { calendar } = inNumbers(desk.work);
    desk.load({ calendar, ...call("as_formulas", desk.form.scenario) });
  };
  return html`<button @click=${() => desk.tryTo(convert)}>Edit as formulas</button>`;
}
