// What Present shows under the answer: one or two charts, or one of the other tabs.
import { type TemplateResult, html, nothing } from "lit";
import { chartCards } from "../results/charts.js";
import { overviewCharts } from "../results/overview.js";
import { chartKind } from "../state/catalogue.js";
import type { Desk } from "../state/desk.js";
import { picked, withPicked } from "../state/picks.js";
import { toggled } from "../state/records.js";
import { withView } from "../state/work.js";
import { item, menu } from "../widgets/menu.js";
import { offeredTabs, openTab, tabContent } from "./tabs.js";

/** More would be too small to read from the back of a room. */
const MOST_CHARTS = 2;

/** A teacher's own list is shown whole. */
function projectedCharts({ found, view, work }: Desk, isStacked: boolean): string[] {
  if (!found) return [];
  if (view.charts) return view.charts;
  const present = picked(work, "charts")?.filter((name) => found.charts.includes(name)) ?? [];
  if (present.length > 0) return present;
  return overviewCharts(found).slice(0, isStacked ? 1 : MOST_CHARTS);
}

function showsCharts(desk: Desk): boolean {
  return desk.view.charts !== null || !openTab(desk)?.id;
}

export function projection(desk: Desk, isStacked: boolean): unknown {
  const { found } = desk;
  if (!showsCharts(desk))
    return html`<div class="panel ${desk.view.tab}-panel">${tabContent(desk, openTab(desk))}</div>`;
  const cards = found && chartCards(desk, found, projectedCharts(desk, isStacked));
  return html`<div class="panel projected">${cards}</div>`;
}

/** A further chart takes the place of the one picked longest ago. */
export function showMenu(desk: Desk, isStacked: boolean): TemplateResult | typeof nothing {
  if (desk.view.charts) return nothing;
  const shown = showsCharts(desk) ? projectedCharts(desk, isStacked) : [];
  const chartItem = (name: string): TemplateResult => {
    const pick = (): void => {
      const names = toggled(shown, name).slice(-MOST_CHARTS);
      desk.enlarge(undefined);
      if (names.length > 0)
        desk.edit(withView(withPicked(desk.work, "charts", names), { tab: "" }));
    };
    const label = chartKind(name)?.label ?? name;
    return item(label, pick, { isOn: shown.includes(name), staysOpen: true });
  };
  const tabItems = offeredTabs(desk)
    .filter(({ id }) => id)
    .map(({ id, label }) => {
      const isOn = id === desk.view.tab;
      return item(label, () => desk.lookAt({ tab: isOn ? "" : id }), { isOn });
    });
  return menu("Show", [desk.found?.charts.map(chartItem), html`<hr />`, tabItems]);
}
