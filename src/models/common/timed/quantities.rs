//! The figures that an ingredient or a free schedule adds to a result.

use crate::model::{Quantity, Role};
use crate::units::Unit;

pub const PRODUCTION_TIME: Quantity =
    Quantity::headline("production_time", "Production stops at", Unit::TIME);
pub const RESTART_TIME: Quantity =
    Quantity::new("restart_time", "Production restarts at", Unit::TIME);
pub const RENTED_STOCK: Quantity =
    Quantity::headline("rented_stock", "Sent to the rented store", Unit::GOODS);
pub const RENTED_UNTIL: Quantity =
    Quantity::new("rented_until", "Rented store is empty at", Unit::TIME);

pub const EQUAL_ORDERS: Quantity =
    Quantity::new("equal_orders", "Orders with equal cycles", Unit::NONE)
        .playing(Role::EqualOrderCount);
pub const EQUAL_OBJECTIVE: Quantity =
    Quantity::new("equal_objective", "Cost with equal cycles", Unit::MONEY);
pub const SAVING: Quantity = Quantity::headline("saving", "Saving over equal cycles", Unit::MONEY);
