// Starts a worker that runs this script, in the first way that the page allows.
import { scriptAddress, scriptText } from "../script.js";
import { afterFirstPaint } from "./first-paint.js";
import { start } from "./wasm.js";
import type { Greeting } from "./worker.js";

const isOwnScript =
  /^https?:/.test(scriptAddress) && new URL(scriptAddress).origin === globalThis.origin;
let copyAddress: string | undefined;

/** Copying the script takes about a frame, so it waits until the copy is needed. */
function addressOfCopy(): string {
  copyAddress ??= URL.createObjectURL(new Blob([scriptText()], { type: "text/javascript" }));
  return copyAddress;
}

/** The ways to this script that have not failed yet. A strict CSP allows only its own address. */
const addresses = isOwnScript ? [() => scriptAddress, addressOfCopy] : [addressOfCopy];

/**
 * The worker shares the page's module, and with it all the code that the browser has optimised.
 * Where the module cannot be sent, the worker compiles its own.
 */
function launchFrom(address: string, module: WebAssembly.Module): Promise<Worker> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(address);
    const giveUp = (): void => {
      worker.terminate();
      reject(new Error("The worker did not start."));
    };
    worker.onmessage = ({ data }: MessageEvent<Greeting>): void =>
      data === "ready" ? resolve(worker) : giveUp();
    worker.onerror = giveUp;
    try {
      worker.postMessage(module);
    } catch {
      worker.postMessage(undefined);
    }
  });
}

/** A worker that is ready for calls, or undefined where the page allows none. */
export async function launchWorker(): Promise<Worker | undefined> {
  const module = await start();
  await afterFirstPaint();
  for (const address of [...addresses]) {
    try {
      return await launchFrom(address(), module);
    } catch {
      addresses.shift();
    }
  }
  return undefined;
}
