// Asks the solver for each chart of a study, and gives it a card.
import { type TemplateResult, html, nothing } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Figure, Readout, Study } from "../../pkg/lotlab.js";
import type { Job } from "../solver/jobs.js";
import { call } from "../solver/wasm.js";
import { chartKind } from "../state/catalogue.js";
import type { Desk } from "../state/desk.js";
import type { Findings } from "../state/study.js";
import { withoutTyped } from "../state/typed.js";
import { withView } from "../state/work.js";
import { chartCard } from "../widgets/chart-card.js";
import { figureJob } from "./figure-job.js";
import { frontCard } from "./front.js";

/** Cards for those of the named charts that the study has. */
export function chartCards(desk: Desk, found: Findings, names: string[]): unknown {
  return repeat(
    names.filter((name) => found.charts.includes(name)),
    (name) => name,
    (name) => (name === "front" ? frontCard(desk, found) : studyCard(desk, found, name)),
  );
}

function chartedStudy(desk: Desk, found: Findings): Study {
  return { ...found.study, plane: desk.plane };
}

function studyJob(desk: Desk, found: Findings, name: string): Job<Figure> {
  const study = chartedStudy(desk, found);
  return figureJob(desk, found, name, [found.stamp, desk.plane], (before, { soon, later }) => {
    const ask = chartKind(name)?.is_immediate ? soon : later;
    return ask("page_chart", study, name, before);
  });
}

function studyCard(desk: Desk, found: Findings, name: string): TemplateResult {
  const drag = ({ place }: Readout): void => {
    const trial = call("page_dragged_policy", chartedStudy(desk, found), name, place);
    if (!trial) return;
    const untyped = withoutTyped(desk.work, (key) => key.place === "trial");
    desk.edit(withView(untyped, { trial }), "trial");
  };
  const mayDrag = found.study.trial && chartKind(name)?.is_draggable;
  return chartCard(desk, name, studyJob(desk, found, name), { onPick: mayDrag ? drag : undefined });
}

/** A small copy of the first chart, for a screen that has no room for it beside the inputs. */
export function peekChart(desk: Desk): unknown {
  const { found, view } = desk;
  const name = (view.charts ?? found?.charts)?.find(
    (one) => found?.charts.includes(one) && chartKind(one)?.is_immediate,
  );
  if (!found || !name) return nothing;
  return html`<lot-lab-chart
    class="peek"
    inert
    .figure=${studyJob(desk, found, name).value}
    .dark=${desk.dark}
  ></lot-lab-chart>`;
}
