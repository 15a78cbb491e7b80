// Undo and Redo: their buttons, their keys, and where one step ends and the next begins.
import { type TemplateResult, html } from "lit";
import type { Desk } from "../state/desk.js";
import { iconButton } from "../widgets/buttons.js";

type Direction = Parameters<Desk["travel"]>[0];

/** What the browser's own Edit menu, or a shaken phone, asks of a text field. */
const BROWSERS_OWN: Record<string, Direction | undefined> = {
  historyUndo: "undo",
  historyRedo: "redo",
};

export function undoButtons(desk: Desk): TemplateResult {
  const { canUndo, canRedo } = desk.history;
  return html`<div class="segments undo">
    ${iconButton("undo", "Undo", () => desk.travel("undo"), !canUndo)}
    ${iconButton("redo", "Redo", () => desk.travel("redo"), !canRedo)}
  </div>`;
}

function directionOf(event: KeyboardEvent): Direction | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  // On a keyboard with no Latin letters, the key's place says which it is.
  const isLatin = /^[ -~]+$/.test(event.key);
  const letter = (isLatin ? event.key : event.code.replace("Key", "")).toLowerCase();
  if (letter === "z") return event.shiftKey ? "redo" : "undo";
  return letter === "y" && event.ctrlKey ? "redo" : undefined;
}

/** A dialog's fields are no part of the work, so the browser undoes their typing. */
function isInDialog(event: Event): boolean {
  return event.composedPath().some((node) => node instanceof HTMLDialogElement);
}

function travelBy(desk: Desk, event: Event, direction: Direction | undefined): void {
  if (!direction || isInDialog(event)) return;
  event.preventDefault();
  desk.travel(direction);
}

/** Typing over a selection starts a new value, and so does deleting after the hand has rested. */
function startsNewValue(desk: Desk, field: HTMLInputElement, { inputType }: InputEvent): boolean {
  const isDeleting = inputType.startsWith("delete");
  return field.selectionStart !== field.selectionEnd || (isDeleting && !desk.asking.isWaiting);
}

/** A press or a move of the focus ends a step, but a drag's first move comes before the focus does. */
export function endUnlessDragging(desk: Desk): void {
  if (!desk.dragging) desk.history.endGesture();
}

export function undoByKey(desk: Desk, event: KeyboardEvent): void {
  if (event.key === "Enter") desk.history.endGesture();
  travelBy(desk, event, directionOf(event));
}

export function undoBeforeInput(desk: Desk, event: InputEvent): void {
  const field = event.target as HTMLInputElement;
  // A browser has one list of typing for the whole page, and must get past ours to undo the host's.
  if (!field.matches(":focus")) return;
  if (startsNewValue(desk, field, event)) desk.history.endGesture();
  travelBy(desk, event, BROWSERS_OWN[event.inputType]);
}
