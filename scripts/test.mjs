// Runs every test, after installing the tools that are missing and rebuilding pkg/ if it is stale.
import { bundledUnitTests, nodeTests, runInNode } from "./node-tests.mjs";
import { run } from "./shell.mjs";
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
runInNode([...nodeTests(), ...(await bundledUnitTests())]);
run("npx", ["playwright", "test"]);
