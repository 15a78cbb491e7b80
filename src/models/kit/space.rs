//! The policies that a model can choose from.

use crate::numeric::line::{Axis, Terrain};
use serde::Serialize;
use tsify::Tsify;

/// One thing to decide.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
pub struct Decision {
    /// The key in a policy.
    pub name: &'static str,
    /// The symbol in the textbook or paper.
    pub symbol: &'static str,
    /// What it is, in a few words.
    pub meaning: &'static str,
    /// The unit, with `{times}` standing for the user's own.
    pub unit: &'static str,
    /// What it means for the decision to lie on its lower and on its upper bound.
    #[serde(skip)]
    pub(crate) on_bound: [&'static str; 2],
}

/// The second decision, whose axis depends on the first.
pub struct Inner {
    pub decision: Decision,
    pub axis: Box<dyn Fn(f64) -> Axis>,
}

/// One or two decisions. A point lists the outer one first.
pub struct Space {
    pub outer: Decision,
    pub axis: Axis,
    /// Whether the outer decision is a count.
    pub whole: bool,
    pub inner: Option<Inner>,
    /// For a free schedule, the latest time of any delivery. The decisions then describe equal
    /// cycles, and a point lists deliveries and stock-outs in turn, ending on the last delivery.
    pub free_span: Option<f64>,
}

impl Space {
    pub fn line(outer: Decision, axis: Axis) -> Self {
        Self { outer, axis, whole: false, inner: None, free_span: None }
    }

    pub fn with_inner(self, decision: Decision, axis: impl Fn(f64) -> Axis + 'static) -> Self {
        Self { inner: Some(Inner { decision, axis: Box::new(axis) }), ..self }
    }

    /// A cycle time, unless one is given, and a stock-out within it.
    pub fn cycle(shortest_given: f64, [outer, inner]: [Terrain; 2]) -> Self {
        if shortest_given.is_nan() {
            Self::line(decisions::CYCLE_TIME, Axis::positive(outer))
                .with_inner(decisions::STOCKOUT_TIME, move |cycle| Axis::between(0.0, cycle, inner))
        } else {
            Self::line(decisions::STOCKOUT_TIME, Axis::between(0.0, shortest_given, inner))
        }
    }

    /// Whether there is an inner decision that can take more than one value.
    pub fn has_second_choice(&self) -> bool {
        self.inner.is_some() && !(self.whole && self.point(1.0, 0.0)[1] == 1.0)
    }

    /// Each decision with its axis at `point`.
    pub fn axes(&self, point: &[f64]) -> Vec<(Decision, Axis)> {
        let inner = self.inner.as_ref().map(|inner| (inner.decision, (inner.axis)(point[0])));
        [(self.outer, self.axis.clone())].into_iter().chain(inner).collect()
    }

    /// Where the inner decision lies between its bounds, from 0 to 1.
    pub fn share(&self, point: &[f64]) -> f64 {
        let axis = self.inner.as_ref().map(|inner| (inner.axis)(point[0]));
        let open = axis.filter(|axis| axis.upper > axis.lower);
        open.map_or(1.0, |axis| (point[1] - axis.lower) / (axis.upper - axis.lower))
    }

    /// The point with this outer decision, and the inner one at this [`Space::share`].
    pub fn point(&self, outer: f64, share: f64) -> Vec<f64> {
        let inner = self.inner.as_ref().map(|inner| {
            let axis = (inner.axis)(outer);
            (axis.lower + share * (axis.upper - axis.lower)).min(axis.upper)
        });
        [outer].into_iter().chain(inner).collect()
    }
}

/// The decisions that the models use.
pub mod decisions {
    use super::Decision;

    const NO_STOCK: &str = "it is best to hold no stock at all";
    const NO_SHORTAGE: &str = "it is best to have no shortage at all";

    pub const ORDER_QUANTITY: Decision = Decision {
        name: "order_quantity",
        symbol: "Q",
        meaning: "Order quantity",
        unit: "units",
        on_bound: ["the order is as small as allowed", "the order is as large as allowed"],
    };
    pub const MAX_BACKLOG: Decision = Decision {
        name: "max_backlog",
        symbol: "B",
        meaning: "Largest backlog",
        unit: "units",
        on_bound: [NO_SHORTAGE, NO_STOCK],
    };
    pub const CYCLE_TIME: Decision = Decision {
        name: "cycle_time",
        symbol: "T",
        meaning: "Cycle time",
        unit: "{times}",
        on_bound: ["the cycle is as short as the paper’s arithmetic allows", ""],
    };
    pub const STOCKOUT_TIME: Decision = Decision {
        name: "stockout_time",
        symbol: "t₁",
        meaning: "Stock-out time",
        unit: "{times}",
        on_bound: [
            "it is best to hold as little stock as possible",
            "stock should last as long as the cycle allows, with no planned shortage",
        ],
    };
    pub const DELIVERY_TIME: Decision = Decision {
        name: "delivery_time",
        symbol: "t₁",
        meaning: "Delivery time",
        unit: "{times}",
        on_bound: [NO_SHORTAGE, "it is best to deliver as late as possible"],
    };
    pub const ORDERS: Decision = Decision {
        name: "orders",
        symbol: "n",
        meaning: "Number of orders",
        unit: "",
        on_bound: ["one order covers the whole horizon", ""],
    };
    pub const SERVICE_LEVEL: Decision = Decision {
        name: "service_level",
        symbol: "r",
        meaning: "Share of each cycle in stock",
        unit: "",
        on_bound: ["only the last cycle holds stock", NO_SHORTAGE],
    };
}
