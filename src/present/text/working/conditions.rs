//! The optimality conditions of any model, with the numbers in them.

use super::lines::objective_symbol;
use crate::derivation::{Derivation, MOST_WORKED, WorkedTable, laid_out, number, symbol};
use crate::digits::{brief, round_significant};
use crate::formula::notation::{DIFFERENCE, SLOPE, SUM};
use crate::model::Line;
use crate::numeric::axis::Axis;
use crate::present::study::Solved;
use crate::present::text::labels;
use crate::solve::{Optimality, best_with};
use crate::units::Unit;

/// The step of a central difference, as a share of the decision: near the cube root of rounding.
const STEP: f64 = 1e-5;
/// Slopes whose sum is within this share of their sizes cancel.
const CANCELLED: f64 = 1e-5;
/// A sum of slopes is good to this many digits.
const SLOPE_DIGITS: usize = 5;

pub fn write(best: &Solved, derivation: &mut Derivation) {
    policy(best, derivation);
    derivation.section("Why it is the best");
    if best.case.explanation().is_none() {
        for (rank, axis) in best.problem.axes(&best.point).iter().enumerate().rev() {
            match axis.grain {
                Some(step) if rank == 0 && !best.own_point().is_empty() => {
                    neighbours(best, axis, step, derivation)
                }
                None if axis.lower < axis.upper => slope(best, rank, derivation),
                _ => {}
            }
        }
    }
    if let Some(check) = &best.result.optimality {
        second_derivatives(check, derivation);
        derivation.say(&check.explanation);
    }
}

fn policy(Solved { problem, result, .. }: &Solved, derivation: &mut Derivation) {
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
        } else if let Some((list, grid)) =
            result.policy.times(&decision.name).zip(problem.model.grid)
        {
            let mut table = WorkedTable::new([grid.row, &decision.symbol]);
            for (value, row) in list.iter().zip(1..=MOST_WORKED) {
                table.add(row, [(*value).into()]);
            }
            derivation.tabulate(format!("{}.", decision.meaning), table);
            derivation.note_cut(list.len(), "rows");
        }
    }
}

fn second_derivatives(check: &Optimality, derivation: &mut Derivation) {
    const DETERMINANT: &str = "The determinant of the second derivatives";
    match &check.hessian[..] {
        [] => {}
        [only] => derivation.equate("The second derivative", vec![number(only[0])], None),
        [first, second] => {
            derivation.bind("H11", first[0]);
            derivation.bind("H12", first[1]);
            derivation.bind("H22", second[1]);
            let words = format!("{DETERMINANT}: H₁₁ and H₂₂ in each decision, and H₁₂ in both");
            derivation.step(&words, "det", "H11 H22 - H12^2", Unit::NONE);
        }
        _ => derivation.state(DETERMINANT, "det", check.determinant, Unit::NONE),
    }
}

/// A first decision that comes in steps is compared with one step less and one more.
fn neighbours(best: &Solved, axis: &Axis, step: f64, derivation: &mut Derivation) {
    let (goal, first) = (best.result.goal, best.point[0]);
    for at in [first - step, first, first + step] {
        if (axis.lower..=axis.upper).contains(&at) {
            let words = format!(
                "The best {} with {} = {}",
                goal.word(),
                best.decision(0).symbol,
                brief(at)
            );
            let objective = best.problem.objective(&best_with(&best.problem, &best.point, at));
            let unit = labels::objective_unit(best.result);
            derivation.state(&words, &objective_symbol(best), objective, unit);
        }
    }
}

/// The objective's slope in one decision, as the sum of the slopes of its lines.
fn slope(best: &Solved, rank: usize, derivation: &mut Derivation) {
    let (labels, slopes): (Vec<String>, Vec<f64>) = slopes_of_lines(best, rank)
        .into_iter()
        .map(|(line, slope)| (line.label.to_lowercase(), slope))
        .unzip();
    let Some((first, rest)) = slopes.split_first() else { return };
    let size: f64 = slopes.iter().map(|slope| slope.abs()).sum();
    let total: f64 = slopes.iter().sum();
    let total =
        if total.abs() < CANCELLED * size { 0.0 } else { round_significant(total, SLOPE_DIGITS) };
    let sum = rest.iter().fold(number(*first), |sum, slope| {
        laid_out(if *slope < 0.0 { DIFFERENCE } else { SUM }, &[&sum, &number(slope.abs())])
    });
    let letter = &best.decision(rank).symbol;
    let derivative = laid_out(SLOPE, &[&symbol(&objective_symbol(best)), &symbol(letter)]);
    let verdict =
        if total == 0.0 { "They cancel" } else { "They need not cancel on a bound or a corner" };
    let words = format!("The slopes in {letter} of {}. {verdict}", labels.join(", "));
    derivation.equate(&words, vec![derivative, sum, number(total)], None);
}

/// Each line that changes with one decision, and its slope. On a bound, the difference is one-sided.
fn slopes_of_lines(Solved { problem, point, .. }: &Solved, rank: usize) -> Vec<(Line, f64)> {
    let moved = |step: f64| {
        let mut moved = point.clone();
        moved[rank] += step;
        let is_inside = |(axis, at): (&Axis, &f64)| (axis.lower..=axis.upper).contains(at);
        if problem.axes(&moved).iter().zip(&moved).all(is_inside) { moved } else { point.clone() }
    };
    let size = if point[rank] != 0.0 { point[rank].abs() } else { problem.axes(point)[rank].scale };
    let [low, high] = [moved(-STEP * size), moved(STEP * size)];
    let (Ok(before), Ok(after)) = (problem.ledger(&low), problem.ledger(&high)) else {
        return Vec::new();
    };
    if low == high {
        return Vec::new();
    }
    let slope =
        |line: Line| problem.goal().signed(after[line] - before[line]) / (high[rank] - low[rank]);
    problem
        .lines()
        .iter()
        .map(|line| (*line, slope(*line)))
        .filter(|(_, slope)| *slope != 0.0)
        .collect()
}
