//! The newsvendor's order, worked out as a textbook does.

use super::parameters::Values;
use super::season::{Season, Shape};
use crate::derivation::{Arithmetic, Derivation, MOST_WORKED, WorkedTable, figure};
use crate::models::common::shortfall::{
    look_up_z, normal_shortfall, poisson_shortfall, poisson_table,
};
use crate::numeric::distribution::normal_above;
use crate::units::Unit;

const LOST: &str = "Sales lost, on average";
/// Counts that add up to 1 within this are probabilities already.
const ROUNDING: f64 = 1e-9;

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
        derivation.say("The best order is the least that covers the demand with this probability.");
    }
}

fn best_order(season: &Season, given: &Values, order: f64, derivation: &mut Derivation) {
    if given.tail() == 1.0 {
        derivation.state("Not even the first unit pays", "Q", 0.0, Unit::GOODS);
        return;
    }
    let ratio = 1.0 - given.tail();
    match season.shape {
        Shape::Normal => {
            look_up_z(ratio, normal_above(given.tail()), derivation);
            if derivation.step("Best order", "Q", "μ + z σ", Unit::GOODS) < 0.0 {
                derivation.state("That is below 0, so order nothing", "Q", 0.0, Unit::GOODS);
            }
            return;
        }
        Shape::Uniform => {
            derivation.step("Best order", "Q", "a + R (b - a)", Unit::GOODS);
            return;
        }
        Shape::Poisson => poisson_table(season.demand(given).mean(), order, ratio, derivation),
        Shape::Table => cumulative_table(season, order, ratio, derivation),
    }
    derivation.state("Best order, from the marked row", "Q", order, Unit::GOODS);
}

/// The listed probabilities, added up. Of a long list, it shows the rows around the order.
fn cumulative_table(season: &Season, order: f64, ratio: f64, derivation: &mut Derivation) {
    let demands: Vec<[f64; 2]> = (season.table.chunk_by(|[one, _], [other, _]| one == other))
        .map(|same| [same[0][0], same.iter().map(|[_, chance]| chance).sum()])
        .collect();
    let ordered = demands.partition_point(|[demand, _]| *demand < order);
    let first =
        ordered.saturating_sub(MOST_WORKED / 2).min(demands.len().saturating_sub(MOST_WORKED));
    let total = season.total_count;
    let is_counted = (total - 1.0).abs() > ROUNDING;
    let mut so_far: f64 = demands[..first].iter().map(|[_, chance]| chance).sum();
    let mut table = WorkedTable::new(["Demand", "Probability", "Cumulative probability"]);
    for &[demand, chance] in demands[first..].iter().take(MOST_WORKED) {
        let probability = if is_counted {
            Arithmetic::new("#/#", &[chance * total, total])
        } else {
            chance.into()
        };
        let cumulative =
            if so_far > 0.0 { Arithmetic::new("# + #", &[so_far, chance]) } else { chance.into() };
        so_far += chance;
        table.add(figure(demand), [(&probability).into(), (&cumulative).into()]);
        if demand == order {
            table.mark_last("first to reach it");
        }
    }
    let mut words = format!("Add up the probabilities until they reach {}.", figure(ratio));
    if is_counted {
        words +=
            &format!(" Each is its count over all the counts, which come to {}.", figure(total));
    }
    if demands.len() > MOST_WORKED {
        let count = figure(demands.len() as f64);
        words += &format!(" Of {count} demands, the {MOST_WORKED} around the answer are shown.");
    }
    derivation.tabulate(words, table);
}

/// Works out the mean demand μ if it is not given, and the sales lost n.
fn sales_lost(season: &Season, given: &Values, order: f64, derivation: &mut Derivation) {
    let demand = season.demand(given);
    if season.shape == Shape::Uniform {
        derivation.step("Mean demand", "μ", "(a + b)/2", Unit::GOODS);
    }
    match season.shape {
        Shape::Table => {
            let terms = season.table.iter().map(|row| Arithmetic::new("# #", row));
            let words = "Mean demand: each demand times its probability";
            derivation.add_up(words, "μ", terms, demand.mean(), Unit::GOODS);
            let above = season.table.iter().filter(|[demand, _]| *demand > order);
            let terms = above
                .map(|&[demand, chance]| Arithmetic::new("(# - #) #", &[demand, order, chance]));
            let words = "Sales lost: what each demand is above Q, times its probability";
            derivation.add_up(words, "n", terms, demand.excess(order), Unit::GOODS);
        }
        Shape::Normal if demand.deviation() > 0.0 => {
            if order == 0.0 {
                derivation.step("The order in deviations", "z", "(Q - μ)/σ", Unit::NONE);
            }
            normal_shortfall(LOST, "σ", derivation);
        }
        Shape::Poisson => poisson_shortfall(LOST, "Q", derivation),
        Shape::Uniform if demand.density(order) > 0.0 => {
            derivation.step(LOST, "n", "(b - Q)^2/(2 (b - a))", Unit::GOODS);
        }
        // No demand is below the order.
        Shape::Normal | Shape::Uniform => {
            derivation.step(LOST, "n", "μ - Q", Unit::GOODS);
        }
    }
}

fn expectations(season: &Season, given: &Values, order: f64, derivation: &mut Derivation) {
    sales_lost(season, given, order, derivation);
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
