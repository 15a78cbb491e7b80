// Bundles the page and the wasm into one classic script, and into one HTML file.
import { build, transform } from "esbuild";
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import temml from "temml";
import { PAGE_FOLDER } from "./build-wasm.mjs";
import { fail, root, run } from "./shell.mjs";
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

const loaders = {
  name: "lotlab",
  setup(builder) {
    // The glue ignores a second start, but the page needs one to recover from a trap.
    builder.onLoad({ filter: /pkg[\\/]lotlab\.js$/ }, () => {
      const guard = "if (wasm !== undefined) return wasm;";
      const glue = readText(`${PAGE_FOLDER}/lotlab.js`);
      if (!glue.includes(guard)) fail("wasm-bindgen's glue has changed; see build-page.mjs.");
      return { contents: glue.replaceAll(guard, "") };
    });
    // The unpacker asks for Node's streams, where a browser has its own.
    builder.onResolve({ filter: /^stream\/web$/ }, ({ path }) => ({ path, namespace: "empty" }));
    builder.onLoad({ filter: /.*/, namespace: "empty" }, () => ({ contents: "" }));
    // Templates are strings, whose indentation a minifier must keep.
    builder.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/^ +/gm, ""),
      loader: "ts",
    }));
    builder.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { code } = await transform(readFileSync(path), { loader: "css", minify: true });
      return { contents: code, loader: "text" };
    });
  },
};

/** esbuild escapes strings, but leaves tagged templates and patterns as they are. */
const inAscii = (code) =>
  code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** The wasm, sorted and then packed with xz: a quarter less than the gzip that a browser can unpack. */
async function packedWasm() {
  const { code } = await transform(readText("www/solver/streams.ts"), { loader: "ts" });
  const { split } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  const [sorted, packed] = ["target/lotlab.sorted", "target/lotlab.xz"];
  writeFileSync(join(root, sorted), split(readFileSync(join(root, PAGE_FOLDER, "lotlab_bg.wasm"))));
  run("cargo", ["run", "--quiet", "--package", "xtask", "--", "pack", sorted, packed]);
  return readFileSync(join(root, packed));
}

export async function buildPage() {
  const wasm = await packedWasm();
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ["www/main.ts"],
    bundle: true,
    minify: true,
    write: false,
    format: "iife",
    target: "es2022",
    legalComments: "inline",
    loader: { ".html": "text" },
    plugins: [loaders],
    define: {
      "import.meta.url": '""',
      PACKED_WASM: JSON.stringify(wasm.toString("base64")),
      EQUATIONS: JSON.stringify(await equations()),
    },
  });
  // As a named function, the script can read its own source, for its worker and for offline copies.
  const script = `(function lotlabBundle(){${inAscii(outputFiles[0].text)}})();\n`;
  // A host page may have any encoding, and the script takes that of its page.
  if (/[^\0-\x7f]/.test(script)) fail("The bundle is not ASCII.");
  if (/<!--|<\/script/i.test(script)) fail("The bundle cannot be inlined in HTML.");
  writeFileSync(join(root, "pkg/lotlab-embed.js"), script);
  const hash = createHash("sha256").update(script).digest("base64");
  const inlined = readText("index.html")
    .replace("'self'", `'sha256-${hash}'`)
    .replace(/<script src=.*?>/, () => `<script>${script}`);
  writeFileSync(join(root, "pkg/lotlab.html"), inlined);
}
