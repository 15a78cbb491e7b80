// One parameter's row: its name and unit, a slider, a text field, and a menu for its kind of value.
import { type TemplateResult, html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Parameter, ValidRange, Value } from "../../pkg/lotlab.js";
import { options, textOf } from "../controls.js";
import { thumbnail } from "../results/thumbnail.js";
import { attempt, call } from "../solver/wasm.js";
import type { Desk } from "../state/desk.js";
import {
  readingOf,
  textAt,
  valueAt,
  withChoice,
  withText,
  withValue,
  written,
} from "../state/fields.js";
import { type Work, choiceOf, isFuzzy, own } from "../state/work.js";
import { focusField } from "./add.js";
import { tidy } from "./slider.js";
import { textField } from "./text-field.js";

/** Each kind of value: by how many numbers it has, or a decision between two. */
const KINDS = [
  ["0", "Leave out"],
  ["1", "Known number"],
  ["2", "Interval"],
  ["3", "Fuzzy: triangle"],
  ["4", "Fuzzy: trapezoid"],
  ["choose", "Choose for me"],
  ["whole", "Choose a whole number"],
] as const;

/** Where a new value's numbers lie, as shares of its spread around the centre. */
const SPREADS = [[], [0], [-1, 1], [-1, 0, 1], [-1, -0.5, 0.5, 1]];

function numbersOf(value: Value | undefined): number[] {
  if (typeof value !== "object") return value === undefined ? [] : [value];
  if ("interval" in value) return value.interval;
  const [a, b, c, d] = value.fuzzy;
  return b === c ? [a, b, d] : value.fuzzy;
}

function valueOf(numbers: number[]): Value | undefined {
  const [a, b, c, d] = numbers;
  if (a === undefined || b === undefined) return a;
  if (c === undefined) return { interval: [a, b] };
  return { fuzzy: d === undefined ? [a, b, b, c] : [a, b, c, d] };
}

/** A value of another kind around the same centre, and inside the valid range. */
function converted(
  numbers: number[],
  count: number,
  { range, typical }: Parameter,
): Value | undefined {
  const [low = typical, high = low] = [numbers[0], numbers.at(-1)];
  const centre = (low + high) / 2;
  const spread = (high - low) / 2 || 0.2 * (Math.abs(centre) || typical);
  const inside = (end: number | null, excluded: boolean): number | null =>
    end !== null && excluded ? (end + centre) / 2 : end;
  const [least, most] = [
    inside(range.min, range.excludes_min),
    inside(range.max, range.excludes_max),
  ];
  const placed = (share: number): number => {
    const number = centre + share * spread;
    if (range.min !== null && number <= range.min) return tidy(least ?? number);
    return tidy(range.max !== null && number >= range.max ? (most ?? number) : number);
  };
  return valueOf(SPREADS[count]?.map(placed) ?? []);
}

export function parameterField(desk: Desk, parameter: Parameter): unknown {
  const key = `params.${parameter.name}`;
  const reading = readingOf(desk.work, key);
  const value = reading?.value ?? valueAt(desk.work, key);
  const blamed = desk.problem?.field === parameter.name ? desk.problem.reason : undefined;
  const shown = [
    value,
    own(desk.work.scenario.params, parameter.name),
    reading,
    textAt(desk.work, key),
    desk.inUnits(parameter.unit),
  ];
  const chosen = desk.view.hide_optimum
    ? undefined
    : own(desk.found?.study.result.policy, parameter.name);
  const inputs = [JSON.stringify(shown), blamed, chosen, desk.view.locked, desk.dark];
  return guard(inputs, () => row(desk, parameter, value, blamed, chosen));
}

/** Offers to move a text to the field where it belongs. */
function moveButton(desk: Desk, key: string): TemplateResult | undefined {
  const name = readingOf(desk.work, key)?.belongs_in;
  const home = desk.model.parameters.find((parameter) => parameter.name === name);
  if (!home || desk.isLocked(home.name) || !desk.isShown(home.name)) return undefined;
  const move = (event: Event): void => {
    const emptied = withValue(desk.work, key, undefined);
    desk.edit(withText(emptied, `params.${home.name}`, textAt(desk.work, key)));
    focusField(event, `params.${home.name}`);
  };
  return html`<button @click=${move}>Move it to ${home.meaning}</button>`;
}

