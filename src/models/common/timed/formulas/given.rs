//! Turns bound formulas into a setup, at one set of values.

use super::binding::Binding;
use crate::formula::{Place, Tape};
use crate::model::Slot;
use crate::models::common::timed::mix::{Mix, Source};
use crate::models::common::timed::plain::PlainRates;
use crate::models::common::timed::scale::first_time;
use crate::models::common::timed::setup::Setup;
use crate::numeric::quadrature::{self, NODES, Samples, each_node};
use crate::stock_cycle::{Backlog, Buyers, Curve, Fault, Rate, Shelf};

/// The rates that make a [`ScaledShelf`].
const SHELF_RATES: [Rate; 4] =
    [Rate::Demand, Rate::Deterioration, Rate::HoldingCost, Rate::OrderingCost];

/// The rates of the stock phase, and a typical length of a cycle.
#[derive(Clone)]
pub struct ScaledShelf {
    shelf: Shelf,
    scale: f64,
}

impl ScaledShelf {
    pub fn new(binding: &Binding, values: &[f64]) -> Self {
        let tapes = SHELF_RATES.map(|rate| tape(binding, rate, values));
        let unit_cost = values[binding.direct.unit_cost];
        let balanced = first_time(&|times| pressure(&tapes, unit_cost, binding.is_plain(), times));
        let half_length = binding.direct.length.map(|index| 0.5 * values[index]);
        let scale = match (balanced, half_length) {
            (Some(balanced), Some(half_length)) => balanced.min(half_length),
            _ => balanced.or(half_length).unwrap_or(1.0),
        };
        let curve = |rate, tape: Option<Tape>| {
            tape.map_or(Curve::constant(0.0), |tape| Curve::of(rate, tape, scale))
        };
        let [demand, deterioration, holding_cost, _] = tapes;
        let shelf = Shelf::new(
            curve(Rate::Demand, demand),
            curve(Rate::Deterioration, deterioration),
            curve(Rate::HoldingCost, holding_cost),
        );
        Self { shelf, scale }
    }

    /// Whether it changes with the parameter at `index`.
    pub fn depends_on(binding: &Binding, index: usize) -> bool {
        index == binding.direct.unit_cost
            || Some(index) == binding.direct.length
            || binding.rates_using(index).any(|rate| SHELF_RATES.contains(&rate))
    }
}

/// A rate's formula with these values in it.
pub fn tape(binding: &Binding, rate: Rate, values: &[f64]) -> Option<Tape> {
    Some(binding.formula(rate)?.compile(values, &[], None))
}

/// For cycles of these lengths, about the cost of keeping stock over that of ordering it. `tapes`
/// are those of [`SHELF_RATES`].
fn pressure(
    tapes: &[Option<Tape>; 4],
    unit_cost: f64,
    is_plain: bool,
    lengths: &Samples,
) -> Samples {
    let middles = each_node(|node| 0.5 * lengths[node]);
    let at_middles = |tape: &Option<Tape>, stock: Samples| match tape {
        Some(tape) => tape.value(Place { inputs: &[stock], ..Place::new(0.0, &middles) }),
        None => [0.0; NODES],
    };
    // Plain rates ignore the stock. For others it is guessed from the demand at a stock of 1.
    let stock = if is_plain {
        middles
    } else {
        let [demand, ..] = tapes;
        quadrature::times(&at_middles(demand, [1.0; NODES]), &middles)
    };
    let [demand, decay, holding, ordering] = tapes.each_ref().map(|tape| at_middles(tape, stock));
    each_node(|node| {
        let keeping = holding[node] + unit_cost * decay[node];
        middles[node] * lengths[node] * demand[node] * keeping / ordering[node]
    })
}

/// The whole setup, around a shelf that was made for the same values.
pub fn setup(
    binding: &Binding,
    values: &[f64],
    ScaledShelf { shelf, scale }: ScaledShelf,
) -> Setup {
    let given = Given { binding, values, scale };
    let buyers = given.buyers(&shelf.demand);
    let mix = (!binding.is_plain()).then(|| Mix::read(&given, &buyers).map(Box::new));
    let or_zero = |index: usize| values[index].given().unwrap_or(0.0);
    let plain = PlainRates {
        shelf,
        buyers,
        ordering_cost: given.curve(Rate::OrderingCost).unwrap_or(Curve::constant(0.0)),
        unit_cost: or_zero(binding.direct.unit_cost),
        shortage_cost: or_zero(binding.direct.shortage_cost),
        lost_sale_cost: or_zero(binding.direct.lost_sale_cost),
    };
    Setup { plain, length: binding.direct.length.map(or_zero), scale: Some(scale), mix }
}

/// The formulas at one set of values.
struct Given<'a> {
    binding: &'a Binding,
    values: &'a [f64],
    scale: f64,
}

impl Given<'_> {
    /// Unless formulas say otherwise, buyers come as they would to an empty shelf, and all wait.
    fn buyers(&self, demand: &Curve) -> Buyers {
        let share = self.curve(Rate::Backlog).unwrap_or(Curve::constant(1.0));
        let at_no_stock = if demand.uses_stock() { self.in_shortage(Rate::Demand) } else { None };
        let demand = self.curve(Rate::ShortageDemand).or(at_no_stock).unwrap_or(demand.clone());
        Buyers::new(demand, Backlog::Curve(share))
    }
}

impl Source for Given<'_> {
    fn curve(&self, rate: Rate) -> Option<Curve> {
        Some(Curve::of(rate, tape(self.binding, rate, self.values)?, self.scale))
    }

    fn in_shortage(&self, rate: Rate) -> Option<Curve> {
        let tape = self.binding.formula(rate)?.compile(self.values, &[], Some(0.0));
        Some(Curve::of(rate, tape, self.scale))
    }

    fn number(&self, rate: Rate) -> Result<Option<f64>, Fault> {
        let Some(formula) = self.binding.formula(rate) else { return Ok(None) };
        let value = formula.at(0.0, self.values);
        if !value.is_finite() || (value < 0.0 && rate != Rate::Discount) {
            return Err(Fault::Senseless { rate, at: 0.0, value });
        }
        Ok(Some(value))
    }
}
