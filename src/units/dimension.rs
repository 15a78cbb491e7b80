//! What kind of thing an amount is, whatever it is counted in.

/// Whole powers of money, of the goods and of time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Dimension {
    pub money: i32,
    /// 1 for a demand, -1 for a price.
    pub goods: i32,
    /// -1 for a rate, 1 for a length of time.
    pub time: i32,
}

impl Dimension {
    /// A pure number.
    pub const PLAIN: Self = Self { money: 0, goods: 0, time: 0 };
    pub const GOODS: Self = Self { goods: 1, ..Self::PLAIN };
    pub const TIME: Self = Self { time: 1, ..Self::PLAIN };
    pub const PRICE: Self = Self { money: 1, goods: -1, time: 0 };
    pub const HOLDING: Self = Self { time: -1, ..Self::PRICE };

    /// The powers saturate, since a typed formula may raise a name to any power.
    pub fn times(self, other: Self) -> Self {
        Self {
            money: self.money.saturating_add(other.money),
            goods: self.goods.saturating_add(other.goods),
            time: self.time.saturating_add(other.time),
        }
    }

    pub fn per(self, other: Self) -> Self {
        self.times(other.to_the(-1))
    }

    pub fn to_the(self, exponent: i32) -> Self {
        Self {
            money: self.money.saturating_mul(exponent),
            goods: self.goods.saturating_mul(exponent),
            time: self.time.saturating_mul(exponent),
        }
    }

    pub fn is_money(self) -> bool {
        self.money == 1
    }

    /// Whether it can be given as a share, or as a share per time.
    pub fn takes_shares(self) -> bool {
        self.money == 0 && self.goods == 0 && self.time <= 0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn holding_stock_for_a_time_costs_money() {
        let cost = Dimension::HOLDING.times(Dimension::GOODS).times(Dimension::TIME);
        assert_eq!(cost, Dimension { money: 1, goods: 0, time: 0 });
        assert_eq!(Dimension::PRICE.per(Dimension::TIME), Dimension::HOLDING);
    }

    #[test]
    fn a_huge_power_does_not_overflow() {
        assert_eq!(Dimension::TIME.to_the(i32::MAX).to_the(3).time, i32::MAX);
    }
}
