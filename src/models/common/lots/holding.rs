//! The cost of holding a unit, which may be money, a share of its price, or both.

use crate::digits::brief;
use crate::error::{Error, Result};

/// Holding hardly ever costs twice the price, so a rate from here up is taken for a slip.
const LEAST_DOUBTFUL_RATE: f64 = 2.0;

/// The whole cost of holding a unit.
pub fn holding(cost: Option<f64>, rate: Option<f64>, price: Option<f64>) -> f64 {
    cost.unwrap_or(0.0) + rate.zip(price).map_or(0.0, |(rate, price)| rate * price)
}

/// Refuses a holding rate with no price to take it of.
pub fn check_price(has_rate: bool, has_price: bool) -> Result<()> {
    let reason = "Enter the price of a unit, since holding costs a share of it.";
    if has_rate && !has_price { Err(Error::input("unit_cost", reason)) } else { Ok(()) }
}

/// A bare 10 for a holding rate is most likely meant as 10%.
pub fn doubtful_rate(holding_rate: Option<f64>) -> Option<String> {
    let rate = holding_rate.filter(|rate| *rate >= LEAST_DOUBTFUL_RATE)?;
    let (given, percent) = (brief(rate), brief(100.0 * rate));
    Some(format!(
        "A holding rate of {given} is {percent}% of the price. For {given}%, type the sign."
    ))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn money_and_a_share_of_the_price_add_up() {
        assert_eq!(holding(Some(1.0), Some(0.25), Some(8.0)), 3.0);
        assert_eq!(holding(Some(1.0), None, Some(8.0)), 1.0);
    }

    #[test]
    fn a_rate_of_ten_is_doubted_and_a_rate_of_one_is_not() {
        assert!(doubtful_rate(Some(10.0)).unwrap().ends_with("For 10%, type the sign."));
        assert_eq!(doubtful_rate(Some(1.0)), None);
    }
}
