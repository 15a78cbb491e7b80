// Compiles the crate into pkg/: the wasm, its JavaScript glue and its types.
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { root, run } from "./shell.mjs";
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

export function buildWasm() {
  const { env, flags, folder } = wasmToolchain();
  const options = () => ({
    env: { ...process.env, ...env, CARGO_ENCODED_RUSTFLAGS: remappedPaths().join("\x1f") },
  });
  run("cargo", ["fetch", "--locked", "--quiet"], options());
  const target = ["--target", WASM_TARGET, "--target-dir", folder, "--profile", "wasm"];
  run(
    "cargo",
    ["rustc", "--quiet", "--lib", "--crate-type", "cdylib", ...target, ...flags],
    options(),
  );
  const module = join(folder, WASM_TARGET, "wasm/lotlab.wasm");
  run("cargo", ["run", "--quiet", "--package", "xtask", "--", "bind", module, "pkg"]);

  const wasm = "pkg/lotlab_bg.wasm";
  const features = [
    "bulk-memory",
    "nontrapping-float-to-int",
    "sign-ext",
    "reference-types",
    "multivalue",
  ];
  const enabled = features.map((feature) => `--enable-${feature}`);
  const optimiser = "node_modules/binaryen/bin/wasm-opt";
  run(process.execPath, [
    optimiser,
    wasm,
    "-Os",
    ...enabled,
    "--strip-debug",
    "--strip-producers",
    "-o",
    wasm,
  ]);

  // The types mention the canvas and fetch, which a Node project may not have loaded.
  const types = `/// <reference lib="dom" />\n${readText("pkg/lotlab.d.ts")}`;
  writeFileSync(join(root, "pkg/lotlab.d.ts"), types);
  writeFileSync(join(root, "pkg/node.js"), NODE_ENTRY);
}
