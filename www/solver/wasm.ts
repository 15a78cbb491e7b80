// Starts the wasm and calls it. After a trap it is started afresh; no state lives in it.
import * as glue from "../../pkg/lotlab.js";
import type { Failure } from "../../pkg/lotlab.js";
import { compileEmbedded } from "./module.js";

type Calls = Omit<typeof glue, "default" | "initSync">;
export type CallName = keyof Calls;
export type Arguments<Name extends CallName> = Parameters<Calls[Name]>;
export type Returned<Name extends CallName> = ReturnType<Calls[Name]>;
export type Outcome<T> = { value: T; error?: undefined } | { value?: undefined; error: Failure };

let compiled: WebAssembly.Module | undefined;
let starting: Promise<WebAssembly.Module> | undefined;

/**
 * Resolves once calls can be made. Rejects where WebAssembly is missing or blocked.
 * A worker gives the module that its page has compiled.
 */
export function start(given?: WebAssembly.Module): Promise<WebAssembly.Module> {
  return (starting ??= instantiate(given));
}

async function instantiate(given?: WebAssembly.Module): Promise<WebAssembly.Module> {
  compiled = given ?? (await compileEmbedded());
  glue.initSync({ module: compiled });
  return compiled;
}

function invoke(name: CallName, values: unknown[]): unknown {
  return (glue[name] as (...values: unknown[]) => unknown)(...values);
}

function isFailure(error: unknown): error is Failure {
  return typeof error === "object" && error !== null && "reason" in error && "field" in error;
}

/** Any error as plain data that can be shown, or sent from a worker. */
export function asFailure(error: unknown): Failure {
  if (isFailure(error)) {
    return { kind: error.kind, field: error.field, reason: error.reason, span: error.span };
  }
  console.error(error);
  const reason = "The calculation broke down. Your inputs are kept; change one to try again.";
  return { kind: "limit", field: "", reason, span: null };
}

/** Anything but a failure of our own may have left the wasm's memory broken. */
function guarded<T>(work: () => T, retries = 1): T {
  try {
    return work();
  } catch (error) {
    if (isFailure(error) || !compiled) throw error;
    glue.initSync({ module: compiled });
    if (retries === 0) throw error;
    return guarded(work, retries - 1);
  }
}

/** Calls the wasm now. Only for calls that are always quick. */
export function call<Name extends CallName>(
  name: Name,
  ...values: Arguments<Name>
): Returned<Name> {
  return guarded(() => invoke(name, values)) as Returned<Name>;
}

/** Like `call`, but gives a failure instead of throwing it. */
export function attempt<Name extends CallName>(
  name: Name,
  ...values: Arguments<Name>
): Outcome<Returned<Name>> {
  try {
    return { value: call(name, ...values) };
  } catch (error) {
    return { error: asFailure(error) };
  }
}

/** Like `call`, but gives up with `undefined` once the work has cost `units`. */
export function callBriefly(units: number, name: CallName, values: unknown[]): unknown {
  return guarded(() => glue.page_briefly(units, () => invoke(name, values)));
}
