// Work that the page is waiting for. A view asks for a job by name each time it renders; the job
// runs again when its inputs change, and is dropped as soon as no view asks for it.
import type { ReactiveController, ReactiveControllerHost } from "lit";
import type { Failure } from "../../pkg/lotlab.js";
import { enqueue } from "./queue.js";
import { type Arguments, type CallName, type Returned, asFailure, callBriefly } from "./wasm.js";

/** The work that an urgent call may do on the main thread: about half a frame. */
const BRIEF_WORK = 300_000;

export interface Tools {
  /** Calls the wasm now if that is quick, so that the result shows in this frame. */
  soon<Name extends CallName>(name: Name, ...values: Arguments<Name>): Promise<Returned<Name>>;
  /** Calls the wasm in the background. */
  later<Name extends CallName>(name: Name, ...values: Arguments<Name>): Promise<Returned<Name>>;
  /** Reports the share done. */
  progress(share: number): void;
}

export interface Job<T> {
  /** The last good value, which may be for earlier inputs. */
  value?: T;
  error?: Failure;
  busy: boolean;
  progress?: number;
}

interface Entry extends Job<unknown> {
  /** The inputs, as JSON. */
  inputs: string;
  stop: AbortController;
  /** Whether a view has asked for it in this render. */
  wanted: boolean;
}

function callSoon(signal: AbortSignal): Tools["soon"] {
  return async (name, ...values) => {
    signal.throwIfAborted();
    let value = callBriefly(BRIEF_WORK, name, values);
    if (value === undefined) value = await enqueue({ name, values }, signal, true);
    return value as Returned<typeof name>;
  };
}

function callLater(signal: AbortSignal): Tools["later"] {
  return async (name, ...values) => {
    signal.throwIfAborted();
    return (await enqueue({ name, values }, signal, false)) as Returned<typeof name>;
  };
}

export class Jobs implements ReactiveController {
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  use<T>(name: string, inputs: unknown, work: (tools: Tools) => Promise<T>): Job<T> {
    const signature = JSON.stringify(inputs);
    let entry = this.entries.get(name);
    if (entry?.inputs !== signature) {
      entry?.stop.abort();
      const stop = new AbortController();
      entry = { value: entry?.value, inputs: signature, stop, wanted: true, busy: true };
      this.entries.set(name, entry);
      void this.run(entry, work);
    }
    entry.wanted = true;
    return entry as Job<T>;
  }

  /** Stops every job, and forgets its last value. */
  clear(): void {
    for (const entry of this.entries.values()) entry.stop.abort();
    this.entries.clear();
  }

  hostUpdated(): void {
    for (const [name, entry] of this.entries) {
      if (!entry.wanted) {
        entry.stop.abort();
        this.entries.delete(name);
      }
      entry.wanted = false;
    }
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.clear();
  }

  private async run(entry: Entry, work: (tools: Tools) => Promise<unknown>): Promise<void> {
    const { signal } = entry.stop;
    const progress = (share: number): void => {
      entry.progress = share;
      this.host.requestUpdate();
    };
    try {
      entry.value = await work({ soon: callSoon(signal), later: callLater(signal), progress });
    } catch (error) {
      if (!signal.aborted) entry.error = asFailure(error);
    }
    entry.busy = false;
    if (!signal.aborted) this.host.requestUpdate();
  }
}
