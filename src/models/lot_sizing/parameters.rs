//! The model's parameters.

use super::options::{HOLDING_COST, ORDERING_COST, UNIT_COST};
use crate::model::*;
use crate::models::common::lots;
use crate::units::{Ratio, Unit};

parameters! {
    ordering_cost as Option: ORDERING_COST.or_else("listed by period"),
    holding_cost as Option: HOLDING_COST.or_else("listed by period"),
    unit_cost as Option: UNIT_COST.or_else("not counted"),
    holding_rate as Option: lots::HOLDING_RATE.typically(0.02).or_else("none"),
    deterioration as Option: Parameter::new(Group::Stock, "θ", "Share that spoils in a period", Unit::of_ratio(Ratio::ProperFraction), 0.1)
        .below(1.0).or_else("none").effect(Effect::Improves),
    opening_stock as Option: Parameter::new(Group::Stock, "I₀", "Opening stock", Unit::GOODS, 50.0).or_else("none"),
}
