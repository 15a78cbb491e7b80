//! Changes the unit of time, and with it whatever was entered, so that no answer changes.

use crate::units::TimeUnit;
use super::{Declared, Reading, Written, declared};
use crate::digits::{exact, round_significant};
use crate::error::Result;
use crate::input::field::{format_value};
use crate::model::Question;
use crate::models::common::timed::free_formula;
use crate::models::custom::FORMULAS;
use crate::solve::Problem;
use crate::spec::{Decided, Policy, Scenario, Value};

fn is_same(one: Option<&Value>, other: Option<&Value>) -> bool {
    one.zip(other).map_or(one == other, |(one, other)| one.is_close_to(other))
}

/// The words that give a bare number its unit of time.
fn suffix(unit: TimeUnit, power: f64) -> String {
    match power {
        1.0 => format!(" {}s", unit.name()),
        -1.0 | -0.5 => format!(" per {}", unit.name()),
        _ => format!(" per {}^{}", unit.name(), -power),
    }
}

impl Written {
    /// The same scenario, with its bare numbers and its results in another unit of time. A number is
    /// given its old unit in words where that reads back exactly, so that nothing is rounded.
    pub fn converted(&self, unit: TimeUnit) -> Result<Self> {
        self.converted_with(unit, Policy::default()).map(|converted| converted.0)
    }

    pub(crate) fn converted_with(&self, unit: TimeUnit, trial: Policy) -> Result<(Self, Policy)> {
        let before = Reading::of(self, trial)?;
        let mut after = self.clone();
        after.calendar.unit = Some(unit);
        // In a plan by periods, the unit only says what a period is.
        let is_by_period = before.model.display.question == Question::ByPeriod;
        let Some(old) = before.calendar.unit.filter(|old| *old != unit && !is_by_period) else {
            return Ok((after, before.trial));
        };
        let stretch = before.calendar.per_year(unit) / before.calendar.per_year(old);
        let in_new_unit = |value: &Value, power: f64| {
            value.map(|number| round_significant(number * libm::pow(stretch, power), 15))
        };
        after.stretch_lists(&before, stretch);

        // What each parameter must come to, and the power of time in it.
        let fields = declared(before.model, self);
        let mut powers: Vec<f64> = fields.iter().map(Declared::time_power).collect();
        let mut wanted = before.scenario.clone();
        let scale = |wanted: &mut Scenario, powers: &[f64]| {
            for (field, &power) in fields.iter().zip(powers) {
                wanted.params.extend(
                    before
                        .scenario
                        .params
                        .get(&field.name)
                        .map(|value| (field.name.clone(), in_new_unit(value, power))),
                );
            }
        };
        scale(&mut wanted, &powers);
        if !formulas_follow(&before.scenario, &wanted, stretch) {
            powers[before.model.parameters.len()..].fill(0.0);
            scale(&mut wanted, &powers);
            after.scenario.formulas = rescaled_formulas(&before.scenario, &wanted, stretch);
        }

        for (field, power) in fields.iter().zip(powers) {
            let (key, name) = (field.key(), &field.name);
            let own = self.scenario.params.get(name);
            let (text, understood) = (self.texts.get(&key), before.field(&key));
            let own = understood
                .and_then(|read| read.as_ref().ok())
                .map_or(own, |read| read.value.as_ref());
            after
                .scenario
                .params
                .extend(own.map(|value| (name.clone(), in_new_unit(value, power))));
            let Some(text) = text.cloned().or(own.map(|value| format_value(value, self.locale())))
            else {
                continue;
            };
            if text.trim().is_empty() || understood.is_some_and(Result::is_err) {
                continue;
            }
            let shorter = text.strip_suffix(&suffix(unit, power)).map(String::from);
            let longer = (power != 0.0).then(|| text.clone() + &suffix(old, power));
            let kept = [shorter, Some(text), longer].into_iter().flatten().find(|text| {
                after.texts.insert(key.clone(), text.clone());
                Reading::of(&after, Policy::default()).is_ok_and(|read| {
                    let [now, then] = [&read, &before]
                        .map(|read| read.field(&key).and_then(|field| field.as_ref().ok()?.share));
                    let own_now = read
                        .field(&key)
                        .and_then(|field| field.as_ref().ok().map(|field| field.value));
                    own_now.is_some_and(|own_now| {
                        is_same(
                            own_now.as_ref(),
                            own.map(|value| in_new_unit(value, power)).as_ref(),
                        )
                    }) && is_same(
                        now.as_ref(),
                        then.map(|share| in_new_unit(&share, -1.0)).as_ref(),
                    )
                })
            });
            let number =
                after.scenario.params.get(name).map(|value| format_value(value, self.locale()));
            if kept.is_none() || kept == number {
                after.texts.remove(&key);
            }
        }

        after.texts.retain(|key, _| !key.starts_with("trial."));
        let (mut trial, problem) = (before.trial.clone(), Problem::new(&before.scenario).ok());
        for (name, decided) in &mut trial.0 {
            let is_time = problem
                .as_ref()
                .and_then(|problem| problem.unit_of(name))
                .is_some_and(|unit| unit.dimension().time == 1);
            match decided {
                Decided::Number(time) if is_time => *time = round_significant(*time * stretch, 12),
                Decided::Times(times) if name.ends_with("_times") => {
                    times.iter_mut().for_each(|time| *time *= stretch)
                }
                _ => {}
            }
        }
        Ok((after, trial))
    }
}

