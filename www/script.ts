// Where this script and its page came from, and the script's own text.

/** Empty in a worker, and where the script is inline. */
export const scriptAddress: string =
  (globalThis.document?.currentScript as HTMLScriptElement | null)?.src ?? "";

/** The page's address without its fragment. */
export function pageAddress(): string {
  return location.href.replace(/#.*/, "");
}

export function scriptText(): string {
  return `(${lotlabBundle.toString()})();`;
}
