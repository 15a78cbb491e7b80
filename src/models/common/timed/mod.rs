//! The mechanics of every model with time-dependent demand. A model gives its rates; a layout
//! says how stock phases and shortages follow one another.

mod bounds;
mod effects;
mod formulas;
mod layout;
mod mix;
pub mod options;
mod schedule;
mod setup;
mod truncated;

pub use formulas::{Formulas, free_formula};
pub use layout::{Cycle, Layout};
pub use mix::{QUANTITIES as MIX_QUANTITIES, RENT, RUNNING};
pub use schedule::QUANTITIES as SCHEDULE_QUANTITIES;
pub use setup::{Held, Rates, Setup};
pub use truncated::{Truncated, TruncatedStock, divides_by_deterioration};

use crate::model::*;
use crate::numeric::budget;
use crate::stock_cycle::Fault;

const MOST_LISTED_CYCLES: usize = 2000;

pub struct Timed {
    pub rates: Box<dyn Rates>,
    pub layout: Layout,
    /// The central values, which set the scale of the search.
    centre: Vec<f64>,
}

impl Timed {
    pub fn new(rates: impl Rates + 'static, layout: Layout, inputs: &Inputs) -> Self {
        Self { rates: Box::new(rates), layout, centre: inputs.centre() }
    }

    /// The mechanics, with every delivery chosen if the schedule is free.
    pub fn scheduled(self, is_free: bool) -> Box<dyn Mechanics> {
        if is_free { Box::new(schedule::Free(self)) } else { Box::new(self) }
    }

    fn total(
        &self,
        setup: &Setup,
        cycles: impl ExactSizeIterator<Item = Cycle>,
    ) -> Result<Ledger, Fault> {
        if !budget::spend(cycles.len() as i64) {
            return Err(Fault::Unresolved);
        }
        let (count, mut ledger) = (cycles.len() as f64, Ledger::default());
        for cycle in cycles {
            setup.add(&mut ledger, &cycle)?;
            ledger.flows.cycle_time = cycle.end();
        }
        ledger.flows.cycle_time /= count;
        if !self.layout.is_per_unit_time() {
            return Ok(ledger);
        }
        // With discounting, this is the level rate of the same worth.
        let length = ledger.flows.cycle_time;
        Ok(ledger.per(setup.mix()?.map_or(length, |mix| mix.discount.annuity(0.0, length))))
    }

    fn drawn(&self, values: &[f64], cycles: &[Cycle]) -> Result<StockPath, Fault> {
        let (setup, marks) = (self.rates.setup(values), self.rates.marks(values));
        let mut path =
            StockPath { repeats: self.layout.is_per_unit_time(), marks, ..StockPath::default() };
        for cycle in cycles
            .iter()
            .take(MOST_LISTED_CYCLES)
            .filter(|_| matches!(self.layout, Layout::Horizon { .. }))
        {
            path.cycles.push(self.total(&setup, [*cycle].into_iter())?.flows);
        }
        let steps = (160 / cycles.len()).clamp(1, 48);
        for group in cycles.chunks(cycles.len().div_ceil(StockPath::MOST_DRAWN_CYCLES)) {
            let (cycle, drawn_from) = (&group[0], path.time.len());
            setup.draw(&mut path, cycle, steps)?;
            // One cycle stands for its group, stretched to the group's length.
            let start = cycle.stock[0];
            let stretch = (group[group.len() - 1].end() - start) / (cycle.end() - start);
            for time in path.time[drawn_from..].iter_mut().filter(|_| group.len() > 1) {
                *time = start + (*time - start) * stretch;
            }
        }
        Ok(path)
    }

    fn remarks_on(
        &self,
        values: &[f64],
        mut cycles: impl Iterator<Item = Cycle>,
    ) -> crate::error::Result<Remarks> {
        let setup = self.rates.setup(values);
        let is_horizon = matches!(self.layout, Layout::Horizon { .. });
        let mut quantities =
            Vec::from_iter(setup.length.filter(|_| is_horizon).map(|horizon| ("horizon", horizon)));
        let first = cycles.next().ok_or(Fault::Unresolved)?;
        // A share that makes no sense is named even if the policy has no shortage.
        if self.layout.has_shortages() {
            setup.buyers.backlog.at(1e-12 * first.end())?;
        }
        quantities.extend(
            setup
                .mix()?
                .map(|mix| mix.quantities(&setup, &first))
                .transpose()?
                .into_iter()
                .flatten(),
        );
        Ok(Remarks { quantities, warnings: self.rates.warnings(), ..Remarks::default() })
    }
}

impl Mechanics for Timed {
    fn outline(&self) -> Outline {
        let space = self.layout.space(self.rates.setup(&self.centre).scale(), self.rates.ground());
        Outline {
            space,
            lines: self.rates.lines(),
            per_unit_time: self.layout.is_per_unit_time(),
            has_flows: true,
        }
    }

    fn ledger(&self, values: &[f64], point: &[f64]) -> Result<Ledger, Fault> {
        let setup = self.rates.setup(values);
        self.total(&setup, self.layout.cycles(setup.length, point))
    }

    fn path(&self, values: &[f64], point: &[f64]) -> Result<StockPath, Fault> {
        self.drawn(
            values,
            &self.layout.cycles(self.rates.setup(values).length, point).collect::<Vec<_>>(),
        )
    }

    fn remarks(&self, values: &[f64], point: &[f64]) -> crate::error::Result<Remarks> {
        self.remarks_on(values, self.layout.cycles(self.rates.setup(values).length, point))
    }

    fn deliveries(&self, values: &[f64], point: &[f64]) -> Vec<Delivery> {
        if !matches!(self.layout, Layout::Horizon { .. }) {
            return Vec::new();
        }
        self.layout.cycles(self.rates.setup(values).length, point).map(Cycle::delivery).collect()
    }

    fn effect(&self, index: usize) -> Option<Effect> {
        self.rates.effect(index)
    }

    fn steps(&self, index: usize, values: &[f64], point: &[f64]) -> usize {
        self.steps_across(index, values, point)
    }

    fn bounded(&self) -> Option<&dyn Bounded> {
        Some(self)
    }
}
