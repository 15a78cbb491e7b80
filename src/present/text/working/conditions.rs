//! The optimality conditions of any model, with the numbers in them.

use crate::derivation::{Derivation, Mathematics, number, symbol};
use crate::digits::round_significant;
use crate::formula::notation::{DIFFERENCE, Notation, SLOPE, SUM};
use crate::model::{Decision, Line};
use crate::numeric::axis::Axis;
use crate::present::text::labels;
use crate::solve::{Problem, Solution, best_with};
use crate::units::Unit;

pub fn write(problem: &Problem, point: &[f64], result: &Solution, derivation: &mut Derivation) {
    derivation.section("The best policy");
    if result.range.is_some() {
        derivation.say(match result.weight {
            Some(_) => {
                "The objective weighs the best case against the worst, so it is found by a search."
            }
            None => "The objective is the defuzzified result, so it is found by a search.",
        });
    }
    for decision in labels::decisions(problem) {
        if let Some(value) = result.policy.number(&decision.name) {
            let words =
                if decision.meaning.is_empty() { "The chosen value" } else { decision.meaning };
            derivation.state(words, &decision.symbol, value, decision.unit);
        }
    }
    derivation.section("Why it is the best");
    let axes = if problem.first.explanation().is_some() { Vec::new() } else { problem.axes(point) };
    for (rank, axis) in axes.iter().enumerate().rev() {
        if rank == 0 && axis.grain.is_some() && !problem.split(point).0.is_empty() {
            neighbours(problem, &problem.decisions[0], axis, point, derivation);
        } else if axis.lower < axis.upper && axis.grain.is_none() {
            slope(problem, point, rank, derivation);
        }
    }
    let Some(check) = &result.optimality else { return };
    match &check.hessian[..] {
        [only] => derivation.state("The second derivative", "H", only[0], Unit::NONE),
        [first, second] => {
            for (name, entry) in [("H11", first[0]), ("H12", first[1]), ("H22", second[1])] {
                derivation.bind(name, entry);
            }
            derivation.step(
                "The determinant of the second derivatives",
                "det",
                "H11 H22 - H12^2",
                Unit::NONE,
            );
        }
        [] => {}
        _ => derivation.state(
            "The determinant of the second derivatives",
            "det",
            check.determinant,
            Unit::NONE,
        ),
    }
    derivation.say(&check.explanation);
}

/// A decision that comes in steps is compared with one step less and one more.
fn neighbours(
    problem: &Problem,
    decision: &Decision,
    axis: &Axis,
    point: &[f64],
    derivation: &mut Derivation,
) {
    let (best, step) = (point[0], axis.grain.unwrap_or(1.0));
    for at in [best - step, best, best + step]
        .into_iter()
        .filter(|at| (axis.lower..=axis.upper).contains(at))
    {
        let words = format!(
            "The best {} with {} = {}",
            problem.goal().word(),
            decision.symbol,
            crate::digits::brief(at)
        );
        derivation.state(
            &words,
            super::lines::objective_symbol(problem),
            problem.objective(&best_with(problem, point, at)),
            Unit::NONE,
        );
    }
}

/// The objective's slope in one decision, as the sum of the slopes of its lines.
fn slope(problem: &Problem, point: &[f64], rank: usize, derivation: &mut Derivation) {
    let decision = &problem.decisions[rank];
    let moved = |step: f64| {
        let mut moved = point.to_vec();
        moved[rank] += step;
        let inside = |(axis, at): (&Axis, &f64)| (axis.lower..=axis.upper).contains(at);
        if problem.axes(&moved).iter().zip(&moved).all(inside) { moved } else { point.to_vec() }
    };
    let step =
        1e-5 * if point[rank] != 0.0 { point[rank].abs() } else { problem.axes(point)[rank].scale };
    let [low, high] = [moved(-step), moved(step)];
    let (Ok(before), Ok(after), true) = (problem.ledger(&low), problem.ledger(&high), low != high)
    else {
        return;
    };
    let rate =
        |line: Line| problem.goal().signed(after[line] - before[line]) / (high[rank] - low[rank]);
    let slopes: Vec<(&str, f64)> = problem
        .lines()
        .iter()
        .map(|line| (line.label, rate(*line)))
        .filter(|slope| slope.1 != 0.0)
        .collect();
    let Some(&(_, first)) = slopes.first() else { return };
    let size: f64 = slopes.iter().map(|slope| slope.1.abs()).sum();
    let total: f64 = slopes.iter().map(|slope| slope.1).sum();
    let total = if total.abs() < 1e-5 * size { 0.0 } else { round_significant(total, 5) };
    let sum = slopes[1..].iter().fold(number(first), |sum: Mathematics, (_, slope)| {
        let (layout, term) = (if *slope < 0.0 { DIFFERENCE } else { SUM }, number(slope.abs()));
        Notation::ALL.map(|notation| {
            notation.lay_out(layout, &[&sum[notation as usize], &term[notation as usize]])
        })
    });
    let [of, by] = [super::lines::objective_symbol(problem), &decision.symbol].map(symbol);
    let derivative = Notation::ALL
        .map(|notation| notation.lay_out(SLOPE, &[&of[notation as usize], &by[notation as usize]]));
    let parts: Vec<String> = slopes.iter().map(|slope| slope.0.to_ascii_lowercase()).collect();
    let verdict =
        if total == 0.0 { "They cancel" } else { "They need not cancel on a bound or a corner" };
    let words = format!("The slopes in {} of {}. {verdict}", decision.symbol, parts.join(", "));
    derivation.equate(&words, vec![derivative, sum, number(total)], None);
}
