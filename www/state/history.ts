// The steps that Undo and Redo go through. One drag, or one run of typing in a field, is one step.

/** A step shares all that it leaves unchanged with the one before, so these take little room. */
export const MOST_STEPS = 200;

export class History<State> {
  private past: State[] = [];
  private future: State[] = [];
  private gesture?: string;

  constructor(public present: State) {}

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Whether an edit by this gesture would belong to the last step. */
  continues(gesture: string | undefined): boolean {
    return gesture !== undefined && gesture === this.gesture;
  }

  record(state: State, gesture?: string): void {
    if (!this.continues(gesture)) this.past = [...this.past, this.present].slice(-MOST_STEPS);
    this.present = state;
    this.future = [];
    this.gesture = gesture;
  }

  /** Makes the next edit a step of its own. */
  endGesture(): void {
    this.gesture = undefined;
  }

  forget(): void {
    this.past = [];
    this.future = [];
    this.endGesture();
  }

  undo(): void {
    this.move(this.past, this.future);
  }

  redo(): void {
    this.move(this.future, this.past);
  }

  private move(from: State[], to: State[]): void {
    const state = from.pop();
    if (state === undefined) return;
    to.push(this.present);
    this.present = state;
    this.endGesture();
  }
}
