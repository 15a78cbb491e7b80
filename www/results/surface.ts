// The Surface tab: the objective over two decisions, as contours and in three dimensions.
import { type TemplateResult, html, nothing } from "lit";
import type { Decision } from "../../pkg/lotlab.js";
import { named } from "../state/catalogue.js";
import type { Desk } from "../state/desk.js";
import type { Findings } from "../state/study.js";
import { textOf } from "../widgets/events.js";
import { selectItems } from "../widgets/select.js";
import { chartCards } from "./charts.js";

export function surfacePanel(desk: Desk, found: Findings): unknown {
  const { decisions } = found.answer;
  const picker = decisions.length > 2 ? planePicker(desk, decisions) : nothing;
  return [picker, chartCards(desk, found, ["contour", "surface"])];
}

/** Chooses the two decisions. Choosing the one on the other axis swaps them. */
function planePicker(desk: Desk, decisions: Decision[]): TemplateResult {
  const chosen = desk.plane?.every((name) => named(decisions, name)) ? desk.plane : undefined;
  const [x = "", y = ""] = chosen ?? decisions.map(({ name }) => name);
  const items = decisions.map(({ name, meaning, symbol }) => ({
    value: name,
    label: `${meaning} ${symbol}`,
  }));
  const menu = (
    label: string,
    present: string,
    planeWith: (name: string) => Desk["plane"],
  ): TemplateResult => {
    const choose = (event: Event): void => {
      desk.plane = planeWith(textOf(event));
      desk.redraw();
    };
    return html`<select aria-label=${label} @change=${choose}>
      ${selectItems(items, present)}
    </select>`;
  };
  const first = menu("First decision", x, (name) => [name, name === y ? x : y]);
  const second = menu("Second decision", y, (name) => [name === x ? y : x, name]);
  return html`<div class="wide bar">Over ${first} and ${second}</div>`;
}
