// Typeset mathematics. Give it only MathML from the wasm's typesetter, which lets nothing through
// but letters, digits and its own signs.
import { unsafeHTML } from "lit/directives/unsafe-html.js";

export function inlineMaths(mathml: string): unknown {
  return unsafeHTML(`<math>${mathml}</math>`);
}

export function displayMaths(mathml: string): unknown {
  return unsafeHTML(`<math displaystyle="true">${mathml}</math>`);
}
