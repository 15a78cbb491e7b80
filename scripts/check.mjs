// The linters and the quick tests, for use between commits. It never builds pkg/, and ends by
// saying what it has left to `npm test`.
import { staleParts } from "./fingerprint.mjs";
import { bundledUnitTests, nodeTests, runInNode } from "./node-tests.mjs";
import { fail, output, run } from "./shell.mjs";

const SLOW_RUST_TESTS = ["properties"];
/** These install the project as others get it, which is slow. */
const DELIVERY_TESTS = "tests/node/delivery.test.mjs";
/** These call the wasm in pkg/. tests/reference.rs runs the same cases on the present sources. */
const WASM_TESTS = ["docs", "reference", "released", "tables"].map(
  (name) => `tests/node/${name}.test.mjs`,
);

function quickRustTests() {
  const metadata = output("cargo", ["metadata", "--no-deps", "--format-version", "1"]);
  const { packages } = JSON.parse(metadata ?? fail("cargo cannot read Cargo.toml."));
  const { targets } = packages.find(({ name }) => name === "lotlab");
  return targets
    .filter(({ name, kind }) => kind.includes("test") && !SLOW_RUST_TESTS.includes(name))
    .flatMap(({ name }) => ["--test", name]);
}

run(process.execPath, ["scripts/lint.mjs"]);
run("cargo", ["test", "--locked", "--quiet", "--lib", ...quickRustTests()]);

const isWasmStale = staleParts().includes("wasm");
const leftOut = isWasmStale ? [DELIVERY_TESTS, ...WASM_TESTS] : [DELIVERY_TESTS];
const quickNodeTests = nodeTests().filter((path) => !leftOut.includes(path));
runInNode([...quickNodeTests, ...(await bundledUnitTests())]);

console.log(
  "\nPassed. Left to npm test: the property, delivery and browser tests, and the doctests.",
);
if (isWasmStale) {
  console.log(
    "pkg/ is older than the Rust. So the tests of its wasm were left out too, and the TypeScript\n" +
      'was checked against its older types. "npm run pkg" renews it.',
  );
}
