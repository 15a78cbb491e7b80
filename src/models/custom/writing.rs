//! Puts a new formula into a scenario so that the model goes on working: its new names get values,
//! the price keeps one name, and no other name is shared by accident.

use super::MODEL;
use super::price::{self, NAME_IN_SHAPES};
use super::shapes::{FORMULAS, SPEND, Shape};
use super::starting::Start;
use super::typed::{Typed, centre};
use crate::formula::with_names_replaced;
use crate::model::look_of;
use crate::spec::Spec;
use crate::stock_cycle::Rate;
use serde::Serialize;
use std::collections::BTreeMap;
use tsify::Tsify;

/// The changes to a scenario that a new formula makes, in the order in which to make them.
#[derive(Clone, Debug, Default, Serialize, Tsify)]
pub struct Rewriting {
    /// Each name that takes over from another, with that other.
    pub successors: BTreeMap<String, String>,
    /// The new formula, and the others that change with it.
    pub formulas: BTreeMap<&'static str, String>,
    /// The values of its new names, and of those that had to change.
    pub values: BTreeMap<String, f64>,
}

/// What follows from typing `text` as a formula of `spec`. The names that are `loose` have values
/// that the user did not give, which may change to make room for a new name.
pub fn with_text(spec: &Spec, rate: Rate, text: &str, loose: &[String]) -> Rewriting {
    let mut writer = Writer::new(spec, rate, text);
    let Some(typed) = Typed::read(spec, rate, text) else { return writer.changes };
    let has_new_name = typed.names.iter().any(|name| typed.brings(spec, name));
    let loose = if has_new_name { loose } else { &[] };
    writer.link_price(&typed);
    let mut apart = writer.clone();
    let is_fit = writer.start(&typed, loose, &|_| None);
    // Sharing a name with another formula is taken to be meant, unless it spoils the demand.
    if !is_fit && rate == Rate::Demand {
        apart.free_names(&typed, loose);
        if apart.start(&typed, loose, &|_| None) {
            return apart.changes;
        }
    }
    writer.changes
}

/// What follows from picking a usual shape. `loose` is as for [`with_text`].
pub fn with_shape(spec: &Spec, rate: Rate, label: &str, loose: &[String]) -> Option<Rewriting> {
    let shape = FORMULAS[rate as usize].shapes.iter().find(|shape| shape.label == label)?;
    let names = names_for(shape, spec, rate);
    let text = with_names_replaced(shape.formula, &|name| names.get(name).cloned());
    let typed = Typed::read(spec, rate, &text)?;
    let mut usual = BTreeMap::new();
    for (rank, &(own, value)) in shape.values.iter().enumerate() {
        let name = names[own].as_str();
        // The first name is the level in every shape. Another may have meant something else.
        let is_kept = rank == 0 || own == SPEND || !loose.iter().any(|loose| loose == name);
        if own != NAME_IN_SHAPES && !(is_kept && spec.has(name)) {
            usual.insert(name, value);
        }
    }
    let mut writer = Writer::new(spec, rate, &text);
    writer.link_price(&typed);
    writer.start(&typed, &typed.names, &|name| usual.get(name).copied());
    Some(writer.changes)
}

/// What each of a shape's names is called beside a scenario's other formulas.
fn names_for(shape: &Shape, spec: &Spec, rate: Rate) -> BTreeMap<&'static str, String> {
    let is_spent = |rate| Typed::of(spec, rate).is_some_and(|typed| typed.uses(SPEND));
    let mut names = BTreeMap::new();
    let mut taken = Typed::names_beside(spec, rate);
    for &(own, _) in shape.values {
        let shared = match own {
            NAME_IN_SHAPES => price::name(spec).filter(|name| !price::is_markup(spec, name)),
            SPEND if is_spent(Rate::Deterioration) || is_spent(Rate::RunningCost) => {
                Some(own.into())
            }
            _ => None,
        };
        let siblings = shape.values.iter().map(|(name, _)| *name).filter(|name| *name != own);
        let others: Vec<&str> = taken.iter().map(String::as_str).chain(siblings).collect();
        let name = shared.unwrap_or_else(|| free_name(own, &others));
        taken.push(name.clone());
        names.insert(own, name);
    }
    names
}

