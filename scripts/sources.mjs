// Lists the project's source files, by their paths from its root.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { root } from "./shell.mjs";

/** A file itself, or every file in a folder but the hidden ones, in a fixed order. */
export function filesUnder(path) {
  if (!statSync(join(root, path)).isDirectory()) return [path];
  const names = readdirSync(join(root, path)).filter((name) => !name.startsWith("."));
  return names.sort().flatMap((name) => filesUnder(`${path}/${name}`));
}

export const isUnitTest = (path) => path.endsWith(".test.ts");

/** rustfmt's arguments for the models. A macro declares them, and `cargo fmt` does not follow it. */
export function rustfmtModels() {
  const isModelRoot = (path) => /^src\/models\/[^/]+\/mod\.rs$/.test(path);
  return ["--edition", "2024", ...filesUnder("src/models").filter(isModelRoot)];
}
