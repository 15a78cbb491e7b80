//! The formulas that a model can have.

/// Which formula a curve came from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rate {
    Demand,
    ShortageDemand,
    Deterioration,
    HoldingCost,
    Backlog,
    OrderingCost,
}

impl Rate {
    pub const ALL: [Rate; 6] = [
        Rate::Demand,
        Rate::ShortageDemand,
        Rate::Deterioration,
        Rate::HoldingCost,
        Rate::Backlog,
        Rate::OrderingCost,
    ];

    pub fn named(name: &str) -> Option<Rate> {
        Rate::ALL.into_iter().find(|rate| rate.name() == name)
    }

    /// The formula's key in a scenario.
    pub const fn name(self) -> &'static str {
        match self {
            Rate::Demand => "demand",
            Rate::ShortageDemand => "shortage_demand",
            Rate::Deterioration => "deterioration",
            Rate::HoldingCost => "holding_cost",
            Rate::Backlog => "backlog",
            Rate::OrderingCost => "ordering_cost",
        }
    }

    /// The variable that the formula is written in.
    pub const fn variable(self) -> &'static str {
        match self {
            Rate::Backlog => "w",
            Rate::OrderingCost => "t1",
            _ => "t",
        }
    }
}
