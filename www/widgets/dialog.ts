// A dialog over the page. It is open for as long as it is rendered.
import { type TemplateResult, html } from "lit";
import { ref } from "lit/directives/ref.js";

/** Lit hands over an element before it is in the document. */
function showSoon(dialog?: Element): void {
  queueMicrotask(() => {
    if (dialog instanceof HTMLDialogElement && dialog.isConnected) dialog.showModal();
  });
}

/** A form would close it by itself, but not in a frame without allow-forms. */
export function closeDialog(event: Event): void {
  (event.target as Element).closest("dialog")?.close();
}

export function dialog(title: string, content: unknown, onClose: () => void): TemplateResult {
  return html`
    <dialog aria-label=${title} ${ref(showSoon)} @close=${onClose}>
      <div class="bar">
        <h2>${title}</h2>
        <button @click=${closeDialog}>Close</button>
      </div>
      ${content}
    </dialog>
  `;
}
