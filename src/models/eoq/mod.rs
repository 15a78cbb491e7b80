//! The economic order quantity, with optional backorders and a finite production rate.
//!
//! With `ρ = 1 - D/P`, the cost per unit time is `KD/Q + (h(ρQ - B)² + pB²) / (2ρQ)`.
//! For D = 1300, K = 8 and h = 0.225, the optimum is Q = 304.05, at a cost of 68.41.

mod working;

use crate::derivation::Derivation;
use crate::error::Error;
use crate::model::*;
use crate::models::common;
use crate::models::common::decisions::{MAX_BACKLOG, ORDER_QUANTITY};
use crate::models::common::lots::{self, Supply};
use crate::numeric::axis::{Axis, Terrain};
use crate::stock_cycle::Fault;
use crate::units::Unit;

parameters! {
    demand: common::demand("D", "Demand", 1300.0).above(0.0).effect(Effect::Unknown),
    production_rate as Option: Parameter::new(Group::Stock, "P", "Production rate", Unit::GOODS_PER_TIME, 1700.0).also_called(Synonyms::sure(&["production"]))
        .above(0.0).or_else("instant").effect(Effect::Unknown),
    ordering_cost: common::ordering_cost("K", 8.0),
    holding_cost as Option: common::holding_cost("h", 0.225).unless("holding_rate"),
    shortage_cost as Option: common::shortage_cost("p", 5.0).or_else("no backorders"),
    unit_cost as Option: common::unit_cost("c", 0.75).or_else("not counted"),
    holding_rate as Option: lots::HOLDING_RATE.or_else("none"),
    lead_time as Option: lots::LEAD_TIME,
    safety_stock as Option: lots::SAFETY_STOCK,
    pack_size as Option: lots::PACK_SIZE,
    min_order as Option: lots::MIN_ORDER,
    max_order as Option: lots::MAX_ORDER,
}

