//! Decisions that several models share.

use crate::model::{Decision, Role};
use crate::units::Unit;

const NO_STOCK: &str = "it is best to hold no stock at all";
const NO_SHORTAGE: &str = "it is best to have no shortage at all";

pub const ORDER_QUANTITY: Decision = Decision::new(
    "order_quantity",
    "Q",
    "Order quantity",
    Unit::GOODS,
    ["the order is as small as allowed", "the order is as large as allowed"],
)
.playing(Role::OrderQuantity);
pub const MAX_BACKLOG: Decision =
    Decision::new("max_backlog", "B", "Largest backlog", Unit::GOODS, [NO_SHORTAGE, NO_STOCK])
        .playing(Role::Backlog);
pub const CYCLE_TIME: Decision = Decision::new(
    "cycle_time",
    "T",
    "Cycle time",
    Unit::TIME,
    ["the cycle is as short as the paper’s arithmetic allows", ""],
)
.playing(Role::CycleTime);
pub const STOCKOUT_TIME: Decision = Decision::new(
    "stockout_time",
    "t₁",
    "Stock-out time",
    Unit::TIME,
    [
        "it is best to hold as little stock as possible",
        "stock should last as long as the cycle allows, with no planned shortage",
    ],
)
.playing(Role::StockoutTime);
pub const DELIVERY_TIME: Decision = Decision::new(
    "delivery_time",
    "t₁",
    "Delivery time",
    Unit::TIME,
    [NO_SHORTAGE, "it is best to deliver as late as possible"],
)
.playing(Role::DeliveryTime);
pub const ORDERS: Decision = Decision::new(
    "orders",
    "n",
    "Number of orders",
    Unit::NONE,
    ["one order covers the whole horizon", ""],
)
.counting()
.playing(Role::OrderCount);
pub const SERVICE_LEVEL: Decision = Decision::new(
    "service_level",
    "r",
    "Share of each cycle in stock",
    Unit::NONE,
    ["only the last cycle holds stock", NO_SHORTAGE],
);
