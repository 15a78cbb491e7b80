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

/// What `work` gives, and the units that it spent.
pub fn measured<T>(work: impl FnOnce() -> T) -> (T, i64) {
    let began = remaining();
    (work(), spent_since(began))
}

/// Whether the current call has run out.
pub fn exhausted() -> bool {
    REMAINING.get() < 0
}

/// Runs `work` within `units`, and within any enclosing budget. `None` if it needed more.
pub fn limited<T>(units: i64, work: impl FnOnce() -> T) -> Option<T> {
    capped(units, || Some(work()).filter(|_| !exhausted()))
}

/// The same, for work whose result is still of use if it is cut short.
pub fn capped<T>(units: i64, work: impl FnOnce() -> T) -> T {
    let granted = REMAINING.get().min(units);
    let _rest = Withheld(REMAINING.replace(granted).saturating_sub(granted));
    work()
}

/// The part of a budget that inner work may not use. It is given back even if that work panics.
struct Withheld(i64);

impl Drop for Withheld {
    fn drop(&mut self) {
        REMAINING.set(REMAINING.get().saturating_add(self.0));
    }
}

/// Forgets a call that never returned. In wasm a failed one is not unwound.
#[cfg(target_arch = "wasm32")]
pub fn reset() {
    REMAINING.set(i64::MAX);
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

    #[test]
    fn a_panic_leaves_no_limit_behind() {
        let fail = || limited(10, || assert!(spend(11), "out of work"));
        assert!(std::panic::catch_unwind(fail).is_err());
        assert_eq!(limited(1000, || spend(999)), Some(true));
    }
}
