// Compiles the crate for speed into pkg/, with its glue, its types and its entry for Node.
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { root, run } from "./shell.mjs";
import { WASM_TARGET, readText, wasmToolchain } from "./tools.mjs";

export const WASM = "pkg/lotlab_bg.wasm";
const PROFILE = "wasm";

/** The extensions of WebAssembly that rustc uses, and that every supported browser has. */
const FEATURES = [
  "bulk-memory",
  "nontrapping-float-to-int",
  "sign-ext",
  "reference-types",
  "multivalue",
  "simd",
];

/** Lets rustc work on two nodes of a panel at once. The results are the same to the last bit. */
const VECTORS = "-Ctarget-feature=+simd128";

/**
 * rustc's own limit is 275. Most of the crate reads and writes text, where so much inlining only
 * adds size, and would put the script over its limit.
 */
const INLINING = "-Cllvm-args=-inline-threshold=100";

const NODE_ENTRY = `// The entry for Node, which loads the wasm on import.
import { readFileSync } from "node:fs";
import { initSync } from "./lotlab.js";

initSync({ module: readFileSync(new URL("./lotlab_bg.wasm", import.meta.url)) });

export * from "./lotlab.js";
export { default } from "./lotlab.js";
`;

/** Flags that keep the builder's own folders out of panic messages. */
function remappedPaths() {
  const registries = join(process.env.CARGO_HOME ?? join(homedir(), ".cargo"), "registry/src");
  const folders = existsSync(registries) ? readdirSync(registries) : [];
  const prefixes = [root, "/usr/src", "/usr/lib", ...folders.map((name) => join(registries, name))];
  return prefixes.map((prefix) => `--remap-path-prefix=${prefix}=`);
}

/** Gives the path of the compiled module. */
function compile() {
  const { env, flags, folder } = wasmToolchain();
  // The registry's folders must exist before they can be remapped.
  run("cargo", ["fetch", "--locked", "--quiet"], { env: { ...process.env, ...env } });
  const library = ["rustc", "--quiet", "--lib", "--crate-type", "cdylib"];
  const target = ["--target", WASM_TARGET, "--target-dir", folder, "--profile", PROFILE];
  run("cargo", [...library, ...target, ...flags], {
    env: {
      ...process.env,
      ...env,
      CARGO_ENCODED_RUSTFLAGS: [VECTORS, INLINING, ...remappedPaths()].join("\x1f"),
    },
  });
  return join(folder, WASM_TARGET, PROFILE, "lotlab.wasm");
}

function bind(module) {
  run("cargo", ["run", "--quiet", "--package", "xtask", "--", module, "pkg"]);
  // The types mention the canvas and fetch, which a Node project may not have loaded.
  const types = `/// <reference lib="dom" />\n${readText("pkg/lotlab.d.ts")}`;
  writeFileSync(join(root, "pkg/lotlab.d.ts"), types);
  writeFileSync(join(root, "pkg/node.js"), NODE_ENTRY);
}

function optimise() {
  const features = FEATURES.map((feature) => `--enable-${feature}`);
  // rustc has optimised for speed already, and -O3 here makes no solve measurably quicker.
  // In the order of their names, like functions lie together, and gzip packs them better.
  const passes = ["-Os", "--reorder-functions-by-name", "--strip-debug", "--strip-producers"];
  const optimiser = "node_modules/binaryen/bin/wasm-opt";
  run(process.execPath, [optimiser, WASM, ...passes, ...features, "-o", WASM]);
}

export function buildPackage() {
  bind(compile());
  optimise();
}
