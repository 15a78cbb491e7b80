//! Quadrature, roots and minimisation. Nothing here knows about inventory.

pub mod axis;
mod brent;
pub mod budget;
pub mod descent;
pub mod dice;
pub mod distribution;
pub mod interval;
pub mod line;
pub mod matrix;
pub mod memo;
pub mod partition;
pub mod quadrature;
pub mod special;
pub mod whole;

pub use brent::{refine_minimum, root};

/// A point and the value of a function there.
#[derive(Clone, Copy, Debug)]
pub struct Sample {
    pub at: f64,
    pub value: f64,
}

/// Makes a value safe to compare: whatever is not finite counts as infinitely bad.
pub fn or_infinite(value: f64) -> f64 {
    if value.is_finite() { value } else { f64::INFINITY }
}

/// The numbers in rising order, each once.
pub fn distinct(numbers: &[f64]) -> Vec<f64> {
    let mut rising = numbers.to_vec();
    rising.sort_by(f64::total_cmp);
    rising.dedup();
    rising
}

/// `steps + 1` evenly spaced points, with both ends exact.
pub fn evenly(low: f64, high: f64, steps: usize) -> impl Iterator<Item = f64> + Clone {
    (0..=steps).map(move |step| {
        if step == steps { high } else { low + (high - low) * step as f64 / steps as f64 }
    })
}

/// The point of this index in a sequence that fills a unit box of up to four sides evenly, from its
/// centre on (Roberts's additive recurrence).
pub fn spread(index: usize) -> [f64; 4] {
    // The first four powers of 1/x, where x⁵ = x + 1.
    const STEPS: [f64; 4] = [0.856_674_883_9, 0.733_891_856_6, 0.628_706_721_0, 0.538_597_257_2];
    STEPS.map(|step| (0.5 + index as f64 * step).fract())
}
