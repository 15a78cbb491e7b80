// A job that makes a figure, whose axes hold still while something is being dragged.
import type { Extent, Figure } from "../../pkg/lotlab.js";
import { afterFirstPaint } from "../solver/first-paint.js";
import type { Job, Tools } from "../solver/jobs.js";
import type { Desk } from "../state/desk.js";

/** During a drag, `make` is given the last figure's axes to hold. */
export function figureJob(
  desk: Desk,
  name: string,
  inputs: unknown,
  make: (hold: Extent | null, tools: Tools) => Promise<Figure>,
): Job<Figure> {
  return desk.jobs.use<Figure>(name, [inputs, desk.dragging], async (tools, last) => {
    await afterFirstPaint();
    return make(desk.dragging && last ? { x: last.x.range, y: last.y.range } : null, tools);
  });
}