/// Whether converting the parameters has converted every formula. It has not where a number in a
/// formula hides a unit of time, as the period does in `sin(2pi t)`.
fn formulas_follow(before: &Scenario, after: &Scenario, stretch: f64) -> bool {
    FORMULAS.iter().all(|field| {
        let text = before.formulas.get(field.name).map_or("", String::as_str);
        let Ok((_, formula, names)) =
            free_formula(field.name, text, &|name| before.params.contains_key(name))
        else {
            return true;
        };
        let [old, new] = [before, after].map(|scenario| {
            names
                .iter()
                .map(|name| scenario.params.get(name).map_or(1.0, Value::centre))
                .collect::<Vec<f64>>()
        });
        let factor = stretch.powi(field.unit.dimension().time);
        (-40..40).map(|step| libm::exp(0.37 * f64::from(step))).all(|time| {
            let [old, new] = [formula.at(time, &old) * factor, formula.at(time * stretch, &new)];
            (old - new).abs() <= 1e-6 * old.abs() + 1e-300 || !old.is_finite()
        })
    })
}

/// Formulas that keep their parameters in the old unit, and convert the time going in and the rate
/// coming out. The model's own parameters, which are converted, are turned back within them.
fn rescaled_formulas(
    before: &Scenario,
    after: &Scenario,
    stretch: f64,
) -> std::collections::BTreeMap<String, String> {
    let times = |factor: f64| match round_significant(factor, 15) {
        factor if factor >= 1.0 => format!("*{}", exact(factor)),
        _ => format!("/{}", exact(round_significant(1.0 / factor, 15))),
    };
    let mut formulas = before.formulas.clone();
    for field in &FORMULAS {
        let Some(text) = formulas.get_mut(field.name).filter(|text| !text.trim().is_empty()) else {
            continue;
        };
        let replaced = crate::formula::with_names_replaced(text, &|name| {
            let changed =
                before.params.get(name).zip(after.params.get(name)).filter(|(old, new)| old != new);
            let factor = changed.map(|(old, new)| old.high() / new.high());
            let factor = if name.replace('₁', "1") == field.variable {
                Some(1.0 / stretch)
            } else {
                factor
            };
            factor.map(|factor| format!("({name}{})", times(factor)))
        });
        *text = match field.unit.dimension().time {
            0 => replaced,
            power => format!("({replaced}){}", times(stretch.powi(power))),
        };
    }
    formulas
}
