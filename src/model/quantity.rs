//! The figures that a result may have.

use super::role::Role;
use crate::units::Unit;

/// A figure of a result, other than a decision or a line.
#[derive(Clone, Copy, Debug)]
pub struct Quantity {
    pub key: &'static str,
    pub label: &'static str,
    pub unit: Unit,
    /// Whether it is shown beside the answer, and not only among the details.
    pub is_headline: bool,
    pub tabled: Tabled,
    pub role: Option<Role>,
}

/// What a table of items does with a figure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tabled {
    LeftOut,
    Shown,
    /// Shown, and added up over the items.
    Summed,
}

impl Quantity {
    pub const fn new(key: &'static str, label: &'static str, unit: Unit) -> Self {
        Self { key, label, unit, is_headline: false, tabled: Tabled::LeftOut, role: None }
    }

    pub const fn headline(key: &'static str, label: &'static str, unit: Unit) -> Self {
        Self { is_headline: true, ..Self::new(key, label, unit) }
    }

    pub const fn tabled(self, tabled: Tabled) -> Self {
        Self { tabled, ..self }
    }

    pub const fn playing(self, role: Role) -> Self {
        Self { role: Some(role), ..self }
    }
}
