// The controls for a model's options.
import { type TemplateResult, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { ModelOption } from "../../pkg/lotlab.js";
import { options, textOf } from "../controls.js";
import type { Desk } from "../state/desk.js";
import { withShortages } from "../state/formulas.js";
import { isFuzzy } from "../state/work.js";
import { message } from "./text-field.js";
import { tierTable } from "./tiers.js";

/** The options that matter now. The weight has its own slider, under the front. */
export function optionFields(desk: Desk): TemplateResult[] {
  const { params, method } = desk.work.scenario;
  const matters = ({ name, control, needs, published_only }: ModelOption): boolean =>
    desk.problem?.field === name ||
    (desk.isShown(name) &&
      control.kind !== "share" &&
      (name !== "defuzzify" || Object.values(params).some(isFuzzy)) &&
      (!needs || needs in params) &&
      (!published_only || method === "published"));
  const isInGrid = ({ name, control }: ModelOption): boolean =>
    control.kind === "tiers" && name !== "tiers";
  return desk.model.options
    .filter((option) => matters(option) && !isInGrid(option))
    .map((option) => optionField(desk, option));
}

function optionField(desk: Desk, { name, meaning, control }: ModelOption): TemplateResult {
  const [key, setting, disabled] = [
    `options.${name}`,
    desk.work.scenario.options?.[name],
    desk.isLocked(name),
  ];
  const problem = desk.problem?.field === name ? desk.problem.reason : undefined;
  if (control.kind === "tiers") return tierTable(desk, problem);
  // A default is left out of the scenario, so that it still matches its example.
  const choose = (event: Event, usual?: string): void =>
    desk.setOption(name, textOf(event) === usual ? undefined : textOf(event));
  return html`
    <div class="option">
      <label for=${key}>${meaning}</label>
      ${
        control.kind === "choice"
          ? html`
              <select
                id=${key}
                aria-describedby="${key}-message"
                ?disabled=${disabled}
                @change=${(event: Event) => choose(event, control.choices[0]?.[0])}
              >
                ${options(control.choices, String(setting ?? control.choices[0]?.[0]))}
              </select>
            `
          : nothing
      }
      ${
        control.kind === "switch"
          ? html`
              <input
                id=${key}
                type="checkbox"
                ?disabled=${disabled}
                .checked=${live(setting !== false)}
                @change=${() => desk.edit(withShortages(desk.work, setting === false))}
              />
            `
          : nothing
      }
      ${message(key, problem)}
    </div>
  `;
}

export function weightSlider(desk: Desk): TemplateResult {
  const weight = Number(desk.work.scenario.options?.weight ?? 0.5);
  return html`
    <div class="weight">
      <span aria-hidden="true">Worst</span>
      <input
        type="range"
        aria-label="Weight on the best case"
        min="0"
        max="1"
        step="0.01"
        ?disabled=${desk.isLocked("weight")}
        .value=${live(String(weight))}
        @pointerdown=${() => desk.startDrag()}
        @input=${(event: Event) => desk.setOption("weight", Number(textOf(event)))}
      />
      <span aria-hidden="true">Best</span>
      <b>Weight ${weight.toFixed(2)}</b>
    </div>
  `;
}
