// The form, generated from the model's declaration.
import { type TemplateResult, html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { repeat } from "lit/directives/repeat.js";
import type { Group, Parameter } from "../../pkg/lotlab.js";
import { call } from "../solver/wasm.js";
import type { Desk } from "../state/desk.js";
import { inNumbers } from "../state/document.js";
import { namesInFormulas } from "../state/formulas.js";
import { gridOf } from "../state/lists.js";
import { own } from "../state/work.js";
import { addMenu, hasFormulaRow, hasRow } from "./add.js";
import { formulaField } from "./formula.js";
import { gridField } from "./grid.js";
import { optionFields } from "./options.js";
import { parameterField } from "./parameter.js";
import { unitFields } from "./units.js";

type Part = TemplateResult | typeof nothing;

const GROUPS: Group[] = ["Formulas", "Demand", "Stock", "Costs", "Credit", "Timing"];

export function form(desk: Desk): TemplateResult {
  const { model } = desk;
  const parameters = [...formulaParameters(desk), ...model.parameters].filter((parameter) =>
    hasRow(desk, parameter),
  );
  const groups = GROUPS.filter((group) =>
    parameters.some((parameter) => parameter.group === group),
  );
  const formulas = model.formulas.filter((field) => hasFormulaRow(desk, field));
  const fields = (group: string): unknown =>
    repeat(
      parameters.filter((parameter) => parameter.group === group),
      ({ name }) => name,
      (parameter) => parameterField(desk, parameter),
    );
  const [settings, grid] = [optionFields(desk), gridOf(desk.work)];
  return html`
    <div class="form" role="group" aria-label="Inputs">
      ${keyed(
        model.id,
        html`
          <p class="applies">${model.applies}</p>
          ${
            formulas.length > 0
              ? fieldset("Formulas", [
                  repeat(
                    formulas,
                    ({ name }) => name,
                    (field) => formulaField(desk, field),
                  ),
                  addMenu(desk),
                ])
              : nothing
          }
          ${repeat(
            groups,
            (group) => group,
            (group) =>
              fieldset(group === "Formulas" ? "Names in the formulas" : group, fields(group)),
          )}
          ${settings.length > 0 ? fieldset("Options", settings) : nothing}
          ${formulas.length > 0 ? nothing : addMenu(desk)}
          ${grid && desk.isShown(grid.columns[0]?.option ?? "") ? gridField(desk, grid) : nothing}
          ${unitFields(desk)} ${editAsFormulas(desk)}
        `,
      )}
    </div>
  `;
}

function fieldset(legend: string, content: unknown): TemplateResult {
  return html`<fieldset>
    <legend>${legend}</legend>
    ${content}
  </fieldset>`;
}

/** The parameters that formulas bring, in the order in which they appear. */
function formulaParameters({ model, form, work: { scenario } }: Desk): Parameter[] {
  if (model.formulas.length === 0) return [];
  const names = new Set([...namesInFormulas(scenario), ...Object.keys(scenario.params)]);
  for (const { name } of model.parameters) names.delete(name);
  const range = { min: null, max: null, excludes_min: false, excludes_max: false };
  const common = {
    symbol: "",
    group: "Formulas",
    range,
    optional: false,
    if_absent: "",
    typical: 1,
  } as const;
  return [...names].map((name) => ({
    ...common,
    name,
    meaning: name,
    unit: own(form.inferred, name) ?? "",
  }));
}

function editAsFormulas(desk: Desk): Part {
  const isRestricted = desk.view.locked.length > 0 || desk.view.inputs !== null || desk.view.bare;
  if (!desk.model.has_formula_form || isRestricted) return nothing;
  const convert = (): boolean =>
    desk.tryTo(() =>
      desk.load({
        calendar: inNumbers(desk.work).calendar,
        ...call("as_formulas", desk.form.scenario),
      }),
    );
  return html`<button @click=${convert}>Edit as formulas</button>`;
}
