// One parameter's row: its name and unit, a slider, a text field, and a menu for its kind of value.
import { type TemplateResult, html, nothing } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { guard } from "lit/directives/guard.js";
import type {
  Choice,
  Decided,
  Dial,
  FieldKey,
  Parameter,
  ValidRange,
  Value,
} from "../../pkg/lotlab.js";
import { attempt, call } from "../solver/wasm.js";
import { named } from "../state/catalogue.js";
import type { Desk } from "../state/desk.js";
import { isExampleValue } from "../state/example-values.js";
import { parameterKey, spelt } from "../state/field-keys.js";
import {
  readingOf,
  scaleOfFigures,
  textAt,
  valueAt,
  withChoice,
  withText,
  withValue,
  withoutChoice,
  written,
} from "../state/fields.js";
import { formulasWith } from "../state/formulas.js";
import { own } from "../state/records.js";
import { successorOf } from "../state/rivals.js";
import {
  choiceOf,
  isFuzzy,
  numbersOf,
  rangeInFigures,
  respread,
  tidy,
  toDigits,
  valueOf,
} from "../state/values.js";
import type { Work } from "../state/work.js";
import { focusField, textOf } from "../widgets/events.js";
import { type Item, selectItems } from "../widgets/select.js";
import "../widgets/slider.js";
import { type TextField, textField } from "../widgets/text-field.js";
import { thumbnail } from "../widgets/thumbnail.js";

/** A text with more characters than this gets a wider field. */
const LONGEST_NARROW_TEXT = 11;
/** The digits of the value that the solver has chosen. */
const CHOSEN_DIGITS = 4;

/** A kind of value, as an item of the menu. */
interface Kind extends Item {
  /** How many numbers it has. */
  count: number;
  /** Present if the solver chooses the value, between the two numbers. */
  decision?: { isWhole: boolean };
}

const ABSENT: Kind = { value: "0", label: "Leave out", count: 0 };
const KNOWN: Kind = { value: "1", label: "Known number", count: 1 };
const CHOSEN: Kind = {
  value: "choose",
  label: "Choose for me",
  count: 2,
  decision: { isWhole: false },
};
const CHOSEN_WHOLE: Kind = {
  value: "whole",
  label: "Choose a whole number",
  count: 2,
  decision: { isWhole: true },
};
const KINDS: Kind[] = [
  ABSENT,
  KNOWN,
  { value: "2", label: "Interval", count: 2 },
  { value: "3", label: "Fuzzy: triangle", count: 3 },
  { value: "4", label: "Fuzzy: trapezoid", count: 4 },
  CHOSEN,
  CHOSEN_WHOLE,
];

/** What the parts of one row show. */
interface Row {
  parameter: Parameter;
  key: FieldKey;
  value?: Value;
  /** The figures within a text. The slider and the menu change those, and leave its words. */
  dial?: Dial;
  /** The numbers that they change, and the range of those. */
  numbers: number[];
  range: ValidRange;
  /** How many of those numbers make one of the value's own unit. */
  scale: number;
  choice?: Choice;
  disabled: boolean;
}

/** A row is rendered again only when something in it has changed. */
export function parameterField(desk: Desk, parameter: Parameter): unknown {
  const { work, view } = desk;
  const { name, unit } = parameter;
  const key = parameterKey(name);
  const shown = [
    own(work.scenario.params, name),
    readingOf(work, key),
    textAt(work, key),
    desk.inUnits(unit),
    parameter.symbol,
    parameter.group === "Formulas" && work.scenario.formulas,
    isExampleValue(work, key),
    successorOf(work, name),
    desk.asking.questionAbout(key),
  ];
  const inputs = [
    JSON.stringify(shown),
    desk.blameOn(name),
    chosenValue(desk, name),
    view.locked,
    desk.dark,
  ];
  return guard(inputs, () => rowView(desk, rowOf(desk, parameter)));
}

function chosenValue({ view, found }: Desk, name: string): Decided | undefined {
  return view.hide_optimum ? undefined : own(found?.study.result.policy, name);
}

