// The Working tab: how the answer follows from the inputs, and that as text or LaTeX to copy.
import { LitElement, type TemplateResult, html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { Working, WorkingLine } from "../../pkg/lotlab.js";
import { progress } from "../controls.js";
import type { Desk } from "../state/desk.js";
import { textAt } from "../state/fields.js";
import { type Findings, tableInputs } from "../state/study.js";

type Format = "text" | "latex";
type Reading = [text: string, understood: string, figure: number | null];

/** The MathML comes from the typesetter, which lets only letters, digits and its own signs through. */
function line({ words, sides, unit }: WorkingLine): TemplateResult {
  if (sides.length === 0) return html`<p>${words}</p>`;
  const typeset = sides.map((side) => unsafeHTML(`<math displaystyle="true">${side}</math>`));
  return html`
    <div class="step">
      <p>${words}</p>
      <div class="sides">${typeset}<span>${unit}</span></div>
    </div>
  `;
}

class WorkingView extends LitElement {
  @property({ attribute: false }) working?: Working;
  @state() private copied?: Working;
  /** The format to show for copying by hand, where the clipboard is closed to the page. */
  @state() private shown?: Format;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  private async copy(format: Format): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.working?.[format] ?? "");
      this.copied = this.working;
    } catch {
      this.shown = format;
      await this.updateComplete;
      this.querySelector("textarea")?.select();
    }
  }

  protected override render(): TemplateResult | typeof nothing {
    const { working, shown } = this;
    if (!working) return nothing;
    return html`
      <div class="card-head">
        <h2>Working</h2>
        <span role="status">${this.copied === working ? "Copied." : ""}</span>
        <button @click=${() => this.copy("text")}>Copy as text</button>
        <button @click=${() => this.copy("latex")}>Copy as LaTeX</button>
      </div>
      ${shown && html`<textarea readonly rows="4" aria-label="Text to copy" .value=${working[shown]}></textarea>`}
      ${working.sections.map(
        ([title, lines]) =>
          html`<section>
            <h3>${title}</h3>
            ${lines.map(line)}
          </section>`,
      )}
    `;
  }
}

customElements.define("lot-lab-working", WorkingView);

export function workingPanel(desk: Desk, found: Findings): TemplateResult {
  const readings = Object.fromEntries(
    Object.entries(desk.form.fields).flatMap(([key, { understood, dial }]) => {
      const figure = typeof dial?.figures === "number" ? dial.figures : null;
      const reading: Reading = [textAt(desk.work, key), understood ?? "", figure];
      return understood ? [[key, reading]] : [];
    }),
  );
  const job = desk.jobs.use("working", [tableInputs(found), readings], ({ soon }) =>
    soon("page_working", found.study, readings),
  );
  return html`
    <div class="card wide working ${job.busy ? "busy" : ""}">
      ${progress(job)}
      ${job.error ? html`<p class="problem">${job.error.reason}</p>` : html`<lot-lab-working .working=${job.value}></lot-lab-working>`}
    </div>
  `;
}
