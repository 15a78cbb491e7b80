// The Working tab: how the answer follows from the inputs, and that as text or LaTeX to copy.
import { type TemplateResult, html } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { Working, WorkingLine } from "../../pkg/lotlab.js";
import { progress } from "../controls.js";
import type { Desk } from "../state/desk.js";
import { textAt } from "../state/fields.js";
import { type Findings, tableInputs } from "../state/study.js";
import { copyButton } from "./copy.js";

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

function workingView(working: Working): TemplateResult {
  return html`
    <div class="card-head">
      <h2>Working</h2>
      ${copyButton("Copy as text", () => working.text)}
      ${copyButton("Copy as LaTeX", () => working.latex)}
    </div>
    ${working.sections.map(
      ([title, lines]) =>
        html`<section>
          <h3>${title}</h3>
          ${lines.map(line)}
        </section>`,
    )}
  `;
}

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
      ${job.error ? html`<p class="problem">${job.error.reason}</p>` : job.value && workingView(job.value)}
    </div>
  `;
}
