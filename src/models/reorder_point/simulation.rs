//! A seeded simulation of a policy, in small steps of time.

use super::parameters::Values;
use super::reordering::Reordering;
use crate::numeric::budget;
use crate::numeric::dice::Dice;
use std::collections::VecDeque;
use std::sync::LazyLock;

/// Enough for some thousands of cycles, and few enough to follow a slider.
const STEPS: usize = 80_000;
/// The time that the stock must cover is cut this finely, so that a stock-out is seldom missed.
const STEPS_IN_COVERED_TIME: f64 = 30.0;
/// A covered time below the cycle over this is cut no more finely, or too few cycles would be run.
const MOST_COVERED_TIMES_IN_CYCLE: f64 = 10.0;
/// However long the lead time, a cycle takes this many steps.
const LEAST_STEPS_IN_CYCLE: f64 = 12.0;
/// Bounds the work of a step in which demand is many times the order quantity.
const MOST_ORDERS_IN_STEP: usize = 100;
/// A run ends early once this many orders are on their way, which bounds its memory and its time.
const MOST_OPEN_ORDERS: usize = 20_000;
/// A step is so cheap that this many cost one unit of the work budget.
const STEPS_IN_UNIT_OF_WORK: u32 = 8;
/// The picture shows this many cycles, in no more points than a chart has room for.
const DRAWN_CYCLES: f64 = 6.0;
const MOST_DRAWN_POINTS: usize = 3000;

/// The same luck serves every scenario, so that the picture moves smoothly with a slider.
static LUCK: LazyLock<Vec<f64>> = LazyLock::new(|| {
    let mut dice = Dice(1);
    (0..STEPS).map(|_| dice.normal(0.0, 1.0)).collect()
});

pub(super) struct Simulated {
    /// The stock on hand, less the backlog, over the first few cycles.
    pub path: Vec<(f64, f64)>,
    pub cycles: f64,
    pub cycle_service: f64,
    pub fill_rate: f64,
}

/// An order that is on its way.
struct Order {
    due: f64,
    units: f64,
}

/// The state of the stock, and the tallies so far.
#[derive(Default)]
struct Store {
    /// On hand, less the backlog.
    stock: f64,
    /// The stock, and what is on order.
    position: f64,
    /// The one that is due first is in front.
    orders: VecDeque<Order>,
    /// The backlog that the last delivery left, which is already counted as late.
    backlog: f64,
    cycles: f64,
    cycles_in_stock: f64,
    units_asked: f64,
    units_late: f64,
}

impl Store {
    fn sell(&mut self, units: f64) {
        self.stock -= units;
        self.position -= units;
        self.units_asked += units;
    }

    /// Takes in one order that is due before `time`, which ends a cycle, and tells whether it did.
    fn receive(&mut self, time: f64) -> bool {
        if self.orders.front().is_none_or(|order| order.due >= time) {
            return false;
        }
        self.cycles += 1.0;
        if self.stock >= 0.0 {
            self.cycles_in_stock += 1.0;
        }
        self.units_late = self.units_late + (-self.stock).max(0.0) - self.backlog;
        self.stock += self.orders.pop_front().map_or(0.0, |order| order.units);
        self.backlog = (-self.stock).max(0.0);
        true
    }

    /// Orders lots until the position is above the level.
    fn reorder(&mut self, given: &Values, level: f64, lot: f64, time: f64, dice: &mut Dice) {
        for _ in 0..MOST_ORDERS_IN_STEP {
            if self.position > level {
                break;
            }
            // The level was passed some time within the step, and the order dates from then.
            let placed = time - (level - self.position) / given.demand;
            self.place(Order { due: placed + lead_time(given, dice), units: lot });
            self.position += lot;
        }
    }

    fn place(&mut self, order: Order) {
        self.orders.insert(self.orders.partition_point(|other| other.due <= order.due), order);
    }

    fn order_up_to(&mut self, level: f64, due: f64) {
        self.place(Order { due, units: level - self.position });
        self.position = level;
    }
}

fn lead_time(given: &Values, dice: &mut Dice) -> f64 {
    dice.normal(given.lead_time, given.lead_time_sd.unwrap_or(0.0)).max(0.0)
}

/// One step of time, and the normal demand within it.
struct Step {
    length: f64,
    deviation: f64,
}

impl Step {
    fn new(given: &Values, cycle: f64) -> Self {
        let covered = given.lead_time + given.review_period.unwrap_or(0.0);
        let length = (covered.max(cycle / MOST_COVERED_TIMES_IN_CYCLE) / STEPS_IN_COVERED_TIME)
            .min(cycle / LEAST_STEPS_IN_CYCLE);
        let demand_sd = match given.lead_time_demand_sd {
            Some(whole) => whole / covered.max(length).sqrt(),
            None => given.demand_sd.unwrap_or(0.0),
        };
        Self { length, deviation: demand_sd * length.sqrt() }
    }
}

pub(super) fn simulate(model: &Reordering, given: &Values, level: f64, lot: f64) -> Simulated {
    let cycle = lot / given.demand;
    let step = Step::new(given, cycle);
    let is_reviewed = given.review_period.is_some();
    let opening = if is_reviewed { level } else { level + lot };
    let mut store = Store { stock: opening, position: opening, ..Store::default() };
    let mut dice = Dice(2);
    let mut path = Vec::new();
    let mut next_review = cycle;
    for (index, luck) in (1_u32..).zip(LUCK.iter()) {
        let time = f64::from(index) * step.length;
        // Whatever falls due before the middle of the next step happens in this one.
        let cutoff = time + 0.5 * step.length;
        let mean = given.demand * step.length;
        store.sell(if model.is_poisson {
            dice.poisson(mean)
        } else {
            mean + step.deviation * luck
        });
        if !is_reviewed {
            store.reorder(given, level, lot, time, &mut dice);
        } else if cutoff >= next_review {
            store.order_up_to(level, time + lead_time(given, &mut dice));
            next_review += cycle;
        }
        let is_drawn =
            time < DRAWN_CYCLES * cycle + given.lead_time && path.len() < MOST_DRAWN_POINTS;
        if is_drawn {
            path.push((time, store.stock));
        }
        while store.receive(cutoff) {
            if is_drawn {
                path.push((time, store.stock));
            }
        }
        let is_out_of_work = index % STEPS_IN_UNIT_OF_WORK == 0 && !budget::spend(1);
        if is_out_of_work || store.orders.len() > MOST_OPEN_ORDERS {
            break;
        }
    }
    Simulated {
        path,
        cycles: store.cycles,
        cycle_service: store.cycles_in_stock / store.cycles.max(1.0),
        fill_rate: 1.0 - store.units_late / store.units_asked,
    }
}
