// Finds and runs the tests that run in Node: those in tests/node/, and those beside the TypeScript.
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { root, run } from "./shell.mjs";
import { filesUnder, isUnitTest } from "./sources.mjs";

const BUNDLES = "target/unit-tests";

export const nodeTests = () => filesUnder("tests/node").filter((path) => /\.test\.mjs$/.test(path));

/** Leaves pkg/ out of a bundle, so that a test can start the wasm by importing pkg/node.js. */
const packageInPlace = {
  name: "package-in-place",
  setup(builder) {
    builder.onResolve({ filter: /\.\.\/pkg\/\w+\.js$/ }, ({ path }) => ({
      path: pathToFileURL(join(root, "pkg", basename(path))).href,
      external: true,
    }));
  },
};

/** Bundles each unit test of www/, since Node 20 cannot run TypeScript, and gives the new paths. */
export async function bundledUnitTests() {
  // Imported late, because it may only just have been installed.
  const { build } = await import("esbuild");
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: filesUnder("www").filter(isUnitTest),
    outbase: "www",
    outdir: BUNDLES,
    bundle: true,
    format: "esm",
    platform: "node",
    sourcemap: "inline",
    metafile: true,
    loader: { ".css": "text", ".html": "text" },
    plugins: [packageInPlace],
  });
  return Object.keys(metafile.outputs);
}

export function runInNode(tests) {
  // Given no file, Node would look for tests by itself.
  if (tests.length > 0) run(process.execPath, ["--enable-source-maps", "--test", ...tests]);
}
