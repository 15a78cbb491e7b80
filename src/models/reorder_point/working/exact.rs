//! The policy for a cost per unit and time short. No formula gives it, so the working prices it
//! exactly, and sets it beside its neighbours.

use crate::derivation::{Arithmetic, Derivation, MOST_WORKED, WorkedTable, figure};
use crate::digits::round_significant;
use crate::models::common::shortfall::{normal_tail, poisson_shortfalls};
use crate::models::reorder_point::parameters::Values;
use crate::models::reorder_point::reordering::{Cycle, Lot, Reordering};
use crate::units::Unit;

/// With normal demand, a neighbour is about this share of the order away.
const NEIGHBOUR: f64 = 0.03;

/// `holding` is the symbol of the whole cost of holding a unit.
pub(super) fn write(
    model: &Reordering,
    given: &Values,
    cycle: &Cycle,
    holding: &str,
    derivation: &mut Derivation,
) {
    let lot = cycle.lot.unwrap_or(0.0);
    derivation.say("No formula gives this policy, so a search finds it. It is checked below.");
    if model.lot == Lot::Chosen {
        derivation.state("Order quantity", "Q", lot, Unit::GOODS);
    }
    derivation.state("Reorder point", "r", cycle.level, Unit::GOODS);
    derivation.step("Safety stock", "SS", "r - μ", Unit::GOODS);

    derivation.section("The average backlog and stock");
    derivation
        .say("The stock on hand and on order is as likely to be at any level from r to r + Q.");
    if model.is_poisson {
        whole_backlog(cycle, lot, derivation);
        derivation.step("Average stock", "A", "(Q + 1)/2 + SS + B", Unit::GOODS);
    } else {
        normal_backlog(cycle, derivation);
        derivation.step("Average stock", "A", "Q/2 + SS + B", Unit::GOODS);
    }

    derivation.section("Why it is the best");
    let words = format!(
        "Each policy next to it is priced in the same way, as K D / Q + {holding} A + p B. None \
         costs less."
    );
    derivation.tabulate(words, neighbours(model, given, cycle.level, lot));
}

fn whole_backlog(cycle: &Cycle, lot: f64, derivation: &mut Derivation) {
    let levels = || (1..=(lot as usize).min(MOST_WORKED)).map(|step| cycle.level + step as f64);
    let table = poisson_shortfalls(cycle.demand.mean(), levels(), derivation);
    derivation.tabulate("In whole units, the levels start at r + 1.", table);
    derivation.note_cut(lot as usize, "levels");
    const WORDS: &str = "Average backlog, the mean of them all";
    if lot as usize > MOST_WORKED {
        return derivation.state(WORDS, "B", cycle.backlog, Unit::GOODS);
    }
    let sum = Arithmetic::sum(levels().map(|level| cycle.demand.excess(level).into()));
    derivation.calculate(WORDS, "B", &Arithmetic::of_parts("#/#", [sum, lot.into()]), Unit::GOODS);
}

fn normal_backlog(cycle: &Cycle, derivation: &mut Derivation) {
    if cycle.demand.deviation() == 0.0 {
        derivation.step("Average backlog", "B", "max(μ - r, 0)^2/(2 Q)", Unit::GOODS);
        return;
    }
    for (end, level, name) in [("lower", "r", "G_low"), ("upper", "r + Q", "G_high")] {
        let words = format!("The {end} end, in standard deviations");
        derivation.step(&words, "z", &format!("({level} - μ)/σ_L"), Unit::NONE);
        normal_tail(derivation);
        let words = "The second-order loss function at z";
        derivation.step(words, name, "((z^2 + 1) P - z φ)/2", Unit::NONE);
    }
    derivation.step("Average backlog", "B", "σ_L^2 (G_low - G_high)/Q", Unit::GOODS);
}

fn neighbours(model: &Reordering, given: &Values, level: f64, lot: f64) -> WorkedTable {
    let step = if model.is_poisson { 1.0 } else { round_significant(NEIGHBOUR * lot, 1) };
    let mut policies = vec![[level, lot], [level - step, lot], [level + step, lot]];
    if model.lot == Lot::Chosen {
        policies.extend([[level, lot - step], [level, lot + step]]);
    }
    let shortage = given.shortage_cost.unwrap_or(0.0);
    let mut table = WorkedTable::new(["r", "Q", "Cost"]);
    for [level, lot] in policies.into_iter().filter(|[_, lot]| *lot > 0.0) {
        let Cycle { stock, backlog, .. } = model.cycle(given, &[level, lot]);
        let cost = Arithmetic::new(
            "# #/# + # # + # #",
            &[given.ordering(), given.demand, lot, given.holding(), stock, shortage, backlog],
        );
        table.add(figure(level), [lot.into(), (&cost).into()]);
    }
    WorkedTable { marked: Some((0, "least")), ..table }
}
