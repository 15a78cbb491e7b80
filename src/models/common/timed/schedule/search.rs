//! Finds the best free schedule: the horizon is cut at the deliveries, and each cycle is given its
//! best stock-out.

use crate::model::Blend;
use crate::models::common::timed::landmarks;
use crate::models::common::timed::layout::{Cycle, Ground};
use crate::models::common::timed::mechanics::Timed;
use crate::models::common::timed::rates::Held;
use crate::models::common::timed::setup::Setup;
use crate::numeric::axis::{Axis, Terrain};
use crate::numeric::line::Effort;
use crate::numeric::partition::{Partition, Pieces};
use crate::numeric::{Sample, budget, distinct, evenly};
use crate::stock_cycle::Fault;
use std::cell::Cell;

/// On smooth ground the grid of deliveries can be coarse, since the times are polished afterwards.
const SMOOTH_STEPS_PER_ORDER: usize = 6;
const FEWEST_SMOOTH_STEPS: usize = 72;
/// On rough ground it must be fine enough to choose between dips, within a bound on the work.
const ROUGH_STEPS_PER_ORDER: usize = 60;
const FEWEST_ROUGH_STEPS: usize = 240;
const MOST_ROUGH_STEPS: usize = 40_000;
/// Landmarks are added until the grid has this many times its even steps.
const MOST_GRID_GROWTH: usize = 4;
/// With more landmarks than this to each order, a cycle spans several waves.
const WAVY_LANDMARKS_PER_ORDER: usize = 4;
/// From this many orders on, a thorough search for waves would take too long.
const TOO_MANY_FOR_WAVES: usize = 50;
/// The first step from the last cycle's share in stock, since neighbours differ little.
const SHARE_STRIDE: f64 = 0.05;
/// The last step while deliveries are compared. The cost's error is about its square.
const TRIAL_STEP: f64 = 1e-5;
/// The last step for the stock-outs that are reported.
const FINAL_STEP: f64 = 1e-11;

/// The best cycles up to `horizon`, no worse than those with the deliveries `starts`.
pub fn best_cycles(timed: &Timed, blend: &Blend, horizon: f64, starts: Vec<f64>) -> Vec<Cycle> {
    let costs = Costs::new(timed, blend);
    let orders = starts.len();
    let steps = even_steps(timed.rates.ground(), orders);
    let (_, setup) = &costs.setups[0];
    let grid = grid_with_landmarks(setup, horizon, steps);
    let is_wavy =
        grid.len() > steps + WAVY_LANDMARKS_PER_ORDER * orders && orders < TOO_MANY_FOR_WAVES;
    let starts = Partition { grid: distinct(&grid), pieces: &costs, is_wavy }.best(starts);
    costs.cycles(&starts, horizon)
}

/// The best cycles whose deliveries are near `starts`, and as many.
pub fn cycles_near(timed: &Timed, blend: &Blend, horizon: f64, starts: Vec<f64>) -> Vec<Cycle> {
    let costs = Costs::new(timed, blend);
    let partition = Partition { grid: vec![0.0, horizon], pieces: &costs, is_wavy: false };
    costs.cycles(&partition.near(starts), horizon)
}

fn even_steps(ground: Ground, orders: usize) -> usize {
    if ground.terrain == Terrain::Rough {
        (ROUGH_STEPS_PER_ORDER * orders).clamp(FEWEST_ROUGH_STEPS, MOST_ROUGH_STEPS)
    } else {
        (SMOOTH_STEPS_PER_ORDER * orders).max(FEWEST_SMOOTH_STEPS)
    }
}

/// Even steps, and then the landmarks of the rates between them.
fn grid_with_landmarks(setup: &Setup, horizon: f64, steps: usize) -> Vec<f64> {
    let mut grid: Vec<f64> = evenly(0.0, horizon, steps).collect();
    let mut gaps: Vec<[f64; 2]> = grid.windows(2).map(|pair| [pair[0], pair[1]]).collect();
    while !gaps.is_empty() && grid.len() < MOST_GRID_GROWTH * steps {
        for [start, end] in std::mem::take(&mut gaps) {
            if let Some(landmark) = landmarks::of_rates(setup, [start, end]) {
                grid.push(landmark);
                gaps.extend([[start, landmark], [landmark, end]]);
            }
        }
    }
    grid
}

/// What a cycle costs under a blend.
struct Costs {
    /// Each with its weight.
    setups: Vec<(f64, Held)>,
    shortages: bool,
    calm_until: f64,
    /// Where the last stock-out lay within its cycle: a good start for the next.
    last_share: Cell<Option<f64>>,
}

impl Costs {
    fn new(timed: &Timed, blend: &Blend) -> Self {
        Self {
            setups: blend
                .iter()
                .map(|(weight, values)| (*weight, timed.rates.setup(values)))
                .collect(),
            shortages: timed.layout.has_shortages(),
            calm_until: timed.rates.ground().calm_until,
            last_share: Cell::new(None),
        }
    }

    /// The cycles with these deliveries, each with its best stock-out.
    fn cycles(&self, starts: &[f64], horizon: f64) -> Vec<Cycle> {
        let cycle = |(index, &start): (usize, &f64)| match starts.get(index + 1) {
            Some(&next) => Cycle::new(start, self.best_stockout(start, next, FINAL_STEP).at, next),
            None => Cycle::new(start, horizon, horizon),
        };
        starts.iter().enumerate().map(cycle).collect()
    }

    fn blended(&self, cost: impl Fn(&Setup) -> Result<f64, Fault>) -> f64 {
        budget::spend(1);
        self.setups.iter().map(|(weight, setup)| weight * cost(setup).unwrap_or(f64::NAN)).sum()
    }

    /// The best stock-out between two deliveries, with the cycle's cost.
    fn best_stockout(&self, start: f64, next: f64, finest: f64) -> Sample {
        let time = |share: f64| if share < 1.0 { start + share * (next - start) } else { next };
        let terrain =
            if next - start <= self.calm_until { Terrain::Valley } else { Terrain::Hills };
        let shares = Axis::between(if self.shortages { 0.0 } else { 1.0 }, 1.0, terrain);
        let mut cost = |share| {
            self.first_part(start, Some(time(share)))
                + self.second_part(time(share), next).unwrap_or(0.0)
        };
        let effort = Effort { finest, stride: SHARE_STRIDE, ..Effort::from(self.last_share.get()) };
        let found = shares.search(effort, &mut cost, None);
        self.last_share.set(Some(found.at));
        Sample { at: time(found.at), value: found.value }
    }
}

/// A piece is a cycle: first its stock phase, and then its shortage.
impl Pieces for Costs {
    fn first_part(&self, start: f64, end: Option<f64>) -> f64 {
        self.blended(|Setup { plain, length, .. }| {
            let end = end.or(*length).unwrap_or(start);
            Ok(plain.ordering_cost.at(end - start)? + plain.keeping(start, end)?)
        })
    }

    fn second_part(&self, start: f64, end: f64) -> Option<f64> {
        self.shortages.then(|| self.blended(|setup| setup.plain.going_short(start, end)))
    }

    fn cost(&self, start: f64, next: Option<f64>) -> f64 {
        match next {
            Some(next) => self.best_stockout(start, next, TRIAL_STEP).value,
            None => self.first_part(start, None),
        }
    }
}