pub static MODEL: Model = Model {
    id: "eoq",
    name: "Economic order quantity",
    applies: "Steady demand and goods that keep; add backorders or a production rate if you like.",
    goal: Goal::Cost,
    assumptions: &[
        "Demand is constant and known, and stock does not spoil.",
        "An order arrives all at once, unless a production rate P is given.",
        "With a shortage cost p, every buyer waits. Without one there are no shortages.",
        "Holding a unit costs H = h + ic: money, a share of its price, or both. A safety stock S is held all the time.",
    ],
    equations: &[
        ("Share of a lot that builds up", r"\rho = 1 - D/P"),
        (
            "Cost per unit time",
            r"C(Q, B) = \frac{KD}{Q} + \frac{H(\rho Q - B)^2 + pB^2}{2\rho Q} + HS",
        ),
        (
            "Optimum",
            r"Q^* = \sqrt{\frac{2KD}{\rho H} \cdot \frac{H + p}{p}}, \quad B^* = \frac{H}{H + p}\rho Q^*",
        ),
        ("Reorder point", r"R = DL + S - B"),
    ],
    parameters: PARAMETERS,
    options: &[],
    quantities: lots::QUANTITIES,
    examples: &[
        Example { id: "plain", label: "Plain EOQ", change: |s| s },
        Example {
            id: "backorders",
            label: "With backorders",
            change: |s| s.with("shortage_cost", 5.0),
        },
        Example {
            id: "production",
            label: "With production (EPQ)",
            change: |s| s.with("production_rate", 1700.0),
        },
        Example {
            id: "both",
            label: "Production and backorders",
            change: |s| {
                (s.with("demand", 200.0).with("ordering_cost", 100.0).with("holding_cost", 5.0))
                    .with("shortage_cost", 2.0)
                    .with("production_rate", 1000.0)
            },
        },
        Example {
            id: "intervals",
            label: "Uncertain holding and ordering costs",
            change: |s| {
                s.with("ordering_cost", interval(6.0, 10.0))
                    .with("holding_cost", interval(0.1, 0.4))
            },
        },
        Example {
            id: "reorder",
            label: "Lead time, safety stock and packs",
            change: |s| {
                s.with("lead_time", 0.06).with("safety_stock", 40.0).with("pack_size", 48.0)
            },
        },
    ],
    lesson: &[
        Step {
            change: |s| s,
            question: "At the best order quantity, how does the ordering cost compare with the holding cost?",
            answer: "They are equal: {ordering} and {holding} per {time}, at Q = {order_quantity}.",
        },
        Step {
            change: |s| s.with("demand", 5200.0),
            question: "Demand is now four times as large. By how much does the order grow?",
            answer: "By {%order_quantity}, to {order_quantity}. Q grows with the square root of demand.",
        },
        Step {
            change: |s| s.with("shortage_cost", 0.5),
            question: "Buyers will now wait, at a cost. Can running short on purpose lower the total?",
            answer: "Yes: it changes by {%objective}, with a backlog of up to {max_backlog} units.",
        },
        Step {
            change: |s| s.with("production_rate", 1700.0),
            question: "The lot is now made while it sells. Do the lot and the peak stock move the same way?",
            answer: "No: the lot changes by {%order_quantity}, and the peak stock by {%peak_stock}.",
        },
    ],
    paper: None,
    as_formulas: None,
    takes_formulas: false,
    blame: common::blame("holding_cost", "shortage_cost"),
    grid: None,
    display: common::display(Question::Steady, common::lot_sentence),
    prepare: |inputs| {
        let given = Values::of(&inputs.values);
        if given.production_rate.is_some_and(|rate| rate.low() <= given.demand.high()) {
            let reason = "Must be above the demand, or production never catches up.";
            return Err(Error::input("production_rate", reason));
        }
        lots::check_price(given.holding_rate.is_some(), given.unit_cost.is_some())?;
        Ok(Box::new(Lots {
            orders: lots::allowed_orders([given.pack_size, given.min_order, given.max_order], 0.0)?,
            backorders: given.shortage_cost.is_some(),
            produced: given.production_rate.is_some(),
            least_build_up: build_up(
                given.demand.high(),
                given.production_rate.map(|rate| rate.low()),
            ),
        }))
    },
};

/// The share `ρ` of a lot that is not sold while the lot is being made.
fn build_up(demand: f64, production_rate: Option<f64>) -> f64 {
    production_rate.map_or(1.0, |rate| (rate - demand) / rate)
}

impl Values {
    /// The whole cost of holding a unit.
    fn holding(&self) -> f64 {
        lots::holding(self.holding_cost, self.holding_rate, self.unit_cost)
    }

    /// The flows of one cycle, without the safety stock.
    fn flows(&self, point: &[f64]) -> Flows {
        let (lot, max_backlog) = (point[0], point.get(1).copied().unwrap_or(0.0));
        let swing = lot * build_up(self.demand, self.production_rate);
        let backlogged = lot * (max_backlog / swing).min(1.0);
        Flows {
            cycle_time: lot / self.demand,
            sold_from_stock: lot - backlogged,
            backlogged,
            peak_stock: (swing - max_backlog).max(0.0),
            max_backlog,
            ..Flows::default()
        }
    }

    fn supply(&self, point: &[f64]) -> Supply {
        let flows @ Flows { cycle_time, peak_stock, max_backlog, .. } = self.flows(point);
        let run = cycle_time * (1.0 - build_up(self.demand, self.production_rate));
        let corners = vec![
            (0.0, -max_backlog),
            (run * max_backlog / (peak_stock + max_backlog), 0.0),
            (run, peak_stock),
            (run + peak_stock / self.demand, 0.0),
            (cycle_time, -max_backlog),
        ];
        let Values { demand, lead_time, safety_stock, .. } = *self;
        Supply { demand, lead_time, safety_stock, flows, corners }
    }
}

