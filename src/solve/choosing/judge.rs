//! How a model's own decisions are found while a choice of parameters moves.

use crate::error::Result;
use crate::solve::found::Found;

/// Every point ends with its choice. A search that has had its `work` may stop where it is.
pub trait Judge {
    /// Any plausible policy, at the least work.
    fn glimpse(&self, choice: &[f64]) -> Result<Found>;

    /// A good policy, found quickly from one that is `near`.
    fn sketch(&self, choice: &[f64], near: &Found, work: i64) -> Result<Found>;

    /// The best policy, with the other valleys of the own decisions. `None` if a sketch is that.
    fn survey(&self, choice: &[f64]) -> Result<Option<Found>>;

    /// The bottom of a point's valley, with the choice free. It may stop once it cannot beat a loss.
    fn descend(&self, start: &[f64], to_beat: f64, work: i64) -> Result<Found>;

    /// A cycle of this length, all in stock or all short. `None` if a sketch would have seen it.
    fn long_cycle(&self, _choice: &[f64], _length: f64) -> Option<Found> {
        None
    }

    fn thoroughness(&self) -> Thoroughness;
}

pub struct Thoroughness {
    /// The most steps that a scan of one parameter is worth.
    pub steps: usize,
    /// The most valleys that are descended after one look.
    pub valleys: usize,
}
