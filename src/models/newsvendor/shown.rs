//! The newsvendor's answer in words and as a picture.

use super::parameters::Values;
use super::season::Season;
use crate::digits::{brief, significant};
use crate::model::{Picture, Pictured, Wording};
use crate::models::common::demand_picture::demand_picture;

/// Enough to tell 99.99% from certainty.
const DIGITS_OF_CHANCE: usize = 4;

pub(super) fn sentence(result: &Wording) -> String {
    let figure = |name| (result.figure)(name).unwrap_or(0.0);
    format!(
        "Order {}, which meets all demand {}% of the time.",
        result.lot(figure("order_quantity")),
        significant(100.0 * figure("cycle_service"), DIGITS_OF_CHANCE)
    )
}

impl Pictured for Season {
    fn picture(&self, _name: &str, values: &[f64], point: &[f64]) -> Picture {
        let given = Values::of(values);
        let demand = self.demand(&given);
        let order = point[0];
        let summary = format!(
            "The critical ratio is {}. An order of {} covers demand with probability {}.",
            significant(1.0 - given.tail(), DIGITS_OF_CHANCE),
            brief(order),
            significant(1.0 - demand.above(order), DIGITS_OF_CHANCE)
        );
        Picture {
            title: "Demand, and the order",
            summary,
            shows_summary: true,
            ..demand_picture(&demand, order, "Order")
        }
    }
}
