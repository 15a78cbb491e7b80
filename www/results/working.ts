// The Working tab: how the answer follows from the inputs, and that as text or LaTeX to copy.
import { type TemplateResult, html } from "lit";
import type { ConvertedText, Working, WorkingLine, WorkingTable } from "../../pkg/lotlab.js";
import type { Desk } from "../state/desk.js";
import { readKeys } from "../state/field-keys.js";
import { readingOf, textAt } from "../state/fields.js";
import { type Findings, tableInputs } from "../state/study.js";
import { copyButton } from "../widgets/copy.js";
import { displayMaths } from "../widgets/maths.js";
import { progress } from "../widgets/progress.js";

/** A result stays on one line with its equals sign. */
function calculation(text: string): TemplateResult | string {
  const [arithmetic, result] = text.split(" = ");
  return result ? html`${arithmetic} <span class="result">= ${result}</span>` : text;
}

function tableRow([name, ...cells]: string[], mark: string | undefined): TemplateResult {
  const cell = (text: string, column: number): TemplateResult =>
    mark && column === cells.length - 1
      ? html`<td>${calculation(text)} <span class="mark">← ${mark}</span></td>`
      : html`<td>${calculation(text)}</td>`;
  return html`<tr class=${mark ? "best" : ""}>
    <th scope="row">${name}</th>
    ${cells.map(cell)}
  </tr>`;
}

function tableView(words: string, { columns, rows, marked }: WorkingTable): TemplateResult {
  const [markedRow, mark] = marked ?? [];
  return html`
    <figure>
      <figcaption>${words}</figcaption>
      <table>
        <thead>
          <tr>
            ${columns.map((column) => html`<th scope="col">${column}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${rows.map((cells, row) => tableRow(cells, row === markedRow ? mark : undefined))}
        </tbody>
      </table>
    </figure>
  `;
}

function line({ words, sides, unit, table }: WorkingLine): TemplateResult {
  if (table) return tableView(words, table);
  if (sides.length === 0) return html`<p>${words}</p>`;
  return html`
    <div class="step">
      <p>${words}</p>
      <div class="sides">${sides.map(displayMaths)}<span>${unit}</span></div>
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

/** The texts that had to be converted, with what was made of each. */
function conversions({ work, form }: Desk): ConvertedText[] {
  return readKeys(Object.keys(form.fields)).flatMap((key) => {
    const reading = key && readingOf(work, key);
    if (!key || !reading?.understood) return [];
    const { understood, dial, time_unit } = reading;
    const figure = typeof dial?.figures === "number" ? dial.figures : null;
    return [{ key, text: textAt(work, key), understood, figure, time_unit }];
  });
}

export function workingPanel(desk: Desk, found: Findings): TemplateResult {
  const readings = conversions(desk);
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
