//! Random scenarios, drawn from the models' own declarations. A new model needs no line here.

use crate::shrinking::Cases;
use lotlab::{Method, ModelInfo, Parameter, Policy, Scenario, Solution, Value, models, solve};
use proptest::prelude::*;
use std::sync::LazyLock;

pub static MODELS: LazyLock<Vec<ModelInfo>> = LazyLock::new(models);

/// Uniform numbers from 0 to 1, handed out one by one.
#[derive(Clone)]
pub struct Dice(u64);

impl Dice {
    pub fn seeded(seed: u64) -> Self {
        Self(seed)
    }

    pub fn roll(&mut self) -> f64 {
        // SplitMix64.
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        (mixed >> 11) as f64 / (1_u64 << 53) as f64
    }

    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        low * (high / low).powf(self.roll())
    }

    /// A factor within this many powers of ten of 1.
    pub fn factor(&mut self, decades: f64) -> f64 {
        10_f64.powf(decades * (2.0 * self.roll() - 1.0))
    }

    pub fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[(self.roll() * items.len() as f64) as usize]
    }
}

/// A scenario that prints as JSON, ready to paste into a file, with dice for the property to roll.
#[derive(Clone)]
pub struct Case(pub Scenario, pub Dice);

impl std::fmt::Debug for Case {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(&serde_json::to_string(&self.0).unwrap())
    }
}

pub fn model_of(scenario: &Scenario) -> &'static ModelInfo {
    MODELS.iter().find(|model| model.id == scenario.model).unwrap()
}

pub fn limits(scenario: &Scenario, name: &str) -> (f64, f64) {
    let declared = model_of(scenario).parameters.iter().find(|parameter| parameter.name == name);
    declared.map_or((0.0, f64::MAX), |found| {
        (found.range.min.unwrap_or(0.0), found.range.max.unwrap_or(f64::MAX))
    })
}

/// An example with its values at their centres, each then moved by up to `decades` powers of ten.
fn varied(
    dice: &mut Dice,
    decades: f64,
    at_limits: bool,
    accepts: fn(&Scenario) -> bool,
) -> Scenario {
    let example = loop {
        let model = dice.pick(&MODELS);
        let example = &dice.pick(&model.examples).scenario;
        if accepts(example) && example.params.keys().all(|name| example.choice_of(name).is_none()) {
            break example;
        }
    };
    moved(example, dice, decades, at_limits)
}

/// The same for a given example.
pub fn moved(example: &Scenario, dice: &mut Dice, decades: f64, at_limits: bool) -> Scenario {
    let mut scenario = example.clone().by(Method::Exact);
    let may_fix_cycle =
        |parameter: &Parameter| parameter.name == "cycle_time" && parameter.optional;
    if !is_typed(&scenario)
        && model_of(&scenario).parameters.iter().any(may_fix_cycle)
        && dice.roll() < 0.2
    {
        scenario = scenario.with("cycle_time", 1.5);
    }
    // Moving only some keeps many cases solvable, and reaches the corners all the same.
    let share_moved = if at_limits { dice.roll() } else { 1.0 };
    for (name, value) in scenario.params.clone() {
        let (least, most) = limits(&scenario, &name);
        let moved = least + (value.centre() - least) * dice.factor(decades);
        let number = match dice.roll() {
            _ if dice.roll() > share_moved => value.centre(),
            roll if at_limits && roll < 0.08 => least,
            roll if at_limits && roll < 0.2 && most < f64::MAX => most * (1.0 - 1e-9),
            _ if moved >= most => {
                least + (most - least) * dice.roll() * if at_limits { 1.0 } else { 0.6 }
            }
            _ => moved,
        };
        scenario = scenario.with(&name, number);
    }
    scenario
}

pub fn cases(make: impl Fn(&mut Dice) -> Scenario) -> impl Strategy<Value = Case> {
    Cases(make)
}

