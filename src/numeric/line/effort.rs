//! How hard to search along an axis, what guides the search, and what counts as better.

/// Relative differences below this are rounding.
const NOISE: f64 = 3e-14;
/// The first step changes the distance from the lower end by about a sixth.
pub(super) const USUAL_STRIDE: f64 = 0.15;
/// The last step. Only a kink is followed this far; rounding hides a smooth minimum sooner.
const FINEST: f64 = 1e-11;
/// A last step longer than this asks only for a rough result.
const ROUGH_ABOVE: f64 = 1e-3;

/// What a model knows of its objective along a rough axis.
pub trait Guide {
    /// A place strictly within a span where the objective may change its course.
    fn landmark(&self, span: [f64; 2]) -> Option<f64>;
    /// A value that nothing within a span falls below. With one, the objective is a cost over a time.
    fn floor(&self, span: [f64; 2]) -> Option<f64>;
    /// What the objective tends to at an infinite upper end, if that is known.
    fn limit(&self) -> Option<f64>;
}

/// How to search.
#[derive(Clone, Copy)]
pub struct Effort<'a> {
    /// Where to start. It only saves work.
    pub hint: Option<f64>,
    /// The first step and the last, in stretched units.
    pub stride: f64,
    pub finest: f64,
    pub guide: Option<&'a dyn Guide>,
}

impl Effort<'_> {
    /// Whether a result within a per cent or so will do.
    pub(super) fn is_rough(&self) -> bool {
        self.finest > ROUGH_ABOVE
    }

    pub const fn from(hint: Option<f64>) -> Self {
        Self { hint, stride: USUAL_STRIDE, finest: FINEST, guide: None }
    }
}

/// Whether `value` is at most `other`, but for rounding.
pub fn no_worse(value: f64, other: f64) -> bool {
    value <= other + NOISE * other.abs()
}
