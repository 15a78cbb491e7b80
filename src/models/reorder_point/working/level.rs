//! The order and the level for a target that takes shortages to be rare, and the service they give.

use crate::derivation::{Arithmetic, Derivation, WorkedTable, figure};
use crate::models::common::shortfall::{
    look_up_z, normal_shortfall, poisson_shortfall, poisson_shortfalls, poisson_table,
};
use crate::models::reorder_point::parameters::Values;
use crate::models::reorder_point::reordering::{Cycle, Lot, Reordering, Target};
use crate::units::Unit;

/// The turns mostly settle to the digits shown within this many.
const MOST_TURNS: usize = 8;
/// A table of whole levels starts this far below the best.
const LEVELS_BELOW: u8 = 2;

/// `holding` is the symbol of the whole cost of holding a unit.
pub(super) fn write(
    model: &Reordering,
    given: &Values,
    cycle: &Cycle,
    holding: &str,
    derivation: &mut Derivation,
) {
    match (model.lot, cycle.lot) {
        (Lot::Reviewed, _) => {
            let formula = format!("{} R", derivation.paced_demand());
            derivation.step("Mean order", "Q", &formula, Unit::GOODS);
        }
        (Lot::Chosen, Some(lot)) if model.target == Target::PerUnit => {
            turns(model, given, lot, holding, derivation);
        }
        (Lot::Chosen, _) => {
            let formula = format!("sqrt(2 K D/{holding})");
            derivation.step("Order quantity", "Q", &formula, Unit::GOODS);
        }
        (Lot::Given(_) | Lot::None, _) => {}
    }
    let (label, symbol) = match model.lot {
        Lot::Reviewed => ("Order-up-to level", "S"),
        _ => ("Reorder point", "r"),
    };
    aim(model.target, holding, derivation);
    if model.is_poisson || cycle.demand.deviation() == 0.0 {
        if model.is_poisson {
            whole_levels(model.target, cycle, derivation);
        }
        let words = format!("{label}, the lowest that is enough");
        derivation.state(&words, symbol, cycle.level, Unit::GOODS);
        derivation.step("Safety stock", "SS", &format!("{symbol} - μ"), Unit::GOODS);
    } else {
        safety_factor(model.target, cycle, derivation);
        derivation.step("Safety stock", "SS", "z σ_L", Unit::GOODS);
        let level = derivation.step(label, symbol, "μ + SS", Unit::GOODS);
        if figure(level).contains('.') {
            let whole = figure(level.ceil());
            derivation.say(format!("In whole units, round it up to {whole} so that it is enough."));
        }
    }
    if cycle.lot.is_some() {
        derivation.step("Average stock", "A", "Q/2 + SS", Unit::GOODS);
    }
    service(model, cycle, symbol, derivation);
}

/// Hadley and Whitin's turns, which end at the order `best`.
fn turns(model: &Reordering, given: &Values, best: f64, holding: &str, to: &mut Derivation) {
    let words = "The order to start from, as if nothing ran short";
    let mut lot = to.step(words, "Q", &format!("sqrt(2 K D/{holding})"), Unit::GOODS);
    let demand = model.demand(given);
    let (rate, cost, held) = (given.demand, given.stockout_cost.unwrap_or(0.0), given.holding());
    let mut table = WorkedTable::new(["Turn", "Chance P", "Level r", "Short n", "Next order Q"]);
    for turn in 1..=MOST_TURNS {
        let chance = Arithmetic::new("# #/(# #)", &[held, lot, cost, rate]);
        let level = demand.exceeded_by(chance.value());
        let short = demand.excess(level);
        let next =
            Arithmetic::new("sqrt(2 # (# + # #)/#)", &[rate, given.ordering(), cost, short, held]);
        table.add(turn, [(&chance).into(), level.into(), short.into(), (&next).into()]);
        let before = std::mem::replace(&mut lot, next.value());
        if figure(lot) == figure(before) {
            table.mark_last("settled");
            break;
        }
    }
    let is_settled = table.marked.is_some();
    to.say("Q and r depend on each other, so take turns.");
    let words = "An order makes it pay to run out with this chance";
    to.define(words, "P", &format!("{holding} Q/(b D)"));
    let words = "That gives the level r and the units short n, and they give the next order";
    to.define(words, "Q", &format!("sqrt(2 D (K + b n)/{holding})"));
    let words = "The turns. How P gives r and n is shown below, for the last of them.";
    to.tabulate(words, table);
    if !is_settled {
        to.say("The later turns go the same way.");
    } else if model.is_poisson && figure(lot) != figure(best) {
        to.say(
            "One level less costs less still with its own order, so the turns go on from there.",
        );
    }
    to.state("Order quantity, where the turns end", "Q", best, Unit::GOODS);
}

/// What the level must achieve: a chance α of no stock-out, or at most n_max units short.
fn aim(target: Target, holding: &str, derivation: &mut Derivation) {
    if target == Target::FillRate {
        derivation.step(
            "The units that may be short in a cycle",
            "n_max",
            "(1 - β) Q",
            Unit::GOODS,
        );
    } else if target == Target::PerUnit {
        let formula = format!("1 - {holding} Q/(b D)");
        derivation.step("The chance of no stock-out that pays", "α", &formula, Unit::NONE);
    } else {
        derivation.say("The level must cover the demand with the probability α.");
    }
}

fn whole_levels(target: Target, cycle: &Cycle, derivation: &mut Derivation) {
    let mean = cycle.demand.mean();
    if target != Target::FillRate {
        return poisson_table(mean, cycle.level, derivation.worked("α").value, derivation);
    }
    let levels = (0..=LEVELS_BELOW).rev().map(|below| cycle.level - f64::from(below));
    let mut table = poisson_shortfalls(mean, levels, derivation);
    table.mark_last("first within it");
    let allowed = figure(derivation.worked("n_max").value);
    let words = format!("Raise the level until at most {allowed} units are short.");
    derivation.tabulate(words, table);
}

fn safety_factor(target: Target, cycle: &Cycle, derivation: &mut Derivation) {
    let factor = (cycle.level - cycle.demand.mean()) / cycle.demand.deviation();
    if target == Target::FillRate {
        derivation.step("The same, in standard deviations", "G", "n_max/σ_L", Unit::NONE);
        let words = "From a table of the normal loss function, the value whose loss is G";
        derivation.state(words, "z", factor, Unit::NONE);
    } else {
        look_up_z(derivation.worked("α").value, factor, derivation);
    }
}

/// The units short n, and the measures of service that follow.
fn service(model: &Reordering, cycle: &Cycle, level: &str, derivation: &mut Derivation) {
    const SHORT: &str = "Units short in a cycle, on average";
    derivation.section("The service that it gives");
    if model.is_poisson {
        poisson_shortfall(SHORT, level, derivation);
    } else if cycle.demand.deviation() > 0.0 {
        normal_shortfall(SHORT, "σ_L", derivation);
    } else {
        derivation.step(SHORT, "n", &format!("max(μ - {level}, 0)"), Unit::GOODS);
        derivation.bind("P", 1.0 - cycle.service());
    }
    derivation.step("Chance of no stock-out", "CSL", "1 - P", Unit::NONE);
    if cycle.fill_rate().is_some_and(|rate| rate > 0.0) {
        derivation.step("Fill rate", "FR", "1 - n/Q", Unit::NONE);
    }
}
