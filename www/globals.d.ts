// What scripts/build-page.mjs provides.

/** The wasm, sorted into streams, packed with xz, and in base64. */
declare const PACKED_WASM: string;
/** Each model equation as MathML, by its TeX. */
declare const EQUATIONS: Record<string, string>;
/** The whole script, as the function that wraps it. */
declare function lotlabBundle(): void;

declare module "*.css" {
  const text: string;
  export default text;
}

declare module "*.html" {
  const text: string;
  export default text;
}
