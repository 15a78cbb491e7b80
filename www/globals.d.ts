// What scripts/build-page.mjs provides, and what TypeScript does not yet know of browsers.

/** The wasm, gzipped and in base64. */
declare const PACKED_WASM: string;
/** Each model equation as MathML, by its TeX. */
declare const EQUATIONS: Record<string, string>;
/** The whole script, as the function that wraps it. */
declare function lotlabBundle(): void;

interface Uint8ArrayConstructor {
  /** Only in browsers from 2025 on. */
  fromBase64?(text: string): Uint8Array<ArrayBuffer>;
}

declare module "*.css" {
  const text: string;
  export default text;
}

declare module "*.html" {
  const text: string;
  export default text;
}
