//! A deterministic limit on work, so that no input can hang a call.
//!
//! One unit is about one closed-form cost evaluation. Once the budget is spent, evaluations fail
//! at once, the searches above them wind down, and [`limited`] discards whatever they return.

use std::cell::Cell;

thread_local! {
    static REMAINING: Cell<i64> = const { Cell::new(i64::MAX) };
}

/// Spends `units`, and tells whether they were there to spend.
pub fn spend(units: i64) -> bool {
    let remaining = REMAINING.get().saturating_sub(units);
    REMAINING.set(remaining);
    remaining >= 0
}

/// The units spent since an earlier reading of [`remaining`].
pub fn spent_since(reading: i64) -> i64 {
    reading.saturating_sub(remaining())
}

pub fn remaining() -> i64 {
    REMAINING.get()
}

/// Whether the current call has run out.
pub fn exhausted() -> bool {
    REMAINING.get() < 0
}

/// Runs `work` within `units`, and within any enclosing budget. `None` if it needed more.
pub fn limited<T>(units: i64, work: impl FnOnce() -> T) -> Option<T> {
    let outer = REMAINING.get();
    let granted = outer.min(units);
    REMAINING.set(granted);
    let result = work();
    let left = REMAINING.get();
    REMAINING.set(outer.saturating_sub(granted.saturating_sub(left)));
    (left >= 0).then_some(result)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn inner_work_counts_against_the_outer_budget() {
        assert_eq!(limited(10, || limited(100, || spend(10))), Some(Some(true)));
        assert_eq!(limited(10, || limited(100, || spend(11))), None);
        assert!(!exhausted());
    }
}
