//! The unit of a parameter, a decision or a figure, and the label that is written from it.

use super::dimension::Dimension;
use serde::{Serialize, Serializer};

/// The highest power of time that a label divides by.
const HIGHEST_POWER: i32 = 3;

/// What a pure number compares. It does not change the arithmetic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ratio {
    /// A result that people give in per cent.
    Share,
    ShareOfPrice,
    /// An input from 0 to 1.
    Fraction,
    /// An input from 0 to under 1.
    ProperFraction,
    /// A price over a unit cost.
    Markup,
}

/// Powers of money, of the goods, of orders and of time: `Unit::MONEY.per(Unit::GOODS)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unit {
    money: i32,
    goods: i32,
    /// An order is a count, so it shows in a label and not in a [`Dimension`].
    orders: i32,
    /// Twice the power of time, since a standard deviation grows with the root of time.
    half_times: i32,
    ratio: Option<Ratio>,
    /// Words after the label.
    remark: &'static str,
}

impl Unit {
    /// A count or any other number that is shown bare.
    pub const NONE: Self =
        Self { money: 0, goods: 0, orders: 0, half_times: 0, ratio: None, remark: "" };
    pub const MONEY: Self = Self { money: 1, ..Self::NONE };
    pub const GOODS: Self = Self { goods: 1, ..Self::NONE };
    pub const ORDERS: Self = Self { orders: 1, ..Self::NONE };
    pub const TIME: Self = Self { half_times: 2, ..Self::NONE };
    pub const ROOT_OF_TIME: Self = Self { half_times: 1, ..Self::NONE };
    pub const SHARE: Self = Self::of_ratio(Ratio::Share);

    pub const PER_TIME: Self = Self::NONE.per(Self::TIME);
    pub const GOODS_PER_TIME: Self = Self::GOODS.per(Self::TIME);
    pub const MONEY_PER_TIME: Self = Self::MONEY.per(Self::TIME);
    pub const MONEY_PER_ORDER: Self = Self::MONEY.per(Self::ORDERS);
    pub const PRICE: Self = Self::MONEY.per(Self::GOODS);
    pub const PRICE_PER_TIME: Self = Self::PRICE.per(Self::TIME);

    pub const fn of_ratio(ratio: Ratio) -> Self {
        Self { ratio: Some(ratio), ..Self::NONE }
    }

    /// The unit of a dimension, if it is one that an inventory model could have.
    pub fn of(Dimension { money, goods, time }: Dimension) -> Option<Self> {
        let is_usual = match (money, goods) {
            (0, 0) => (-HIGHEST_POWER..=1).contains(&time),
            (1, -1 | 0) | (0, 1) => (-HIGHEST_POWER..=0).contains(&time),
            _ => false,
        };
        is_usual.then(|| Self { money, goods, half_times: 2 * time, ..Self::NONE })
    }

    pub const fn per(self, divisor: Self) -> Self {
        Self {
            money: self.money - divisor.money,
            goods: self.goods - divisor.goods,
            orders: self.orders - divisor.orders,
            half_times: self.half_times - divisor.half_times,
            ..self
        }
    }

    pub const fn remarking(self, remark: &'static str) -> Self {
        Self { remark, ..self }
    }

    pub fn ratio(self) -> Option<Ratio> {
        self.ratio
    }

    /// The power of time, by which a number converts to another unit of time.
    pub fn time_power(self) -> f64 {
        f64::from(self.half_times) / 2.0
    }

    pub fn has_time(self) -> bool {
        self.half_times != 0
    }

    /// Whether it is the standard deviation of a rate.
    pub fn is_per_root_of_time(self) -> bool {
        self.half_times == -1
    }

    /// The dimension in which it is written. People write a deviation as they write its mean, as
    /// in "7 a day", so a root of time counts as a whole time.
    pub fn dimension(self) -> Dimension {
        Dimension { money: self.money, goods: self.goods, time: self.half_times.div_euclid(2) }
    }

    /// Whether it is an amount of money, or so much for each unit of time.
    pub fn is_sum_of_money(self) -> bool {
        self == Self::MONEY || self == Self::MONEY_PER_TIME
    }

    /// The unit to show after a figure. A range such as "0 to 1" only belongs beside a field.
    pub fn after_a_figure(self) -> Self {
        match self.ratio {
            Some(Ratio::Fraction | Ratio::ProperFraction) => Self { ratio: None, ..self },
            _ => self,
        }
    }

