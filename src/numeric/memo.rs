//! Remembers what was built for a set of values, since a search returns to the same few.

use super::budget;
use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

/// Bounds the memory in use: all is forgotten when there are this many.
const MOST_ENTRIES: usize = 4000;
/// What is remembered grows with the work done on it, so all is forgotten after this much.
const MOST_WORK: i64 = 2_000_000;

pub struct Memo<T> {
    /// The indices of the values that matter.
    depends_on: Vec<usize>,
    store: RefCell<Store<T>>,
}

struct Store<T> {
    /// By the bits of the values that matter.
    entries: HashMap<Vec<u64>, Rc<T>>,
    /// Room for the key that is sought, so that a look-up allocates nothing.
    key: Vec<u64>,
    /// The budget that remained when `entries` was last empty.
    began: i64,
}

impl<T> Memo<T> {
    pub fn new(depends_on: Vec<usize>) -> Self {
        let store = Store { entries: HashMap::new(), key: Vec::new(), began: budget::remaining() };
        Self { depends_on, store: RefCell::new(store) }
    }

    /// What was built for these values, or else what `build` gives. It must not use this memo.
    pub fn get(&self, values: &[f64], build: impl FnOnce() -> T) -> Rc<T> {
        let Store { entries, key, began } = &mut *self.store.borrow_mut();
        key.clear();
        key.extend(self.depends_on.iter().map(|index| values[*index].to_bits()));
        if let Some(known) = entries.get(key) {
            return known.clone();
        }
        if entries.len() == MOST_ENTRIES || budget::spent_since(*began) > MOST_WORK {
            entries.clear();
            *began = budget::remaining();
        }
        let built = Rc::new(build());
        entries.insert(key.clone(), built.clone());
        built
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_value_that_matters_causes_a_new_build() {
        let memo = Memo::new(vec![1]);
        assert_eq!(*memo.get(&[0.0, 1.0], || "first"), "first");
        assert_eq!(*memo.get(&[0.0, 2.0], || "second"), "second");
        assert_eq!(*memo.get(&[9.0, 1.0], || "third"), "first");
    }
}
