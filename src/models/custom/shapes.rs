//! The formula fields of the `custom` model, and the usual shapes that can fill each.

use crate::models::common::timed::options::SHORTAGES;
use crate::stock_cycle::Rate;
use crate::units::{Ratio, Unit};
use serde::Serialize;
use tsify::Tsify;

/// The name of the spend on preservation, which means the same in every shape.
pub const SPEND: &str = "x";

/// One formula of the `custom` model.
#[derive(Clone, Copy, Debug)]
pub struct FormulaField {
    /// The key in a scenario's `formulas`.
    pub name: &'static str,
    /// What it gives, in a few words.
    pub meaning: &'static str,
    /// The variable that it is written in; empty if it is one number.
    pub variable: &'static str,
    pub unit: Unit,
    /// What leaving it out means; absent if it is required.
    pub if_absent: Option<&'static str>,
    /// The usual shapes.
    pub shapes: &'static [Shape],
    /// The place among those of the shape in which it is added.
    pub starting_shape: usize,
    /// Whether it may use `I`, the stock on hand.
    pub takes_stock: bool,
    /// Whether its variable is a buyer's wait, which is never longer than one cycle.
    pub is_in_wait: bool,
}

impl FormulaField {
    const fn starting_as(self, starting_shape: usize) -> Self {
        Self { starting_shape, ..self }
    }
}

/// A ready-made formula.
#[derive(Clone, Copy, Debug, Serialize, Tsify)]
pub struct Shape {
    /// Its name in the menu.
    pub label: &'static str,
    /// The formula.
    pub formula: &'static str,
    /// A starting value for each name in it.
    pub values: &'static [(&'static str, f64)],
}

const fn shape(
    label: &'static str,
    formula: &'static str,
    values: &'static [(&'static str, f64)],
) -> Shape {
    Shape { label, formula, values }
}

const fn field(
    rate: Rate,
    meaning: &'static str,
    unit: Unit,
    if_absent: Option<&'static str>,
    shapes: &'static [Shape],
) -> FormulaField {
    FormulaField {
        name: rate.name(),
        meaning,
        variable: rate.variable(),
        unit,
        if_absent,
        shapes,
        starting_shape: 0,
        takes_stock: rate.takes_stock(),
        is_in_wait: matches!(rate, Rate::Backlog),
    }
}

const fn optional(
    rate: Rate,
    meaning: &'static str,
    unit: Unit,
    shapes: &'static [Shape],
) -> FormulaField {
    field(rate, meaning, unit, Some("none"), shapes)
}

