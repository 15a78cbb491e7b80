// Buttons that several views use.
import { type TemplateResult, html } from "lit";
import { type Icon, icon } from "./icons.js";

export function toggle(
  label: string,
  pressed: boolean,
  press: (event: Event) => void,
  disabled = false,
): TemplateResult {
  return html`<button aria-pressed=${pressed} ?disabled=${disabled} @click=${press}>
    ${label}
  </button>`;
}

/** With nothing to do it still takes the focus, which would otherwise be lost at the last press. */
export function iconButton(
  picture: Icon,
  label: string,
  press: () => void,
  isIdle = false,
): TemplateResult {
  return html`<button
    class="icon"
    aria-label=${label}
    title=${label}
    aria-disabled=${isIdle}
    @click=${press}
  >
    ${icon(picture)}
  </button>`;
}

/** A cross. `what` tells screen readers what it removes. */
export function removeButton(
  what: string,
  remove: (event: Event) => void,
  disabled = false,
): TemplateResult {
  return html`<button
    class="remove"
    aria-label="Remove ${what}"
    ?disabled=${disabled}
    @click=${remove}
  >
    ×
  </button>`;
}
