// The Model tab: a model's assumptions and equations.
import { type TemplateResult, html, nothing } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { Equation } from "../../pkg/lotlab.js";
import { attempt } from "../solver/wasm.js";
import type { Desk } from "../state/desk.js";
import { copyButton } from "../widgets/copy.js";
import { displayMaths } from "../widgets/maths.js";

function equationsOf({ model, form }: Desk): Equation[] {
  const own =
    model.formulas.length > 0 ? attempt("page_equations", form.scenario).value : undefined;
  return own ?? model.equations.map(([label, tex]) => ({ label, tex, mathml: [] }));
}

/** A model's fixed equations were typeset when the page was built. */
function equationView({ label, tex, mathml }: Equation): TemplateResult {
  const isFixed = mathml.length === 0;
  return html`
    <h3>${label}</h3>
    <div class="equation ${isFixed ? "" : "sides"}" tabindex="0" role="group" aria-label=${label}>
      ${isFixed ? unsafeHTML(EQUATIONS[tex]) : mathml.map(displayMaths)}
    </div>
  `;
}

export function modelPanel(desk: Desk): TemplateResult {
  const { model } = desk;
  const equations = equationsOf(desk);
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
      ${equations.map(equationView)}
    </div>
  `;
}
