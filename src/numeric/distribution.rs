//! Distributions of demand, with the loss functions that inventory models need. Each is computed
//! from its upper tail, so that a high service level keeps its digits.

use statrs::function::{erf::erfc_inv, gamma::checked_gamma_lr};
use std::f64::consts::{SQRT_2, TAU};

/// Past this mean, the incomplete gamma function keeps fewer than seven digits.
pub const LARGEST_POISSON_MEAN: f64 = 1e8;
/// In deviations. Here a difference and a middle value both keep about ten digits.
const SHORTEST_SPAN: f64 = 3e-5;

/// A sum of probabilities may miss the tail that it should equal by this share, through rounding.
const TAIL_SLACK: f64 = 1e-12;
/// A first stride is at least this share of the guess, so that it is not lost in rounding.
const LEAST_STRIDE_SHARE: f64 = 1e-9;
/// Strides stay far beyond any real quantity at both ends, yet a few hundred doublings apart.
const SHORTEST_STRIDE: f64 = 1e-100;
/// See [`SHORTEST_STRIDE`].
const LONGEST_STRIDE: f64 = 1e100;
/// More than the bits of a float's fraction.
const MOST_HALVINGS: usize = 64;

#[derive(Clone, Copy)]
pub enum Distribution<'a> {
    Normal {
        mean: f64,
        deviation: f64,
    },
    Poisson {
        mean: f64,
    },
    Uniform {
        low: f64,
        high: f64,
    },
    /// Rows of a value and its probability, by rising value.
    Table(&'a [[f64; 2]]),
}

/// The standard normal value that is exceeded with this probability.
pub fn normal_above(tail: f64) -> f64 {
    SQRT_2 * erfc_inv(2.0 * tail)
}

/// The lowest place at which `is_enough` holds, to the last digit or the whole number. It must hold
/// everywhere above that. The search starts at `guess`, in steps of `stride`.
pub fn least(guess: f64, stride: f64, is_whole: bool, is_enough: &dyn Fn(f64) -> bool) -> f64 {
    let tidy = |at: f64| if is_whole { at.floor() } else { at };
    let shortest = if is_whole { 1.0 } else { SHORTEST_STRIDE };
    let mut stride = tidy(stride).max(shortest).max(LEAST_STRIDE_SHARE * guess.abs());
    let (mut low, mut high) = (tidy(guess), tidy(guess));
    let holds = is_enough(low);
    while stride < LONGEST_STRIDE && is_enough(if holds { low } else { high }) == holds {
        (low, high) = if holds { (low - stride, low) } else { (high, high + stride) };
        stride *= 2.0;
    }
    for _ in 0..MOST_HALVINGS {
        let middle = tidy(0.5 * (low + high));
        if middle <= low || middle >= high {
            break;
        }
        if is_enough(middle) {
            high = middle;
        } else {
            low = middle;
        }
    }
    high
}

