// The page's own keys, and short ways between the inputs and the results for those with no pointer.
import { type TemplateResult, html } from "lit";
import type { Desk } from "../state/desk.js";
import { rootOf } from "../widgets/events.js";
import { undoByKey } from "./undo.js";

/** Where the focus lands in each part: on the first of these that is there. */
const LANDINGS = {
  results: [".results [role=tab][aria-selected=true]", ".results canvas", ".results"],
  inputs: [":is(.form, .sliders) input[type=text]:enabled", ":is(.form, .sliders) :enabled"],
};
type Part = keyof typeof LANDINGS;

/** The input that the focus last jumped from, in each calculator. */
const leftInputs = new WeakMap<ShadowRoot, HTMLElement>();

function jump(root: ShadowRoot, part: Part): void {
  const { activeElement } = root;
  if (activeElement instanceof HTMLElement && activeElement.closest(".form, .sliders")) {
    leftInputs.set(root, activeElement);
  }
  const left = part === "inputs" ? leftInputs.get(root) : undefined;
  const landings = LANDINGS[part].map((selector) => root.querySelector<HTMLElement>(selector));
  [left, ...landings].find((landing) => landing?.isConnected)?.focus();
}

/** It shows only while it has the focus. */
export function skipButton(part: Part): TemplateResult {
  return html`<button class="skip" @click=${(event: Event) => jump(rootOf(event), part)}>
    Skip to the ${part}
  </button>`;
}

/** A browser takes an input under the sticky answer to be in view, and would leave it there. */
export function uncoverFocus(event: FocusEvent): void {
  const input = event.target as Element;
  const answer = rootOf(event).querySelector(".headline")?.getBoundingClientRect();
  if (!answer || !input.closest(".form")) return;
  if (input.getBoundingClientRect().top < answer.bottom) input.scrollIntoView();
}

export function pressKey(desk: Desk, root: ShadowRoot, event: KeyboardEvent): void {
  if (event.defaultPrevented) return;
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    jump(root, root.activeElement?.closest(".results") ? "inputs" : "results");
  }
  if (event.key === "Escape" && desk.enlarged) desk.enlarge(undefined);
  undoByKey(desk, event);
}
