// Runs other programs from the project's root.
import { spawnSync } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

function spawn(command, parameters, options) {
  // On Windows, npm and npx are batch files.
  const shell = process.platform === "win32" && /^np[mx]$/.test(command);
  return spawnSync(command, parameters, { cwd: root, encoding: "utf8", shell, ...options });
}

/** Runs a program, and exits if it fails. */
export function run(command, parameters, options = {}) {
  const { status, error } = spawn(command, parameters, { stdio: "inherit", ...options });
  if (status !== 0) fail(`Failed: ${command} ${parameters.join(" ")} ${error?.message ?? ""}`);
}

/** A program's output, or undefined if it fails. */
export function output(command, parameters, options = {}) {
  const { status, stdout } = spawn(command, parameters, options);
  return status === 0 ? stdout.trim() : undefined;
}

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The path of the first of these programs that is on PATH. */
export function which(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const suffix = process.platform === "win32" ? ".exe" : "";
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name + suffix)))
    .find(isExecutable);
}

export function fail(message) {
  console.error(message);
  process.exit(1);
}
