//! One order as it grows to last ever more periods, with the arithmetic of each step.

use crate::derivation::{Arithmetic, Derivation, WorkedCell};
use crate::models::lot_sizing::plans::{Planner, Span};
use crate::units::Unit;

/// What a lot's cost counts.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Counts {
    /// The order, the purchases, holding and decay.
    Everything,
    /// Only holding and decay.
    Carrying,
}

pub(super) struct GrowingLot<'a> {
    planner: &'a Planner,
    counts: Counts,
    start: usize,
    /// The period that it takes in next.
    next: usize,
    /// What one unit for that period costs.
    each: Arithmetic,
    pub cost: f64,
}

/// Whether a unit costs the same to keep for any one period. Its cost is then a product, and needs
/// no column of its own.
pub(super) fn is_steady(planner: &Planner) -> bool {
    let is_same = planner.prices.windows(2).all(|pair| pair[0].holding == pair[1].holding);
    is_same && planner.survival == 1.0
}

impl<'a> GrowingLot<'a> {
    pub fn new(planner: &'a Planner, start: usize, counts: Counts) -> Self {
        let prices = planner.prices[start];
        let (cost, each) = match counts {
            Counts::Everything => (prices.ordering, prices.unit),
            Counts::Carrying => (0.0, 0.0),
        };
        Self { planner, counts, start, next: start, each: each.into(), cost }
    }

    /// Takes in one more period. It gives a cell for the cost of a unit, unless that is steady, and
    /// one for the cost of the lot. If they will not be shown, the next cells show this step too.
    pub fn grow(&mut self, is_shown: bool) -> Vec<WorkedCell> {
        let is_steady = is_steady(self.planner);
        let mut cells = Vec::new();
        if is_shown && !is_steady {
            cells.push((&self.each).into());
            self.each = self.each.value().into();
        }
        let mut terms = Vec::new();
        if self.cost > 0.0 {
            terms.push(self.cost.into());
        }
        if self.each.value() > 0.0 {
            let need = self.planner.needs[self.next];
            terms.push(Arithmetic::of_parts("# #", [need.into(), self.each.clone()]));
        }
        let cost = Arithmetic::sum(terms);
        cells.push((&cost).into());
        self.cost = cost.value();
        self.each = if is_steady { self.kept_steadily() } else { self.kept_once_more() };
        self.next += 1;
        cells
    }

    fn kept_steadily(&self) -> Arithmetic {
        let prices = self.planner.prices[self.start];
        let periods = (self.next + 1 - self.start) as f64;
        if self.counts == Counts::Everything && prices.unit > 0.0 {
            Arithmetic::new("# + # #", &[prices.unit, periods, prices.holding])
        } else {
            Arithmetic::new("# #", &[periods, prices.holding])
        }
    }

    fn kept_once_more(&self) -> Arithmetic {
        let Planner { prices, survival, .. } = self.planner;
        let mut terms = vec![self.each.clone(), prices[self.next].holding.into()];
        if *survival == 1.0 {
            return Arithmetic::sum(terms);
        }
        let price = prices[self.start].unit;
        if self.counts == Counts::Carrying && price > 0.0 {
            terms.push(Arithmetic::new("# #", &[1.0 - survival, price]));
        }
        Arithmetic::of_parts("#/#", [Arithmetic::sum(terms), (*survival).into()])
    }
}

/// Says how one more period adds to a lot's cost.
pub(super) fn describe_growth(planner: &Planner, counts: Counts) -> String {
    let has_price = planner.prices.iter().any(|prices| prices.unit > 0.0);
    if is_steady(planner) {
        let price = if has_price && counts == Counts::Everything { "the price + " } else { "" };
        return format!(
            "Each further period adds: its units × ({price}the periods that they are held × the \
             holding cost)."
        );
    }
    let mut words = String::from(
        "Each further period adds its units. One of them costs what one for the period before did, \
         plus the holding cost",
    );
    if planner.survival < 1.0 {
        if has_price && counts == Counts::Carrying {
            words += " and the price of what spoils";
        }
        words += ", over the share that does not spoil";
    }
    words + "."
}

/// The periods from `first` to `last`, which are counted from 1.
pub(super) fn periods_in_words(first: usize, last: usize) -> String {
    if first == last { format!("period {first}") } else { format!("periods {first} to {last}") }
}

/// Works out the size of an order, which comes to `total`.
pub(super) fn size(planner: &Planner, span: Span, total: f64, derivation: &mut Derivation) {
    let Span { start, length } = span;
    let needs =
        planner.needs[start..start + length].iter().zip(0..).filter(|(need, _)| **need > 0.0);
    let terms = needs.map(|(&need, held): (&f64, u32)| match held {
        _ if held == 0 || planner.survival == 1.0 => need.into(),
        1 => Arithmetic::new("#/#", &[need, planner.survival]),
        _ => Arithmetic::new("#/#^#", &[need, planner.survival, held.into()]),
    });
    let mut words = format!("The order for {}", periods_in_words(start + 1, start + length));
    if planner.survival < 1.0 && length > 1 {
        words += ", with what will spoil";
    }
    derivation.add_up(&words, &format!("Q{}", start + 1), terms, total, Unit::GOODS);
}
