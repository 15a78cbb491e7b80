// Runs every test, after installing the tools that are missing and rebuilding pkg/ if it is stale.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./shell.mjs";
import {
  chromiumPath,
  ensureCargo,
  ensureNodeModules,
  firefoxPath,
  webKitDriver,
} from "./tools.mjs";

ensureNodeModules();
ensureCargo();
chromiumPath();
firefoxPath();
if (process.platform === "linux") webKitDriver();
run(process.execPath, ["scripts/build.mjs"]);

run("cargo", ["test", "--locked"]);
const nodeTests = readdirSync(join(root, "tests/node")).filter((name) => /\.test\.mjs$/.test(name));
run(process.execPath, ["--test", ...nodeTests.map((name) => `tests/node/${name}`)]);
run("npx", ["playwright", "test"]);
