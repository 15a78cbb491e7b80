//! The limits on work, which make every call end within a bounded time.

use crate::error::{Error, Result};
use crate::numeric::budget;

/// The work that one solve may take: some seconds.
pub const WORK_FOR_ONE: i64 = 100_000_000;
/// The work that a front or a table may take.
pub const WORK_FOR_MANY: i64 = 6 * WORK_FOR_ONE;

/// Runs `work` within a budget, and turns running out into an error.
pub fn within<T>(units: i64, work: impl FnOnce() -> Result<T>) -> Result<T> {
    budget::limited(units, work).unwrap_or_else(|| {
        let reason = "This needs more computing than LotLab allows. Try fewer uncertain parameters, \
                      fewer orders or simpler formulas.";
        Err(Error::limit("scenario", reason))
    })
}

/// Runs work that could only improve an answer, on half of what is left. `None` if it needs more.
pub fn if_affordable<T>(work: impl FnOnce() -> T) -> Option<T> {
    budget::limited(budget::remaining() / 2, work)
}
