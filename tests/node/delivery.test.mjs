// LotLab as others get it: served, installed from npm's archive or from git, and as a crate.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { gunzipSync, gzipSync } from "node:zlib";
import { root } from "../../scripts/shell.mjs";

const scratch = mkdtempSync(join(tmpdir(), "lotlab-"));
const clone = join(scratch, "clone");
const EOQ = Math.sqrt((2 * 8 * 1300) / 0.225);

/** An environment in which each Rust tool fails. */
const withoutRust = { ...process.env, PATH: join(scratch, "bin") + delimiter + process.env.PATH };

const run = (cwd, command, parameters, env = process.env) =>
  execFileSync(command, parameters, { cwd, env, encoding: "utf8", stdio: "pipe" });

function project(name, files, options) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  for (const [file, text] of Object.entries(files))
    writeFileSync(join(folder, file), text, options);
  return folder;
}

// A repository of the files as they are now, committed or not.
before(() => {
  const listed = run(root, "git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  const files = listed.split("\0").filter((file) => file && existsSync(join(root, file)));
  for (const file of files) cpSync(join(root, file), join(clone, file));
  const settings = ["user.name=test", "user.email=test@localhost", "commit.gpgsign=false"];
  const git = (...words) => run(clone, "git", [...settings.flatMap((s) => ["-c", s]), ...words]);
  git("init");
  git("add", ".");
  git("commit", "--message", "Snapshot");
  const failing = "#!/bin/sh\nexit 1\n";
  project("bin", { cargo: failing, rustc: failing, rustup: failing }, { mode: 0o755 });
});

after(() => rmSync(scratch, { recursive: true, force: true }));

test("npm start serves a fresh clone, with nothing installed", async () => {
  const env = { ...withoutRust, PORT: "0" };
  const server = spawn("npm", ["--silent", "start"], { cwd: clone, env, detached: true });
  try {
    const port = String(await once(server.stdout, "data")).match(/localhost:(\d+)/)[1];
    const get = (path) => fetch(`http://127.0.0.1:${port}/${path}`);
    const script = (await (await get("")).text()).match(/<script src="(.*?)"/)[1];
    assert.match(await (await get(script)).text(), /customElements\.define\("lot-lab"/);
    assert.equal((await get("Cargo.toml")).status, 404);
  } finally {
    process.kill(-server.pid);
  }
});

const TYPED_PROGRAM = `
import { type Scenario, solve } from "lotlab";

const scenario: Scenario = {
  model: "eoq",
  params: { demand: 1300, ordering_cost: 8, holding_cost: { interval: [0.225, 0.225] } },
};
const quantity: number = solve(scenario).order_quantity;
// @ts-expect-error A parameter cannot be text.
export const wrong: Scenario = { model: "eoq", params: { demand: "many" } };
console.log(String(quantity));
`;

const SOURCES = {
  "npm pack": () => {
    const archive = run(
      clone,
      "npm",
      ["pack", "--silent", "--pack-destination", scratch],
      withoutRust,
    );
    return join(scratch, archive.trim());
  },
  "a git URL": () => `git+${pathToFileURL(clone)}`,
};

for (const [name, source] of Object.entries(SOURCES)) {
  test(`installed from ${name} without Rust, it solves in Node, with types`, () => {
    const folder = project(name, {
      "package.json": '{"type": "module"}',
      "main.ts": TYPED_PROGRAM,
    });
    run(folder, "npm", ["install", "--no-audit", "--no-fund", source()], withoutRust);
    const compiler = join(root, "node_modules/typescript/bin/tsc");
    const strictly = ["--strict", "--module", "nodenext", "--lib", "es2022"];
    run(folder, process.execPath, [compiler, ...strictly, "main.ts"]);
    assert.ok(Math.abs(run(folder, process.execPath, ["main.js"]) - EOQ) < 1e-9);
  });
}

// Debian 12 links its cargo to a libgit2 that is too old for it to fetch anything from git.
const skip =
  /libgit2: 1\.5\..*system/.test(run(root, "cargo", ["-Vv"])) && "this cargo cannot use git";

test("the crate works as a git dependency", { skip }, () => {
  const folder = project("crate", {
    "Cargo.toml": `
      package = { name = "dependent", edition = "2024" }
      bin = [{ name = "dependent", path = "main.rs" }]
      dependencies.lotlab.git = "${pathToFileURL(clone)}"
      profile.dev.debug = false`,
    "main.rs": `
      fn main() -> lotlab::Result<()> {
          let scenario = lotlab::Scenario::new("eoq")
              .with("demand", 1300.0).with("ordering_cost", 8.0).with("holding_cost", 0.225);
          print!("{}", lotlab::solve(&scenario)?.order_quantity);
          Ok(())
      }`,
  });
  // The same versions and build folder as the project's, so that little is compiled again.
  cpSync(join(root, "Cargo.lock"), join(folder, "Cargo.lock"));
  const printed = run(folder, "cargo", ["run", "--quiet", "--target-dir", join(root, "target")]);
  assert.ok(Math.abs(printed - EOQ) < 1e-9);
});

test("the script is ASCII, and within 1.5 MB gzipped", () => {
  const script = readFileSync(join(root, "pkg/lotlab-embed.js"));
  assert.ok(script.every((byte) => byte < 0x80));
  assert.ok(gzipSync(script).length <= 1_500_000);
});

test("the script holds the package's own wasm", () => {
  const script = readFileSync(join(root, "pkg/lotlab-embed.js"), "utf8");
  // In base64, gzip's signature reads "H4sI".
  const [packed] = script.match(/H4sI[\w+/=]+/);
  const wasm = readFileSync(join(root, "pkg/lotlab_bg.wasm"));
  assert.ok(gunzipSync(Buffer.from(packed, "base64")).equals(wasm));
});
