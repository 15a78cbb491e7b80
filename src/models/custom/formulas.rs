//! A scenario's formulas, bound to its parameters and handed to the engine as rates.

use super::{FORMULAS, PARAMETERS, Values};
use crate::cycle::{Backlog, Curve, Fault, Item, Rate};
use crate::error::Error;
use crate::formula::{Formula, Meaning, Trend};
use crate::models::kit::{Effect, Inputs, Layout, Rates, Setup};
use crate::numeric::evenly;
use crate::numeric::line::Terrain;
use crate::scenario::Value;

/// Reads one formula. `index_of` finds a parameter; a bare `e` that it lacks is Euler's number.
fn parse_formula(
    rate: Rate,
    text: &str,
    index_of: &mut dyn FnMut(&str) -> Option<usize>,
) -> Result<Formula, Error> {
    let variable = rate.variable();
    let mut meaning = |name: &str| match name.replace('₁', "1").as_str() {
        plain if plain == variable => Meaning::Variable,
        "t" | "w" | "t1" => {
            Meaning::Refused(format!("This formula is written in {variable}, not in {name}"))
        }
        _ => match index_of(name) {
            Some(index) => Meaning::Parameter(index),
            None if name == "e" => Meaning::Constant("e", std::f64::consts::E),
            None => Meaning::Refused(format!("“{name}” has no value among the parameters")),
        },
    };
    Formula::parse(text, &mut meaning).map_err(|error| error.in_field(rate.name()))
}

/// Parses the formula of the field `name`, taking every new name for a parameter.
/// `e` is Euler's number, unless the scenario has a parameter of that name.
pub fn free_formula(
    name: &str,
    text: &str,
    has_parameter_e: bool,
) -> Result<(Rate, Formula, Vec<String>), Error> {
    let rate = Rate::ALL.into_iter().find(|rate| rate.name() == name);
    let rate = rate.ok_or_else(|| Error::input(name, "Unknown formula."))?;
    let mut names: Vec<String> = Vec::new();
    let formula = parse_formula(rate, text, &mut |name| {
        if (name != "e" || has_parameter_e) && !names.iter().any(|known| known == name) {
            names.push(name.into());
        }
        names.iter().position(|known| known == name)
    })?;
    Ok((rate, formula, names))
}

pub struct Formulas {
    /// Indexed by [`Rate`].
    formulas: Vec<Option<Formula>>,
    effects: Vec<Effect>,
}

impl Formulas {
    pub fn read(inputs: &Inputs) -> Result<Self, Error> {
        let texts = &inputs.scenario.formulas;
        let mut used = vec![false; inputs.names.len()];
        let mut formulas = Vec::new();
        for (rate, field) in Rate::ALL.into_iter().zip(&FORMULAS) {
            let text = texts.get(rate.name()).map_or("", |text| text.as_str());
            let mut index_of = |name: &str| {
                let index = inputs.names.iter().position(|known| *known == name)?;
                used[index] = true;
                (!inputs.values[index].low().is_nan()).then_some(index)
            };
            let left_out = text.trim().is_empty() && field.if_absent.is_some();
            formulas.push(if left_out {
                None
            } else {
                Some(parse_formula(rate, text, &mut index_of)?)
            });
        }
        if let Some(index) = (PARAMETERS.len()..used.len()).find(|&index| !used[index]) {
            return Err(Error::input(
                inputs.names[index],
                "Unknown parameter: no formula uses it.",
            ));
        }
        let mut read = Self { formulas, effects: Vec::new() };
        let bounds: Vec<[f64; 2]> = inputs.values.iter().map(|value| value.cut(0.0)).collect();
        read.effects = (0..bounds.len()).map(|index| read.effect_of(index, &bounds)).collect();
        Ok(read)
    }

    fn formula(&self, rate: Rate) -> Option<&Formula> {
        self.formulas[rate as usize].as_ref()
    }

    /// The cost rises with every rate but the backlog share, which can work either way.
    fn effect_of(&self, index: usize, bounds: &[[f64; 2]]) -> Effect {
        let own = match PARAMETERS.get(index).map(|parameter| parameter.effect) {
            _ if bounds[index][0] == bounds[index][1] => return Effect::Unknown,
            None => Trend::Flat,
            Some(Effect::Worsens) => Trend::Rises,
            Some(_) => Trend::Mixed,
        };
        let through = |rate: Rate| {
            let trend =
                self.formula(rate).map_or(Trend::Flat, |formula| formula.trend(index, bounds));
            trend.times(if rate == Rate::Backlog { Trend::Mixed } else { Trend::Rises })
        };
        match Rate::ALL.into_iter().map(through).fold(own, Trend::plus) {
            Trend::Flat | Trend::Rises => Effect::Worsens,
            Trend::Falls => Effect::Improves,
            Trend::Mixed => Effect::Unknown,
        }
    }

