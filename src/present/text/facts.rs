//! The few figures that stand under the answer, and add to what its sentence says.

use super::labels;
use crate::digits::{Decimals, round_significant, significant};
use crate::model::{Quantity, Role, Wording};
use crate::present::study::Study;
use crate::units::{Ratio, Unit, UnitNames};
use std::cell::RefCell;

/// The digits of the largest fact of a kind, if two decimals give it fewer.
const DIGITS_OF_FACT: usize = 3;
/// A share shows more digits than that only to be told from 100%.
const MOST_DIGITS_OF_SHARE: usize = 8;
/// Figures within this share of each other differ only by rounding.
const SAME: f64 = 1e-9;

#[derive(Clone, Copy)]
pub struct Figure {
    pub value: f64,
    pub unit: Unit,
}

impl Figure {
    /// The values among `all` that have its unit, and so share its decimals. Plain numbers, such
    /// as a count and a share, have nothing in common.
    pub fn peers(self, all: &[Figure]) -> Vec<f64> {
        if self.unit == Unit::NONE {
            return vec![self.value];
        }
        all.iter().filter(|other| other.unit == self.unit).map(|other| other.value).collect()
    }

    fn text(self, all: &[Figure], units: &UnitNames) -> String {
        let Self { value, unit } = self;
        if unit.ratio() == Some(Ratio::Share) {
            per_cent(value)
        } else if unit.is_sum_of_money() {
            units.money_among(value, &self.peers(all))
        } else {
            Decimals::shared_by(&self.peers(all), DIGITS_OF_FACT).text(value)
        }
    }
}

fn per_cent(share: f64) -> String {
    let falls_short = |digits: &usize| round_significant(share, *digits) < 1.0;
    let digits =
        (DIGITS_OF_FACT..=MOST_DIGITS_OF_SHARE).find(falls_short).unwrap_or(DIGITS_OF_FACT);
    format!("{}%", significant(100.0 * share, digits))
}

/// Each fact after its label.
pub fn facts(study: &Study) -> Vec<(String, String)> {
    let Study { best, units, .. } = study;
    let said = figures_in_the_sentence(study);
    let fact = |quantity: &Quantity| {
        let value = best.result.figure(quantity.key)?;
        let is_new = !said.iter().any(|name| name == quantity.key);
        (quantity.is_headline && is_new && tells_something(study, quantity, value))
            .then(|| (units.fill(quantity.label), Figure { value, unit: quantity.unit }))
    };
    let (labels, figures): (Vec<String>, Vec<Figure>) =
        labels::quantities(best.model()).filter_map(fact).unzip();
    labels.into_iter().zip(figures.iter().map(|figure| figure.text(&figures, units))).collect()
}

/// The names of the figures that the model asks for as it words its answer.
fn figures_in_the_sentence(study: &Study) -> Vec<String> {
    let best = &study.best;
    let asked = RefCell::new(Vec::new());
    let figure = |name: &str| {
        asked.borrow_mut().push(name.to_string());
        best.result.figure(name)
    };
    let sentence = best.model().display.sentence;
    study.word(best.spec(), best.result, |words| sentence(&Wording { figure: &figure, ..*words }));
    asked.into_inner()
}

/// Whether a figure says more than the sentence implies.
fn tells_something(Study { best, calendar, .. }: &Study, quantity: &Quantity, value: f64) -> bool {
    let differs_from = |other: f64| (value - other).abs() > SAME * other.abs();
    match quantity.role {
        _ if value == 0.0 => false,
        Some(Role::FillRate) => differs_from(1.0),
        Some(Role::PeakStock) => differs_from(best.result.order_quantity),
        // With a unit of time, the sentence says how many times a year.
        Some(Role::OrderRate) => calendar.unit.is_none(),
        _ => true,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_count_and_a_share_do_not_share_their_decimals() {
        let all = [47.0, 0.2442].map(|value| Figure { value, unit: Unit::NONE });
        assert_eq!(all.map(|figure| figure.text(&all, &UnitNames::default())), ["47", "0.244"]);
    }

    #[test]
    fn only_all_is_a_hundred_per_cent() {
        assert_eq!(
            [0.8354, 0.997_08, 0.999_96, 1.0].map(per_cent),
            ["83.5%", "99.7%", "99.996%", "100%"]
        );
    }
}
