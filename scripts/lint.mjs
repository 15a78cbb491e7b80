// Runs the formatters as checks, the linters, and the type checker.
import { output, run } from "./shell.mjs";
import { rustfmtModels } from "./sources.mjs";
import { WASM_TARGET, ensureNodeModules, installFromDebian, wasmToolchain } from "./tools.mjs";

function ensureRustLinters({ isDebians }) {
  // Debian's Rust needs Debian's clippy, whatever other one is on the path.
  if (!isDebians) {
    if (output("cargo", ["clippy", "-V"]) && output("cargo", ["fmt", "--version"])) return;
    if (output("rustup", ["component", "add", "clippy", "rustfmt"]) !== undefined) return;
  }
  installFromDebian(["rust-web-clippy", "rustfmt-web"], "Install clippy and rustfmt.");
}

ensureNodeModules();
const wasm = wasmToolchain();
ensureRustLinters(wasm);

run("rustfmt", ["--check", ...rustfmtModels()]);
const strictly = ["--", "--deny", "warnings"];
for (const manifest of ["Cargo.toml", "fuzz/Cargo.toml"]) {
  run("cargo", ["fmt", "--manifest-path", manifest, "--all", "--check"]);
  const everything = ["--workspace", "--all-targets", "--target-dir", "target"];
  run("cargo", ["clippy", "--manifest-path", manifest, "--locked", ...everything, ...strictly]);
}
const forWasm = ["--target", WASM_TARGET, "--target-dir", wasm.folder, ...wasm.flags];
run("cargo", ["clippy", "--locked", ...forWasm, ...strictly], {
  env: { ...process.env, ...wasm.env },
});
run("npx", ["tsc"]);
run("npx", ["eslint", "--max-warnings", "0", "."]);
run("npx", ["prettier", "--check", "."]);
