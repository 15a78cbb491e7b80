// A button that copies text. Where the clipboard is closed to the page, it shows the text instead.
import { LitElement, type TemplateResult, html, nothing } from "lit";
import { property, state } from "lit/decorators.js";

/** How long "Copied" shows, in milliseconds. */
const PAUSE = 2000;

/** The old way still works in a frame that is not allowed the clipboard. */
function copySelected(area: HTMLTextAreaElement | null): boolean {
  area?.select();
  return document.execCommand("copy");
}

class Copy extends LitElement {
  @property() label = "";
  /** The name for screen readers, where the label is not enough. */
  @property() name?: string;
  @property({ attribute: false }) text: () => string = () => "";
  @state() private isCopied = false;
  @state() private shown?: string;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  private async copy(): Promise<void> {
    const text = this.text();
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      this.shown = text;
      await this.updateComplete;
      if (!copySelected(this.querySelector("textarea"))) return;
      this.querySelector("button")?.focus();
    }
    this.shown = undefined;
    this.isCopied = true;
    setTimeout(() => (this.isCopied = false), PAUSE);
  }

  protected override render(): TemplateResult {
    const area = html`<textarea
      readonly
      rows="4"
      aria-label="Text to copy"
      .value=${this.shown ?? ""}
    ></textarea>`;
    return html`
      <span role="status">${this.isCopied ? "Copied." : ""}</span>
      <button aria-label=${this.name ?? nothing} @click=${() => this.copy()}>${this.label}</button>
      ${this.shown === undefined ? nothing : area}
    `;
  }
}

customElements.define("lot-lab-copy", Copy);

export function copyButton(label: string, text: () => string, name?: string): TemplateResult {
  return html`<lot-lab-copy .label=${label} .text=${text} .name=${name}></lot-lab-copy>`;
}
