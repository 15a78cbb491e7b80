// Every chart: its name, as the `charts` attribute takes it, and how it behaves.

const CHARTS: Record<string, string> = {
  stock: "Stock over time",
  front: "Pareto front",
  membership: "Membership function",
  "other-start": "The other start",
  lengths: "Cycle lengths",
  cost: "Cost curve",
  "second-cost": "Cost against the second decision",
  "third-cost": "Cost against the third decision",
  "fourth-cost": "Cost against the fourth decision",
  "fifth-cost": "Cost against the fifth decision",
  "sixth-cost": "Cost against the sixth decision",
  parts: "Parts of the cost",
  contour: "Contours",
  surface: "3-D surface",
  methods: "Both methods",
  "second-methods": "Both methods, second decision",
  distribution: "Distribution of demand",
  simulation: "Simulated stock",
  "trade-off": "Cost against shortage",
  periods: "Demands, orders and stock",
  "time-line": "Orders on a time line",
  limit: "Cost against the limit",
};

export interface ChartKind {
  name: string;
  label: string;
  is_immediate: boolean;
  is_draggable: boolean;
  is_curve: boolean;
  is_picture: boolean;
}

export const CHART_KINDS = Object.entries(CHARTS).map(([name, label], index): ChartKind => {
  const is_curve = name.endsWith("cost");
  const is_picture = index >= Object.keys(CHARTS).indexOf("distribution");
  const is_immediate =
    is_curve || is_picture || ["stock", "parts", "other-start", "membership"].includes(name);
  const is_draggable = is_curve || ["stock", "parts", "contour"].includes(name);
  return { name, label, is_immediate, is_draggable, is_curve, is_picture };
});
