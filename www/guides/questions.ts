// The way in for somebody who has a question, and does not know the models' names.
import { type TemplateResult, html } from "lit";
import type { MenuSection } from "../../pkg/lotlab.js";
import { modelOf, pageGuide } from "../state/catalogue.js";
import type { Desk } from "../state/desk.js";
import { closeDialog } from "../widgets/dialog.js";

export function questions(desk: Desk): TemplateResult {
  const modelButton = (id: string): TemplateResult => {
    const { name, applies } = modelOf(id);
    const choose = (event: Event): void => {
      closeDialog(event);
      desk.chooseModel(id);
    };
    return html`<button @click=${choose}><b>${name}</b> <small>${applies}</small></button>`;
  };
  const section = ({ question, models }: MenuSection): TemplateResult =>
    html`<section role="group" aria-label=${question}>
      <h3>${question}</h3>
      ${models.map(modelButton)}
    </section>`;
  return html`
    <p>Each model opens on a solved example. Type your own numbers over it.</p>
    <div class="guide">${pageGuide().menu.map(section)}</div>
  `;
}
