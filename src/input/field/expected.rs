//! What a field takes, and how an amount becomes that.

use super::amount::{Amount, Per, WrittenUnit};
use super::parser::Mentions;
use super::refusal::unreadable;
use crate::error::Result;
use crate::spec::Value;
use crate::units::{Dimension, Unit};

/// What a field takes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Expected {
    Value(Dimension),
    /// Money per unit and time, a share of the price per time, or both.
    HoldingCost,
    /// A number of units, or a time's demand where the text asks for that: "two weeks' supply".
    Stock {
        demand: f64,
    },
    /// A number of units, or how often to order: "monthly", "every 10 days".
    Order {
        demand: f64,
    },
    /// A number with no unit to convert to.
    Number,
    /// Whatever the text says, for a formula's name whose dimension is not known.
    Anything,
}

/// What one term adds to a field.
pub enum Converted {
    Value(Value),
    /// A share of the price, in a holding cost.
    Share(Value),
}

impl Expected {
    /// What a figure in this unit takes. One with no unit takes whatever its text says.
    pub fn in_unit(unit: Unit) -> Self {
        if unit == Unit::NONE { Self::Anything } else { Self::Value(unit.dimension()) }
    }

    pub fn dimension(self) -> Dimension {
        match self {
            Self::Value(dimension) => dimension,
            Self::HoldingCost => Dimension::HOLDING,
            Self::Stock { .. } | Self::Order { .. } => Dimension::GOODS,
            Self::Number | Self::Anything => Dimension::PLAIN,
        }
    }

    /// Converts a term, or says why it does not fit.
    pub(super) fn convert(self, term: &Amount, mentions: &Mentions) -> Result<Converted> {
        let unit = term.unit;
        let value = term.value();
        let is_plain = unit.money == 0 && !unit.is_share;
        let is_length = is_plain && unit.time == 1;
        let is_frequency = is_plain && unit.time == -1 && value.low() > 0.0;
        let demand_within = |demand: f64| Converted::Value(value.map(|length| length * demand));
        match self {
            Self::HoldingCost if unit.is_share && matches!(unit.time, 0 | -1) => {
                Ok(Converted::Share(value))
            }
            Self::Stock { demand } if is_length && mentions.cover => Ok(demand_within(demand)),
            Self::Order { demand } if is_length => Ok(demand_within(demand)),
            Self::Order { demand } if is_frequency => {
                Ok(Converted::Value(value.map(|frequency| demand / frequency)))
            }
            _ if self.admits(&unit) => Ok(Converted::Value(value)),
            _ => {
                let (given, wanted) = (unit.described(), self.described());
                Err(unreadable(format!("This is {given}. The field takes {wanted}.")))
            }
        }
    }

    fn admits(self, unit: &WrittenUnit) -> bool {
        match self {
            Self::Number => {
                unit.time == 0 && unit.named.is_none() && unit.per.is_none() && !unit.counts_goods
            }
            Self::Anything => unit.per != Some(Per::Noun) || unit.money == 1,
            _ => self.dimension().admits(unit),
        }
    }

    fn described(self) -> String {
        if self == Self::Number { "a plain number".into() } else { self.dimension().described() }
    }

    /// Whether a percentage after another term changes that term, as in "£10 - 2%".
    pub(super) fn is_relative(self, before: &WrittenUnit, change: Value) -> bool {
        match self {
            _ if before.is_share => false,
            Self::HoldingCost => change.high() < 0.0,
            Self::Number | Self::Anything => before.money == 1,
            _ => !self.dimension().takes_shares(),
        }
    }
}
