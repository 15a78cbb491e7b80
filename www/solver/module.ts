// The wasm that travels inside the script, unpacked and compiled by the browser's own code.

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/**
 * The solver's first call needs the browser's number formats, which take about a frame to load.
 * That costs nothing while other threads compile.
 */
function loadNumberFormats(): void {
  new Intl.NumberFormat().format(0);
}

/** Rejects where WebAssembly is blocked, or the browser is too old. */
export async function compileEmbedded(): Promise<WebAssembly.Module> {
  const packed = new Response(fromBase64(PACKED_WASM)).body;
  const unpacked = packed?.pipeThrough(new DecompressionStream("gzip"));
  const compiling = WebAssembly.compile(await new Response(unpacked).arrayBuffer());
  loadNumberFormats();
  return compiling;
}
