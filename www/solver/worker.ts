// The worker's side. Its first message brings the page's compiled wasm, and it answers whether it
// has started. After that, one call comes in and one outcome goes out.
import { type Arguments, type CallName, type Outcome, attempt, start } from "./wasm.js";

export interface Request {
  name: CallName;
  values: unknown[];
}

export type Greeting = "ready" | "blocked";

export function perform({ name, values }: Request): Outcome<unknown> {
  return attempt(name, ...(values as Arguments<CallName>));
}

async function begin(module?: WebAssembly.Module): Promise<void> {
  onmessage = (event: MessageEvent<Request>): void => postMessage(perform(event.data));
  const greeting = await start(module).then(
    (): Greeting => "ready",
    (): Greeting => "blocked",
  );
  postMessage(greeting);
}

export function serveCalls(): void {
  onmessage = (event: MessageEvent<WebAssembly.Module | undefined>): void => void begin(event.data);
  // Where a browser will not let the module across, the worker compiles a copy of its own.
  addEventListener("messageerror", () => void begin(), { once: true });
}
