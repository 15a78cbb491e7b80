// Buttons that several views use.
import { type TemplateResult, html } from "lit";

export function toggle(
  label: string,
  pressed: boolean,
  press: () => void,
  disabled = false,
): TemplateResult {
  return html`<button aria-pressed=${pressed} ?disabled=${disabled} @click=${press}>
    ${label}
  </button>`;
}

/** A cross. `what` tells screen readers what it removes. */
export function removeButton(what: string, remove: () => void, disabled = false): TemplateResult {
  return html`<button
    class="remove"
    aria-label="Remove ${what}"
    ?disabled=${disabled}
    @click=${remove}
  >
    ×
  </button>`;
}
