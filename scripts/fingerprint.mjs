// Hashes of the sources that pkg/ is built from. Run directly, it fails if pkg/ is stale.
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { filesUnder, isUnitTest } from "./sources.mjs";
import { fail, root } from "./shell.mjs";
import { readText } from "./tools.mjs";

export const RECORD = "pkg/sources.json";

const SOURCES = {
  wasm: ["src", "xtask", "Cargo.toml", "Cargo.lock", "scripts/build-wasm.mjs"],
  page: ["www", "index.html", "package-lock.json", "tsconfig.json", "scripts/build-page.mjs"],
};

function hash(paths) {
  const digest = createHash("sha256");
  const files = paths.flatMap(filesUnder).filter((path) => !isUnitTest(path));
  for (const path of files) digest.update(`${path}\0${readText(path)}\0`);
  return digest.digest("hex");
}

export const fingerprints = () => ({ wasm: hash(SOURCES.wasm), page: hash(SOURCES.page) });

/** The parts of pkg/ that were built from other sources than the present ones. */
export function staleParts() {
  const recorded = existsSync(join(root, RECORD)) ? JSON.parse(readText(RECORD)) : {};
  const present = fingerprints();
  return Object.keys(present).filter((part) => present[part] !== recorded[part]);
}

if (process.argv[1] === fileURLToPath(import.meta.url) && staleParts().length > 0) {
  fail('pkg/ is stale. Run "npm run pkg" and commit the result.');
}
