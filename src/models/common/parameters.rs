//! Parameters that several models share. Each takes the model's symbol and typical value.

use crate::model::{Effect, Group, Parameter};
use crate::units::Unit;

pub const fn demand(symbol: &'static str, meaning: &'static str, typical: f64) -> Parameter {
    Parameter::new(Group::Demand, symbol, meaning, Unit::GOODS_PER_TIME, typical)
}

pub const fn demand_growth(symbol: &'static str, typical: f64) -> Parameter {
    Parameter::new(
        Group::Demand,
        symbol,
        "Demand growth",
        Unit::GOODS_PER_TIME.per(Unit::TIME),
        typical,
    )
}

pub const fn impatience(typical: f64) -> Parameter {
    Parameter::new(Group::Demand, "δ", "Buyers’ impatience", Unit::PER_TIME, typical)
        .effect(Effect::Unknown)
}

pub const fn deterioration(symbol: &'static str, typical: f64) -> Parameter {
    Parameter::new(Group::Stock, symbol, "Deterioration rate", Unit::PER_TIME, typical)
}

pub const fn holding_cost(symbol: &'static str, typical: f64) -> Parameter {
    Parameter::new(Group::Costs, symbol, "Holding cost", Unit::PRICE_PER_TIME, typical)
}

pub const fn holding_slope(symbol: &'static str, typical: f64) -> Parameter {
    Parameter::new(
        Group::Costs,
        symbol,
        "Holding cost growth",
        Unit::PRICE_PER_TIME.per(Unit::TIME),
        typical,
    )
}

pub const fn ordering_cost(symbol: &'static str, typical: f64) -> Parameter {
    Parameter::new(Group::Costs, symbol, "Ordering cost", Unit::MONEY_PER_ORDER, typical)
}

pub const fn unit_cost(symbol: &'static str, typical: f64) -> Parameter {
    Parameter::new(Group::Costs, symbol, "Unit cost", Unit::PRICE, typical)
}

pub const fn shortage_cost(symbol: &'static str, typical: f64) -> Parameter {
    Parameter::new(Group::Costs, symbol, "Shortage cost", Unit::PRICE_PER_TIME, typical)
}

pub const fn lost_sale_cost(symbol: &'static str, typical: f64) -> Parameter {
    Parameter::new(Group::Costs, symbol, "Lost-sale cost", Unit::PRICE, typical)
}

pub const fn length(symbol: &'static str, meaning: &'static str, typical: f64) -> Parameter {
    Parameter::new(Group::Timing, symbol, meaning, Unit::TIME, typical)
        .above(0.0)
        .effect(Effect::Unknown)
}

pub const fn given_cycle_time(typical: f64) -> Parameter {
    length("T", "Given cycle time", typical).or_else("optimised")
}
