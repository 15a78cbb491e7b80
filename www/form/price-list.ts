// The editable table of price tiers, and the field that takes them all at once.
import { type TemplateResult, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { FieldKey } from "../../pkg/lotlab.js";
import { attempt } from "../solver/wasm.js";
import type { Desk } from "../state/desk.js";
import { spelt } from "../state/field-keys.js";
import { rowsOf, withoutRow } from "../state/lists.js";
import { PRINTED_LIST, tierKey, withNewTier, withPrintedList } from "../state/price-list.js";
import { typedAt, withTyped } from "../state/typed.js";
import { pastedText, textOf } from "../widgets/events.js";
import { message, textField } from "../widgets/text-field.js";

const SEVERAL_LINES = /\S\s*[\r\n]\s*\S/;
/** The field for a printed list grows to this many lines, and then scrolls. */
const MOST_LINES = 8;

export function priceListField(desk: Desk, option: string): TemplateResult {
  const disabled = desk.isLocked(option);
  const add = (): void => desk.edit(withNewTier(desk.work, option));
  const paste = (event: ClipboardEvent): void => {
    const text = pastedText(event);
    const listed = SEVERAL_LINES.test(text) && withPrintedList(desk.work, option, text);
    if (!listed) return;
    event.preventDefault();
    desk.edit(listed, spelt(PRINTED_LIST));
  };
  // A text that cannot be read has its message in its own cell.
  const problem = desk.form.problem ? undefined : desk.blameOn(option);
  return html`
    <table
      class="price-tiers"
      aria-label="Price tiers"
      aria-describedby="${option}-message"
      @paste=${paste}
    >
      <tr>
        <th scope="col">From (units)</th>
        <th scope="col">${desk.inUnits("Price ({money}/unit)")}</th>
        <td><button ?disabled=${disabled} @click=${add}>Add tier</button></td>
      </tr>
      ${rowsOf(desk.work, option).map((_, row) => tierRow(desk, option, row))}
    </table>
    ${message(option, problem)} ${disabled ? nothing : printedListField(desk, option)}
  `;
}

function tierRow(desk: Desk, option: string, row: number): TemplateResult {
  const disabled = desk.isLocked(option);
  const cell = (key: FieldKey, label: string): TemplateResult => {
    const field = textField(desk, key, { label, disabled });
    return html`<td>${field.input}${field.message}</td>`;
  };
  return html`
    <tr>
      ${cell(tierKey(row, "Quantity"), `Tier ${row + 1} from quantity`)}
      ${cell(tierKey(row, "Price"), `Tier ${row + 1} price`)}
      <td>
        <button
          aria-label="Remove tier ${row + 1}"
          ?disabled=${disabled || rowsOf(desk.work, option).length === 1}
          @click=${() => desk.edit(withoutRow(desk.work, [option], row))}
        >
          Remove
        </button>
      </td>
    </tr>
  `;
}

function printedListField(desk: Desk, option: string): TemplateResult {
  const id = spelt(PRINTED_LIST);
  const text = typedAt(desk.work, PRINTED_LIST) ?? "";
  const problem = text.trim() ? attempt("page_split_price_list", text).error?.reason : undefined;
  const type = (event: Event): void => {
    const listed = withPrintedList(desk.work, option, textOf(event)) ?? desk.work;
    desk.edit(withTyped(listed, PRINTED_LIST, textOf(event)), id);
  };
  return html`
    <textarea
      id=${id}
      class="price-list"
      rows=${Math.min(text.split("\n").length, MOST_LINES)}
      aria-label="Price list, as printed"
      aria-describedby="${id}-message"
      placeholder="Or paste the whole price list here"
      .value=${live(text)}
      @input=${type}
    ></textarea>
    ${message(id, problem)}
  `;
}
