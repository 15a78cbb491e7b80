// Which of a model's inputs have a row on the form now.
import type { FormulaField, Parameter } from "../../pkg/lotlab.js";
import type { Desk } from "../state/desk.js";
import { parameterKey } from "../state/field-keys.js";
import { isInUse } from "../state/fields.js";

/** Whether a teacher has listed the inputs to show, or this one is at fault. */
function isCalledFor(desk: Desk, name: string): boolean {
  return desk.view.inputs !== null || desk.problem?.field === name;
}

export function hasParameterRow(desk: Desk, { name, optional, unless }: Parameter): boolean {
  const isNeeded = !optional && !(unless && isInUse(desk.work, parameterKey(unless)));
  const isWanted = isCalledFor(desk, name) || isInUse(desk.work, parameterKey(name));
  return desk.isShown(name) && (isNeeded || isWanted);
}

export function hasFormulaRow(desk: Desk, { name, if_absent }: FormulaField): boolean {
  const isWanted =
    isCalledFor(desk, name) || Object.hasOwn(desk.work.scenario.formulas ?? {}, name);
  return desk.isShown(name) && (!if_absent || isWanted);
}