/// The name, with a number after it if it looks like one that is taken.
fn free_name(name: &str, taken: &[&str]) -> String {
    let is_free = |name: &String| taken.iter().all(|taken| look_of(taken) != look_of(name));
    let numbered = (2..).map(|number| format!("{name}{number}"));
    std::iter::once(name.into()).chain(numbered).find(is_free).unwrap_or_default()
}

#[derive(Clone)]
struct Writer {
    /// With the changes so far, but for the new formula itself.
    spec: Spec,
    rate: Rate,
    changes: Rewriting,
}

impl Writer {
    fn new(spec: &Spec, rate: Rate, text: &str) -> Self {
        let formulas = [(rate.name(), text.into())].into();
        Self { spec: spec.clone(), rate, changes: Rewriting { formulas, ..Rewriting::default() } }
    }

    fn rewrite(&mut self, rate: Rate, text: String) {
        self.spec.formulas.insert(rate.name().into(), text.clone());
        self.changes.formulas.insert(rate.name(), text);
    }

    /// Gives a name another in all the other formulas.
    fn rename(&mut self, from: &str, to: &str) {
        let is_user = |other: &Typed| other.rate != self.rate && other.uses(from);
        let users: Vec<Typed> = Typed::all(&self.spec).filter(is_user).collect();
        for Typed { rate, .. } in users {
            let text = &self.spec.formulas[rate.name()];
            self.rewrite(
                rate,
                with_names_replaced(text, &|name| (name == from).then(|| to.into())),
            );
        }
        if let Some(given) = self.spec.parameters.get(from).copied() {
            self.spec.parameters.insert(to.into(), given);
            self.changes.successors.insert(to.into(), from.into());
        }
    }

    /// A demand that brings a name for the price, and lacks the one in use, gives it that name.
    fn link_price(&mut self, typed: &Typed) {
        let spec = &self.spec;
        let Some(price) = Typed::of(spec, Rate::Price).filter(|_| self.rate == Rate::Demand) else {
            return;
        };
        let is_new = |name: &&str| {
            typed.brings(spec, name)
                && MODEL.parameter(name).is_none()
                && Typed::names_beside(spec, self.rate).iter().all(|other| other != name)
        };
        let Some(to) = price::name_in(typed).filter(is_new) else { return };
        if price.names.iter().any(|name| typed.uses(name)) {
            return;
        }
        if let Some(from) = price::name(spec).filter(|name| !price::is_markup(spec, name)) {
            self.rename(&from, to);
        } else if let Some(level) = price::if_steady(spec) {
            self.rewrite(Rate::Price, to.into());
            self.spec.set(to, level.into());
            self.changes.values.insert(to.into(), level);
        }
    }

    /// Renames the loose names of other formulas that the new one has taken, but for the price.
    fn free_names(&mut self, typed: &Typed, loose: &[String]) {
        let others = Typed::names_beside(&self.spec, self.rate);
        let price = price::name(&self.spec);
        for name in typed.names.iter().filter(|name| loose.contains(name) && others.contains(name))
        {
            let is_declared = MODEL.parameter(name).is_some();
            if is_declared || price.as_ref() == Some(name) || !typed.brings(&self.spec, name) {
                continue;
            }
            let in_use = self.spec.parameters.keys().chain(&typed.names);
            let other = free_name(name, &in_use.map(String::as_str).collect::<Vec<_>>());
            self.rename(name, &other);
            self.spec.parameters.remove(name);
        }
    }

