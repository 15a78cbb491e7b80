//! The one trait through which analyses and charts see a model, and the small ones for what only
//! some models can do.

use super::{Delivery, Effect, Ledger, Line, Pictured, Space, StockPath};
use crate::derivation::Derivation;
use crate::error::Result;
use crate::spec::{Policy, Spec, Value};
use crate::stock_cycle::Fault;

/// Enough steps across an interval to see a parameter whose effect turns once.
const USUAL_STEPS: usize = 4;

/// Sets of values with weights. The weighted sum of their losses is to be minimised.
pub type Blend = [(f64, Vec<f64>)];

/// What a model's policies and objective look like, for the inputs at hand.
pub struct Outline {
    /// The policies that are possible for every value the parameters may take.
    pub space: Space,
    /// The lines of the breakdown, in the order shown. With revenue, the objective is a profit.
    pub lines: Vec<Line>,
    /// Whether the objective is a rate rather than a total.
    pub per_unit_time: bool,
    /// Whether a ledger has the flows of a cycle, and not only the units ordered.
    pub has_flows: bool,
}

impl Outline {
    pub fn per_unit_time(space: Space, lines: &[Line]) -> Self {
        Self { space, lines: lines.to_vec(), per_unit_time: true, has_flows: true }
    }

    /// For a model that works out all its own figures.
    pub fn without_flows(space: Space, lines: &[Line], per_unit_time: bool) -> Self {
        let lines = lines.iter().map(|line| line.paid("", &[])).collect();
        Self { space, lines, per_unit_time, has_flows: false }
    }
}

/// What a model adds to a result.
#[derive(Default)]
pub struct Remarks {
    pub quantities: Vec<(&'static str, f64)>,
    pub warnings: Vec<String>,
    /// The uncertain objective that a paper's own procedure gives.
    pub own_objective: Option<Value>,
}

/// A cause of ever longer cycles.
#[derive(Clone, Copy, PartialEq)]
pub enum Endless {
    NoDemand,
    DemandDiesAway,
    ProductionNeverStops,
}

/// Prices policies. `values` holds one number for each parameter, in the declared order, and
/// `point` one for each decision of the model's [`Space`].
pub trait Mechanics {
    fn outline(&self) -> Outline;

    fn ledger(&self, values: &[f64], point: &[f64]) -> std::result::Result<Ledger, Fault>;

    /// The stock over time, unless the model has pictures of its own.
    fn path(&self, _values: &[f64], _point: &[f64]) -> std::result::Result<StockPath, Fault> {
        Ok(StockPath::default())
    }

    /// The orders that fill a finite horizon; none if the policy repeats, or has one period.
    fn deliveries(&self, _values: &[f64], _point: &[f64]) -> Vec<Delivery> {
        Vec::new()
    }

    /// Why the best and the worst case never conflict, if the method sees to that.
    fn why_cases_agree(&self) -> Option<&'static str> {
        None
    }

    fn pictured(&self) -> Option<&dyn Pictured> {
        None
    }

    /// The quantities that a table of sensitivity follows, between the decisions and the objective.
    /// If it names none, the table follows the order quantity.
    fn followed(&self) -> &'static [&'static str] {
        &[]
    }

    /// Extra figures and warnings, or an error if the policy makes no sense on a closer look.
    fn remarks(&self, _values: &[f64], _point: &[f64]) -> Result<Remarks> {
        Ok(Remarks::default())
    }

    /// The effect of the parameter at `index`, where it is not the declared one.
    fn effect(&self, _index: usize) -> Option<Effect> {
        None
    }

    /// Into how many steps a parameter's interval must be cut, to see all that it does to a policy.
    fn steps(&self, _index: usize, _values: &[f64], _point: &[f64]) -> usize {
        USUAL_STEPS
    }

    /// Why a policy keeps improving as its cycle grows, if the model knows more than its `Blame`.
    fn why_endless(&self, _values: &[f64], _point: &[f64]) -> Option<Endless> {
        None
    }

    /// Whether the parameter at `index` sets the selling price, though it has no such role.
    fn sets_price(&self, _index: usize) -> bool {
        false
    }

    /// The model's own way to the optimum, if it has one.
    fn algorithm(&self) -> Option<&dyn Algorithm> {
        None
    }

    /// What the model can say of whole regions of policies, if anything.
    fn bounded(&self) -> Option<&dyn Bounded> {
        None
    }
}

