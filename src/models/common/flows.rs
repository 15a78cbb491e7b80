//! The figures that follow from the flows of any cycle.

use crate::model::{Flows, Model, Quantity, Role};
use crate::units::Unit;

impl Flows {
    /// What the flows of any cycle give.
    pub const QUANTITIES: &[Quantity] = &[
        Quantity::new("cycle_time", "Cycle time", Unit::TIME).playing(Role::CycleTime),
        Quantity::headline("peak_stock", "Peak stock", Unit::GOODS).playing(Role::PeakStock),
        Quantity::headline("max_backlog", "Largest backlog", Unit::GOODS).playing(Role::Backlog),
        Quantity::new("units_sold", "Sold", Unit::GOODS),
        Quantity::new("units_backlogged", "Sold after a wait", Unit::GOODS),
        Quantity::headline("units_spoiled", "Spoiled", Unit::GOODS),
        Quantity::headline("units_lost", "Sales lost", Unit::GOODS).playing(Role::LostSales),
        Quantity::headline(
            "fill_rate",
            "Fill rate",
            Unit::SHARE.remarking("of demand met at once"),
        )
        .playing(Role::FillRate),
    ];

    /// The values of [`Flows::QUANTITIES`].
    pub fn quantities(&self) -> impl Iterator<Item = (&'static str, f64)> + use<> {
        let Self {
            cycle_time,
            sold_from_stock,
            backlogged,
            spoiled,
            lost,
            peak_stock,
            max_backlog,
        } = *self;
        let sold = sold_from_stock + backlogged;
        let fill_rate = if sold + lost > 0.0 { sold_from_stock / (sold + lost) } else { 1.0 };
        let values =
            [cycle_time, peak_stock, max_backlog, sold, backlogged, spoiled, lost, fill_rate];
        Self::QUANTITIES.iter().map(|quantity| quantity.key).zip(values)
    }
}

/// The quantities that a model's results may have, in the order shown.
pub fn quantities(model: &Model) -> impl Iterator<Item = &'static Quantity> {
    const ORDER: &Quantity = &Quantity::new("order_quantity", "Order quantity", Unit::GOODS)
        .playing(Role::OrderQuantity);
    let (cycle_time, flows) = Flows::QUANTITIES.split_at(1);
    let is_new = |flow: &&Quantity| model.quantities.iter().all(|own| own.key != flow.key);
    [ORDER].into_iter().chain(cycle_time).chain(model.quantities).chain(flows.iter().filter(is_new))
}
