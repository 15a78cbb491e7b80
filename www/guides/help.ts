// Short help. The manual has the rest.
import { type TemplateResult, html } from "lit";

const KEYS = [
  ["Ctrl+Z", "Undo"],
  ["Ctrl+Shift+Z", "Redo"],
  ["Ctrl+Enter", "From the inputs to the results, and back"],
  ["Arrow keys", "Move a slider, or read along a chart"],
  ["Escape", "Shrink an enlarged chart"],
];

function topic(title: string, content: TemplateResult): TemplateResult {
  return html`<section>
    <h3>${title}</h3>
    ${content}
  </section>`;
}

export function help(): TemplateResult {
  return html`<div class="guide">
    ${topic(
      "Enter your numbers",
      html`<p>
          Copy each figure as your question words it: <code>500 a day</code>, <code>5 weeks</code>,
          <code>20% of the price</code>. The line under the field says how it was read. There is no
          Solve button.
        </p>
        <p>
          Values in italics are still the example’s. <b>Add…</b> has further inputs, such as a lead
          time.
        </p>`,
    )}
    ${topic(
      "Check your work",
      html`<p>
        <b>Working</b> shows each step with your numbers. <b>Tools → Try a policy</b> prices your
        own answer against the best one. <b>Proved</b> means that no policy is better by more than
        0.1%.
      </p>`,
    )}
    ${topic(
      "Explore",
      html`<p>
        Drag a slider, and a faint curve stays where the old one was. <b>Undo</b> takes back any
        change, and each model remembers your numbers. A <b>Lesson</b> asks a few questions, and
        then gives your numbers back.
      </p>`,
    )}
    ${topic(
      "If a value is uncertain",
      html`<p>
        Type <code>50 ± 2</code>, or press <b>±</b>. Each policy then has a best case and a worst
        case. The <b>Pareto front</b> shows the policies for which one case can improve only at the
        other’s expense. The weight picks among them.
      </p>`,
    )}
    ${topic(
      "In a lecture",
      html`<p>
        <b>Present</b> shows the answer, and the charts and sliders that you pick.
        <b>Tools → Hide optimum</b> lets the class guess first. <b>Share</b> gives a link to just
        what you see.
      </p>`,
    )}
    ${topic(
      "Keys",
      html`<dl>
          ${KEYS.map(
            ([key, effect]) =>
              html`<dt>${key}</dt>
                <dd>${effect}</dd>`,
          )}
        </dl>
        <p class="hint">On a Mac, use ⌘ for Ctrl.</p>`,
    )}
  </div>`;
}