/// In the order of [`Rate::ALL`].
pub static FORMULAS: [FormulaField; Rate::ALL.len()] = [
    field(
        Rate::Demand,
        "Demand",
        Unit::GOODS_PER_TIME,
        None,
        &[
            shape("Constant", "D", &[("D", 100.0)]),
            shape("Linear", "D + D1 t", &[("D", 100.0), ("D1", 20.0)]),
            shape("Quadratic", "D + D1 t + D2 t^2", &[("D", 100.0), ("D1", 20.0), ("D2", 2.0)]),
            shape("Exponential", "D exp(g t)", &[("D", 100.0), ("g", 0.2)]),
            shape("Ramp", "D + D1 min(t, mu)", &[("D", 100.0), ("D1", 20.0), ("mu", 0.4)]),
            shape("Seasonal", "D (1 + s sin(2pi t/P))", &[("D", 100.0), ("s", 0.6), ("P", 1.0)]),
            shape("Rises with the stock", "D + b I", &[("D", 100.0), ("b", 0.1)]),
            shape("Power of the stock", "D I^b", &[("D", 30.0), ("b", 0.3)]),
            shape("Falls with the price", "D (1 - v/V)", &[("D", 300.0), ("V", 25.0), ("v", 12.0)]),
            shape("Constant elasticity", "D v^(-k)", &[("D", 15000.0), ("k", 2.0), ("v", 12.0)]),
        ],
    ),
    field(
        Rate::ShortageDemand,
        "Demand in shortage",
        Unit::GOODS_PER_TIME,
        Some("same as demand"),
        &[shape("Constant", "D0", &[("D0", 80.0)])],
    ),
    field(
        Rate::Deterioration,
        "Deterioration rate",
        Unit::PER_TIME,
        Some("none"),
        &[
            shape("Constant", "theta", &[("theta", 0.05)]),
            shape("Linear", "theta + theta1 t", &[("theta", 0.05), ("theta1", 0.02)]),
            shape("Weibull", "a b t^(b - 1)", &[("a", 0.1), ("b", 2.0)]),
            shape("Delayed", "if(t < tau, 0, theta)", &[("tau", 0.2), ("theta", 0.05)]),
            shape("Expiry date", "1/(1 + m - t)", &[("m", 3.0)]),
            shape(
                "Slowed by spending",
                "theta exp(-k1 x)",
                &[("theta", 0.6), ("k1", 0.05), ("x", 20.0)],
            ),
        ],
    ),
    field(
        Rate::HoldingCost,
        "Holding cost",
        Unit::PRICE_PER_TIME,
        Some("none"),
        &[
            shape("Constant", "h", &[("h", 2.0)]),
            shape("Linear", "h + h1 t", &[("h", 2.0), ("h1", 0.5)]),
            shape("Power of the stock", "h I^g", &[("h", 1.0), ("g", 0.2)]),
        ],
    ),
    // Its first shape is the same as leaving it out, so it is added as the exponential.
    field(
        Rate::Backlog,
        "Share who wait",
        Unit::of_ratio(Ratio::Fraction),
        Some("all wait"),
        &[
            shape("Full", "1", &[]),
            shape("Constant", "B", &[("B", 0.9)]),
            shape("Reciprocal", "1/(1 + delta w)", &[("delta", 0.4)]),
            shape("Exponential", "exp(-delta w)", &[("delta", 0.4)]),
        ],
    )
    .starting_as(3),
    field(
        Rate::OrderingCost,
        "Ordering cost",
        Unit::MONEY_PER_ORDER,
        None,
        &[
            shape("Constant", "K", &[("K", 60.0)]),
            shape("Linear", "K + K1 t1", &[("K", 60.0), ("K1", 4.0)]),
        ],
    ),
    optional(
        Rate::Price,
        "Selling price",
        Unit::PRICE,
        &[
            shape("Constant", "v", &[("v", 12.0)]),
            shape("Marked down", "v exp(-m1 t)", &[("v", 12.0), ("m1", 0.1)]),
        ],
    ),
    optional(
        Rate::RunningCost,
        "Running cost",
        Unit::MONEY_PER_TIME,
        &[shape("Constant", "x", &[("x", 20.0)])],
    ),
    optional(
        Rate::EndStock,
        "Stock left at the reorder",
        Unit::GOODS,
        &[shape("Constant", "S", &[("S", 10.0)])],
    ),
    optional(
        Rate::Production,
        "Production rate",
        Unit::GOODS_PER_TIME,
        &[
            shape("Constant", "R", &[("R", 400.0)]),
            shape("Slows as stock builds", "R - R1 I", &[("R", 400.0), ("R1", 0.5)]),
        ],
    ),
    optional(
        Rate::CreditPeriod,
        "Credit period",
        Unit::TIME,
        &[shape("Constant", "M", &[("M", 0.25)])],
    ),
    optional(
        Rate::InterestEarned,
        "Interest earned",
        Unit::PER_TIME,
        &[shape("Constant", "Ie", &[("Ie", 0.1)])],
    ),
    optional(
        Rate::InterestCharged,
        "Interest charged",
        Unit::PER_TIME,
        &[shape("Constant", "Ic", &[("Ic", 0.15)])],
    ),
    optional(
        Rate::CustomerCredit,
        "Buyers’ credit period",
        Unit::TIME,
        &[shape("Constant", "N", &[("N", 0.1)])],
    ),
    optional(
        Rate::Discount,
        "Discount rate, net of inflation",
        Unit::PER_TIME,
        &[shape("Constant", "r", &[("r", 0.1)])],
    ),
    optional(
        Rate::Capacity,
        "Own store’s capacity",
        Unit::GOODS,
        &[shape("Constant", "W", &[("W", 40.0)])],
    ),
    optional(
        Rate::RentedHoldingCost,
        "Rented holding cost",
        Unit::PRICE_PER_TIME,
        &[shape("Constant", "F", &[("F", 4.0)])],
    ),
    field(
        Rate::RentedDeterioration,
        "Rented deterioration rate",
        Unit::PER_TIME,
        Some("as in the own store"),
        &[shape("Constant", "theta2", &[("theta2", 0.02)])],
    ),
];