/// A formula or a method that takes the place of the general search.
pub trait Algorithm {
    /// The best point for a blend, no worse than `start`. `None` leaves it to the general search.
    fn optimum(&self, blend: &Blend, start: Option<&[f64]>) -> Result<Option<Vec<f64>>>;

    /// The best point of the same shape as `near`, such as with as many orders, if that is quicker
    /// to find than the best of all.
    fn optimum_near(&self, blend: &Blend, near: &[f64]) -> Result<Option<Vec<f64>>> {
        self.optimum(blend, Some(near))
    }

    /// Whether what it gives for known values is the optimum for certain.
    fn is_exact(&self) -> bool {
        true
    }

    /// Whether its policy follows a rule or meets a target, and is not meant to be the cheapest.
    fn is_rule(&self) -> bool {
        false
    }

    /// Writes out how the optimum at `point` follows from known values, and tells whether it did.
    /// The derivation knows each parameter by its symbol.
    fn work_out(&self, _values: &[f64], _point: &[f64], _sheet: &mut Derivation) -> bool {
        false
    }

    /// Why its answer is the best, where the general search and its check do not apply. Under
    /// uncertainty it then follows its rule, plans its list, or has its policies surveyed.
    fn explanation(&self) -> Option<String> {
        None
    }

    /// For a policy that is a list, which only the algorithm can search.
    fn listed(&self) -> Option<&dyn Listed> {
        None
    }

    /// For a policy of one or two numbers, which under uncertainty are searched in its place.
    fn surveyed(&self) -> Option<&dyn Surveyed> {
        None
    }
}

/// A loss whose optimum is the lowest of its valleys, even if it falls without end elsewhere.
pub trait Surveyed {
    /// Where to try the decision that follows those `before`, so as to pass through every valley.
    fn stops(&self, before: &[f64]) -> Vec<f64>;

    /// Why there is no optimum, if there is no valley.
    fn no_valley(&self) -> crate::error::Error;
}

/// A policy with as many numbers as there are orders, periods or items.
pub trait Listed {
    fn policy(&self, point: &[f64]) -> Policy;

    /// Checks a policy.
    fn point(&self, policy: &Policy) -> Result<Vec<f64>>;

    /// Whether its lists hold times.
    fn lists_times(&self) -> bool {
        false
    }

    /// A plausible policy to try, unless the model's space gives one.
    fn first_guess(&self) -> Option<Policy> {
        None
    }

    /// A simpler problem, whose optimum is a policy of this one to start from.
    fn simpler(&self, _scenario: &Spec) -> Option<Spec> {
        None
    }

    /// Figures that compare the objective with the simpler problem's policy and objective.
    fn compared(&self, _objective: f64, _simpler: (&Policy, f64)) -> Vec<(&'static str, f64)> {
        Vec::new()
    }
}

/// What guides the search over rough ground, and proves its result.
pub trait Bounded {
    /// A place within a span of one decision, given those `before` it, where a rate has a feature.
    fn landmark(&self, values: &[f64], before: &[f64], span: [f64; 2]) -> Option<f64>;

    /// A loss that no policy falls below, of those with each decision within its span. It closes in
    /// on the loss as the spans shrink. `None` if the model has no such bound.
    fn floor(&self, values: &[f64], region: &[[f64; 2]]) -> Option<f64>;

    /// Whether [`Bounded::floor_over`] can take a range of the parameter at `index`.
    fn takes_range(&self, index: usize) -> bool;

    /// A floor that holds at all values within their ranges, and closes in on the loss as those
    /// shrink too. A range is a single value, unless the model takes more.
    fn floor_over(&self, ranges: &[[f64; 2]], region: &[[f64; 2]]) -> Option<f64>;

    /// The loss that an endless shortage tends to, if it is finite.
    fn never_stocking(&self, values: &[f64]) -> Option<f64>;

    /// Why the floors prove nothing here, if they do not.
    fn doubt(&self, values: &[f64]) -> Option<crate::error::Error>;
}