    /// The label, with `{time}`, `{times}` and `{money}` standing for the user's own names.
    pub fn label(self) -> String {
        let mut label = match self.numerator() {
            Some(numerator) => numerator.to_string(),
            None if self.divisors().is_empty() => String::new(),
            None => "1".to_string(),
        };
        label += &self.denominator();
        if !self.remark.is_empty() {
            label = format!("{label} {}", self.remark);
        }
        label
    }

    /// The label as it follows a figure: "per {time}", and not "1/{time}".
    pub fn spoken(self) -> String {
        match (self.numerator(), self.divisors()) {
            (None, divisors) if !divisors.is_empty() => format!("per {}", divisors.join("/")),
            _ => self.label(),
        }
    }

    /// The part of the label from its first stroke on.
    pub fn denominator(self) -> String {
        self.divisors().iter().map(|divisor| format!("/{divisor}")).collect()
    }

    /// The unit of time alone: that of a rate for a demand, and none for a price.
    pub fn time_part(self) -> Self {
        Self { half_times: 2 * self.dimension().time, ..Self::NONE }
    }

    fn numerator(self) -> Option<&'static str> {
        Some(match self.ratio {
            Some(Ratio::Share) => "share",
            Some(Ratio::ShareOfPrice) => "share of price",
            Some(Ratio::Fraction) => "0 to 1",
            Some(Ratio::ProperFraction) => "0 to under 1",
            Some(Ratio::Markup) => "price ÷ unit cost",
            None if self.money > 0 => "{money}",
            None if self.goods > 0 => "units",
            None if self.orders > 0 => "orders",
            None if self.half_times > 0 => "{times}",
            None => return None,
        })
    }

    fn divisors(self) -> Vec<&'static str> {
        let goods = (self.goods < 0).then_some("unit");
        let orders = (self.orders < 0).then_some("order");
        let time = match self.half_times {
            0.. => None,
            // A deviation is that of one period's demand, and people say it as they say its mean.
            -2 | -1 => Some("{time}"),
            -4 => Some("{time}²"),
            -6 => Some("{time}³"),
            _ => unreachable!("no declared or inferred unit has a higher power of time"),
        };
        [goods, orders, time].into_iter().flatten().collect()
    }
}

/// The page gets a unit as its label.
impl Serialize for Unit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.label())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const DEVIATION: Unit = Unit::GOODS.per(Unit::ROOT_OF_TIME);

    #[test]
    fn labels_are_written_from_the_powers() {
        assert_eq!(Unit::NONE.label(), "");
        assert_eq!(Unit::TIME.label(), "{times}");
        assert_eq!(Unit::PER_TIME.per(Unit::TIME).label(), "1/{time}²");
        assert_eq!(Unit::PRICE_PER_TIME.label(), "{money}/unit/{time}");
        assert_eq!(Unit::MONEY_PER_TIME.per(Unit::ORDERS).label(), "{money}/order/{time}");
    }

    #[test]
    fn a_bare_rate_is_spoken_with_per() {
        assert_eq!(Unit::PER_TIME.spoken(), "per {time}");
        assert_eq!(Unit::GOODS_PER_TIME.spoken(), "units/{time}");
    }

    #[test]
    fn wording_does_not_change_the_arithmetic() {
        let rate = Unit::of_ratio(Ratio::ShareOfPrice).per(Unit::TIME).remarking("per unit held");
        assert_eq!(rate.label(), "share of price/{time} per unit held");
        assert_eq!(rate.dimension(), Unit::PER_TIME.dimension());
    }

    #[test]
    fn a_deviation_is_written_as_a_rate_and_converts_by_the_root() {
        assert_eq!(DEVIATION.dimension(), Unit::GOODS_PER_TIME.dimension());
        assert_eq!(DEVIATION.label(), "units/{time}");
        assert_eq!(DEVIATION.time_power(), -0.5);
    }

    #[test]
    fn only_a_usual_dimension_has_a_unit() {
        assert_eq!(Unit::of(Dimension::HOLDING), Some(Unit::PRICE_PER_TIME));
        assert_eq!(Unit::of(Dimension::PRICE.to_the(2)), None);
        assert_eq!(Unit::of(Dimension::TIME.to_the(i32::MIN)), None);
    }
}
