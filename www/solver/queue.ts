// Long calls, run one at a time in a worker that all calculators on a page share. Where the page
// allows no worker, they run on the main thread, with a pause for input between them.
import { launchWorker } from "./launch.js";
import type { Outcome } from "./wasm.js";
import { type Request, perform } from "./worker.js";

/** How long a call that nobody wants may go on, in milliseconds. A new worker costs less. */
const PATIENCE = 150;

interface Ticket {
  request: Request;
  signal: AbortSignal;
  settle: (outcome: Outcome<unknown>) => void;
}

let waiting: Ticket[] = [];
let isRunning = false;
let worker: Promise<Worker | undefined> | undefined;

function runInWorker(host: Worker, { request, signal, settle }: Ticket): Promise<void> {
  return new Promise((resolve) => {
    let timer: number | undefined;
    const finish = (): void => {
      clearTimeout(timer);
      signal.removeEventListener("abort", losePatience);
      resolve();
    };
    const discardWorker = (): void => {
      host.terminate();
      worker = undefined;
      finish();
    };
    const losePatience = (): void => {
      timer = setTimeout(discardWorker, PATIENCE);
    };
    signal.addEventListener("abort", losePatience);
    host.onmessage = (event: MessageEvent<Outcome<unknown>>): void => {
      settle(event.data);
      finish();
    };
    host.onerror = (): void => {
      settle(perform(request));
      discardWorker();
    };
    host.postMessage(request);
  });
}

function pauseForInput(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

async function runWaitingCalls(): Promise<void> {
  isRunning = true;
  while (waiting.length > 0) {
    worker ??= launchWorker();
    const host = await worker;
    if (!host) await pauseForInput();
    const ticket = waiting.shift();
    if (!ticket || ticket.signal.aborted) continue;
    if (host) await runInWorker(host, ticket);
    else ticket.settle(perform(ticket.request));
  }
  isRunning = false;
}

/** Queues a call; an urgent one goes first. If `signal` aborts, the promise may never settle. */
export function enqueue(request: Request, signal: AbortSignal, urgent: boolean): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const settle = ({ value, error }: Outcome<unknown>): void =>
      error ? reject(error) : resolve(value);
    waiting = waiting.filter((ticket) => !ticket.signal.aborted);
    const ticket = { request, signal, settle };
    if (urgent) waiting.unshift(ticket);
    else waiting.push(ticket);
    if (!isRunning) void runWaitingCalls();
  });
}
