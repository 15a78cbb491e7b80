//! Seeded random numbers that are the same on every platform: Steele, Lea and Flood's SplitMix64.

use super::distribution::normal_above;

/// Past this mean, a Poisson count looks normal, and counting up to it is slow.
const NEARLY_NORMAL_MEAN: f64 = 30.0;
/// Far out in the tail of any lower mean. It ends a count that rounding would leave running.
const HIGHEST_COUNT: f64 = 200.0;

/// A generator, made from its seed.
pub struct Dice(pub u64);

impl Dice {
    /// A number strictly between 0 and 1.
    pub fn uniform(&mut self) -> f64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        (((mixed ^ (mixed >> 31)) >> 12) as f64 + 0.5) / (1_u64 << 52) as f64
    }

    pub fn normal(&mut self, mean: f64, deviation: f64) -> f64 {
        mean + deviation * normal_above(self.uniform())
    }

    /// For a large mean, a rounded normal number stands in.
    pub fn poisson(&mut self, mean: f64) -> f64 {
        if mean > NEARLY_NORMAL_MEAN {
            return self.normal(mean, mean.sqrt()).round().max(0.0);
        }
        let (mut count, mut chance) = (0.0, libm::exp(-mean));
        let mut left = self.uniform() - chance;
        while left > 0.0 && count < HIGHEST_COUNT {
            count += 1.0;
            chance *= mean / count;
            left -= chance;
        }
        count
    }
}
