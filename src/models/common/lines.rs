//! The lines of the breakdown that several models share.

use crate::model::Line;

impl Line {
    pub const REVENUE: Line = Line::new(0, "revenue", "Revenue", "SR")
        .paid("units sold", &["markup", "unit_cost"])
        .net_of(&Line::PURCHASES, "Sales less purchases");
    pub const PURCHASES: Line =
        Line::new(1, "purchases", "Purchases", "C_p").paid("units bought", &["unit_cost"]);
    pub const ORDERING: Line =
        Line::new(2, "ordering", "Ordering", "C_o").paid("the ordering cost", &[]);
    pub const HOLDING: Line =
        Line::new(3, "holding", "Holding", "C_h").paid("the integral of holding cost × stock", &[]);
    pub const DETERIORATION: Line =
        Line::new(4, "deterioration", "Deterioration", "C_d").paid("units spoiled", &["unit_cost"]);
    pub const SHORTAGE: Line = Line::new(5, "shortage", "Shortage", "C_s")
        .paid("units × time of waiting", &["shortage_cost"]);
    pub const LOST_SALES: Line =
        Line::new(6, "lost_sales", "Lost sales", "C_l").paid("sales lost", &["lost_sale_cost"]);
    pub const INTEREST_EARNED: Line = Line::new(7, "interest_earned", "Interest earned", "IE")
        .paid("units × time for which revenue earns", &["markup", "unit_cost", "interest_earned"])
        .net_of(&Line::INTEREST_CHARGED, "Net interest");
    pub const INTEREST_CHARGED: Line = Line::new(8, "interest_charged", "Interest charged", "IC")
        .paid("units × time in stock after the credit", &["unit_cost", "interest_charged"]);

    /// The lines of a model built on the shared cycle.
    pub const OF_CYCLE: &[Line] =
        &[Line::ORDERING, Line::HOLDING, Line::DETERIORATION, Line::SHORTAGE, Line::LOST_SALES];
}