/// The models whose results count the units of a stock cycle. The others work out their own figures.
static WITH_A_CYCLE: LazyLock<Vec<&str>> = LazyLock::new(|| {
    let has_cycle = |model: &&ModelInfo| {
        solve(&model.examples[0].scenario).unwrap().figure("units_backlogged").is_some()
    };
    MODELS.iter().filter(has_cycle).map(|model| model.id).collect()
});

pub fn is_typed(scenario: &Scenario) -> bool {
    !model_of(scenario).formulas.is_empty()
}

/// One of the built-in models of a stock cycle.
pub fn is_built_in(scenario: &Scenario) -> bool {
    !is_typed(scenario) && is_equal(scenario) && !is_of_the_chapter(scenario)
}

/// A model with figures of its own, as those of a course's chapter are.
pub fn is_of_the_chapter(scenario: &Scenario) -> bool {
    !WITH_A_CYCLE.contains(&scenario.model.as_str())
}

pub fn is_equal(scenario: &Scenario) -> bool {
    !scenario.options.contains_key("schedule")
}

/// Known values across twelve orders of magnitude, at zero and at their limits, by either method.
pub fn extreme(accepts: fn(&Scenario) -> bool) -> impl Strategy<Value = Case> {
    cases(move |dice| {
        let method = if dice.roll() < 0.25 { Method::Published } else { Method::Exact };
        varied(dice, 6.0, true, accepts).by(method)
    })
}

/// Known values within a factor of three of an example's.
pub fn moderate(accepts: fn(&Scenario) -> bool) -> impl Strategy<Value = Case> {
    cases(move |dice| varied(dice, 0.5, false, accepts))
}

/// Moderate values, with each made uncertain with probability `share`.
pub fn uncertain(
    share: f64,
    fuzzy: bool,
    accepts: fn(&Scenario) -> bool,
) -> impl Strategy<Value = Case> {
    cases(move |dice| {
        let mut scenario = varied(dice, 0.4, false, accepts);
        let names: Vec<String> = scenario.params.keys().cloned().collect();
        let certainly = dice.pick(&names).clone();
        for name in names {
            let ((least, most), centre) =
                (limits(&scenario, &name), scenario.params[&name].centre());
            let decades = if name == "impatience" { 1.5 } else { 0.25 };
            let mut corners =
                [(); 4].map(|()| (least + (centre - least) * dice.factor(decades)).min(most));
            corners.sort_by(f64::total_cmp);
            let value = if fuzzy {
                Value::Fuzzy { fuzzy: corners }
            } else {
                Value::Interval { interval: [corners[0], corners[3]] }
            };
            if dice.roll() < share || name == certainly {
                scenario = scenario.with(&name, value);
            }
        }
        scenario
    })
}

/// Another policy: close to the given one, or far from it. It may well be invalid.
pub fn rival(best: &Solution, dice: &mut Dice) -> Policy {
    let decades = *dice.pick(&[1e-4, 1e-2, 0.3, 1.0, 3.0]);
    let together = dice.factor(decades);
    let mut policy = Policy::default();
    for name in best.policy.0.keys() {
        let Some(value) = best.policy.number(name) else { continue };
        let moved = match dice.roll() {
            roll if roll < 0.4 => value * together,
            roll if roll < 0.6 => value,
            _ => value * dice.factor(decades),
        };
        policy = policy.with(
            name,
            if name == "orders" { (moved + 4.0 * dice.roll() - 2.0).round() } else { moved },
        );
    }
    if let Some(cycle) = best.figure("cycle_time").filter(|_| dice.roll() < 0.3) {
        let length = policy.number("cycle_time").unwrap_or(cycle);
        for (name, top) in
            [("stockout_time", length), ("delivery_time", length), ("service_level", 1.0)]
        {
            if policy.number(name).is_some() {
                policy = policy.with(name, (1.2 * top * dice.roll()).min(top));
            }
        }
    }
    policy
}
