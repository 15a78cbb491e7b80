//! The policies that a model can choose from.

use super::Parameter;
use super::role::Role;
use crate::digits::significant;
use crate::error::{Error, Result, unknown_key};
use crate::numeric::axis::Axis;
use crate::spec::Policy;
use crate::units::Unit;
use serde::Serialize;
use std::borrow::Cow;
use tsify::Tsify;

/// A policy that was on a bound may come back this share past it, from rounding.
const PAST_A_BOUND: f64 = 1e-12;
/// A multiple of a pack may be off by this share, as one that was typed with ten digits is.
const OFF_A_MULTIPLE: f64 = 1e-9;

/// One thing to decide.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub struct Decision {
    /// The key in a policy.
    pub name: Cow<'static, str>,
    /// The symbol in the textbook or paper.
    pub symbol: Cow<'static, str>,
    /// What it is, in a few words.
    pub meaning: &'static str,
    /// The page gets its label, with `{times}` standing for the user's own.
    #[tsify(type = "string")]
    pub unit: Unit,
    /// What it means for the decision to lie on its lower and on its upper bound.
    #[serde(skip)]
    pub(crate) on_bound: [&'static str; 2],
    /// Whether it counts something.
    #[serde(skip)]
    pub(crate) is_count: bool,
    #[serde(skip)]
    pub(crate) role: Option<Role>,
}

impl Decision {
    pub(crate) const fn new(
        name: &'static str,
        symbol: &'static str,
        meaning: &'static str,
        unit: Unit,
        on_bound: [&'static str; 2],
    ) -> Self {
        Self {
            name: Cow::Borrowed(name),
            symbol: Cow::Borrowed(symbol),
            meaning,
            unit,
            on_bound,
            is_count: false,
            role: None,
        }
    }

    /// A parameter as a decision.
    pub(crate) fn of_parameter(
        name: &str,
        symbol: Cow<'static, str>,
        parameter: &Parameter,
        is_count: bool,
    ) -> Self {
        let Parameter { meaning, unit, role, .. } = *parameter;
        Self {
            name: name.to_string().into(),
            symbol,
            meaning,
            unit,
            on_bound: [""; 2],
            is_count,
            role,
        }
    }

    /// Its meaning and its symbol.
    pub(crate) fn label(&self) -> String {
        format!("{} {}", self.meaning, self.symbol).trim().into()
    }

    /// Its value in a policy, if the axis allows it.
    pub(crate) fn read(&self, policy: &Policy, axis: &Axis) -> Result<f64> {
        let value = match policy.number(&self.name) {
            Some(value) if value.is_finite() => value,
            None if axis.lower == axis.upper && !policy.0.contains_key(&*self.name) => axis.lower,
            _ => return Err(Error::input(&self.name, "Give a finite number.")),
        };
        let refuse = |rule: &str, bound: f64| {
            Err(Error::input(&self.name, format!("Must be {rule} {} here.", significant(bound, 8))))
        };
        if axis.open && value <= 0.0 {
            refuse("above", 0.0)
        } else if value < axis.lower - PAST_A_BOUND * axis.lower.abs() {
            refuse("at least", axis.lower)
        } else if value > axis.upper + PAST_A_BOUND * axis.upper.abs() {
            refuse("at most", axis.upper)
        } else if self.is_count && value.fract() != 0.0 {
            Err(Error::input(&self.name, "Must be a whole number."))
        } else if (axis.nearest(value) - value).abs() > OFF_A_MULTIPLE * value.abs() {
            refuse("a multiple of", axis.grain.unwrap_or(1.0))
        } else {
            Ok(value.max(axis.lower).min(axis.upper))
        }
    }

    pub(crate) const fn playing(mut self, role: Role) -> Self {
        self.role = Some(role);
        self
    }

    pub(crate) const fn counting(mut self) -> Self {
        self.is_count = true;
        self
    }
}

/// The axis of a decision, given the decisions before it.
type AxisOf = Box<dyn Fn(&[f64]) -> Axis>;

/// Any number of decisions. A point has a number for each, in the same order.
#[derive(Default)]
pub struct Space {
    pub decisions: Vec<Decision>,
    axes: Vec<AxisOf>,
}

impl Space {
    pub fn line(decision: Decision, axis: Axis) -> Self {
        Self::default().then(decision, move |_| axis.clone())
    }

    /// Adds a decision, whose axis may depend on those before it.
    pub fn then(mut self, decision: Decision, axis: impl Fn(&[f64]) -> Axis + 'static) -> Self {
        self.decisions.push(decision);
        self.axes.push(Box::new(axis));
        self
    }

    pub fn count(&self) -> usize {
        self.axes.len()
    }

    /// The axis of the decision that follows `before`.
    pub fn axis(&self, before: &[f64]) -> Axis {
        self.axes[before.len()](before)
    }

    /// The point that `place` builds, decision by decision, from each one's rank and axis.
    pub fn point(&self, place: &dyn Fn(usize, &Axis) -> f64) -> Vec<f64> {
        let mut point = Vec::with_capacity(self.count());
        self.fill(&mut point, place);
        point
    }

    /// The same, into a list that is used again.
    pub fn fill(&self, point: &mut Vec<f64>, place: &dyn Fn(usize, &Axis) -> f64) {
        point.clear();
        for rank in 0..self.count() {
            point.push(place(rank, &self.axis(point)));
        }
    }

    /// Checks a policy.
    pub fn checked(&self, policy: &Policy) -> Result<Vec<f64>> {
        let names = self.decisions.iter().map(|decision| &*decision.name);
        let is_known = |name: &str| names.clone().any(|known| known == name);
        if let Some(name) = policy.0.keys().find(|name| !is_known(name)) {
            return Err(unknown_key(name, "decision", names));
        }
        let mut point = Vec::new();
        for decision in &self.decisions {
            point.push(decision.read(policy, &self.axis(&point))?);
        }
        Ok(point)
    }
}