    /// Gives each name a value, if it can the one that is `offered`, and says if they are fit.
    fn start(
        &mut self,
        typed: &Typed,
        loose: &[String],
        offered: &dyn Fn(&str) -> Option<f64>,
    ) -> bool {
        let spec = &self.spec;
        let given: Vec<Option<f64>> =
            typed.names.iter().map(|name| offered(name).or_else(|| centre(spec, name))).collect();
        let started = Start::new(spec, typed, loose).building_on(&given);
        let values = typed.names.iter().cloned().zip(started.values);
        self.changes
            .values
            .extend(values.filter(|(name, value)| centre(spec, name) != Some(*value)));
        started.is_fit
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn typed_in(example: &str, rate: Rate, text: &str) -> Vec<(String, f64)> {
        let spec = MODEL.example(example).unwrap();
        with_text(&spec, rate, text, &[]).values.into_iter().collect()
    }

    fn values(named: &[(&str, f64)]) -> Vec<(String, f64)> {
        named.iter().map(|&(name, value)| (name.into(), value)).collect()
    }

    #[test]
    fn a_demand_with_a_price_stays_as_large_at_a_price_above_the_cost() {
        let expected = values(&[("a", 200.0), ("b", 8.3), ("p", 12.0)]);
        assert_eq!(typed_in("empty", Rate::Demand, "a - b*p"), expected);
        let expected = values(&[("a", 14000.0), ("b", 2.0), ("p", 12.0)]);
        assert_eq!(typed_in("empty", Rate::Demand, "a*p^-b"), expected);
    }

    #[test]
    fn a_price_comes_down_for_a_demand_that_it_would_choke() {
        assert_eq!(typed_in("empty", Rate::Demand, "100 - 9p"), values(&[("p", 9.1)]));
    }

    #[test]
    fn a_share_stays_below_one_at_every_wait() {
        assert!(typed_in("simple", Rate::Backlog, "a exp(-b w)")[0].1 <= 1.0);
    }

    #[test]
    fn a_value_changes_only_if_it_is_loose() {
        let spec = MODEL.example("empty").unwrap();
        let level =
            |loose: &[String]| with_text(&spec, Rate::Demand, "D p^-b", loose).values.remove("D");
        assert_eq!(level(&[]), None);
        assert_eq!(level(&["D".into()]), Some(14000.0));
    }

    #[test]
    fn the_price_takes_the_name_that_the_demand_gives_it() {
        let spec = MODEL.example("price").unwrap();
        let changes = with_text(&spec, Rate::Demand, "D - k p", &[]);
        assert_eq!(changes.formulas["price"], "p");
        assert_eq!(changes.successors["p"], "v");
        assert!(changes.values.is_empty());
    }

    #[test]
    fn another_formulas_loose_names_give_way_to_a_demand_that_they_would_spoil() {
        let spec = MODEL.example("weibull").unwrap();
        let changes = with_text(&spec, Rate::Demand, "a - b p", &["a".into(), "b".into()]);
        assert_eq!(changes.formulas["deterioration"], "a2 b2 t^(b2 - 1)");
        assert!(with_text(&spec, Rate::Demand, "a - b p", &[]).successors.is_empty());
    }

    #[test]
    fn a_shape_shares_no_name_with_another_formula_but_the_price_and_the_spend() {
        for example in MODEL.examples {
            let spec = MODEL.spec_of(example);
            for (rate, field) in Rate::ALL.into_iter().zip(&FORMULAS) {
                for shape in field.shapes {
                    let text =
                        &with_shape(&spec, rate, shape.label, &[]).unwrap().formulas[field.name];
                    let names = Typed::read(&spec, rate, text).unwrap().names;
                    assert_eq!(names.len(), shape.values.len(), "{text}");
                    let mut shared = Typed::names_beside(&spec, rate).into_iter();
                    let is_clash =
                        |name: String| names.contains(&name) && name != "v" && name != "x";
                    assert!(!shared.any(is_clash), "{text} in {}", example.id);
                }
            }
        }
    }
}