/// Formulas that the page adds and removes together.
#[derive(Clone, Copy, Debug, Serialize, Tsify)]
pub struct Ingredient {
    /// Its name in the menu.
    pub label: &'static str,
    /// The formulas that it starts with, each in its starting shape. The first stands for the whole.
    pub formulas: &'static [&'static str],
    /// The formulas that mean nothing without it.
    pub extras: &'static [&'static str],
    /// How a switch must stand for it.
    pub switch: Option<SwitchSetting>,
}

/// One position of an option that is a switch.
#[derive(Clone, Copy, Debug, Serialize, Tsify)]
pub struct SwitchSetting {
    pub option: &'static str,
    pub is_on: bool,
    /// The optional parameters that the model needs in this position.
    #[serde(skip)]
    pub brings: &'static [&'static str],
}

const WITH_SHORTAGES: SwitchSetting = SwitchSetting {
    option: SHORTAGES.name,
    is_on: true,
    brings: &["shortage_cost", "lost_sale_cost"],
};
const WITHOUT_SHORTAGES: SwitchSetting =
    SwitchSetting { option: SHORTAGES.name, is_on: false, brings: &[] };

const fn ingredient(
    label: &'static str,
    formulas: &'static [&'static str],
    extras: &'static [&'static str],
) -> Ingredient {
    Ingredient { label, formulas, extras, switch: None }
}

/// In the order of the menu.
pub static INGREDIENTS: [Ingredient; 11] = [
    ingredient("Deterioration", &["deterioration"], &[]),
    ingredient("Holding cost", &["holding_cost"], &[]),
    Ingredient {
        switch: Some(WITH_SHORTAGES),
        ..ingredient("Shortages, with a share who wait", &["backlog"], &[])
    },
    Ingredient {
        switch: Some(WITH_SHORTAGES),
        ..ingredient("Another demand in a shortage", &["shortage_demand"], &[])
    },
    ingredient("Selling price, for a profit", &["price"], &[]),
    ingredient("Production", &["production_rate"], &[]),
    ingredient(
        "Trade credit",
        &["credit_period", "interest_earned", "interest_charged"],
        &["customer_credit"],
    ),
    ingredient("Discounting or inflation", &["discount_rate"], &[]),
    ingredient("A second store", &["capacity", "rented_holding_cost"], &["rented_deterioration"]),
    ingredient("Running cost, such as preservation", &["running_cost"], &[]),
    Ingredient {
        switch: Some(WITHOUT_SHORTAGES),
        ..ingredient("Stock left at the reorder", &["end_stock"], &[])
    },
];

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_fields_stand_in_the_order_of_the_rates() {
        assert_eq!(FORMULAS.map(|field| field.name), Rate::ALL.map(Rate::name));
    }

    #[test]
    fn every_optional_formula_belongs_to_one_ingredient() {
        for field in FORMULAS.iter().filter(|field| field.if_absent.is_some()) {
            let holders = INGREDIENTS.iter().filter(|ingredient| {
                ingredient.formulas.contains(&field.name) || ingredient.extras.contains(&field.name)
            });
            assert_eq!(holders.count(), 1, "{}", field.name);
        }
    }
}
