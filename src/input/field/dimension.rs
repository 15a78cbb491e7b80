//! What a field measures, and whether an amount is of that kind.

use super::amount::{Per, Unit};

/// The kind of value that a field takes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Dimension {
    pub is_money: bool,
    /// The power of the goods: 1 for a demand, -1 for a price.
    pub goods: i32,
    /// The power of time: -1 for a rate, 1 for a length.
    pub time: i32,
}

impl Dimension {
    /// A pure number.
    pub const PLAIN: Self = Self { is_money: false, goods: 0, time: 0 };
    pub const GOODS: Self = Self { goods: 1, ..Self::PLAIN };
    pub const PRICE: Self = Self { is_money: true, goods: -1, time: 0 };
    pub const HOLDING: Self = Self { time: -1, ..Self::PRICE };

    /// The dimension of a declared unit, such as `{money}/unit/{time}`.
    pub fn of(unit: &str) -> Self {
        let powers = [("{times}", 1), ("/{time}³", -3), ("/{time}²", -2), ("/{time}", -1)];
        Self {
            is_money: unit.contains("{money}"),
            goods: i32::from(unit.starts_with("units")) - i32::from(unit.contains("/unit")),
            time: powers.iter().find(|entry| unit.contains(entry.0)).map_or(0, |entry| entry.1),
        }
    }

    /// The powers of money, of the goods and of time.
    pub fn powers(self) -> [i32; 3] {
        [self.is_money.into(), self.goods, self.time]
    }

    pub fn with_powers([money, goods, time]: [i32; 3]) -> Option<Self> {
        matches!(money, 0 | 1).then_some(Self { is_money: money == 1, goods, time })
    }

    /// The unit that has this dimension, if one is in use.
    pub fn unit(self) -> Option<String> {
        let head = match (self.is_money, self.goods) {
            (true, -1) => "{money}/unit",
            (true, 0) => "{money}",
            (false, 1) => "units",
            (false, 0) if self.time == 1 => return Some("{times}".into()),
            (false, 0) if self.time == 0 => "",
            (false, 0) => "1",
            _ => return None,
        };
        let tail = ["", "/{time}", "/{time}²", "/{time}³"]
            .get(usize::try_from(self.time.checked_neg()?).ok()?)?;
        Some(format!("{head}{tail}"))
    }

    /// Whether the field holds a share, or a share per time.
    pub fn takes_shares(self) -> bool {
        !self.is_money && self.goods == 0 && self.time <= 0
    }

    /// Whether an amount in `unit` can be of this dimension. What it leaves unsaid is taken to fit.
    pub(super) fn admits(self, unit: &Unit) -> bool {
        let is_money = unit.money == 1;
        let per_fits = match unit.per {
            None => true,
            // "12 per box" is a number of units.
            Some(_) if self == Self::GOODS => true,
            Some(_) if unit.is_share => true,
            Some(Per::Unit) => self.goods == -1,
            Some(Per::Order) => self.is_money && self.goods == 0,
            Some(Per::Noun) => self.is_money,
        };
        per_fits
            && (unit.time == 0 || unit.time == self.time)
            && (unit.money == 0 || (is_money && self.is_money))
            && (!unit.is_share || self.takes_shares())
            && (!unit.counts_goods || self.goods == 1 || is_money || unit.is_share)
    }

    /// The dimension in words, with an example.
    pub(super) fn described(self) -> String {
        let (what, example) = match (self.is_money, self.goods, self.time) {
            (true, -1, _) => ("money for each unit", "$4 per unit"),
            (true, ..) => ("money", "$25"),
            (false, 1, _) => ("a number of units", "500 units"),
            (false, _, 1) => return "a length of time, such as “4 days”".into(),
            _ => ("a share or a plain number", "10%"),
        };
        let times = " per year".repeat(self.time.unsigned_abs() as usize);
        format!("{what}{}, such as “{example}{times}”", per_time(self.time))
    }
}

fn per_time(power: i32) -> &'static str {
    match power {
        0 => "",
        -1 => " per time",
        -2 => " per time squared",
        -3 => " per time cubed",
        1.. => " times a time",
        _ => " per a high power of time",
    }
}

impl Unit {
    /// What an amount in this unit is, in words.
    pub(super) fn described(&self) -> String {
        let what = match () {
            () if self.is_share => "a percentage",
            () if self.money != 0 => "money",
            () if self.time == 1 => return "a length of time".into(),
            () if self.counts_goods => "a number of things",
            () => "an amount",
        };
        let per = match self.per {
            Some(Per::Order) => " per order",
            Some(Per::Unit) => " per unit",
            Some(Per::Noun) => " per something that is not a known time",
            None => "",
        };
        format!("{what}{per}{}", per_time(self.time))
    }
}