impl Distribution<'_> {
    pub fn is_whole(&self) -> bool {
        matches!(self, Self::Poisson { .. })
    }

    pub fn mean(&self) -> f64 {
        match *self {
            Self::Normal { mean, .. } | Self::Poisson { mean } => mean,
            Self::Uniform { low, high } => 0.5 * (low + high),
            Self::Table(rows) => rows.iter().map(|[value, chance]| value * chance).sum(),
        }
    }

    pub fn deviation(&self) -> f64 {
        match (*self, self.mean()) {
            (Self::Normal { deviation, .. }, _) => deviation,
            (Self::Poisson { mean }, _) => mean.sqrt(),
            (Self::Uniform { low, high }, _) => (high - low) / 12.0_f64.sqrt(),
            (Self::Table(rows), mean) => rows
                .iter()
                .map(|[value, chance]| (value - mean).powi(2) * chance)
                .sum::<f64>()
                .sqrt(),
        }
    }

    /// The density, or the probability of this very value.
    pub fn density(&self, at: f64) -> f64 {
        match *self {
            Self::Normal { deviation: 0.0, .. } => 0.0,
            Self::Normal { mean, deviation } => {
                libm::exp(-0.5 * ((at - mean) / deviation).powi(2)) / (deviation * TAU.sqrt())
            }
            Self::Poisson { .. } if at < 0.0 => 0.0,
            Self::Poisson { mean } if at == 0.0 => libm::exp(-mean),
            Self::Poisson { mean } => {
                libm::exp(at * libm::log(mean) - mean - libm::lgamma(at + 1.0))
            }
            Self::Uniform { low, high } => {
                if (low..=high).contains(&at) && low < high {
                    1.0 / (high - low)
                } else {
                    0.0
                }
            }
            Self::Table(rows) => rows.iter().filter(|row| row[0] == at).map(|row| row[1]).sum(),
        }
    }

    /// `P(X > at)`.
    pub fn above(&self, at: f64) -> f64 {
        match *self {
            Self::Normal { mean, deviation } if deviation > 0.0 => {
                0.5 * libm::erfc((at - mean) / (SQRT_2 * deviation))
            }
            Self::Poisson { mean } if at >= 0.0 => {
                super::budget::spend(mean.sqrt() as i64);
                checked_gamma_lr(at.floor() + 1.0, mean).unwrap_or(0.0)
            }
            Self::Uniform { low, high } if low < high => {
                ((high - at) / (high - low)).clamp(0.0, 1.0)
            }
            Self::Table(rows) => {
                rows.iter().rev().take_while(|row| row[0] > at).map(|row| row[1]).sum()
            }
            // All that is left lies wholly on one side of `at`.
            _ if at < self.mean() => 1.0,
            _ => 0.0,
        }
    }

    /// `E[(X - at)⁺]`: the units short with this much in stock.
    pub fn excess(&self, at: f64) -> f64 {
        let excess = match *self {
            Self::Normal { mean, deviation } => {
                (mean - at) * self.above(at) + deviation * deviation * self.density(at)
            }
            Self::Poisson { mean } => {
                (mean - at) * self.above(at) + mean * self.density(at.floor())
            }
            Self::Uniform { low, high } => {
                0.5 * (high - at.max(low)) * self.above(at) + (low - at).max(0.0)
            }
            Self::Table(rows) => {
                rows.iter().map(|[value, chance]| (value - at).max(0.0) * chance).sum()
            }
        };
        excess.max(0.0)
    }

    /// The mean of [`Self::above`] over a span from `level`, times its length.
    pub fn excess_within(&self, level: f64, length: f64) -> f64 {
        if self.is_too_short(length) {
            return length * self.above(level + 0.5 * length);
        }
        self.excess(level) - self.excess(level + length)
    }

    /// The mean of [`Self::excess`] over a span from `level`.
    pub fn mean_excess(&self, level: f64, length: f64) -> f64 {
        if self.is_too_short(length) {
            return self.excess(level + 0.5 * length);
        }
        (self.second_excess(level) - self.second_excess(level + length)) / length
    }

    /// Whether a difference across a span would be less accurate than the value at its middle.
    fn is_too_short(&self, length: f64) -> bool {
        matches!(self, Self::Normal { deviation, .. } if length < SHORTEST_SPAN * deviation)
    }

    /// The integral of [`Distribution::excess`] from `at` up; for Poisson, its sum from `at + 1` up.
    pub fn second_excess(&self, at: f64) -> f64 {
        let (gap, variance) = (self.mean() - at, self.deviation().powi(2));
        let spread = if self.is_whole() { at } else { variance };
        (0.5 * ((gap * gap + spread) * self.above(at) + variance * gap * self.density(at))).max(0.0)
    }

    /// The lowest value that is exceeded with at most this probability.
    pub fn exceeded_by(&self, tail: f64) -> f64 {
        let is_enough = |at: f64| self.above(at) <= tail * (1.0 + TAIL_SLACK);
        match *self {
            Self::Normal { mean, deviation: 0.0 } => mean,
            Self::Normal { mean, deviation } => mean + deviation * normal_above(tail),
            Self::Poisson { mean } => least(mean, mean.sqrt(), true, &is_enough),
            Self::Uniform { low, high } => high - tail * (high - low),
            Self::Table(rows) => {
                rows[rows.partition_point(|row| !is_enough(row[0])).min(rows.len() - 1)][0]
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The figures are SciPy's.
    #[test]
    fn far_tails_keep_their_digits() {
        assert!((normal_above(1e-5) - 4.264_890_793_922_825).abs() < 1e-13);
        let million = Distribution::Poisson { mean: 1e6 };
        assert_eq!(million.exceeded_by(1e-5), 1004268.0);
        assert!((million.above(1_004_000.0) / 3.193948203811e-05 - 1.0).abs() < 1e-8);
    }

    #[test]
    fn the_expected_excess_matches_its_closed_forms() {
        let normal = Distribution::Normal { mean: 5.0, deviation: 2.0 };
        assert!((normal.excess(5.0) - 2.0 / TAU.sqrt()).abs() < 1e-14);
        // E[(X - 1)⁺] = mean - 1 + P(X = 0).
        let poisson = Distribution::Poisson { mean: 2.0 };
        assert!((poisson.excess(1.0) - (1.0 + (-2.0_f64).exp())).abs() < 1e-12);
        assert_eq!(Distribution::Uniform { low: 0.0, high: 8.0 }.excess(4.0), 1.0);
        assert_eq!(Distribution::Table(&[[1.0, 0.75], [5.0, 0.25]]).excess(3.0), 0.5);
    }

    #[test]
    fn a_tail_that_is_met_but_for_rounding_is_met() {
        let table = Distribution::Table(&[[1.0, 0.7], [2.0, 0.2], [3.0, 0.1]]);
        assert_eq!(table.exceeded_by(0.3), 1.0);
    }

    #[test]
    fn the_least_place_is_found_from_either_side() {
        for guess in [-1000.0, 1000.0] {
            assert_eq!(least(guess, 1.0, true, &|at| at >= 41.5), 42.0);
            assert_eq!(least(guess, 1.0, false, &|at| at >= 41.5), 41.5);
        }
    }
}
