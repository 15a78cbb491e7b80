//! The model's parameters, and the option of its paper's arithmetic.

use crate::model::*;
use crate::models::common;
use crate::units::Unit;

parameters! {
    demand_growth: common::demand_growth("a", 120.0),
    shortage_demand: common::shortage_demand("b", 100.0),
    impatience: common::impatience(0.5),
    deterioration: common::deterioration("θ", 0.07),
    holding_slope: common::holding_slope("h", 0.33),
    ordering_cost: common::ordering_cost("k₂", 80.0),
    ordering_slope: Parameter::new(Group::Costs, "k₁", "Ordering cost growth", Unit::MONEY_PER_ORDER.per(Unit::TIME), 4.0),
    unit_cost: common::unit_cost("c₂", 2.5),
    shortage_cost: common::shortage_cost("c₃", 10.0),
    lost_sale_cost: common::lost_sale_cost("c₄", 5.0),
    cycle_time as Option: common::given_cycle_time(1.5),
}

pub const HOLDING_TERM: ModelOption = ModelOption {
    published_only: true,
    ..ModelOption::choice(
        "holding_term",
        "Holding term",
        &[("as-computed", "ahθ/6, as computed"), ("as-printed", "ah/(6θ), as printed")],
    )
};
