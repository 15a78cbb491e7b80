//! ABC classes: the dearest items that make up 80% of the value, the next 15%, and the rest.

/// The shares of the whole value at which the classes A and B end.
const END_OF_A: f64 = 0.8;
const END_OF_B: f64 = 0.95;
/// A running sum of shares may fall this far short of an end that it reaches exactly.
const ROUNDING: f64 = 1e-12;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Class {
    A,
    B,
    C,
}

impl Class {
    /// The class of an item, where the dearer ones make up this share of the value.
    fn after(share: f64) -> Self {
        if share >= END_OF_B - ROUNDING {
            Self::C
        } else if share >= END_OF_A - ROUNDING {
            Self::B
        } else {
            Self::A
        }
    }

    pub fn letter(self) -> &'static str {
        match self {
            Self::A => "A",
            Self::B => "B",
            Self::C => "C",
        }
    }
}

pub struct Classes {
    /// Absent for a row without a value.
    pub of_rows: Vec<Option<Class>>,
    /// The share of the value in the dearest 0, 1, 2… items.
    pub shares: Vec<f64>,
}

struct Valued {
    row: usize,
    value: f64,
}

impl Classes {
    pub fn of(values: &[Option<f64>]) -> Self {
        let valued = |(row, value): (usize, &Option<f64>)| Some(Valued { row, value: (*value)? });
        let mut items: Vec<Valued> = values.iter().enumerate().filter_map(valued).collect();
        let whole = items.iter().map(|item| item.value).sum::<f64>().max(f64::MIN_POSITIVE);
        items.sort_by(|one, other| other.value.total_cmp(&one.value));
        let mut share = 0.0;
        let mut classes = Self { of_rows: vec![None; values.len()], shares: vec![share] };
        for Valued { row, value } in items {
            classes.of_rows[row] = Some(Class::after(share));
            share += value / whole;
            classes.shares.push(share);
        }
        classes
    }

    /// The number of items in A, in B and in C.
    pub fn sizes(&self) -> [usize; 3] {
        [Class::A, Class::B, Class::C]
            .map(|class| self.of_rows.iter().filter(|own| **own == Some(class)).count())
    }
}

#[cfg(test)]
mod tests {
    use super::Class::{A, B, C};
    use super::*;

    #[test]
    fn the_item_that_crosses_an_end_is_in_the_dearer_class() {
        let classes = Classes::of(&[Some(4.0), Some(70.0), None, Some(6.0), Some(20.0)]);
        assert_eq!(classes.of_rows, [Some(C), Some(A), None, Some(B), Some(A)]);
    }

    #[test]
    fn a_class_that_ends_exactly_takes_no_further_item() {
        // Eight tenths add up to 0.7999999999999999.
        assert_eq!(Classes::of(&[Some(1.0); 10]).sizes(), [8, 2, 0]);
    }

    #[test]
    fn items_of_no_value_have_shares_of_zero() {
        assert_eq!(Classes::of(&[Some(0.0); 2]).shares, [0.0; 3]);
    }
}
