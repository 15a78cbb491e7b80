// The dialog that gives a link, or snippets that put the current view on a course page.
import { LitElement, type TemplateResult, html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import type { View } from "../../pkg/lotlab.js";
import { textOf } from "../controls.js";
import { CHARTS } from "../results/charts.js";
import { scriptAddress } from "../script.js";
import { attempt } from "../solver/wasm.js";
import type { Desk } from "../state/desk.js";
import { asDocument } from "../state/document.js";
import type { Work } from "../state/work.js";
import { escapeHtml, offlinePage } from "./download.js";

export class ShareDialog extends LitElement {
  @state() private purpose?: "link" | "embed";
  @state() private work?: Work;
  /** The address of the calculator's own page. */
  @state() private address = "";
  @state() private copied = "";

  private desk?: Desk;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  async open(desk: Desk, purpose: "link" | "embed"): Promise<void> {
    const isPage = (this.getRootNode() as ShadowRoot).host.hasAttribute("page") || !scriptAddress;
    this.address ||= isPage
      ? location.href.replace(/#.*/, "")
      : new URL("lotlab.html", scriptAddress).href;
    Object.assign(this, { desk, purpose, work: desk.work, copied: "" });
    await this.updateComplete;
    this.querySelector("dialog")?.showModal();
  }

  private setView(changes: Partial<View>): void {
    if (this.work) this.work = { ...this.work, view: { ...this.work.view, ...changes } };
  }

  private async copy(id: string): Promise<void> {
    const area = this.querySelector<HTMLTextAreaElement>(`#${id}`);
    area?.select();
    try {
      await navigator.clipboard.writeText(area?.value ?? "");
      this.copied = "Copied.";
    } catch {
      this.copied = "The text is selected. Copy it with your keyboard.";
    }
  }

  private snippet(id: string, label: string, text: string): TemplateResult {
    return html`
      <div class="bar">
        <label for=${id}>${label}</label>
        <button aria-label="Copy: ${label}" @click=${() => this.copy(id)}>Copy</button>
      </div>
      <textarea id=${id} readonly rows="3" .value=${text}></textarea>
    `;
  }

  protected override render(): TemplateResult | typeof nothing {
    const { work, purpose } = this;
    if (!work || !purpose) return nothing;
    const json = JSON.stringify(asDocument(work));
    const { value: fragment, error } = attempt("to_link", json);
    const link = `${this.address}#${fragment}`;
    const isPublic = /^https?:\/\/(?!localhost|127\.)/.test(this.address);
    return html`
      <dialog aria-labelledby="share-title" @close=${() => (this.purpose = undefined)}>
        <form method="dialog" class="bar">
          <h2 id="share-title">${purpose === "link" ? "Link to this view" : "Embed this view"}</h2>
          <span role="status">${this.copied}</span>
          <button>Close</button>
        </form>
        <label for="share-address">Address of LotLab’s page</label>
        <input
          id="share-address"
          type="text"
          .value=${this.address}
          @change=${(event: Event) => (this.address = textOf(event))}
        />
        ${isPublic ? nothing : html`<p class="hint">This address works on your computer only. Put pkg/lotlab.html on a web server, and give its address here.</p>`}
        ${error ? html`<p class="problem">${error.reason} Save a file instead.</p>` : nothing}
        ${error ? nothing : purpose === "link" ? this.snippet("share-link", "Link", link) : this.embedding(work, link, json)}
      </dialog>
    `;
  }

  private embedding(work: Work, link: string, json: string): TemplateResult {
    const frame = `<iframe src="${escapeHtml(link)}" title="LotLab" width="100%" height="720" sandbox="allow-scripts allow-downloads allow-modals"></iframe>`;
    const script = this.address.replace(/(pkg\/)?[^/]*$/, "pkg/lotlab-embed.js");
    const attribute = json.replace(/[&<>']/g, escapeHtml);
    const element = `<script src="${escapeHtml(script)}"></script>\n<lot-lab scenario='${attribute}'></lot-lab>`;
    const page = offlinePage(work);
    return html`
      ${this.choices(work)}
      ${this.snippet("share-frame", "Iframe, for Canvas, Moodle or any page", frame)}
      ${this.snippet("share-element", "Element, for a page that allows scripts", element)}
      <h3>Preview</h3>
      ${keyed(json, html`<iframe title="Preview of the embedded calculator" sandbox="allow-scripts" .srcdoc=${page}></iframe>`)}
    `;
  }

  private choices({ view }: Work): TemplateResult {
    const box = (label: string, checked: boolean, change: () => void): TemplateResult =>
      html`<label><input type="checkbox" .checked=${checked} @change=${change} /> ${label}</label>`;
    const chart = (name: string): TemplateResult => {
      const shown = view.charts ?? [];
      const toggled = shown.includes(name)
        ? shown.filter((other) => other !== name)
        : [...shown, name];
      return box(CHARTS[name] ?? name, shown.includes(name), () =>
        this.setView({ charts: toggled.length > 0 ? toggled : null }),
      );
    };
    const [hidesInputs, isLocked] = [view.inputs?.length === 0, view.locked.length > 0];
    return html`
      <fieldset class="bar">
        <legend>Students get</legend>
        ${box("The toolbar", !view.bare, () => this.setView({ bare: !view.bare }))}
        ${box("The inputs", !hidesInputs, () => this.setView({ inputs: hidesInputs ? null : [] }))}
        ${box("To change the inputs", !isLocked, () => this.setView({ locked: isLocked ? [] : ["all"] }))}
      </fieldset>
      <fieldset class="bar">
        <legend>Only these charts, in place of the tabs</legend>
        ${this.desk?.found?.charts.map(chart)}
      </fieldset>
    `;
  }
}

customElements.define("lot-lab-share", ShareDialog);
