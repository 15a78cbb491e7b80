// A job that makes a figure, on the axes that its chart had before and with a trace of that.
import type { Before, Figure } from "../../pkg/lotlab.js";
import { afterFirstPaint } from "../solver/first-paint.js";
import type { Job, Tools } from "../solver/jobs.js";
import type { Desk } from "../state/desk.js";
import type { Findings } from "../state/study.js";
import { withHistory } from "./chart-history.js";

/** It runs again when `inputs` change, and when a drag starts or ends. */
export function figureJob(
  desk: Desk,
  found: Findings,
  name: string,
  inputs: unknown,
  make: (before: Before, tools: Tools) => Promise<Figure>,
): Job<Figure> {
  const fresh = { axes: null, trace: null, is_dragged: desk.dragging };
  const job = desk.jobs.use(name, [inputs, desk.scenes, desk.dragging], (tools) =>
    withHistory(desk, found, name, async ([before = fresh]) => {
      await afterFirstPaint();
      return [await make(before, tools)];
    }),
  );
  return { ...job, value: job.value?.[0] };
}