/** The valid range in the unit of a text's own figures, which are `figures` where it means `value`. */
function inFigures(range: ValidRange, figures: number[], value: number[]): ValidRange {
  const scale = (figures.at(-1) ?? 1) / (value.at(-1) ?? 1) || 1;
  const end = (limit: number | null): number | null => limit && limit * scale;
  return { ...range, min: end(range.min), max: end(range.max) };
}

function row(
  desk: Desk,
  parameter: Parameter,
  value: Value | undefined,
  blamed?: string,
  best?: unknown,
): TemplateResult {
  const { name, meaning, symbol, unit, typical, optional, unless, if_absent } = parameter;
  const [key, disabled] = [`params.${name}`, desk.isLocked(name)];
  // The slider and the menu change the figures within a text, and leave its words.
  const dial = readingOf(desk.work, key)?.dial;
  const numbers = numbersOf(dial?.figures ?? value);
  const range = inFigures(parameter.range, numbers, numbersOf(value));
  const invalid =
    value === undefined
      ? undefined
      : attempt("page_check_parameter", desk.model.id, name, value).error;
  const field = textField(desk, key, {
    placeholder: if_absent,
    disabled,
    problem: invalid?.reason ?? blamed,
    remedy: moveButton(desk, key),
  });
  const changed = (next: Value | undefined): Work => {
    const { work } = desk;
    const text = dial && next !== undefined && dial.before + written(work, next) + dial.after;
    return text ? withText(work, key, text) : withValue(work, key, next);
  };
  const choice = choiceOf(own(desk.work.scenario.params, name));
  const setKind = (kind: string): void => {
    const isChoice = kind === "choose" || kind === "whole";
    const [only] = numbers.length === 1 ? numbers : [];
    const around =
      isChoice && only ? [only / 2, 2 * only].sort((one, other) => one - other) : numbers;
    const next = converted(around, isChoice ? 2 : Number(kind), { ...parameter, range });
    const work = withChoice(changed(next), name, isChoice ? kind === "whole" : undefined);
    desk.edit(isChoice || dial ? work : withValue(work, key, next));
  };
  const chooser =
    desk.model.formulas.length > 0
      ? html`<button
          class="choose"
          aria-label="${meaning}: choose for me"
          title="Choose for me"
          aria-pressed=${choice !== undefined}
          ?disabled=${disabled}
          @click=${() => setKind(choice ? "1" : "choose")}
        >
          ?
        </button>`
      : nothing;
  const isWordy = (textAt(desk.work, key) || if_absent).length > 11;
  const mayGo = optional || unless !== undefined || numbers.length === 0;
  return html`
    <div
      class="parameter ${numbers.length === 0 ? "absent" : ""} ${isFuzzy(value) || isWordy ? "roomy" : ""} ${chooser === nothing ? "" : "choosable"}"
    >
      <label for=${key}>
        <span>${meaning}&nbsp;<var>${symbol}</var></span> <small>${desk.inUnits(unit)}</small>
      </label>
      <lot-lab-slider
        .numbers=${numbers.length === 0 ? [typical] : numbers}
        .range=${range}
        .typical=${typical}
        .label=${meaning}
        .disabled=${disabled}
        .onSlide=${(slid: number[]) => desk.edit(changed(valueOf(slid)), key)}
        @pointerdown=${() => desk.startDrag()}
      ></lot-lab-slider>
      ${value !== undefined && isFuzzy(value) ? thumbnail(desk, call("page_value_picture", value)) : nothing}
      ${field.input}
      <span class="kind ${numbers.length > 1 && !choice ? "uncertain" : ""}">
        <select
          aria-label="${meaning}: kind of value"
          title="Make it an interval, a fuzzy number or a decision"
          ?disabled=${disabled}
          @change=${(event: Event) => setKind(textOf(event))}
        >
          ${options(KINDS.slice(mayGo ? 0 : 1), choice ? (choice.whole ? "whole" : "choose") : String(numbers.length))}
        </select>
      </span>
      ${chooser} ${field.message}
      ${choice ? html`<p class="message">Chosen within these bounds${typeof best === "number" ? `: ${written(desk.work, Number(best.toPrecision(4)))}` : ""}</p>` : nothing}
    </div>
  `;
}