function rowOf(desk: Desk, parameter: Parameter): Row {
  const key = parameterKey(parameter.name);
  const reading = readingOf(desk.work, key);
  const value = reading?.value ?? valueAt(desk.work, key);
  const dial = reading?.dial ?? undefined;
  const numbers = numbersOf(dial?.figures ?? value);
  const scale = scaleOfFigures(desk.work, key);
  return {
    parameter,
    key,
    value,
    dial,
    numbers,
    range: rangeInFigures(parameter.range, scale),
    scale,
    choice: choiceOf(own(desk.work.scenario.params, parameter.name)),
    disabled: desk.isLocked(parameter.name),
  };
}

function withNumbers(work: Work, { key, dial }: Row, numbers: number[]): Work {
  const value = valueOf(numbers);
  if (!dial || value === undefined) return withValue(work, key, value);
  return withText(work, key, dial.before + written(work, value) + dial.after);
}

/** A known number that becomes a decision gets bounds that suit it. An uncertain one has its own. */
function bounds({ form }: Desk, row: Row, isWhole: boolean): number[] {
  const { name, typical } = row.parameter;
  if (row.numbers.length > 1) return respread(row.numbers, 2, row.range, typical);
  const [value = typical] = numbersOf(row.value ?? row.dial?.figures);
  const ends = call("page_starting_bounds", form.scenario, name, value, isWhole);
  return ends.map((end) => tidy(end * row.scale));
}

/** A decision that becomes known again keeps the value that was chosen. */
function knownNumbers(desk: Desk, row: Row, count: number): number[] {
  const { name, typical } = row.parameter;
  const best = row.choice && count === 1 && !desk.problem ? chosenValue(desk, name) : undefined;
  if (typeof best === "number") return [toDigits(best * row.scale, CHOSEN_DIGITS)];
  return respread(row.numbers, count, row.range, typical * row.scale);
}

function withKind(desk: Desk, row: Row, { count, decision }: Kind): Work {
  const { work } = desk;
  const { name } = row.parameter;
  const numbers = decision ? bounds(desk, row, decision.isWhole) : knownNumbers(desk, row, count);
  const changed = withNumbers(work, row, numbers);
  if (decision) return withChoice(changed, name, decision.isWhole);
  const undecided = withoutChoice(changed, name);
  // What was a decision has kept even a single number as two bounds.
  return row.dial ? undecided : withValue(undecided, row.key, valueOf(numbers));
}

function rowView(desk: Desk, row: Row): TemplateResult {
  const { parameter, key, value } = row;
  const field = valueField(desk, row);
  const choosable = desk.model.formulas.length > 0;
  const isWordy =
    (textAt(desk.work, key) || placeholderOf(desk, parameter)).length > LONGEST_NARROW_TEXT;
  const classes = { absent: row.numbers.length === 0, roomy: isFuzzy(value) || isWordy, choosable };
  const picture =
    value && isFuzzy(value) ? thumbnail(desk, call("page_value_picture", value)) : nothing;
  return html`
    <div class="parameter ${classMap(classes)}">
      <label for=${spelt(key)}>
        <span>${parameter.meaning}&nbsp;<var>${parameter.symbol}</var></span>
        <small>${desk.inUnits(parameter.unit)}</small>
      </label>
      ${slider(desk, row)} ${picture} ${field.input} ${kindMenu(desk, row)}
      ${choosable ? chooseButton(desk, row) : nothing} ${field.message}
      ${row.choice ? choiceRemark(desk, row.choice, parameter) : nothing}
    </div>
  `;
}

function placeholderOf({ work }: Desk, { name, if_absent }: Parameter): string {
  return successorOf(work, name) ? "replaced" : if_absent;
}

function valueField(desk: Desk, { parameter, key, value, disabled }: Row): TextField {
  const { name } = parameter;
  const invalid =
    value === undefined
      ? undefined
      : attempt("page_check_parameter", desk.model.id, name, value).error;
  const successor = successorOf(desk.work, name);
  return textField(desk, key, {
    placeholder: placeholderOf(desk, parameter),
    remark: successor
      ? `“${successor}” replaces the example’s value.`
      : sharingRemark(desk, parameter),
    disabled,
    problem: invalid?.reason ?? desk.blameOn(name),
    remedy: moveButton(desk, key),
  });
}

