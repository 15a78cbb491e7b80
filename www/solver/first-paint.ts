// The first answer goes on the screen before anything that it does not need. Starting a worker and
// making the first chart each take a few frames, so they wait for this.

/** The longest wait for a frame, in milliseconds. A hidden tab paints none. */
const FRAME_WAIT = 100;

let painted: Promise<void> | undefined;

/** Resolves after the frame that follows its first call, and from then on at once. */
export function afterFirstPaint(): Promise<void> {
  return (painted ??= new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, FRAME_WAIT);
  }));
}
