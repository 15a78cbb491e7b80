// Finds the tools that building and testing need, and installs those that are missing.
import { existsSync, readFileSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fail, output, root, run, which } from "./shell.mjs";

export const WASM_TARGET = "wasm32-unknown-unknown";
const DEBIAN_RUST = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-llvm"];

/** In milliseconds. Without a network, rustup can wait for ever. */
const RUSTUP_TIMEOUT = 120_000;

let listsAreFresh = false;

/** Installs Debian packages when running as root there; otherwise says what to install. */
export function installFromDebian(packages, advice) {
  const isInstalled = (name) => output("dpkg-query", ["-Wf", "${db:Status-Status}", name]);
  if (packages.every((name) => isInstalled(name) === "installed")) return;
  if (process.getuid?.() !== 0 || !existsSync("/etc/debian_version")) fail(advice);
  if (!listsAreFresh) run("apt-get", ["update", "-qq"]);
  listsAreFresh = true;
  const flags = ["-y", "-qq", "--no-install-recommends", "--no-remove"];
  run("apt-get", ["install", ...flags, ...packages], {
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
  });
}

export function ensureNodeModules() {
  const installed = join(root, "node_modules/.package-lock.json");
  const changed = (path) => statSync(path).mtimeMs;
  const lock = join(root, "package-lock.json");
  const isCurrent = existsSync(installed) && changed(installed) >= changed(lock);
  if (!isCurrent) run("npm", ["ci", "--include=dev", "--no-audit", "--no-fund"]);
}

export function ensureCargo() {
  if (!which("cargo")) installFromDebian(DEBIAN_RUST, "Install Rust with rustup, then try again.");
}

/** How to call cargo so that it builds for wasm: through rustup's target, or else Debian's Rust. */
export function wasmToolchain() {
  ensureCargo();
  const libraries = output("rustc", ["--print", "target-libdir", "--target", WASM_TARGET]);
  const add = ["target", "add", WASM_TARGET];
  if (
    existsSync(libraries ?? "") ||
    output("rustup", add, { timeout: RUSTUP_TIMEOUT }) !== undefined
  ) {
    return { env: {}, flags: [], folder: "target" };
  }
  const advice = `Install Rust's wasm target with "rustup ${add.join(" ")}", then try again.`;
  installFromDebian(DEBIAN_RUST, advice);
  const llvm = output("/usr/bin/rustc", ["-vV"])?.match(/LLVM version: (\d+)/)?.[1];
  installFromDebian([`lld-${llvm}`], advice);
  return {
    env: { PATH: `/usr/bin${delimiter}${process.env.PATH}`, RUSTC_BOOTSTRAP: "1" },
    flags: ["-Zbuild-std=std,panic_abort"],
    folder: "target/debian",
    isDebians: true,
  };
}

/** A browser's path: from its variable, from PATH, among the applications of macOS, or from Debian. */
function browser({ variable, names, applications, packages }) {
  const find = () => process.env[variable] ?? which(...names) ?? applications.find(existsSync);
  if (!find()) installFromDebian(packages, `Install ${names[0]}, or set ${variable} to its path.`);
  return find();
}

export const chromiumPath = () =>
  browser({
    variable: "CHROMIUM",
    names: ["chromium", "chromium-browser", "google-chrome", "chrome"],
    applications: ["/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"],
    packages: ["chromium", "fonts-dejavu-core"],
  });

/** How Playwright starts that Chromium, with its calls to the outside world turned off. */
export const chromiumOptions = () => ({
  executablePath: chromiumPath(),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
});

export const firefoxPath = () =>
  browser({
    variable: "FIREFOX",
    names: ["firefox-esr", "firefox"],
    applications: ["/Applications/Firefox.app/Contents/MacOS/firefox"],
    packages: ["firefox-esr"],
  });

/** The command that starts WebKitGTK's WebDriver on a screen of its own. */
export function webKitDriver() {
  if (!which("WebKitWebDriver") || !which("xvfb-run")) {
    const packages = ["webkit2gtk-driver", "xvfb", "xauth", "dbus-x11"];
    installFromDebian(packages, `Install ${packages.join(", ")}, or their like.`);
  }
  return ["xvfb-run", "--auto-servernum", "WebKitWebDriver"];
}

export const readText = (path) => readFileSync(join(root, path), "utf8");
