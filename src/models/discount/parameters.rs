//! The model's parameters.

use crate::model::*;
use crate::models::common;
use crate::models::common::lots;

parameters! {
    demand: common::demand("D", "Demand", 1300.0).above(0.0),
    ordering_cost: common::ordering_cost("K", 8.0),
    holding_rate as Option: lots::HOLDING_RATE.unless("holding_cost"),
    holding_cost as Option: common::holding_cost("h", 0.2).or_else("none"),
    lead_time as Option: lots::LEAD_TIME,
    safety_stock as Option: lots::SAFETY_STOCK,
    pack_size as Option: lots::PACK_SIZE,
    min_order as Option: lots::MIN_ORDER,
    max_order as Option: lots::MAX_ORDER,
}
