//! Prices, draws and bounds the policies of a model that has given its rates and its layout.

use super::layout::{Cycle, Layout};
use super::ranged::Ranged;
use super::rates::Rates;
use super::setup::Setup;
use super::{endless, floors, landmarks};
use crate::error::Error;
use crate::model::{
    Bounded, Delivery, Effect, Endless, Inputs, Ledger, Mechanics, Outline, Remarks, StockPath,
};
use crate::numeric::budget;
use crate::stock_cycle::Fault;

/// A horizon's cycles are listed one by one up to this many, which is more than anyone reads.
const MOST_LISTED_CYCLES: usize = 2000;
/// The steps that the stock phases of a drawing share, and the shortages too: enough to look smooth.
const DRAWN_STEPS: usize = 160;
/// More steps than this would not show in a single phase.
const MOST_STEPS_IN_PHASE: usize = 48;
/// This share of a cycle stands for the shortest wait, since a formula may have no value at 0.
const SHORTEST_WAIT: f64 = 1e-12;

pub struct Timed {
    pub rates: Box<dyn Rates>,
    pub layout: Layout,
    /// The central values, which set the scale of the search.
    centre: Vec<f64>,
    ranged: Ranged,
}

impl Timed {
    pub fn new(rates: impl Rates + 'static, layout: Layout, inputs: &Inputs) -> Self {
        Self { rates: Box::new(rates), layout, centre: inputs.centre(), ranged: Ranged::default() }
    }

    /// Lets proofs take intervals of these parameters too.
    pub fn proving(self, ranged: Ranged) -> Self {
        Self { ranged, ..self }
    }

    fn cycles(&self, values: &[f64], point: &[f64]) -> Vec<Cycle> {
        self.layout.cycles(self.rates.setup(values).length, point).collect()
    }

    pub(super) fn ledger_of(
        &self,
        setup: &Setup,
        cycles: impl ExactSizeIterator<Item = Cycle>,
    ) -> Result<Ledger, Fault> {
        let count = cycles.len();
        if !budget::spend(count as i64) {
            return Err(Fault::Unresolved);
        }
        let mut ledger = Ledger::default();
        let mut end = 0.0;
        for cycle in cycles {
            setup.add(&mut ledger, &cycle)?;
            end = cycle.end();
        }
        let length = end / count as f64;
        ledger.flows.cycle_time = length;
        if !self.layout.is_per_unit_time() {
            return Ok(ledger);
        }
        // With discounting, this is the level rate of the same worth.
        Ok(ledger.per(setup.mix()?.map_or(length, |mix| mix.discount.annuity(0.0, length))))
    }

    pub(super) fn path_of(&self, values: &[f64], cycles: &[Cycle]) -> Result<StockPath, Fault> {
        let setup = self.rates.setup(values);
        let mut path = StockPath {
            repeats: self.layout.is_per_unit_time(),
            marks: self.rates.marks(values),
            ..StockPath::default()
        };
        if self.layout.is_horizon() {
            for cycle in cycles.iter().take(MOST_LISTED_CYCLES) {
                path.cycles.push(self.ledger_of(&setup, std::iter::once(*cycle))?.flows);
            }
        }
        let steps = (DRAWN_STEPS / cycles.len()).clamp(1, MOST_STEPS_IN_PHASE);
        for group in cycles.chunks(cycles.len().div_ceil(StockPath::MOST_DRAWN_CYCLES)) {
            draw_group(&setup, &mut path, group, steps)?;
        }
        Ok(path)
    }

    /// The remarks on a policy, from its first cycle.
    pub(super) fn remarks_on(
        &self,
        values: &[f64],
        first: Option<Cycle>,
    ) -> Result<Remarks, Error> {
        let setup = self.rates.setup(values);
        let first = first.ok_or(Fault::Unresolved)?;
        // A share that makes no sense is named even if the policy has no shortage.
        if self.layout.has_shortages() {
            setup.plain.buyers.backlog.at(SHORTEST_WAIT * first.end())?;
        }
        let mut quantities = Vec::new();
        if self.layout.is_horizon()
            && let Some(horizon) = setup.length
        {
            quantities.push(("horizon", horizon));
        }
        if let Some(mix) = setup.mix()? {
            quantities.extend(mix.quantities(&setup.plain, &first)?);
        }
        Ok(Remarks { quantities, warnings: self.rates.warnings(), ..Remarks::default() })
    }
}

/// Draws the first cycle of a group, stretched to the group's length.
fn draw_group(
    setup: &Setup,
    path: &mut StockPath,
    group: &[Cycle],
    steps: usize,
) -> Result<(), Fault> {
    let first = &group[0];
    let drawn_before = path.time.len();
    setup.draw(path, first, steps)?;
    if let [_, .., last] = group {
        let [start, _] = first.stock;
        let stretch = (last.end() - start) / (first.end() - start);
        for time in &mut path.time[drawn_before..] {
            *time = start + (*time - start) * stretch;
        }
    }
    Ok(())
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
        self.ledger_of(&setup, self.layout.cycles(setup.length, point))
    }

    fn path(&self, values: &[f64], point: &[f64]) -> Result<StockPath, Fault> {
        self.path_of(values, &self.cycles(values, point))
    }

    fn remarks(&self, values: &[f64], point: &[f64]) -> Result<Remarks, Error> {
        let length = self.rates.setup(values).length;
        self.remarks_on(values, self.layout.cycles(length, point).next())
    }

    fn deliveries(&self, values: &[f64], point: &[f64]) -> Vec<Delivery> {
        if !self.layout.is_horizon() {
            return Vec::new();
        }
        self.cycles(values, point).into_iter().map(Cycle::delivery).collect()
    }

    fn effect(&self, index: usize) -> Option<Effect> {
        self.rates.effect(index)
    }

    fn steps(&self, index: usize, values: &[f64], point: &[f64]) -> usize {
        landmarks::steps_across(&*self.rates, self.layout, index, values, point)
    }

    fn why_endless(&self, values: &[f64], point: &[f64]) -> Option<Endless> {
        endless::cause(&self.rates.setup(values), self.cycles(values, point).first()?)
    }

    fn sets_price(&self, index: usize) -> bool {
        self.rates.sets_price(index)
    }

    fn bounded(&self) -> Option<&dyn Bounded> {
        Some(self)
    }
}

impl Bounded for Timed {
    fn landmark(&self, values: &[f64], before: &[f64], span: [f64; 2]) -> Option<f64> {
        landmarks::of_decision(&self.rates.setup(values), self.layout, before, span)
    }

    fn floor(&self, values: &[f64], region: &[[f64; 2]]) -> Option<f64> {
        floors::of_region(&self.rates.setup(values), self.layout, region)
    }

    fn takes_range(&self, index: usize) -> bool {
        self.ranged.has(index)
    }

    fn floor_over(&self, ranges: &[[f64; 2]], region: &[[f64; 2]]) -> Option<f64> {
        self.ranged.floor(&*self.rates, self.layout, ranges, region)
    }

    fn never_stocking(&self, values: &[f64]) -> Option<f64> {
        floors::never_stocking(&self.rates.setup(values), self.layout)
    }

    fn doubt(&self, values: &[f64]) -> Option<Error> {
        floors::doubt(&self.rates.setup(values))
    }
}
