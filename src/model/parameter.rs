//! A parameter's declaration: its name, symbol, unit, valid range and effect on the cost.

use super::role::{Role, Synonyms};
use crate::digits;
use crate::error::{Error, Result};
use crate::spec::{LARGEST_INPUT, Value};
use crate::units::Unit;
use serde::Serialize;
use tsify::Tsify;

/// The heading under which the form shows a parameter.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[allow(missing_docs)]
pub enum Group {
    Demand,
    Stock,
    Costs,
    Credit,
    Timing,
    Formulas,
}

/// What a larger value does to the cost of a fixed policy. Ranges need no search along a
/// parameter whose effect is known, so a wrong entry gives a wrong range; a property test checks.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Effect {
    Worsens,
    Improves,
    /// One way or the other, depending on the rest: an extreme lies at an end.
    OneWay,
    Unknown,
}

/// The numbers that a parameter may take. A missing end is unbounded.
#[derive(Clone, Copy, Debug, Serialize, Tsify)]
pub struct ValidRange {
    /// The lower end.
    pub min: Option<f64>,
    /// The upper end.
    pub max: Option<f64>,
    /// Whether the lower end itself is invalid.
    pub excludes_min: bool,
    /// Whether the upper end itself is invalid.
    pub excludes_max: bool,
}

/// One numeric input of a model.
#[derive(Clone, Copy, Debug)]
pub struct Parameter {
    /// The key in a scenario's `params`.
    pub name: &'static str,
    /// The symbol in the textbook or paper.
    pub symbol: &'static str,
    /// What it is, in a few words.
    pub meaning: &'static str,
    pub unit: Unit,
    /// Where the form shows it.
    pub group: Group,
    /// The valid numbers.
    pub range: ValidRange,
    /// Whether it may be left out.
    pub optional: bool,
    /// What leaving it out means.
    pub if_absent: &'static str,
    /// Another parameter, with which this one may be left out.
    pub unless: Option<&'static str>,
    /// Its value in the model's first example, or a sensible one to start from.
    pub typical: f64,
    pub role: Option<Role>,
    pub synonyms: Synonyms,
    pub(crate) effect: Effect,
    /// Whether it only rules policies out, so that the optimum without it shows what it costs.
    pub(crate) is_limit: bool,
    /// Why the range is what it is, where that is not obvious.
    advice: &'static str,
}

impl Parameter {
    /// A required parameter that is zero or more, and whose effect is to raise the cost.
    pub(crate) const fn new(
        group: Group,
        symbol: &'static str,
        meaning: &'static str,
        unit: Unit,
        typical: f64,
    ) -> Self {
        Self {
            name: "",
            symbol,
            meaning,
            unit,
            group,
            range: ValidRange {
                min: Some(0.0),
                max: None,
                excludes_min: false,
                excludes_max: false,
            },
            optional: false,
            if_absent: "",
            unless: None,
            typical,
            role: None,
            synonyms: Synonyms::NONE,
            is_limit: false,
            effect: Effect::Worsens,
            advice: "",
        }
    }

    pub(crate) const fn above(mut self, min: f64) -> Self {
        self.range.min = Some(min);
        self.range.excludes_min = true;
        self
    }

    pub(crate) const fn below(mut self, max: f64) -> Self {
        self.range.max = Some(max);
        self.range.excludes_max = true;
        self
    }

    pub(crate) const fn at_most(mut self, max: f64) -> Self {
        self.range.max = Some(max);
        self
    }

    pub(crate) const fn any_sign(mut self) -> Self {
        self.range.min = None;
        self
    }

    pub(crate) const fn or_else(self, if_absent: &'static str) -> Self {
        Self { optional: true, if_absent, ..self }
    }

    pub(crate) const fn unless(self, other: &'static str) -> Self {
        Self { unless: Some(other), ..self }
    }

    pub(crate) const fn limiting(self) -> Self {
        Self { is_limit: true, ..self }
    }

    pub(crate) const fn effect(self, effect: Effect) -> Self {
        Self { effect, ..self }
    }

    pub(crate) const fn playing(self, role: Role) -> Self {
        Self { role: Some(role), ..self }
    }

    pub(crate) const fn also_called(self, synonyms: Synonyms) -> Self {
        Self { synonyms, ..self }
    }

    pub(crate) const fn typically(self, typical: f64) -> Self {
        Self { typical, ..self }
    }

    pub(crate) const fn because(self, advice: &'static str) -> Self {
        Self { advice, ..self }
    }

    pub(crate) const fn named(self, name: &'static str) -> Self {
        Self { name, ..self }
    }

    /// Checks every number that `value` allows.
    pub(crate) fn check(&self, name: &str, value: &Value) -> Result<()> {
        value.check(name)?;
        let ValidRange { min, max, excludes_min, excludes_max } = self.range;
        let (low, high) = (value.low(), value.high());
        if self.is_limit && value.is_uncertain() {
            return Err(Error::input(name, "Must be one known number."));
        }
        let (rule, end) = match (min, max) {
            (Some(min), _) if excludes_min && low <= min => ("above", min),
            (Some(min), _) if low < min => ("at least", min),
            (_, Some(max)) if excludes_max && high >= max => ("below", max),
            (_, Some(max)) if high > max => ("at most", max),
            _ if low.abs().max(high.abs()) > LARGEST_INPUT => {
                ("no larger in size than", LARGEST_INPUT)
            }
            _ => return Ok(()),
        };
        let reason = format!("Must be {rule} {}. {}", digits::exact(end), self.advice);
        Err(Error::input(name, reason.trim_end()))
    }
}

/// One place in a list of values, where a parameter that is left out is marked by NaN.
pub trait Slot: Copy {
    const ABSENT: Self;

    fn given(self) -> Option<Self>;
}

impl Slot for f64 {
    const ABSENT: Self = f64::NAN;

    fn given(self) -> Option<Self> {
        (!self.is_nan()).then_some(self)
    }
}

impl Slot for Value {
    const ABSENT: Self = Value::Number(f64::ABSENT);

    fn given(self) -> Option<Self> {
        self.low().given().map(|_| self)
    }
}

/// Declares a model's `PARAMETERS`, and a `Values` struct with a field for each, in that order.
/// A parameter that may be left out is declared `name as Option`.
macro_rules! parameters {
    (@type $number:ident) => { $number };
    (@type $number:ident Option) => { Option<$number> };
    (@read $name:ident) => { $name };
    (@read $name:ident Option) => { $name.given() };
    ($($name:ident $(as $wrapper:ident)?: $parameter:expr,)+) => {
        pub(super) const PARAMETERS: &[$crate::model::Parameter] =
            &[$($parameter.named(stringify!($name))),+];

        // A model on formulas reads some of its values by name instead.
        #[allow(dead_code)]
        pub(super) struct Values<T = f64> {
            $(pub(super) $name: parameters!(@type T $($wrapper)?),)+
        }

        impl<T: $crate::model::Slot> Values<T> {
            pub(super) fn of(values: &[T]) -> Self {
                let &[$($name,)+ ..] = values else {
                    unreachable!("inputs hold a value for each declared parameter")
                };
                Self { $($name: parameters!(@read $name $($wrapper)?)),+ }
            }
        }
    };
}
pub(crate) use parameters;
