//! The orders that a pack size, a minimum and a maximum allow.

use crate::digits::brief;
use crate::error::{Error, Result};
use crate::numeric::axis::{Axis, Terrain};
use crate::spec::Value;

/// The limits as they are given. Each is one known number.
#[derive(Clone, Copy)]
pub struct OrderLimits {
    pub pack_size: Option<Value>,
    pub min_order: Option<Value>,
    pub max_order: Option<Value>,
}

impl OrderLimits {
    /// The orders that keep to the limits, of which there must be some. `least` is a further minimum.
    pub fn allowed_orders(self, least: f64) -> Result<Axis> {
        let pack = self.pack_size.map(|pack| pack.low());
        let lower = self.min_order.map_or(least, |min| min.low().max(least));
        let upper = self.max_order.map_or(f64::INFINITY, |max| max.low());
        if lower > upper {
            let reason = format!("Must be at least the smallest order, {}.", brief(lower));
            return Err(Error::input("max_order", reason));
        }
        let packs = Axis { grain: pack, ..Axis::positive(Terrain::Valley) };
        let [_, first] = packs.around(lower.max(pack.unwrap_or(0.0)));
        let [last, _] = packs.around(upper);
        if first > last {
            let reason = format!(
                "No whole number of packs lies between {} and {} units.",
                brief(lower),
                brief(upper)
            );
            return Err(Error::input("pack_size", reason));
        }
        Ok(Axis { lower: first, upper: last, open: first == 0.0, ..packs })
    }
}

/// Whether any order above 0 is ruled out.
pub fn is_limited(orders: &Axis) -> bool {
    !orders.open || orders.upper.is_finite()
}

/// Says which orders are allowed, in words.
pub fn describe_limits(orders: &Axis) -> String {
    let mut rules = Vec::new();
    if let Some(pack) = orders.grain {
        rules.push(format!("in packs of {}", brief(pack)));
    }
    if !orders.open && Some(orders.lower) != orders.grain {
        rules.push(format!("at least {}", brief(orders.lower)));
    }
    if orders.upper.is_finite() {
        rules.push(format!("at most {}", brief(orders.upper)));
    }
    format!("An order must be {}.", rules.join(", and "))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn dozens(min_order: f64, max_order: f64) -> Result<Axis> {
        let limits = OrderLimits {
            pack_size: Some(12.0.into()),
            min_order: Some(min_order.into()),
            max_order: Some(max_order.into()),
        };
        limits.allowed_orders(0.0)
    }

    #[test]
    fn the_limits_move_inward_to_whole_packs() {
        assert_eq!(
            describe_limits(&dozens(30.0, 100.0).unwrap()),
            "An order must be in packs of 12, and at least 36, and at most 96."
        );
    }

    #[test]
    fn limits_that_no_order_meets_are_refused() {
        assert_eq!(
            dozens(25.0, 35.0).err().unwrap().reason,
            "No whole number of packs lies between 25 and 35 units."
        );
        assert_eq!(
            dozens(50.0, 40.0).err().unwrap().reason,
            "Must be at least the smallest order, 50."
        );
    }

    #[test]
    fn a_further_minimum_is_a_limit_too() {
        let none = OrderLimits { pack_size: None, min_order: None, max_order: None };
        assert!(!is_limited(&none.allowed_orders(0.0).unwrap()));
        assert!(is_limited(&none.allowed_orders(5.0).unwrap()));
    }
}
