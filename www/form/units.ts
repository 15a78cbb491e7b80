// The unit of time, and on request the working year, the currency and a name for the period.
import { type TemplateResult, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { TimeUnit, Units } from "../../pkg/lotlab.js";
import { options, textOf } from "../controls.js";
import type { Desk } from "../state/desk.js";
import { converted } from "../state/document.js";
import { isInUse } from "../state/fields.js";
import { textField } from "./text-field.js";

type Row = readonly [key: string, label: string, usual: string];

const TIME_UNITS: TimeUnit[] = ["year", "quarter", "month", "week", "day", "hour"];
const ROWS: Row[] = [
  ["calendar.days_per_year", "Working days a year", "365"],
  ["calendar.weeks_per_year", "Working weeks a year", "52"],
  ["calendar.hours_per_day", "Working hours a day", "24"],
  ["view.currency", "Currency", "$"],
  ["view.time", "Name of the period", "period"],
];

function nameOf(key: string): keyof Units | undefined {
  return key.startsWith("view.") ? (key.slice("view.".length) as keyof Units) : undefined;
}

function isShown(desk: Desk, [key]: Row): boolean {
  const name = nameOf(key);
  const isUnit = name === "time" && desk.form.calendar.unit !== undefined;
  return isInUse(desk.work, key) || (name !== undefined && !isUnit && !!desk.view.units[name]);
}

/** The keys and labels of the fields that can still be added. */
export function hiddenUnitFields(desk: Desk): (readonly [string, string])[] {
  if (!desk.isShown("units") || desk.isLocked("units")) return [];
  const applies = ([key]: Row): boolean => key !== "view.time" || !desk.form.calendar.unit;
  return ROWS.filter((row) => applies(row) && !isShown(desk, row)).map(([key, label]) => [
    key,
    label,
  ]);
}

function field(desk: Desk, [key, label, placeholder]: Row): TemplateResult {
  const [name, disabled] = [nameOf(key), desk.isLocked("units")];
  const rename = (event: Event): void => {
    const units = { ...desk.view.units, ...(name && { [name]: textOf(event) }) };
    desk.setView({ units, typed: { ...desk.view.typed, [key]: "" } }, key);
  };
  const count = name ? undefined : textField(desk, key, { placeholder, disabled });
  return html`
    <div class="option">
      <label for=${key}>${label}</label>
      ${
        name &&
        html`<input
          id=${key}
          type="text"
          maxlength="24"
          autocapitalize="off"
          placeholder=${placeholder}
          ?disabled=${disabled}
          .value=${live(desk.view.units[name] ?? "")}
          @input=${rename}
        />`
      }
      ${count?.input}${count?.message}
    </div>
  `;
}

export function unitFields(desk: Desk): TemplateResult | typeof nothing {
  if (!desk.isShown("units")) return nothing;
  const { unit } = desk.form.calendar;
  const unnamed = unit ? [] : [["", desk.inUnits("{time}")] as const];
  const convert = (event: Event): boolean =>
    desk.tryTo(() => desk.edit(converted(desk.work, textOf(event) as TimeUnit)));
  return html`
    <fieldset class="units">
      <legend>Units</legend>
      <div class="option">
        <label for="time-unit">Time unit</label>
        <select id="time-unit" ?disabled=${desk.isLocked("units")} @change=${convert}>
          ${options([...unnamed, ...TIME_UNITS.map((name) => [name, name] as const)], unit ?? "")}
        </select>
      </div>
      ${ROWS.map((row) => (isShown(desk, row) ? field(desk, row) : nothing))}
      <p class="hint">
        Type a value as your question words it: 500 a day, $2 per unit per year, 10%, 50 ± 2.
        ${desk.inUnits("A bare number is per {time}.")}
      </p>
    </fieldset>
  `;
}
