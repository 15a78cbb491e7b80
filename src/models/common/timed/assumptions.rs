//! Assumptions that several papers state in the same words.

pub const REPEATING_CYCLE: &str =
    "The cycle repeats for ever, its clock restarts at each delivery, and there is no lead time.";
pub const RECIPROCAL_BACKLOG: &str =
    "In a shortage demand is constant. A buyer who must wait w stays with share 1/(1 + δw).";
