//! Distributions of demand, with the loss functions that inventory models need. Each is computed
//! from its upper tail, so that a high service level keeps its digits.

use statrs::function::{erf::erfc_inv, gamma::checked_gamma_lr};
use std::f64::consts::{SQRT_2, TAU};

/// Past this mean, the incomplete gamma function keeps fewer than seven digits.
pub const LARGEST_POISSON_MEAN: f64 = 1e8;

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
    let (mut low, mut high, mut stride) = (
        tidy(guess),
        tidy(guess),
        tidy(stride).max(f64::from(is_whole)).max(1e-9 * guess.abs()).max(1e-100),
    );
    let holds = is_enough(low);
    while stride < 1e100 && is_enough(if holds { low } else { high }) == holds {
        (low, high) = if holds { (low - stride, low) } else { (high, high + stride) };
        stride *= 2.0;
    }
    for _ in 0..64 {
        let middle = tidy(0.5 * (low + high));
        if middle <= low || middle >= high {
            break;
        }
        *(if is_enough(middle) { &mut high } else { &mut low }) = middle;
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
            Self::Poisson { mean } if at <= 0.0 => f64::from(at == 0.0) * libm::exp(-mean),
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
            _ => f64::from(at < self.mean()),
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

    /// The integral of [`Distribution::excess`] from `at` up; for Poisson, its sum from `at + 1` up.
    pub fn second_excess(&self, at: f64) -> f64 {
        let (gap, variance) = (self.mean() - at, self.deviation().powi(2));
        let spread = if self.is_whole() { at } else { variance };
        (0.5 * ((gap * gap + spread) * self.above(at) + variance * gap * self.density(at))).max(0.0)
    }

    /// The lowest value that is exceeded with at most this probability.
    pub fn exceeded_by(&self, tail: f64) -> f64 {
        let is_enough = |at: f64| self.above(at) <= tail * (1.0 + 1e-12);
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
}