    /// How densely to search the cycle's length, and the stock-out within it.
    pub fn terrain(&self, inputs: &Inputs, layout: Layout) -> [Terrain; 2] {
        let ends = [Value::low, Value::high]
            .map(|end| inputs.values.iter().map(end).collect::<Vec<f64>>());
        let periods = |formula: &Formula| ends.each_ref().map(|values| formula.period(values));
        let period = self.formulas.iter().flatten().flat_map(periods).flatten().reduce(f64::min);
        let varies = |rate| self.formula(rate).is_some_and(Formula::varies);
        // With one demand, it cancels out of the choice between stocking and going short.
        let demand_cancels =
            self.formula(Rate::ShortageDemand).is_none() && !varies(Rate::OrderingCost);
        let inner = match layout {
            Layout::Period { .. } => Terrain::Wild(period),
            _ if demand_cancels && !varies(Rate::Backlog) => Terrain::Valley,
            Layout::Horizon { .. } => Terrain::Hills,
            Layout::Repeating => Terrain::Wild(period.filter(|_| !demand_cancels)),
        };
        [Terrain::Wild(period), inner]
    }

    /// A polynomial with no negative coefficient is valid at all times, and has faster arithmetic.
    fn curve<'a>(&'a self, rate: Rate, values: &'a [f64]) -> Option<Curve<'a>> {
        let formula = self.formula(rate)?;
        let valid = |terms: &[f64; 3]| terms.iter().all(|term| (0.0..f64::INFINITY).contains(term));
        let polynomial = formula.polynomial(values).filter(valid).map(Curve::Polynomial);
        Some(polynomial.unwrap_or(Curve::Formula(rate, formula, values)))
    }
}

impl Rates for Formulas {
    fn setup<'a>(&'a self, values: &'a [f64]) -> Setup<'a> {
        let given = Values::of(values);
        let curve = |rate| self.curve(rate, values).unwrap_or(Curve::constant(0.0));
        let demand = curve(Rate::Demand);
        let backlog = self.formula(Rate::Backlog).map_or(Backlog::Constant(1.0), |formula| {
            match formula.polynomial(values) {
                Some([share @ 0.0..=1.0, 0.0, 0.0]) => Backlog::Constant(share),
                _ => Backlog::Curve(Curve::Formula(Rate::Backlog, formula, values)),
            }
        });
        Setup {
            item: Item {
                demand,
                shortage_demand: self.curve(Rate::ShortageDemand, values).unwrap_or(demand),
                deterioration: curve(Rate::Deterioration),
                holding_cost: curve(Rate::HoldingCost),
                backlog,
                first_order_decay: false,
            },
            ordering_cost: curve(Rate::OrderingCost),
            unit_cost: given.unit_cost,
            shortage_cost: given.shortage_cost,
            lost_sale_cost: given.lost_sale_cost,
            length: given.cycle_time.min(given.horizon),
        }
    }

    fn effect(&self, index: usize) -> Option<Effect> {
        self.effects.get(index).copied()
    }

    /// Quadrature checks only its own nodes, so the times in use are swept more finely here.
    fn inspect(&self, values: &[f64], cycles: &[[f64; 3]]) -> Result<Vec<String>, Fault> {
        let item = self.setup(values).item;
        let steps = (400 / cycles.len()).max(1);
        let sweep = |curve: Curve, from: f64, to: f64| {
            let inside = evenly(from, to, steps).filter(|&at| at > from && at < to);
            curve.check_at(&inside.collect::<Vec<f64>>())
        };
        for &[start, end, next] in cycles {
            for curve in [item.demand, item.deterioration, item.holding_cost] {
                sweep(curve, start, end)?;
            }
            sweep(item.shortage_demand, end, next)?;
            if let Backlog::Curve(curve) = item.backlog {
                curve.at(1e-12 * (next - start).max(1e-12))?;
                sweep(curve, 0.0, next - end)?;
            }
        }
        let free_holding = self.formula(Rate::HoldingCost).is_none();
        Ok(free_holding
            .then(|| "No holding cost is given, so holding is free.".into())
            .into_iter()
            .collect())
    }
}
