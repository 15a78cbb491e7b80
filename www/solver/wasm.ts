// Starts the wasm and calls it. After a trap it is started afresh; no state lives in it.
import { XzReadableStream } from "xz-decompress";
import * as glue from "../../pkg/lotlab.js";
import type { Failure } from "../../pkg/lotlab.js";
import { join } from "./streams.js";

type Calls = Omit<typeof glue, "default" | "initSync">;
export type CallName = keyof Calls;
export type Arguments<Name extends CallName> = Parameters<Calls[Name]>;
export type Returned<Name extends CallName> = ReturnType<Calls[Name]>;
export type Outcome<T> = { value: T; error?: undefined } | { value?: undefined; error: Failure };

let compiled: WebAssembly.Module | undefined;
let starting: Promise<void> | undefined;

/** Resolves once calls can be made. Rejects where WebAssembly is missing or blocked. */
export function start(): Promise<void> {
  return (starting ??= compile());
}

/** The bytes that are unpacked in one go. */
const PART = 65_536;

/** Unlike a timer, a message is not put off in a hidden tab. */
function nextTurn(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}

async function compile(): Promise<void> {
  const text = atob(PACKED_WASM);
  const packed = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) packed[index] = text.charCodeAt(index);
  // Each part waits for a turn of its own, so that unpacking never holds up the page.
  let offset = 0;
  const parts = new ReadableStream<Uint8Array>(
    {
      async pull(controller): Promise<void> {
        await nextTurn();
        if (offset >= packed.length) controller.close();
        else controller.enqueue(packed.subarray(offset, (offset += PART)));
      },
    },
    { highWaterMark: 0 },
  );
  const sorted = await new Response(new XzReadableStream(parts)).arrayBuffer();
  compiled = await WebAssembly.compile(await join(sorted, 4 * PART, nextTurn));
  glue.initSync({ module: compiled });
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
