// A model's assumptions and equations.
import { type TemplateResult, html, nothing } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { Equation } from "../../pkg/lotlab.js";
import { attempt } from "../solver/wasm.js";
import type { Desk } from "../state/desk.js";
import { copyButton } from "./copy.js";

function equationsOf({ model, form }: Desk): Equation[] {
  const own =
    model.formulas.length > 0 ? attempt("page_equations", form.scenario).value : undefined;
  return own ?? model.equations.map(([label, tex]) => ({ label, tex, mathml: [] }));
}

export function modelPanel(desk: Desk): TemplateResult {
  const [{ model }, equations] = [desk, equationsOf(desk)];
  // This MathML comes from the typesetter, which lets only letters, digits and its own signs through.
  const typeset = (part: string): unknown => unsafeHTML(`<math displaystyle="true">${part}</math>`);
  const equation = ({ label, tex, mathml }: Equation): TemplateResult => html`
    <h3>${label}</h3>
    <div
      class="equation ${mathml.length > 0 ? "sides" : ""}"
      tabindex="0"
      role="group"
      aria-label=${label}
    >
      ${mathml.length > 0 ? mathml.map(typeset) : unsafeHTML(EQUATIONS[tex])}
    </div>
  `;
  const latex = (): string =>
    equations.map(({ label, tex }) => `% ${label}\n\\[ ${tex} \\]\n`).join("");
  return html`
    <div class="card wide prose">
      <div class="card-head">
        <h2>${model.name}</h2>
        ${copyButton("Copy as LaTeX", latex)}
      </div>
      ${model.paper ? html`<p>From ${model.paper.authors}, <cite>${model.paper.title}</cite>.</p>` : nothing}
      <ul>
        ${model.assumptions.map((assumption) => html`<li>${assumption}</li>`)}
      </ul>
      ${equations.map(equation)}
    </div>
  `;
}
