//! A scenario's formulas as far as they can be read, while it is being built and may not be whole.

use super::{MODEL, layout, read_formulas};
use crate::formula::{Formula, Moment};
use crate::models::common::timed::{Rates, free_formula};
use crate::spec::Spec;
use crate::stock_cycle::Rate;

/// The times at which a formula must make sense, in typical cycles.
const TRIED_TIMES: [f64; 4] = [0.01, 0.5, 1.0, 2.0];
/// Production must be this many times the demand, or the best plan may be never to stop it.
const LEAST_PRODUCTION: f64 = 1.5;

/// One formula that could be read.
pub struct Typed {
    pub rate: Rate,
    pub formula: Formula,
    pub names: Vec<String>,
}

impl Typed {
    pub fn read(spec: &Spec, rate: Rate, text: &str) -> Option<Self> {
        let (_, formula, names) = free_formula(rate.name(), text, &|name| spec.has(name)).ok()?;
        Some(Self { rate, formula, names })
    }

    pub fn of(spec: &Spec, rate: Rate) -> Option<Self> {
        Self::read(spec, rate, spec.formulas.get(rate.name())?)
    }

    pub fn all(spec: &Spec) -> impl Iterator<Item = Self> {
        Rate::ALL.into_iter().filter_map(|rate| Self::of(spec, rate))
    }

    /// The names in all the formulas but one.
    pub fn names_beside(spec: &Spec, rate: Rate) -> Vec<String> {
        Self::all(spec).filter(|other| other.rate != rate).flat_map(|other| other.names).collect()
    }

    /// Whether the formula that a scenario has in this one's place lacks the name.
    pub fn brings(&self, spec: &Spec, name: &str) -> bool {
        Self::of(spec, self.rate).is_none_or(|former| !former.uses(name))
    }

    pub fn place_of(&self, name: &str) -> Option<usize> {
        self.names.iter().position(|own| own == name)
    }

    pub fn uses(&self, name: &str) -> bool {
        self.place_of(name).is_some()
    }

    /// The central value of each name, if all have one.
    pub fn values(&self, spec: &Spec) -> Option<Vec<f64>> {
        self.names.iter().map(|name| centre(spec, name)).collect()
    }
}

pub fn centre(spec: &Spec, name: &str) -> Option<f64> {
    Some(spec.value(name)?.centre())
}

/// What a formula gives at a moment, if it is there and whole.
pub fn value_of(spec: &Spec, rate: Rate, moment: Moment) -> Option<f64> {
    let typed = Typed::of(spec, rate)?;
    Some(typed.formula.at_moment(moment, &typed.values(spec)?))
}

/// The sizes of a scenario's cycle, by which new values are judged.
pub struct Sizes {
    /// The length of a typical cycle, and its mean stock.
    pub moment: Moment,
    pub demand: Option<f64>,
}

impl Sizes {
    pub fn of(spec: &Spec) -> Self {
        let time = typical_cycle(spec).unwrap_or(1.0);
        let demand_at =
            |stock| value_of(spec, Rate::Demand, Moment { time, stock }).filter(is_positive);
        let stock = demand_at(1.0).map_or(1.0, |demand| 0.5 * demand * time);
        Self { moment: Moment { time, stock }, demand: demand_at(stock) }
    }

    pub fn tried_moments(&self) -> [Moment; TRIED_TIMES.len()] {
        TRIED_TIMES.map(|cycles| Moment { time: cycles * self.moment.time, ..self.moment })
    }

    /// Whether a formula makes sense with these values, over a couple of cycles.
    pub fn allow(&self, Typed { rate, formula, .. }: &Typed, values: &[f64]) -> bool {
        let valid = match rate {
            Rate::Backlog => 0.0..=1.0,
            Rate::Discount => f64::MIN..=f64::MAX,
            Rate::Production => LEAST_PRODUCTION * self.demand.unwrap_or(0.0)..=f64::MAX,
            _ => 0.0..=f64::MAX,
        };
        self.tried_moments()
            .iter()
            .all(|moment| valid.contains(&formula.at_moment(*moment, values)))
    }
}

pub fn is_positive(number: &f64) -> bool {
    number.is_finite() && *number > 0.0
}

fn typical_cycle(spec: &Spec) -> Option<f64> {
    let used: Vec<String> = Typed::all(spec).flat_map(|typed| typed.names).collect();
    let is_needed = |name: &&String| MODEL.parameter(name).is_some() || used.contains(name);
    let mut central = spec.clone();
    central.parameters.clear();
    for name in spec.parameters.keys().filter(is_needed) {
        central.set(name, centre(spec, name)?.into());
    }
    let inputs = MODEL.check(&central).ok()?;
    let formulas = read_formulas(&inputs, layout(&inputs).ok()?).ok()?;
    Some(formulas.setup(&inputs.centre()).scale()).filter(is_positive)
}
