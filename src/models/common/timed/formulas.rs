//! Formulas bound to a model's parameters, and handed to the engine as rates.

use super::effects::Responses;
use super::layout::Ground;
use super::mix::{self, Mix, Source};
use super::setup::first_time;
use super::{Held, Layout, Rates, Setup};
use crate::error::Error;
use crate::formula::{Enclosure, Formula, Meaning, Place, Tape};
use crate::model::{Effect, Inputs, Line, Mark, Slot};
use crate::numeric::axis::Terrain;
use crate::numeric::interval::Interval;
use crate::numeric::memo::Memo;
use crate::numeric::quadrature::{NODES, Samples, each_node, times as times_of};
use crate::spec::Value;
use crate::stock_cycle::{Backlog, Buyers, Curve, Fault, Rate, Shelf};

const SHELF_RATES: [Rate; 4] =
    [Rate::Demand, Rate::Deterioration, Rate::HoldingCost, Rate::OrderingCost];

/// Reads one formula. `index_of` finds a parameter; a bare `e` that it lacks is Euler's number.
fn parse_formula(
    rate: Rate,
    text: &str,
    index_of: &mut dyn FnMut(&str) -> Option<usize>,
) -> Result<Formula, Error> {
    let variable = rate.variable();
    let mut meaning = |name: &str| match name {
        _ if name == variable || (name, variable) == ("t₁", "t1") => Meaning::Variable,
        "t" | "w" | "t1" | "t₁" if variable.is_empty() => {
            Meaning::Refused(format!("This formula is one number, so it cannot have {name}"))
        }
        "t" | "w" | "t1" | "t₁" => {
            Meaning::Refused(format!("This formula is written in {variable}, not in {name}"))
        }
        _ => match index_of(name) {
            Some(index) => Meaning::Parameter(index),
            None if name == "I" && rate.takes_stock() => Meaning::Stock,
            None if name == "e" => Meaning::Constant("e", std::f64::consts::E),
            None => Meaning::Refused(format!("“{name}” has no value among the parameters")),
        },
    };
    Formula::parse(text, &mut meaning).map_err(|error| error.in_field(rate.name()))
}

/// Parses the formula of the field `name`, taking every new name for a parameter.
/// `e` is Euler's number and `I` the stock, unless the scenario `has` a parameter of that name.
pub fn free_formula(
    name: &str,
    text: &str,
    has: &dyn Fn(&str) -> bool,
) -> Result<(Rate, Formula, Vec<String>), Error> {
    let rate = Rate::named(name).ok_or_else(|| Error::input(name, "Unknown formula."))?;
    let mut names: Vec<String> = Vec::new();
    let formula = parse_formula(rate, text, &mut |name| {
        let is_reserved = name == "e" || (name == "I" && rate.takes_stock());
        if (!is_reserved || has(name)) && !names.iter().any(|known| known == name) {
            names.push(name.into());
        }
        names.iter().position(|known| known == name)
    })?;
    Ok((rate, formula, names))
}

/// The indices of the parameters that the engine itself reads.
#[derive(Clone, Copy)]
pub(super) struct Prices {
    pub unit_cost: usize,
    pub shortage_cost: usize,
    pub lost_sale_cost: usize,
    pub length: Option<usize>,
}

/// A formula with the indices of the parameters in it.
pub(super) struct Bound {
    pub rate: Rate,
    pub formula: Formula,
    pub uses: Vec<usize>,
    pub uses_stock: bool,
}

pub struct Formulas {
    bound: Vec<Bound>,
    prices: Prices,
    responses: Responses,
    /// The central, the lowest and the highest values; only the first if all are known.
    samples: Vec<Vec<f64>>,
    pub marks: fn(&[f64]) -> Vec<Mark>,
    /// The stock phase, with its scale, outlives changes to the shortage's parameters.
    shelves: Memo<(Shelf, f64)>,
    setups: Memo<Setup>,
}

