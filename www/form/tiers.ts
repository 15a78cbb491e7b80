// The editable table of price tiers.
import { type TemplateResult, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { textOf } from "../controls.js";
import { attempt } from "../solver/wasm.js";
import type { Desk } from "../state/desk.js";
import { type Tiers, formOf, tiersOf } from "../state/fields.js";
import { tidy } from "./slider.js";
import { message, textField } from "./text-field.js";

/** Sets the rows. Text typed in a later row moves up when `removed` goes. */
function setTiers(desk: Desk, tiers: Tiers, removed = Infinity): void {
  const typed = Object.entries(desk.view.typed).flatMap(([key, text]) => {
    const [place, row, column] = key.split(".");
    if (place !== "tiers" || Number(row) < removed) return [[key, text] as const];
    return Number(row) === removed ? [] : [[`tiers.${Number(row) - 1}.${column}`, text] as const];
  });
  const { scenario, view } = desk.work;
  desk.edit({
    scenario: { ...scenario, options: { ...scenario.options, tiers } },
    view: { ...view, typed: Object.fromEntries(typed) },
  });
}

const LIST = "view.price_list";

/** Replaces the tiers with a price list as printed. Text that is no such list changes nothing. */
function takeList(desk: Desk, text: string, kept: Record<string, string> = {}): boolean {
  const rows = attempt("page_split_price_list", text).value;
  if (!rows) return false;
  const { scenario, view } = desk.work;
  const others = Object.entries(view.typed).filter(
    ([key]) => !key.startsWith("tiers.") && key !== LIST,
  );
  const cells = rows.flatMap((texts, row) =>
    texts.map((cell, column) => [`tiers.${row}.${column}`, cell] as const),
  );
  const tiers = rows.map((): [number, number] => [0, 0]);
  const work = {
    scenario: { ...scenario, options: { ...scenario.options, tiers } },
    view: { ...view, typed: { ...Object.fromEntries([...others, ...cells]), ...kept } },
  };
  desk.edit({ ...work, scenario: { ...scenario, options: formOf(work).scenario.options } }, LIST);
  return true;
}

function listField(desk: Desk): TemplateResult {
  const text = desk.view.typed[LIST] ?? "";
  const problem = text.trim() ? attempt("page_split_price_list", text).error?.reason : undefined;
  const type = (event: Event): void => {
    const kept = { [LIST]: textOf(event) };
    if (!takeList(desk, textOf(event), kept))
      desk.setView({ typed: { ...desk.view.typed, ...kept } }, LIST);
  };
  return html`
    <textarea
      id=${LIST}
      class="price-list"
      rows=${Math.min(text.split("\n").length, 8)}
      aria-label="Price list, as printed"
      aria-describedby="${LIST}-message"
      placeholder="Or paste the whole price list here"
      .value=${live(text)}
      @input=${type}
    ></textarea>
    ${message(LIST, problem)}
  `;
}

export function tierTable(desk: Desk, problem?: string): TemplateResult {
  const [tiers, disabled] = [tiersOf(desk.work), desk.isLocked("tiers")];
  const cell = (row: number, column: number): TemplateResult => {
    const label = `Tier ${row + 1} ${column === 0 ? "from quantity" : "price"}`;
    const field = textField(desk, `tiers.${row}.${column}`, { label, disabled });
    return html`<td>${field.input}${field.message}</td>`;
  };
  const add = (): void => {
    const last = tiers.at(-1);
    setTiers(desk, [
      ...tiers,
      last ? [tidy(last[0] * 1.5) || 100, Number((last[1] * 0.97).toPrecision(3))] : [0, 1],
    ]);
  };
  const remove = (row: number): void =>
    setTiers(
      desk,
      tiers.filter((_, index) => index !== row),
      row,
    );
  const paste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData("text") ?? "";
    if (/\S\s*[\r\n]\s*\S/.test(text) && takeList(desk, text)) event.preventDefault();
  };
  return html`
    <table class="tiers" aria-label="Price tiers" aria-describedby="tiers-message" @paste=${paste}>
      <tr>
        <th scope="col">From (units)</th>
        <th scope="col">${desk.inUnits("Price ({money}/unit)")}</th>
        <td><button ?disabled=${disabled} @click=${add}>Add tier</button></td>
      </tr>
      ${tiers.map(
        (_, row) => html`
          <tr>
            ${cell(row, 0)}${cell(row, 1)}
            <td>
              <button
                aria-label="Remove tier ${row + 1}"
                ?disabled=${disabled || tiers.length === 1}
                @click=${() => remove(row)}
              >
                Remove
              </button>
            </td>
          </tr>
        `,
      )}
    </table>
    ${message("tiers", desk.form.problem ? undefined : problem)}
    ${disabled ? nothing : listField(desk)}
  `;
}
