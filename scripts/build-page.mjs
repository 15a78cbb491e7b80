// Bundles the page and the wasm into one classic script, and into one HTML file.
import { build } from "esbuild";
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { constants, gzipSync } from "node:zlib";
import temml from "temml";
import { WASM } from "./build-wasm.mjs";
import { fail, root } from "./shell.mjs";
import { readText } from "./tools.mjs";

/** Every model's equations as MathML, by their TeX. Inline styles would break a strict CSP. */
async function equations() {
  const { models } = await import(pathToFileURL(join(root, "pkg/node.js")));
  const typeset = (tex) =>
    temml
      .renderToString(tex, { displayMode: true, throwOnError: true })
      .replace(/ (style|class)="[^"]*"/g, "")
      // A prime is small and raised already, and without a maths font a superscript shrinks it again.
      .replace(/<msup>(<mi>\w<\/mi><mo[^>]*>′<\/mo>)<\/msup>/g, "$1");
  const all = models().flatMap((model) => model.equations);
  return Object.fromEntries(all.map(([, tex]) => [tex, typeset(tex)]));
}

/** The glue ignores a second start, but the page needs one to recover from a trap. */
const restartableGlue = {
  name: "restartable-glue",
  setup(builder) {
    builder.onLoad({ filter: /pkg[\\/]lotlab\.js$/ }, () => {
      const guard = "if (wasm !== undefined) return wasm;";
      const glue = readText("pkg/lotlab.js");
      if (!glue.includes(guard)) fail("wasm-bindgen's glue has changed; see build-page.mjs.");
      return { contents: glue.replaceAll(guard, "") };
    });
  },
};

/** esbuild escapes strings, but leaves tagged templates and patterns as they are. */
const inAscii = (code) =>
  code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** Base64 of the plain wasm would make the script a third larger, even when it is served gzipped. */
function packedWasm() {
  const wasm = readFileSync(join(root, WASM));
  return gzipSync(wasm, { level: constants.Z_BEST_COMPRESSION }).toString("base64");
}

async function bundle() {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ["www/main.ts"],
    bundle: true,
    minify: true,
    write: false,
    format: "iife",
    target: "es2022",
    legalComments: "inline",
    loader: { ".css": "text", ".html": "text" },
    plugins: [restartableGlue],
    define: {
      "import.meta.url": '""',
      PACKED_WASM: JSON.stringify(packedWasm()),
      EQUATIONS: JSON.stringify(await equations()),
    },
  });
  // As a named function, the script can read its own source, for its worker and for offline copies.
  const script = `(function lotlabBundle(){${inAscii(outputFiles[0].text)}})();\n`;
  // A host page may have any encoding, and the script takes that of its page.
  if (/[^\0-\x7f]/.test(script)) fail("The bundle is not ASCII.");
  if (/<!--|<\/script/i.test(script)) fail("The bundle cannot be inlined in HTML.");
  return script;
}

/** index.html with the script inside it, and the policy that this script needs in its advice. */
function standalonePage(script) {
  const hash = createHash("sha256").update(script).digest("base64");
  return readText("index.html")
    .replace("'self'", `'sha256-${hash}'`)
    .replace(/<script src=.*?>/, () => `<script>${script}`);
}

export async function buildPage() {
  const script = await bundle();
  writeFileSync(join(root, "pkg/lotlab-embed.js"), script);
  writeFileSync(join(root, "pkg/lotlab.html"), standalonePage(script));
}
