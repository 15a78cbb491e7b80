//! What a search over choices has seen, and what follows from it.

use crate::error::{Error, Result};
use crate::solve::found::{Found, is_below};

/// A sketch may miss the bottom of its valley by these shares.
const SKETCHED_PLACE: f64 = 0.15;
const SKETCHED_LOSS: f64 = 0.01;

#[derive(Default)]
pub struct Record {
    /// The bottom of each valley that was descended, the lowest first.
    bottoms: Vec<Found>,
    /// The lowest policy that was still improving toward an open end.
    pub endless: Option<Found>,
    /// The sketches of the scans, whose valleys have been descended.
    pub scanned: Vec<Found>,
    /// The first error, which is reported if no choice is valid.
    pub failure: Option<Error>,
}

impl Record {
    pub fn best(&self) -> Option<&Found> {
        self.bottoms.first()
    }

    pub fn lowest_loss(&self) -> f64 {
        self.best().map_or(f64::MAX, Found::loss)
    }

    /// Whether a scan has sketched about the same policy, for the same choice.
    pub fn has_scanned(&self, choice: &[f64], policy: &Found) -> bool {
        let is_near = |one: f64, other: f64, share: f64| (one - other).abs() <= share * one.abs();
        self.scanned.iter().any(|sketch| {
            sketch.point.ends_with(choice)
                && is_near(sketch.point[0], policy.point[0], SKETCHED_PLACE)
                && is_near(sketch.loss(), policy.loss(), SKETCHED_LOSS)
        })
    }

    /// Keeps an error or a runaway, and gives any other policy that has a loss.
    pub fn sift(&mut self, outcome: Result<Found>) -> Option<Found> {
        match outcome {
            Err(error) => _ = self.failure.get_or_insert(error),
            Ok(found) if found.has_run_away() => found.keep_if_lower(&mut self.endless),
            Ok(found) => return found.loss().is_finite().then_some(found),
        }
        None
    }

    /// Of two bottoms with about the same loss, the lower stands for both.
    pub fn add_bottom(&mut self, bottom: Found) {
        let place = self.bottoms.partition_point(|known| known.loss() <= bottom.loss());
        self.bottoms.insert(place, bottom);
        self.bottoms.dedup_by(|higher, lower| !is_below(lower.loss(), higher.loss()));
    }

    /// The lowest policy of all, with the other bottoms as its other valleys.
    pub fn into_lowest(self) -> Option<Found> {
        let mut all = self.bottoms;
        if let Some(endless) = self.endless
            && all.first().is_none_or(|best| endless.loss() < best.loss())
        {
            all.insert(0, endless);
        }
        let mut all = all.into_iter();
        let lowest = all.next()?;
        Some(Found { other_valleys: all.map(|bottom| bottom.point).collect(), ..lowest })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::line::Runaway;

    #[test]
    fn a_lower_runaway_wins_and_leaves_each_bottom_once_as_a_valley() {
        let mut record = Record::default();
        for (at, loss) in [(1.0, 7.0), (2.0, 5.0), (2.1, 5.0)] {
            record.add_bottom(Found::new(vec![at], loss));
        }
        let mut endless = Found::new(vec![1e9], 4.0);
        endless.outcome.runaway = Some(Runaway::Grows);
        assert!(record.sift(Ok(endless)).is_none());
        let lowest = record.into_lowest().unwrap();
        assert_eq!((lowest.point, lowest.other_valleys), (vec![1e9], vec![vec![2.0], vec![1.0]]));
    }
}
