// Only for data/table.ts. Everything else imports these from widgets/.
import type { TemplateResult } from "lit";
import { selectItems } from "./widgets/select.js";

export { toggle } from "./widgets/buttons.js";
export { textOf } from "./widgets/events.js";
export { progress } from "./widgets/progress.js";

export function options(
  choices: readonly (readonly [string, string])[],
  chosen: string,
): TemplateResult[] {
  return selectItems(
    choices.map(([value, label]) => ({ value, label })),
    chosen,
  );
}
