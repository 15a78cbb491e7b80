// Rebuilds whatever is stale in pkg/. With --force, rebuilds all of it.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildPackage } from "./build-wasm.mjs";
import { RECORD, fingerprints, staleParts } from "./fingerprint.mjs";
import { root } from "./shell.mjs";
import { ensureNodeModules } from "./tools.mjs";

ensureNodeModules();
const stale = process.argv.includes("--force") ? ["wasm"] : staleParts();
const sources = fingerprints();
if (stale.length > 0) {
  if (stale.includes("wasm")) buildPackage();
  // Imported late, because it needs the packages that were just installed.
  const { buildPage } = await import("./build-page.mjs");
  await buildPage();
  writeFileSync(join(root, RECORD), `${JSON.stringify(sources, null, 2)}\n`);
}
