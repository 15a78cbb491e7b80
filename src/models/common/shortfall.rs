//! The steps that any working with random demand takes: from a probability to a level of stock, and
//! from a level to the units short. The derivation knows the mean demand as μ.

use crate::derivation::{Arithmetic, Derivation, WorkedTable, figure};
use crate::numeric::distribution::Distribution;
use crate::units::Unit;

/// Up to this level, a table of Poisson probabilities starts at 0.
const LONGEST_FROM_ZERO: f64 = 15.0;
/// Otherwise it starts this far below the level.
const ROWS_BELOW: f64 = 4.0;

/// States z, the standard normal value that has `chance` below it.
pub fn look_up_z(chance: f64, z: f64, derivation: &mut Derivation) {
    let words = format!(
        "From a table of the standard normal distribution, the value with {} below it",
        figure(chance)
    );
    derivation.state(&words, "z", z, Unit::NONE);
}

/// States the standard normal density φ and tail P at z, which the derivation knows.
pub fn normal_tail(derivation: &mut Derivation) {
    let z = derivation.worked("z").value;
    let tail = Distribution::Normal { mean: 0.0, deviation: 1.0 }.above(z);
    derivation.state("From the normal table, the chance of more than z", "P", tail, Unit::NONE);
    derivation.step("The normal density at z", "φ", "exp(-(z^2/2))/sqrt(2 pi)", Unit::NONE);
}

/// Works out n, the units short on average, from z and the symbol of the deviation.
pub fn normal_shortfall(words: &str, deviation: &str, derivation: &mut Derivation) {
    normal_tail(derivation);
    derivation.step("The normal loss function at z", "G", "φ - z P", Unit::NONE);
    derivation.step(words, "n", &format!("{deviation} G"), Unit::GOODS);
}

/// The Poisson probabilities, added up until they reach `chance` at `level`.
pub fn poisson_table(mean: f64, level: f64, chance: f64, derivation: &mut Derivation) {
    let demand = Distribution::Poisson { mean };
    let first = if level <= LONGEST_FROM_ZERO { 0.0 } else { level - ROWS_BELOW };
    let mut table = WorkedTable::new(["Demand", "Probability", "Cumulative probability"]);
    for step in 0..=(level - first + 1.0) as u32 {
        let at = first + f64::from(step);
        let [probability, cumulative] = if step > 0 {
            [
                Arithmetic::new("# #/#", &[demand.density(at - 1.0), mean, at]),
                Arithmetic::new("# + #", &[1.0 - demand.above(at - 1.0), demand.density(at)]),
            ]
        } else if first == 0.0 {
            [Arithmetic::new("exp(-#)", &[mean]), demand.density(at).into()]
        } else {
            [demand.density(at).into(), (1.0 - demand.above(at)).into()]
        };
        table.add(figure(at), [(&probability).into(), (&cumulative).into()]);
        if at == level {
            table.mark_last("first to reach it");
        }
    }
    let mut words = format!(
        "Add up the Poisson probabilities until they reach {}. Each is the one before, times the \
         mean, over the demand.",
        figure(chance)
    );
    if first > 0.0 {
        words += " Lower demands are left out, so the first row is from a Poisson table.";
    }
    derivation.tabulate(words, table);
}

/// The units short on average at each of some whole levels, with the rule that gives them.
pub fn poisson_shortfalls(
    mean: f64,
    levels: impl Iterator<Item = f64>,
    derivation: &mut Derivation,
) -> WorkedTable {
    let words = "The units short at a level y, where a Poisson table gives the chance P of a demand \
        above y, and the chance f of exactly y";
    derivation.define(words, "n", "(μ - y) P + μ f");
    let demand = Distribution::Poisson { mean };
    let mut table = WorkedTable::new(["Level y", "Units short n"]);
    for level in levels {
        let numbers = [mean, level, demand.above(level), mean, demand.density(level)];
        table.add(figure(level), [(&Arithmetic::new("(# - #) # + # #", &numbers)).into()]);
    }
    table
}

/// Works out n, the units short on average, at the level of this symbol.
pub fn poisson_shortfall(words: &str, level: &str, derivation: &mut Derivation) {
    let [mean, at] = ["μ", level].map(|name| derivation.worked(name).value);
    let demand = Distribution::Poisson { mean };
    let [exactly, above] = ["exactly", "more than"]
        .map(|how| format!("The chance of a demand of {how} {}", figure(at)));
    derivation.state(&exactly, "f", demand.density(at), Unit::NONE);
    let above = format!("{above}, which is 1 less the cumulative probability");
    derivation.state(&above, "P", demand.above(at), Unit::NONE);
    derivation.step(words, "n", &format!("(μ - {level}) P + μ f"), Unit::GOODS);
}
