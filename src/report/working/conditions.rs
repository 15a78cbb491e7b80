//! The optimality conditions of any model, with the numbers in them.

use crate::analysis::{Problem, Solution, best_inner};
use crate::digits::round_significant;
use crate::formula::notation::{DIFFERENCE, Notation, SLOPE, SUM};
use crate::models::kit::{Decision, Line};
use crate::numeric::line::Axis;
use crate::report::labels;
use crate::sheet::{Mathematics, Sheet, number, symbol};

pub fn write(problem: &Problem, point: &[f64], result: &Solution, sheet: &mut Sheet) {
    sheet.section("The best policy");
    if result.range.is_some() {
        sheet.say(match result.weight {
            Some(_) => {
                "The objective weighs the best case against the worst, so it is found by a search."
            }
            None => "The objective is the defuzzified result, so it is found by a search.",
        });
    }
    for decision in labels::decisions(problem) {
        if let Some(value) = result.policy.number(decision.name) {
            sheet.state(decision.meaning, decision.symbol, value, decision.unit);
        }
    }
    sheet.section("Why it is the best");
    if problem.space.free_span.is_none() {
        for (rank, (decision, axis)) in problem.space.axes(point).iter().enumerate().rev() {
            if rank == 0 && (problem.space.whole || axis.grain.is_some()) {
                neighbours(problem, decision, axis, point[0], sheet);
            } else if axis.lower < axis.upper {
                slope(problem, point, rank, sheet);
            }
        }
    }
    let Some(check) = &result.optimality else { return };
    match &check.hessian[..] {
        [only] => sheet.state("The second derivative", "H", only[0], ""),
        [first, second] => {
            for (name, entry) in [("H11", first[0]), ("H12", first[1]), ("H22", second[1])] {
                sheet.bind(name, entry);
            }
            sheet.step("The determinant of the second derivatives", "det", "H11 H22 - H12^2", "");
        }
        _ => {}
    }
    sheet.say(&check.explanation);
}

/// A decision that comes in steps is compared with one step less and one more.
fn neighbours(problem: &Problem, decision: &Decision, axis: &Axis, best: f64, sheet: &mut Sheet) {
    let step = axis.grain.unwrap_or(1.0);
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
        sheet.state(
            &words,
            super::lines::objective_symbol(problem),
            problem.objective(&best_inner(problem, at)),
            "",
        );
    }
}

/// The objective's slope in one decision, as the sum of the slopes of its lines.
fn slope(problem: &Problem, point: &[f64], rank: usize, sheet: &mut Sheet) {
    let decision = problem.space.axes(point)[rank].0;
    let moved = |step: f64| {
        let mut moved = point.to_vec();
        moved[rank] += step;
        let inside =
            |((_, axis), at): (&(Decision, Axis), &f64)| (axis.lower..=axis.upper).contains(at);
        if problem.space.axes(&moved).iter().zip(&moved).all(inside) {
            moved
        } else {
            point.to_vec()
        }
    };
    let step = 1e-5
        * if point[rank] > 0.0 { point[rank] } else { problem.space.axes(point)[rank].1.upper };
    let [low, high] = [moved(-step), moved(step)];
    let (Ok(before), Ok(after), true) = (problem.ledger(&low), problem.ledger(&high), low != high)
    else {
        return;
    };
    let rate =
        |line: Line| problem.goal().signed(after[line] - before[line]) / (high[rank] - low[rank]);
    let slopes: Vec<(&str, f64)> = Line::ALL
        .iter()
        .map(|&(line, _, label)| (label, rate(line)))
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
    let [of, by] = [super::lines::objective_symbol(problem), decision.symbol].map(symbol);
    let derivative = Notation::ALL
        .map(|notation| notation.lay_out(SLOPE, &[&of[notation as usize], &by[notation as usize]]));
    let parts: Vec<String> = slopes.iter().map(|slope| slope.0.to_ascii_lowercase()).collect();
    let verdict =
        if total == 0.0 { "They cancel" } else { "They need not cancel on a bound or a corner" };
    let words = format!("The slopes in {} of {}. {verdict}", decision.symbol, parts.join(", "));
    sheet.equate(&words, vec![derivative, sum, number(total)], None);
}
