// The "Add…" menu, which keeps all that is optional out of the way until it is asked for.
import { type TemplateResult, html, nothing } from "lit";
import type { Parameter } from "../../pkg/lotlab.js";
import { options, textOf } from "../controls.js";
import type { Desk } from "../state/desk.js";
import { isInUse } from "../state/fields.js";
import { hiddenUnitFields } from "./units.js";

/** Whether a parameter has a row: it is needed, in use, at fault, or asked for by a teacher. */
export function hasRow(desk: Desk, { name, optional, unless }: Parameter): boolean {
  const isNeeded = !optional && !(unless && isInUse(desk.work, `params.${unless}`));
  const isWanted = desk.view.inputs !== null || desk.problem?.field === name;
  return desk.isShown(name) && (isNeeded || isWanted || isInUse(desk.work, `params.${name}`));
}

/** Moves the focus to a field that is about to appear. */
export function focusField(event: Event, key: string): void {
  const root = (event.target as Element).getRootNode() as ShadowRoot;
  requestAnimationFrame(() => {
    const field = root.getElementById(key);
    if (field instanceof HTMLInputElement) field.select();
    field?.focus();
  });
}

export function addMenu(desk: Desk): TemplateResult | typeof nothing {
  const absent = desk.model.parameters.filter(
    (parameter) =>
      desk.isShown(parameter.name) && !desk.isLocked(parameter.name) && !hasRow(desk, parameter),
  );
  const comparesOrders =
    desk.found?.answer.decisions[0]?.name === "order_quantity" &&
    !desk.view.trial &&
    !desk.view.bare;
  const choices = [
    ...absent.map(({ name, meaning }) => [`params.${name}`, meaning] as const),
    ...(comparesOrders ? [["trial.order_quantity", "Present order, to compare"] as const] : []),
    ...hiddenUnitFields(desk),
  ];
  const add = (event: Event): void => {
    const key = textOf(event);
    const isTrial = key.startsWith("trial.");
    desk.setView(isTrial ? { trial: {} } : { typed: { ...desk.view.typed, [key]: "" } });
    focusField(event, key);
  };
  if (choices.length === 0) return nothing;
  return html`<select class="add" aria-label="Add an input" @change=${add}>
    ${options([["", "Add…"], ...choices], "")}
  </select>`;
}