/** One name has one value, so the user should know where else it acts. */
function sharingRemark({ work }: Desk, { name, group }: Parameter): string | undefined {
  // A decision has a remark of its own.
  if (choiceOf(own(work.scenario.params, name))) return undefined;
  const users = group === "Formulas" ? formulasWith(work.scenario, name) : [];
  return users.length > 1 ? `In ${users.join(" and in ")}` : undefined;
}

/** Offers to move a text to the field where it belongs. */
function moveButton(desk: Desk, key: FieldKey): TemplateResult | undefined {
  const home = named(desk.model.parameters, readingOf(desk.work, key)?.belongs_in);
  if (!home || desk.isLocked(home.name) || !desk.isShown(home.name)) return undefined;
  const homeKey = parameterKey(home.name);
  const move = (event: Event): void => {
    const emptied = withValue(desk.work, key, undefined);
    desk.edit(withText(emptied, homeKey, textAt(desk.work, key)));
    focusField(event, spelt(homeKey));
  };
  return html`<button @click=${move}>Move it to ${home.meaning}</button>`;
}

function slider(desk: Desk, row: Row): TemplateResult {
  const { meaning } = row.parameter;
  const typical = tidy(row.parameter.typical * row.scale);
  const slide = (numbers: number[]): void =>
    desk.edit(withNumbers(desk.work, row, numbers), spelt(row.key));
  return html`<lot-lab-slider
    .numbers=${row.numbers.length === 0 ? [typical] : row.numbers}
    .range=${row.range}
    .typical=${typical}
    .label=${meaning}
    .disabled=${row.disabled}
    .onSlide=${slide}
    @pointerdown=${() => desk.startDrag()}
  ></lot-lab-slider>`;
}

function kindOf({ choice, numbers }: Row): Kind {
  if (choice) return choice.whole ? CHOSEN_WHOLE : CHOSEN;
  return KINDS.find(({ count }) => count === numbers.length) ?? ABSENT;
}

function kindMenu(desk: Desk, row: Row): TemplateResult {
  const { meaning, optional, unless } = row.parameter;
  const present = kindOf(row);
  const mayGo = optional || unless !== undefined || present === ABSENT;
  const offered = KINDS.filter((kind) => mayGo || kind !== ABSENT);
  const isUncertain = present.count > 1 && !present.decision;
  const choose = (event: Event): void => {
    const kind = KINDS.find(({ value }) => value === textOf(event));
    if (kind) desk.edit(withKind(desk, row, kind));
  };
  return html`<span class="kind ${isUncertain ? "uncertain" : ""}">
    <select
      aria-label="${meaning}: kind of value"
      title="Make it an interval, a fuzzy number or a decision"
      ?disabled=${row.disabled}
      @change=${choose}
    >
      ${selectItems(offered, present.value)}
    </select>
  </span>`;
}

function chooseButton(desk: Desk, row: Row): TemplateResult {
  return html`<button
    class="choose"
    aria-label="${row.parameter.meaning}: choose for me"
    title="Choose for me"
    aria-pressed=${row.choice !== undefined}
    ?disabled=${row.disabled}
    @click=${() => desk.edit(withKind(desk, row, row.choice ? KNOWN : CHOSEN))}
  >
    ?
  </button>`;
}

function choiceRemark(desk: Desk, { decide }: Choice, { name }: Parameter): TemplateResult {
  const best = chosenValue(desk, name);
  if (typeof best !== "number") return html`<p class="message">Chosen within these bounds</p>`;
  const figure = written(desk.work, toDigits(best, CHOSEN_DIGITS));
  const [lowest, highest] = decide;
  const side = lowest < highest && ["lower", "upper"][decide.indexOf(best)];
  return html`<p class="message">
    ${side ? `Chosen at the ${side} bound, ${figure}. Wider bounds may do better.` : `Chosen within these bounds: ${figure}`}
  </p>`;
}
