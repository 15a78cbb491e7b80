// The options that are on or off.
import { modelGuide, modelOf } from "./catalogue.js";
import { parameterKey } from "./field-keys.js";
import { withValue } from "./fields.js";
import { type Work, withOption } from "./work.js";

/** A switch is on unless it is set. Turning it on gives what it brings a typical value. */
export function withSwitch(work: Work, option: string, isOn: boolean): Work {
  if (!isOn) return withOption(work, option, false);
  const { model, params } = work.scenario;
  const brought = modelGuide(model)?.options[option]?.brings ?? [];
  const lacking = modelOf(model).parameters.filter(
    ({ name }) => brought.includes(name) && !Object.hasOwn(params, name),
  );
  return lacking.reduce(
    (next, { name, typical }) => withValue(next, parameterKey(name), typical),
    withOption(work, option, undefined),
  );
}
