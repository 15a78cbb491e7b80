//! The newsvendor's order, worked out as a textbook does.

use super::parameters::Values;
use super::season::{Season, Shape};
use crate::derivation::Derivation;
use crate::digits::brief;
use crate::numeric::distribution::normal_above;
use crate::units::Unit;

pub(super) fn write(season: &Season, given: &Values, order: f64, derivation: &mut Derivation) {
    derivation.section("How much to order");
    critical_ratio(season, given, derivation);
    best_order(season, given, order, derivation);
    derivation.section("What to expect");
    expectations(season, given, order, derivation);
}

fn critical_ratio(season: &Season, given: &Values, derivation: &mut Derivation) {
    if season.is_profit {
        let overage = ["c", derivation.if_known("s", " - s")].concat();
        derivation.step("Cost of a unit left over", "c_o", &overage, Unit::PRICE);
        let underage = ["p - c", derivation.if_known("g", " + g")].concat();
        derivation.step("Cost of a unit short", "c_u", &underage, Unit::PRICE);
    } else {
        derivation.bind("c_o", given.overage());
        derivation.bind("c_u", given.underage());
    }
    if given.underage() > 0.0 {
        derivation.step("Critical ratio", "R", "c_u/(c_u + c_o)", Unit::NONE);
    }
}

fn best_order(season: &Season, given: &Values, order: f64, derivation: &mut Derivation) {
    if order == 0.0 {
        derivation.state("Not even the first unit pays", "Q", 0.0, Unit::GOODS);
        return;
    }
    match season.shape {
        Shape::Normal => {
            let words = "The standard normal value with that probability below it";
            derivation.state(words, "z", normal_above(given.tail()), Unit::NONE);
            derivation.step("Best order", "Q", "μ + z σ", Unit::GOODS);
        }
        Shape::Uniform => {
            derivation.step("Best order", "Q", "a + R (b - a)", Unit::GOODS);
        }
        Shape::Poisson | Shape::Table => {
            let mut listed = season.table.iter().map(|[demand, _]| *demand);
            let next_below = listed.rfind(|demand| *demand < order).unwrap_or(order - 1.0);
            for level in [next_below, order] {
                let words = format!("The probability of a demand up to {}", brief(level));
                derivation.state(&words, "F", 1.0 - season.demand(given).above(level), Unit::NONE);
            }
            let words = "The lowest order that reaches the critical ratio";
            derivation.state(words, "Q", order, Unit::GOODS);
        }
    }
}

fn expectations(season: &Season, given: &Values, order: f64, derivation: &mut Derivation) {
    let demand = season.demand(given);
    derivation.state("Mean demand", "μ", demand.mean(), Unit::GOODS);
    let lost = demand.excess(order);
    derivation.state("Sales lost, from the loss function at Q", "n", lost, Unit::GOODS);
    derivation.step("Sales", "S", "μ - n", Unit::GOODS);
    derivation.step("Leftovers", "L", "Q - S", Unit::GOODS);
    if season.is_profit {
        let salvage = derivation.if_known("s", " + s L");
        let goodwill = derivation.if_known("g", " - g n");
        let profit = format!("p S - c Q{salvage}{goodwill}");
        derivation.step("Expected profit", "Z", &profit, Unit::MONEY);
    } else {
        derivation.step("Expected cost", "C", "c_o L + c_u n", Unit::MONEY);
    }
}
