//! The parameters that the `custom` model has whatever its formulas are.

use crate::model::{Parameter, parameters};
use crate::models::common;

parameters! {
    unit_cost: common::unit_cost("c", 6.0),
    shortage_cost as Option: common::shortage_cost("p", 9.0).or_else("needed with shortages"),
    lost_sale_cost as Option: common::lost_sale_cost("l", 12.0).or_else("needed if buyers leave"),
    cycle_time as Option: common::given_cycle_time(1.0),
    horizon as Option: common::length("H", "Finite horizon", 5.0).or_else("endless"),
}

/// None for a name that a formula brings.
pub fn declared(name: &str) -> Option<&'static Parameter> {
    PARAMETERS.iter().find(|parameter| parameter.name == name)
}