struct Lots {
    orders: Axis,
    backorders: bool,
    produced: bool,
    least_build_up: f64,
}

impl Mechanics for Lots {
    fn outline(&self) -> Outline {
        let (mut space, share) =
            (Space::line(ORDER_QUANTITY, self.orders.clone()), self.least_build_up);
        if self.backorders {
            space = space
                .then(MAX_BACKLOG, move |lot| Axis::between(0.0, share * lot[0], Terrain::Valley));
        }
        Outline::per_unit_time(
            space,
            &[Line::ORDERING, Line::HOLDING, Line::SHORTAGE][..2 + usize::from(self.backorders)],
        )
    }

    fn ledger(&self, values: &[f64], point: &[f64]) -> Result<Ledger, Fault> {
        let item = Values::of(values);
        let flows @ Flows { peak_stock, max_backlog, .. } = item.flows(point);
        let (swing, safety_stock) = (peak_stock + max_backlog, item.safety_stock.unwrap_or(0.0));
        let mut ledger = Ledger::new(Flows { peak_stock: peak_stock + safety_stock, ..flows });
        ledger[Line::ORDERING] = item.ordering_cost * item.demand / point[0];
        ledger[Line::HOLDING] =
            item.holding() * (peak_stock * (peak_stock / swing) / 2.0 + safety_stock);
        ledger[Line::SHORTAGE] =
            item.shortage_cost.unwrap_or(0.0) * max_backlog * (max_backlog / swing) / 2.0;
        Ok(ledger)
    }

    fn path(&self, values: &[f64], point: &[f64]) -> Result<StockPath, Fault> {
        Ok(Values::of(values).supply(point).path())
    }

    fn remarks(&self, values: &[f64], point: &[f64]) -> Result<Remarks, Error> {
        let item = Values::of(values);
        let mut quantities = item.supply(point).quantities();
        if let Some(purchases) = item.unit_cost.map(|price| price * item.demand) {
            let total = purchases + self.ledger(values, point)?.loss();
            quantities.extend([("purchase_cost", purchases), ("total_cost", total)]);
        }
        let warnings = lots::doubtful_rate(item.holding_rate).into_iter().collect();
        Ok(Remarks { quantities, warnings, ..Remarks::default() })
    }

    fn algorithm(&self) -> Option<&dyn Algorithm> {
        Some(self)
    }

    fn effect(&self, _index: usize) -> Option<Effect> {
        (!self.produced).then_some(Effect::Worsens)
    }
}

impl Algorithm for Lots {
    fn optimum(&self, blend: &Blend, _start: Option<&[f64]>) -> Result<Option<Vec<f64>>, Error> {
        Ok(if let [(_, values)] = blend { self.by_formula(values) } else { None })
    }

    fn work_out(&self, values: &[f64], point: &[f64], derivation: &mut Derivation) -> bool {
        working::write(&Values::of(values), &self.orders, point, derivation);
        true
    }
}

impl Lots {
    fn by_formula(&self, values: &[f64]) -> Option<Vec<f64>> {
        let item = Values::of(values);
        let share = build_up(item.demand, item.production_rate);
        let ratio = item.shortage_cost.map_or(0.0, |shortage| item.holding() / shortage);
        let square =
            2.0 * item.ordering_cost * item.demand * (1.0 + ratio) / (share * item.holding());
        let priced = |lot: f64| {
            let mut point = vec![lot, (share * lot) * (ratio / (1.0 + ratio))];
            point.truncate(1 + usize::from(self.backorders));
            let cost = self.ledger(values, &point).ok()?.loss();
            (lot.is_normal() && cost.is_finite() && !square.is_nan()).then_some((cost, point))
        };
        let [below, above] = self.orders.around(square.sqrt()).map(priced);
        below.zip(above).map(|(below, above)| if above.0 < below.0 { above.1 } else { below.1 })
    }
}
