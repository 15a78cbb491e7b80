// Compiles the crate twice: for speed into pkg/, with its glue and types, and for size for the script.
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { root, run, runBeside } from "./shell.mjs";
import { WASM_TARGET, readText, wasmToolchain } from "./tools.mjs";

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

/** The folder of the copy that goes into the script. */
export const PAGE_FOLDER = "target/page-copy";

const FEATURES = [
  "bulk-memory",
  "nontrapping-float-to-int",
  "sign-ext",
  "reference-types",
  "multivalue",
];

async function compile(profile, output, compiler, optimiser) {
  const { env, flags, folder } = wasmToolchain();
  const options = () => ({
    env: { ...process.env, ...env, CARGO_ENCODED_RUSTFLAGS: remappedPaths().join("\x1f") },
  });
  run("cargo", ["fetch", "--locked", "--quiet"], options());
  const target = ["--target", WASM_TARGET, "--target-dir", folder, "--profile", profile];
  const library = ["rustc", "--quiet", "--lib", "--crate-type", "cdylib"];
  await runBeside("cargo", [...library, ...target, ...flags, "--", ...compiler], options());
  const module = join(folder, WASM_TARGET, profile, "lotlab.wasm");
  await runBeside("cargo", ["run", "--quiet", "--package", "xtask", "--", "bind", module, output]);
  const wasm = `${output}/lotlab_bg.wasm`;
  const common = [
    ...FEATURES.map((feature) => `--enable-${feature}`),
    "--strip-debug",
    "--strip-producers",
  ];
  await runBeside(process.execPath, [
    "node_modules/binaryen/bin/wasm-opt",
    wasm,
    ...optimiser,
    ...common,
    "-o",
    wasm,
  ]);
}

export async function buildPackage() {
  await compile("wasm", "pkg", [], ["-Os"]);
  // The types mention the canvas and fetch, which a Node project may not have loaded.
  const types = `/// <reference lib="dom" />\n${readText("pkg/lotlab.d.ts")}`;
  writeFileSync(join(root, "pkg/lotlab.d.ts"), types);
  writeFileSync(join(root, "pkg/node.js"), NODE_ENTRY);
}

/** Builds the script's copy, unless it is there for the sources with this fingerprint. */
export async function buildPageCopy(fingerprint) {
  const record = `${PAGE_FOLDER}/sources`;
  if (existsSync(join(root, record)) && readText(record) === fingerprint) return;
  // Functions of like names are alike, and pack better side by side.
  await compile("page", PAGE_FOLDER, ["--cfg", "page"], ["-Os", "--reorder-functions-by-name"]);
  writeFileSync(join(root, record), fingerprint);
}
