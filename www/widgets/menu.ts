// A menu that drops from a button, and its items.
import { type TemplateResult, html, nothing } from "lit";
import { icon } from "./icons.js";

function close(event: Event): void {
  const menu = event.currentTarget as HTMLDetailsElement;
  if (event instanceof FocusEvent && menu.contains(event.relatedTarget as Node | null)) return;
  if (event instanceof KeyboardEvent) {
    if (event.key !== "Escape" || !menu.open) return;
    event.preventDefault();
    menu.querySelector("summary")?.focus();
  }
  menu.open = false;
}

/** Safari gives a clicked button no focus, which would close the menu before the click lands. */
function keepFocus(event: Event): void {
  event.preventDefault();
}

interface ItemSettings {
  /** Present for an item that is turned on and off. */
  isOn?: boolean;
  disabled?: boolean;
  /** For one of several that are picked together. */
  staysOpen?: boolean;
}

export function item(
  label: string,
  action: (event: Event) => void,
  { isOn, disabled, staysOpen }: ItemSettings = {},
): TemplateResult {
  const choose = (event: Event): void => {
    const menu = staysOpen ? null : (event.target as Element).closest("details");
    menu?.querySelector("summary")?.focus();
    menu?.removeAttribute("open");
    action(event);
  };
  return html`<button aria-pressed=${isOn ?? nothing} ?disabled=${disabled} @click=${choose}>
    ${label}
  </button>`;
}

function dropDown(summary: TemplateResult, items: unknown): TemplateResult {
  return html`<details class="menu" @keydown=${close} @focusout=${close}>
    ${summary}
    <div @mousedown=${keepFocus}>${items}</div>
  </details>`;
}

export function menu(label: string, items: unknown): TemplateResult {
  return dropDown(html`<summary>${label}</summary>`, items);
}

/** A menu behind three dots. `label` is for screen readers. */
export function moreMenu(label: string, items: unknown): TemplateResult {
  return dropDown(html`<summary class="icon" aria-label=${label}>${icon("more")}</summary>`, items);
}
