//! Remembers what was built for a set of values, since a search returns to the same few.

use super::budget;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

const MOST_ENTRIES: usize = 4000;
/// What is remembered grows with the work done on it, so all is forgotten after this much.
const MOST_WORK: i64 = 2_000_000;

/// A hash of the key, the key, and what was built.
type Entry<T> = (u64, Vec<f64>, Rc<T>);

pub struct Memo<T> {
    /// The indices of the values that matter.
    depends_on: Vec<usize>,
    /// Sorted by hash.
    entries: RefCell<Vec<Entry<T>>>,
    began: Cell<i64>,
}

impl<T> Memo<T> {
    pub fn new(depends_on: Vec<usize>) -> Self {
        Self { depends_on, entries: RefCell::default(), began: Cell::new(budget::remaining()) }
    }

    pub fn get(&self, values: &[f64], build: impl FnOnce() -> T) -> Rc<T> {
        let key = || self.depends_on.iter().map(|index| values[*index]);
        let mix = |hash: u64, value: f64| {
            (hash.rotate_left(23) ^ value.to_bits()).wrapping_mul(0x9e37_79b9_7f4a_7c15)
        };
        let hash = key().fold(0, mix);
        let mut entries = self.entries.borrow_mut();
        let mut place = entries.partition_point(|entry| entry.0 < hash);
        if let Some(entry) =
            entries.get(place).filter(|entry| entry.0 == hash && key().eq(entry.1.iter().copied()))
        {
            return entry.2.clone();
        }
        if entries.len() == MOST_ENTRIES || budget::spent_since(self.began.get()) > MOST_WORK {
            (*entries, place) = (Vec::new(), 0);
            self.began.set(budget::remaining());
        }
        let built = Rc::new(build());
        entries.insert(place, (hash, key().collect(), built.clone()));
        built
    }
}
