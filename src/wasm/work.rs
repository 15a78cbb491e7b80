//! The budget of work at the door. A call that traps is not unwound, and so leaves its limit behind.

use crate::numeric::budget;
use std::cell::Cell;

thread_local! {
    /// Whether calls share a budget that the page has set.
    static IS_SHARED: Cell<bool> = const { Cell::new(false) };
}

/// Gives a new call its own budget, whatever became of the last one.
pub fn begin_call() {
    if !IS_SHARED.get() {
        budget::reset();
    }
}

/// Runs calls within one budget. `None` if they needed more.
pub fn shared<T>(units: i64, calls: impl FnOnce() -> T) -> Option<T> {
    begin_call();
    let was_shared = IS_SHARED.replace(true);
    let result = budget::limited(units, calls);
    IS_SHARED.set(was_shared);
    result
}
