//! Starting values for a formula's new names, with which it is valid and gives about what the
//! formula in its place gave before.

use super::MODEL;
use super::price;
use super::shapes::FORMULAS;
use super::typed::{Sizes, Typed, is_positive, value_of};
use crate::digits::round_significant;
use crate::formula::STARTING_DIGITS;
use crate::spec::Spec;
use crate::stock_cycle::Rate;
use std::ops::RangeInclusive;

/// A new price as a multiple of the one that breaks even. The second is for a demand that the
/// first would choke.
const MARKUPS: [f64; 2] = [1.6, 1.2];
/// A new production rate as a multiple of the demand.
const USUAL_PRODUCTION: f64 = 4.0;
/// The multiples of its former value at which a formula is aimed, until it is valid throughout.
const AIMS: [f64; 4] = [1.0, 0.8, 0.5, 2.0];
/// A formula is near its former value if it is within this factor of it.
const NEAR: f64 = 10.0;
/// The per cent of buyers that one per cent on the price may cost, for a best price to lie nearby.
const ELASTICITIES: RangeInclusive<f64> = 0.75..=6.0;
const ONE_PER_CENT: f64 = 0.01;

/// A value for each of a formula's names.
pub struct Started {
    pub values: Vec<f64>,
    /// Whether the formula is valid with them, near its former value, and feels a new price.
    pub is_fit: bool,
}

/// The search for one formula's starting values.
pub struct Start<'a> {
    /// With the former formula still in it.
    spec: &'a Spec,
    typed: &'a Typed,
    /// The places of the names whose values may change.
    loose: Vec<usize>,
    /// The place of the price in a demand.
    price: Option<usize>,
    sizes: Sizes,
}

impl<'a> Start<'a> {
    /// Of the names that are `loose`, those that no other formula has may get other values.
    pub fn new(spec: &'a Spec, typed: &'a Typed, loose: &[String]) -> Self {
        let has_buyers = matches!(typed.rate, Rate::Demand | Rate::ShortageDemand);
        let set_price = price::name(spec).filter(|_| Typed::of(spec, Rate::Price).is_some());
        let price = set_price
            .and_then(|name| typed.place_of(&name))
            .or_else(|| typed.place_of(price::name_in(typed)?))
            .filter(|_| has_buyers);
        let shared = Typed::names_beside(spec, typed.rate);
        let may_change = |name: &&String| !shared.contains(name) && MODEL.parameter(name).is_none();
        let places = loose.iter().filter(may_change).filter_map(|name| typed.place_of(name));
        let loose = places.filter(|place| Some(*place) != price).collect();
        Self { spec, typed, loose, price, sizes: Sizes::of(spec) }
    }

    /// The first values that are fit, or else valid, or else the first of all.
    pub fn building_on(&self, given: &[Option<f64>]) -> Started {
        let Self { typed, sizes, price, .. } = self;
        let wanted = self.wanted();
        let aimed = |given: Vec<Option<f64>>| {
            AIMS.map(|aim| typed.formula.completed(&given, aim * wanted, sizes.moment, *price))
        };
        let tries: Vec<Vec<f64>> = self.ways_to_start(given).into_iter().flat_map(aimed).collect();
        let valid = || tries.iter().filter(|values| sizes.allow(typed, values));
        let near = wanted / NEAR..=wanted * NEAR;
        // A price that is made to suit the other names may be nowhere near the cost.
        let has_sound_price = |values: &[f64]| {
            let new_price = price.filter(|place| given[*place].is_none());
            new_price.is_none_or(|place| {
                MARKUPS.map(|markup| self.usual_price(markup)).contains(&values[place])
            })
        };
        let fit = valid().find(|values| {
            near.contains(&self.at(values)) && self.feels_price(values) && has_sound_price(values)
        });
        let values = fit.or_else(|| valid().next()).unwrap_or(&tries[0]).clone();
        Started { values, is_fit: fit.is_some() }
    }

    fn at(&self, values: &[f64]) -> f64 {
        self.typed.formula.at_moment(self.sizes.moment, values)
    }

    fn feels_price(&self, values: &[f64]) -> bool {
        let Some(place) = self.gained_price() else { return true };
        let mut dearer = values.to_vec();
        dearer[place] *= 1.0 + ONE_PER_CENT;
        ELASTICITIES.contains(&((1.0 - self.at(&dearer) / self.at(values)) / ONE_PER_CENT))
    }

    /// The place of a price that the former formula did not have.
    fn gained_price(&self) -> Option<usize> {
        self.price.filter(|place| self.typed.brings(self.spec, &self.typed.names[*place]))
    }

    /// The values to build on, from the least change to the most.
    fn ways_to_start(&self, given: &[Option<f64>]) -> Vec<Vec<Option<f64>>> {
        let mut bases = [given.to_vec(), given.to_vec()];
        self.loose.iter().for_each(|place| bases[1][*place] = None);
        if self.gained_price().is_some() && self.loose.len() == 1 {
            // Demand can feel a price in earnest only if its level makes up for it.
            bases.reverse();
        }
        let mut ways = Vec::new();
        if let Some(place) = self.price.filter(|place| given[*place].is_none()) {
            for markup in MARKUPS {
                for mut base in bases.clone() {
                    base[place] = Some(self.usual_price(markup));
                    ways.push(base);
                }
            }
        }
        ways.extend(bases);
        ways
    }

    /// What the formula gave before, or else what is usual for one of its kind.
    fn wanted(&self) -> f64 {
        let Self { spec, typed: Typed { rate, .. }, sizes, .. } = self;
        let former = value_of(spec, *rate, sizes.moment).filter(is_positive);
        let in_proportion = || match rate {
            Rate::Price => Some(self.usual_price(MARKUPS[0])),
            Rate::Production => Some(USUAL_PRODUCTION * sizes.demand?),
            Rate::ShortageDemand => sizes.demand,
            _ => None,
        };
        former.or_else(in_proportion).unwrap_or_else(|| self.usual_value(*rate))
    }

    fn usual_price(&self, markup: f64) -> f64 {
        let break_even = price::break_even(self.spec, &self.sizes);
        let price = break_even.map_or_else(|| self.usual_value(Rate::Price), |cost| markup * cost);
        round_significant(price, STARTING_DIGITS)
    }

    /// What a formula gives in the shape in which it is added.
    fn usual_value(&self, rate: Rate) -> f64 {
        let field = &FORMULAS[rate as usize];
        let shape = field.shapes[field.starting_shape];
        let mut spec = Spec::new(MODEL.id);
        spec.formulas.insert(rate.name().into(), shape.formula.into());
        shape.values.iter().for_each(|&(name, value)| spec.set(name, value.into()));
        value_of(&spec, rate, self.sizes.moment).unwrap_or(1.0)
    }
}
