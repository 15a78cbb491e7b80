// The menu for keeping and sharing work.
import { type TemplateResult, html, nothing } from "lit";
import { call } from "../solver/wasm.js";
import type { Desk } from "../state/desk.js";
import { opened } from "../state/document.js";
import type { ShareDialog } from "./dialog.js";
import "./dialog.js";
import { saveOfflinePage, saveScenario } from "./download.js";

/** Enough for the reader to see that a file is over its limit, without loading all of a huge one. */
const MOST_BYTES_READ = 2 ** 21;

async function openFile(desk: Desk, picker: HTMLInputElement): Promise<void> {
  const bytes = await picker.files?.[0]?.slice(0, MOST_BYTES_READ).arrayBuffer();
  picker.value = "";
  if (bytes) desk.tryTo(() => desk.edit(opened(call("open_file", new Uint8Array(bytes)))));
}

function close(event: Event): void {
  const menu = event.currentTarget as HTMLDetailsElement;
  if (event instanceof KeyboardEvent && event.key !== "Escape") return;
  if (event instanceof FocusEvent && menu.contains(event.relatedTarget as Node | null)) return;
  if (event instanceof KeyboardEvent) menu.querySelector("summary")?.focus();
  menu.open = false;
}

export function sharingMenu(desk: Desk, mayOpen: boolean): TemplateResult {
  const item = (label: string, action: (actions: Element) => void): TemplateResult => {
    const choose = (event: Event): void => {
      const menu = (event.target as Element).closest("details");
      menu?.querySelector("summary")?.focus();
      menu?.removeAttribute("open");
      if (menu?.parentElement) action(menu.parentElement);
    };
    // Safari gives a clicked button no focus, which would close the menu before the click lands.
    return html`<button @mousedown=${(event: Event) => event.preventDefault()} @click=${choose}>
      ${label}
    </button>`;
  };
  const dialog = (actions: Element): ShareDialog | null =>
    actions.querySelector<ShareDialog>("lot-lab-share");
  return html`
    <details class="menu" @keydown=${close} @focusout=${close}>
      <summary>Share</summary>
      <div>
        ${item("Copy link…", (actions) => dialog(actions)?.open(desk, "link"))}
        ${item("Embed…", (actions) => dialog(actions)?.open(desk, "embed"))}
        ${item("Save scenario", () => saveScenario(desk.work))}
        ${mayOpen ? item("Open scenario…", (actions) => actions.querySelector<HTMLElement>("[type=file]")?.click()) : nothing}
        ${item("Download for offline use", () => saveOfflinePage(desk.work))}
        ${item("Print", () => print())}
      </div>
    </details>
    <input
      type="file"
      accept=".json,.txt,application/json"
      hidden
      @change=${(event: Event) => openFile(desk, event.target as HTMLInputElement)}
    />
    <lot-lab-share></lot-lab-share>
  `;
}
