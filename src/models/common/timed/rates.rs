//! What a model with time-dependent demand must supply.

use super::layout::Ground;
use super::setup::Setup;
use crate::model::{Effect, Line, Mark};
use std::ops::Deref;
use std::rc::Rc;

/// The defaults suit polynomial rates, which give one optimum.
pub trait Rates {
    fn setup(&self, values: &[f64]) -> Held;

    fn ground(&self) -> Ground {
        Ground::PLAIN
    }

    fn lines(&self) -> Vec<Line> {
        Line::OF_CYCLE.to_vec()
    }

    fn marks(&self, _values: &[f64]) -> Vec<Mark> {
        Vec::new()
    }

    fn warnings(&self) -> Vec<String> {
        Vec::new()
    }

    fn effect(&self, _index: usize) -> Option<Effect> {
        None
    }

    fn sets_price(&self, _index: usize) -> bool {
        false
    }

    /// The parameter that is the given length, unless the rates are too plain for it to matter.
    fn length_index(&self) -> Option<usize> {
        None
    }

    /// The radians through which a parameter turns a wave until a time, if it shapes a formula.
    fn turns(&self, _index: usize, _until: f64) -> Option<f64> {
        None
    }
}

/// A setup that was made for the occasion, or one that is remembered.
#[expect(
    clippy::large_enum_variant,
    reason = "a box would cost an allocation for each set of values"
)]
pub enum Held {
    Own(Setup),
    Shared(Rc<Setup>),
}

impl Deref for Held {
    type Target = Setup;

    fn deref(&self) -> &Setup {
        match self {
            Held::Own(setup) => setup,
            Held::Shared(setup) => setup,
        }
    }
}
