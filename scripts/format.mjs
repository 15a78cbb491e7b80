// Formats every source file in place.
import { run } from "./shell.mjs";
import { rustfmtModels } from "./sources.mjs";
import { ensureNodeModules } from "./tools.mjs";

ensureNodeModules();
for (const manifest of ["Cargo.toml", "fuzz/Cargo.toml"]) {
  run("cargo", ["fmt", "--manifest-path", manifest, "--all"]);
}
run("rustfmt", rustfmtModels());
run("npx", ["prettier", "--write", "--log-level", "warn", "."]);