impl Formulas {
    /// `length` names the given length, and `index_of` finds the parameter that a name in a formula stands for.
    pub fn read<'t>(
        inputs: &Inputs,
        texts: impl Iterator<Item = (Rate, &'t str)>,
        length: &str,
        index_of: &dyn Fn(&str) -> Option<usize>,
    ) -> Result<Self, Error> {
        let index = |name| inputs.index_of(name).unwrap_or_default();
        let prices = Prices {
            unit_cost: index("unit_cost"),
            shortage_cost: index("shortage_cost"),
            lost_sale_cost: index("lost_sale_cost"),
            length: Some(index(length)).filter(|index| inputs.values[*index].given().is_some()),
        };
        let mut bound = Vec::new();
        for (rate, text) in texts {
            let (mut uses, mut uses_stock) = (Vec::new(), false);
            let formula = parse_formula(rate, text, &mut |name| {
                uses_stock |= name == "I" && index_of(name).is_none();
                index_of(name)
                    .filter(|index| inputs.values[*index].given().is_some())
                    .inspect(|index| uses.push(*index))
            })?;
            bound.push(Bound { rate, formula, uses, uses_stock });
        }
        let varying =
            || (0..inputs.values.len()).filter(|index| inputs.values[*index].is_uncertain());
        let shapes_shelf = |index: &usize| {
            let on_shelf = |bound: &Bound| SHELF_RATES.contains(&bound.rate);
            [Some(prices.unit_cost), prices.length].contains(&Some(*index))
                || bound.iter().any(|bound| on_shelf(bound) && bound.uses.contains(index))
        };
        let ends: &[fn(&Value) -> f64] = &[Value::centre, Value::low, Value::high];
        let ends = &ends[..if varying().next().is_some() { 3 } else { 1 }];
        Ok(Self {
            responses: Responses::new(inputs, &bound, prices),
            samples: ends.iter().map(|end| inputs.values.iter().map(end).collect()).collect(),
            marks: |_| Vec::new(),
            shelves: Memo::new(varying().filter(shapes_shelf).collect()),
            setups: Memo::new(varying().collect()),
            bound,
            prices,
        })
    }

    pub fn uses(&self, index: usize) -> bool {
        self.bound.iter().any(|bound| bound.uses.contains(&index))
    }

    pub fn has(&self, rate: Rate) -> bool {
        self.formula(rate).is_some()
    }

    pub fn is_plain(&self) -> bool {
        is_plain(&self.bound)
    }

    /// Whether some buyers may not wait.
    pub fn loses_sales(&self) -> bool {
        let is_full = |values: &Vec<f64>| {
            self.tape(Rate::Backlog, values)
                .is_none_or(|tape| tape.polynomial() == Some([1.0, 0.0, 0.0]))
        };
        !self.samples.iter().all(is_full)
    }

    /// Refuses a mix that is incomplete or not supported.
    pub fn check(&self, layout: Layout) -> Result<(), Error> {
        mix::check(&|rate| self.has(rate), layout, layout.has_shortages() && self.loses_sales())
    }

    fn formula(&self, rate: Rate) -> Option<&Formula> {
        self.bound.iter().find(|bound| bound.rate == rate).map(|bound| &bound.formula)
    }

    fn tape(&self, rate: Rate, values: &[f64]) -> Option<Tape> {
        Some(self.formula(rate)?.compile(values, &[], None))
    }

    fn curve(&self, rate: Rate, values: &[f64], scale: f64) -> Option<Curve> {
        Some(Curve::of(rate, self.tape(rate, values)?, scale))
    }

    fn shelf(&self, values: &[f64]) -> (Shelf, f64) {
        let tapes = SHELF_RATES.map(|rate| self.tape(rate, values));
        let pressure = |times: &Samples| {
            let middles = each_node(|node| 0.5 * times[node]);
            let on = |tape: &Option<Tape>, stock: &Samples| {
                tape.as_ref().map_or([0.0; NODES], |tape| {
                    tape.value(Place { inputs: &[*stock], ..Place::new(0.0, &middles) })
                })
            };
            let stock = if self.is_plain() {
                middles
            } else {
                times_of(&on(&tapes[0], &[1.0; NODES]), &middles)
            };
            let [demand, decay, holding, ordering] = tapes.each_ref().map(|tape| on(tape, &stock));
            let keeping = |node: usize| holding[node] + values[self.prices.unit_cost] * decay[node];
            each_node(|node| {
                middles[node] * times[node] * demand[node] * keeping(node) / ordering[node]
            })
        };
        let length = self.prices.length.map(|index| values[index]);
        let scale = first_time(&pressure)
            .into_iter()
            .chain(length.map(|length| 0.5 * length))
            .reduce(f64::min)
            .unwrap_or(1.0);
        let mut curves = SHELF_RATES
            .into_iter()
            .zip(tapes)
            .map(|(rate, tape)| tape.map(|tape| Curve::of(rate, tape, scale)));
        let mut next = || curves.next().flatten().unwrap_or(Curve::constant(0.0));
        (Shelf::new(next(), next(), next()), scale)
    }

