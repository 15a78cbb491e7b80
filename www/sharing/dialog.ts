// The dialog that gives a link, or snippets that put the current view on a course page.
import { LitElement, type TemplateResult, html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import type { View } from "../../pkg/lotlab.js";
import { pageAddress, scriptAddress } from "../script.js";
import { attempt } from "../solver/wasm.js";
import { chartKind } from "../state/catalogue.js";
import type { Desk } from "../state/desk.js";
import { asDocument } from "../state/document.js";
import { forStudents } from "../state/exercise.js";
import { toggled } from "../state/records.js";
import { type Work, withView } from "../state/work.js";
import { copyButton } from "../widgets/copy.js";
import { dialog } from "../widgets/dialog.js";
import { rootOf, textOf } from "../widgets/events.js";
import { offlinePage, saveOfflinePage, saveScript } from "./files.js";
import { SANDBOX, elementSnippet, frameSnippet } from "./snippets.js";

type Purpose = "link" | "embed";

const PUBLIC_ADDRESS = /^https?:\/\/(?!localhost|127\.)/;

function snippet(
  id: string,
  label: string,
  text: string | undefined,
): TemplateResult | typeof nothing {
  if (!text) return nothing;
  return html`
    <div class="bar">
      <label for=${id}>${label}</label>${copyButton("Copy", () => text, `Copy: ${label}`)}
    </div>
    <textarea id=${id} readonly rows="3" .value=${text}></textarea>
  `;
}

class ShareDialog extends LitElement {
  @state() private purpose?: Purpose;
  @state() private work?: Work;
  /** The addresses of the calculator's page and of its script. One that is not known is empty. */
  @state() private page?: string;
  @state() private script = scriptAddress;
  @state() private isFrameBlocked = false;

  private desk?: Desk;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  private readonly noteViolation = (event: SecurityPolicyViolationEvent): void => {
    if (event.effectiveDirective === "frame-src") this.isFrameBlocked = true;
  };

  open(desk: Desk, purpose: Purpose): void {
    const isPage = (this.getRootNode() as ShadowRoot).host.hasAttribute("page");
    this.page ??= isPage ? pageAddress() : "";
    this.desk = desk;
    this.purpose = purpose;
    this.work = forStudents(desk.work);
    addEventListener("securitypolicyviolation", this.noteViolation);
  }

  private closed(): void {
    removeEventListener("securitypolicyviolation", this.noteViolation);
    this.purpose = undefined;
  }

  private setView(changes: Partial<View>): void {
    if (this.work) this.work = withView(this.work, changes);
  }

  private address(name: "page" | "script", file: string, save: () => void): TemplateResult {
    const address = this[name] ?? "";
    const warning = address
      ? "This address works on your computer only."
      : `No ${name} is known to be hosted.`;
    const advice = html`<p class="hint">
      ${warning} Put <button @click=${save}>${file}</button> on a web server, and give its address
      here.
    </p>`;
    return html`
      <label for="share-${name}">Address of LotLab’s ${name}</label>
      <input
        id="share-${name}"
        type="text"
        .value=${address}
        @change=${(event: Event) => (this[name] = textOf(event).trim())}
      />
      ${PUBLIC_ADDRESS.test(address) ? nothing : advice}
    `;
  }

  protected override render(): TemplateResult | typeof nothing {
    const { work, purpose, page } = this;
    if (!work || !purpose) return nothing;
    const json = JSON.stringify(asDocument(work));
    const { value: fragment, error } = attempt("to_link", json);
    const link = page && !error ? `${page}#${fragment}` : undefined;
    const content = html`
      ${this.address("page", "lotlab.html", () => saveOfflinePage(work))}
      ${error ? html`<p class="problem">${error.reason} Save a file instead.</p>` : nothing}
      ${purpose === "link" ? snippet("share-link", "Link", link) : this.embedding(work, link, json)}
    `;
    const title = purpose === "link" ? "Link to this view" : "Embed this view";
    return dialog(title, content, () => this.closed());
  }

  private embedding(work: Work, link: string | undefined, json: string): TemplateResult {
    const element = this.script ? elementSnippet(this.script, json) : undefined;
    const frame = frameSnippet(link, element);
    return html`
      ${this.address("script", "lotlab-embed.js", saveScript)}
      ${work.scenario.exercise ? nothing : this.choices(work)}
      ${snippet("share-frame", "Iframe, for Canvas, Moodle or any page", frame)}
      ${snippet("share-element", "Element, for a page that allows scripts", element)}
      <h3>Preview</h3>
      ${keyed([link, element, this.isFrameBlocked].join(), this.preview(work, link, element))}
    `;
  }

  /** It loads what the snippets load, so that a wrong address shows. A frame cannot load local files. */
  private preview(work: Work, link?: string, element?: string): TemplateResult {
    const title = "Preview of the embedded calculator";
    if (link?.startsWith("http") && !this.isFrameBlocked)
      return html`<iframe title=${title} sandbox=${SANDBOX} src=${link}></iframe>`;
    const page = this.script.startsWith("http") ? element : offlinePage(work);
    const excuse = html`<p class="hint">
      This page’s content security policy allows no frame from that address, so the iframe cannot be
      tried here.
    </p>`;
    return html`
      ${this.isFrameBlocked ? excuse : nothing}
      <iframe title=${title} sandbox=${SANDBOX} .srcdoc=${page ?? ""}></iframe>
    `;
  }

  private choices({ view }: Work): TemplateResult {
    const box = (label: string, checked: boolean, change: () => void): TemplateResult =>
      html`<label><input type="checkbox" .checked=${checked} @change=${change} /> ${label}</label>`;
    const chart = (name: string): TemplateResult => {
      const shown = view.charts ?? [];
      const charts = toggled(shown, name);
      return box(chartKind(name)?.label ?? name, shown.includes(name), () =>
        this.setView({ charts: charts.length > 0 ? charts : null }),
      );
    };
    const hidesInputs = view.inputs?.length === 0;
    const isLocked = view.locked.length > 0;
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

/** Opens the dialog of the calculator in which the event took place. */
export function share(desk: Desk, event: Event, purpose: Purpose): void {
  rootOf(event).querySelector<ShareDialog>("lot-lab-share")?.open(desk, purpose);
}
