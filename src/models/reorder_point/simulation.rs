//! A seeded simulation of a policy, in small steps of time.

use super::Values;
use super::mechanics::Reordering;
use crate::numeric::dice::Dice;
use std::sync::LazyLock;

const STEPS: usize = 80_000;
const DRAWN_CYCLES: f64 = 6.0;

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

pub(super) fn simulate(model: &Reordering, given: &Values, level: f64, lot: f64) -> Simulated {
    let (cycle, review) = (lot / given.demand, given.review_period);
    let covered = given.lead_time + review.unwrap_or(0.0);
    let step = (covered.max(cycle / 10.0) / 30.0).min(cycle / 12.0);
    let deviation = given
        .lead_time_demand_sd
        .map_or(given.demand_sd.unwrap_or(0.0), |whole| whole / covered.max(step).sqrt())
        * step.sqrt();
    let (mut dice, mut path, mut due) = (Dice(2), Vec::new(), Vec::<(f64, f64)>::new());
    let mut stock = level + if review.is_some() { 0.0 } else { lot };
    let (mut position, mut next_review) = (stock, cycle);
    let [mut cycles, mut stocked, mut late, mut asked, mut backlog] = [0.0; 5];
    for (index, luck) in (1_u32..).zip(LUCK.iter()) {
        let time = f64::from(index) * step;
        let sold = if model.is_poisson {
            dice.poisson(given.demand * step)
        } else {
            given.demand * step + deviation * luck
        };
        (stock, position, asked) = (stock - sold, position - sold, asked + sold);
        let mut order = |placed: f64, units: f64| {
            due.push((
                placed + dice.normal(given.lead_time, given.lead_time_sd.unwrap_or(0.0)).max(0.0),
                units,
            ))
        };
        if review.is_some() && time + 0.5 * step >= next_review {
            order(time, level - position);
            (position, next_review) = (level, next_review + cycle);
        }
        // The level was passed some time within the step, and the order dates from then.
        for _ in (0..100).take_while(|_| review.is_none()) {
            if position > level {
                break;
            }
            order(time - (level - position) / given.demand, lot);
            position += lot;
        }
        let is_drawn = time < DRAWN_CYCLES * cycle + given.lead_time && path.len() < 3000;
        path.extend(is_drawn.then_some((time, stock)));
        while let Some(index) = due.iter().position(|order| order.0 < time + 0.5 * step) {
            (cycles, stocked, late) = (
                cycles + 1.0,
                stocked + f64::from(stock >= 0.0),
                late + (-stock).max(0.0) - backlog,
            );
            stock += due.swap_remove(index).1;
            backlog = (-stock).max(0.0);
            path.extend(is_drawn.then_some((time, stock)));
        }
        if index % 8 == 0 && !crate::numeric::budget::spend(1 + due.len() as i64 / 2) {
            break;
        }
    }
    Simulated {
        path,
        cycles,
        cycle_service: stocked / cycles.max(1.0),
        fill_rate: 1.0 - late / asked,
    }
}