    fn build(&self, values: &[f64]) -> Setup {
        let (shelf, scale) = (*self.shelves.get(values, || self.shelf(values))).clone();
        let curve = |rate, otherwise| self.curve(rate, values, scale).unwrap_or(otherwise);
        let price = |index: usize| values[index].given().unwrap_or(0.0);
        let backlog = Backlog::Curve(curve(Rate::Backlog, Curve::constant(1.0)));
        let source = Given { formulas: self, values, scale };
        let short_demand =
            shelf.demand.uses_stock().then(|| source.in_shortage(Rate::Demand)).flatten();
        let buyers = Buyers::new(
            curve(Rate::ShortageDemand, short_demand.unwrap_or(shelf.demand.clone())),
            backlog,
        );
        Setup {
            mix: (!self.is_plain()).then(|| Mix::read(&source, &buyers).map(Box::new)),
            buyers,
            shelf,
            ordering_cost: curve(Rate::OrderingCost, Curve::constant(0.0)),
            unit_cost: price(self.prices.unit_cost),
            shortage_cost: price(self.prices.shortage_cost),
            lost_sale_cost: price(self.prices.lost_sale_cost),
            length: self.prices.length.map(price),
            scale: Some(scale),
        }
    }
}

pub(super) fn is_plain(bound: &[Bound]) -> bool {
    bound.iter().all(|bound| !bound.uses_stock && !bound.rate.is_ingredient())
}

/// The formulas at one set of values.
struct Given<'a> {
    formulas: &'a Formulas,
    values: &'a [f64],
    scale: f64,
}

impl Source for Given<'_> {
    fn curve(&self, rate: Rate) -> Option<Curve> {
        self.formulas.curve(rate, self.values, self.scale)
    }

    fn in_shortage(&self, rate: Rate) -> Option<Curve> {
        Some(Curve::of(
            rate,
            self.formulas.formula(rate)?.compile(self.values, &[], Some(0.0)),
            self.scale,
        ))
    }

    fn number(&self, rate: Rate) -> Result<Option<f64>, Fault> {
        match self.formulas.formula(rate).map(|formula| formula.at(0.0, self.values)) {
            Some(value) if !value.is_finite() || (value < 0.0 && rate != Rate::Discount) => {
                Err(Fault::Senseless { rate, at: 0.0, value })
            }
            number => Ok(number),
        }
    }
}

/// The length up to which a cycle has one best stock-out: serving a later buyer from stock costs
/// ever more, so it is enough that a longer wait costs no less.
fn calm_until(setup: &Setup) -> f64 {
    let Backlog::Curve(share) = &setup.buyers.backlog else { return f64::INFINITY };
    if setup.mix.is_some()
        || !setup.shelf.demand.is_same(&setup.buyers.demand)
        || setup.ordering_cost.level().is_none()
    {
        return 0.0;
    } else if share.level().is_some() {
        return f64::INFINITY;
    }
    let [waiting, losing] = [setup.shortage_cost, setup.lost_sale_cost].map(Interval::point);
    let (mut start, mut end) = (0.0, 0.25 * setup.scale());
    for _ in 0..16 {
        let Enclosure { value, slope } = share.bounds([start, end]);
        if (waiting * value + slope * (waiting * Interval::new(start, end) - losing)).low < 0.0 {
            break;
        }
        (start, end) = (end, 1.5 * end);
    }
    start
}

impl Rates for Formulas {
    fn setup(&self, values: &[f64]) -> Held {
        Held::Shared(self.setups.get(values, || self.build(values)))
    }

    fn ground(&self) -> Ground {
        let calm_until = self
            .samples
            .iter()
            .map(|values| calm_until(&self.setup(values)))
            .fold(f64::INFINITY, f64::min);
        let Shelf { deterioration, holding_cost, .. } = &self.setup(&self.samples[0]).shelf;
        Ground {
            terrain: Terrain::Rough,
            calm_until,
            is_steady: deterioration.level().and(holding_cost.level()).is_some(),
        }
    }

    fn lines(&self) -> Vec<Line> {
        mix::lines(
            &|rate| self.has(rate),
            self.samples[0][self.prices.shortage_cost].given().is_some(),
        )
    }

    fn marks(&self, values: &[f64]) -> Vec<Mark> {
        (self.marks)(values)
    }

    fn warnings(&self) -> Vec<String> {
        let is_free = self.formula(Rate::HoldingCost).is_none();
        is_free
            .then(|| "No holding cost is given, so holding is free.".into())
            .into_iter()
            .collect()
    }

    fn effect(&self, index: usize) -> Option<Effect> {
        self.responses.effect(index)
    }

    fn length_index(&self) -> Option<usize> {
        self.prices.length
    }

    fn turns(&self, index: usize, until: f64) -> Option<f64> {
        self.responses.turns(index, until)
    }
}
