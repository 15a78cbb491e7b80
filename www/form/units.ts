// The unit of time, and on request the working year, the currency and a name for the period.
import { type TemplateResult, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Count, FieldKey, TimeUnit, Units } from "../../pkg/lotlab.js";
import type { Desk } from "../state/desk.js";
import { converted } from "../state/document.js";
import { withoutExampleTime } from "../state/example-time.js";
import { spelt, viewKey } from "../state/field-keys.js";
import { isInUse } from "../state/fields.js";
import { withTyped } from "../state/typed.js";
import { COUNT_LABELS } from "../state/wording.js";
import { type Work, withView } from "../state/work.js";
import { textOf } from "../widgets/events.js";
import { plainItem, selectItems } from "../widgets/select.js";
import { textField } from "../widgets/text-field.js";

interface Row {
  key: FieldKey;
  label: string;
  /** What holds while the field is empty. */
  usual: string;
  /** The unit that the field names. Without one, it holds a number. */
  names?: keyof Units;
}

function countRow(count: Count, usual: string): Row {
  return { key: { place: "calendar", count }, label: COUNT_LABELS[count], usual };
}

function nameRow(names: keyof Units, label: string, usual: string): Row {
  return { key: viewKey(names), label, usual, names };
}

const TIME_UNITS: TimeUnit[] = ["year", "quarter", "month", "week", "day", "hour"];
const ROWS = [
  countRow("days_per_year", "365"),
  countRow("weeks_per_year", "52"),
  countRow("hours_per_day", "24"),
  nameRow("currency", "Currency", "$"),
  nameRow("time", "Name of the period", "period"),
];

/** Whether time could be left in unnamed periods, since nothing of the user's gives it a unit. */
function mayBeUnnamed({ form }: Desk): boolean {
  return form.calendar.unit === undefined || form.time_is_the_examples;
}

/** A period that is a unit of time has its name already. */
function applies(desk: Desk, { names }: Row): boolean {
  return names !== "time" || mayBeUnnamed(desk);
}

function isShown(desk: Desk, row: Row): boolean {
  const hasName = row.names !== undefined && Boolean(desk.view.units[row.names]);
  return isInUse(desk.work, row.key) || (hasName && applies(desk, row));
}

/** The rows that can still be added. */
export function hiddenUnitRows(desk: Desk): Row[] {
  if (!desk.isShown("units") || desk.isLocked("units")) return [];
  return ROWS.filter((row) => applies(desk, row) && !isShown(desk, row));
}

function nameField(desk: Desk, { key, usual }: Row, unit: keyof Units): TemplateResult {
  const rename = (event: Event): void => {
    const work = unit === "time" ? withoutExampleTime(desk.work) : desk.work;
    const renamed = withView(work, { units: { ...desk.view.units, [unit]: textOf(event) } });
    // The empty text keeps the field on the form while the name is deleted.
    desk.edit(withTyped(renamed, key, ""), spelt(key));
  };
  return html`<input
    id=${spelt(key)}
    type="text"
    maxlength="24"
    autocapitalize="off"
    placeholder=${usual}
    ?disabled=${desk.isLocked("units")}
    .value=${live(desk.view.units[unit] ?? "")}
    @input=${rename}
  />`;
}

function countField(desk: Desk, { key, usual }: Row): TemplateResult {
  const field = textField(desk, key, { placeholder: usual, disabled: desk.isLocked("units") });
  return html`${field.input}${field.message}`;
}

function rowView(desk: Desk, row: Row): TemplateResult {
  return html`
    <div class="option">
      <label for=${spelt(row.key)}>${row.label}</label>
      ${row.names ? nameField(desk, row, row.names) : countField(desk, row)}
    </div>
  `;
}

/** A period with a name of the user's own has no length, whatever the example's was. */
function inUnit(work: Work, unit: TimeUnit | ""): Work {
  if (unit === "") return withoutExampleTime(work);
  return converted(work.view.units.time ? withoutExampleTime(work) : work, unit);
}

export function unitFields(desk: Desk): TemplateResult | typeof nothing {
  if (!desk.isShown("units")) return nothing;
  const { unit } = desk.form.calendar;
  const period = unit ? "period" : desk.inUnits("{time}");
  const unnamed = mayBeUnnamed(desk) ? [{ value: "", label: period }] : [];
  const convert = (event: Event): boolean =>
    desk.tryTo(() => desk.edit(inUnit(desk.work, textOf(event) as TimeUnit | "")));
  return html`
    <fieldset class="units">
      <legend>Units</legend>
      <div class="option">
        <label for="time-unit">Time unit</label>
        <select id="time-unit" ?disabled=${desk.isLocked("units")} @change=${convert}>
          ${selectItems([...unnamed, ...TIME_UNITS.map(plainItem)], unit ?? "")}
        </select>
      </div>
      ${ROWS.map((row) => (isShown(desk, row) ? rowView(desk, row) : nothing))}
      <p class="hint">
        Type a value as your question words it: 500 a day, $2 per unit per year, 10%, 50 ± 2.
        ${desk.inUnits("A bare rate is per {time}.")}
      </p>
    </fieldset>
  `;
}
