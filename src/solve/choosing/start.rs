//! The choice from which a search starts.

use super::judge::Judge;
use super::record::Record;
use super::sampling::{CLOSING_RATIO, MOST_CLOSINGS};
use crate::numeric::axis::scattered;
use crate::numeric::budget;
use crate::solve::found::Found;
use crate::solve::problem::{MOST_CHOICES_TRIED, Problem};

/// The glimpses from which a start is picked: so many all over the box, and so many that close in.
const SCATTERED_GLIMPSES: usize = 5;
const CLOSING_GLIMPSES: usize = 3;
/// Once any policy is known, the search for a better start ends after this much work.
const MOST_WORK: i64 = 500_000;

/// The best glimpse that leads to an optimum, or else any that has a loss.
pub fn first_start(problem: &Problem, judge: &dyn Judge, record: &mut Record) -> Option<Found> {
    let first = (0..SCATTERED_GLIMPSES).map(|index| (index, 1.0));
    let closing = (1..=MOST_CLOSINGS).map(|closings| (0, CLOSING_RATIO.powi(-(closings as i32))));
    let others = (SCATTERED_GLIMPSES..MOST_CHOICES_TRIED).map(|index| (index, 1.0));
    let mut choices = first.chain(closing).chain(others).peekable();
    let (began, mut any) = (budget::remaining(), None);
    while choices.peek().is_some() && (any.is_none() || budget::spent_since(began) < MOST_WORK) {
        let batch = choices.by_ref().take(SCATTERED_GLIMPSES + CLOSING_GLIMPSES);
        let glimpse = |(index, reach)| {
            record.sift(judge.glimpse(&scattered(problem.chosen_axes(), index, reach)))
        };
        let mut glimpses: Vec<Found> = batch.filter_map(glimpse).collect();
        glimpses.sort_by(|one, other| one.loss().total_cmp(&other.loss()));
        for glimpse in glimpses {
            let sketch = judge.sketch(problem.choice(&glimpse.point), &glimpse, MOST_WORK);
            if let Some(start) = record.sift(sketch) {
                return Some(start);
            }
            any.get_or_insert(glimpse);
        }
    }
    let unpriced = || judge.glimpse(&problem.first.choice()).ok();
    any.or_else(|| record.endless.clone()).or_else(unpriced)
}
