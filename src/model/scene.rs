//! What an example is about: the unit of its times, and the name of its goods.

use crate::units::TimeUnit;

/// What goods are called when nothing more is known of them.
pub const ANY_GOODS: &str = "unit";

/// The page shows an example in its scene. The example's scenario holds only the numbers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scene {
    /// The example's id. The lesson, and any example with no scene, share the model's first.
    pub example: &'static str,
    pub time: Option<TimeUnit>,
    /// In the singular, which takes an "s" in the plural.
    pub goods: &'static str,
}

impl Scene {
    pub const fn of(example: &'static str, goods: &'static str) -> Self {
        Self { example, time: None, goods }
    }

    pub const fn by_the(self, time: TimeUnit) -> Self {
        Self { time: Some(time), ..self }
    }
}
