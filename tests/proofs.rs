//! Proofs reach the five papers' models, catch wrong policies, and are never false.
//!
//! For more random scenarios than CI tries, set `LOTLAB_DEPTH` and `LOTLAB_SEED`.

use lotlab::{
    ErrorKind, Goal, Method, Policy, Scenario, Setting, Value, evaluate, models, prove,
    prove_policy, solve,
};
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

const PAPERS: [&str; 5] =
    ["linear-demand", "rising-costs", "finite-horizon", "ramp-demand", "trade-credit"];
/// What a proof promises.
const GAP: f64 = 1e-3;
/// An objective is good to about ten digits.
const ROUNDING: f64 = 1e-9;
/// The random scenarios of each model, at the usual depth.
const SCENARIOS: u64 = 12;
/// The rivals drawn for each, and the steps by which the best of them is improved.
const RIVALS: usize = 12;
const STEPS: usize = 40;

fn examples(model: &str) -> impl Iterator<Item = (String, Scenario)> {
    let model = models().into_iter().find(|candidate| candidate.id == model).unwrap();
    model.examples.into_iter().map(|example| (example.id, example.scenario.by(Method::Exact)))
}

fn example(model: &str, id: &str) -> Scenario {
    examples(model).find(|(found, _)| found == id).unwrap().1
}

fn interval(low: f64, high: f64) -> Value {
    Value::Interval { interval: [low, high] }
}

fn weighted(scenario: Scenario, weight: f64) -> Scenario {
    scenario.with_option("weight", Setting::Number(weight))
}

fn is_excepted(scenario: &Scenario) -> bool {
    scenario.params.values().any(|value| matches!(value, Value::Fuzzy { .. }))
        || scenario.options.get("schedule") == Some(&Setting::Choice("free".into()))
}

/// Turns an objective into a loss, of which less is better.
fn sign(scenario: &Scenario) -> f64 {
    let model = models().into_iter().find(|model| model.id == scenario.model).unwrap();
    if model.goal == Goal::Cost { 1.0 } else { -1.0 }
}

#[track_caller]
fn assert_proved(scenario: &Scenario) {
    let proof = prove(scenario).unwrap_or_else(|error| panic!("{error} in {scenario:?}"));
    let objective = solve(scenario).unwrap().objective;
    let gap = sign(scenario) * (objective - proof.bound) / objective.abs();
    assert!(proof.proved && (-ROUNDING..=GAP).contains(&gap), "{proof:?} in {scenario:?}");
}

#[track_caller]
fn assert_refused(scenario: &Scenario, field: &str) {
    let error = prove(scenario).unwrap_err();
    assert_eq!((error.kind, &*error.field), (ErrorKind::Limit, field), "{error}");
}

#[test]
fn every_example_of_the_papers_is_proved_unless_fuzzy_or_free() {
    for (_, scenario) in PAPERS.into_iter().flat_map(examples) {
        if is_excepted(&scenario) {
            assert_eq!(prove(&scenario).unwrap_err().kind, ErrorKind::Limit);
        } else {
            assert_proved(&scenario);
        }
    }
}

#[test]
fn the_whole_front_of_the_opening_example_is_proved() {
    for weight in [0.0, 0.25, 0.75, 1.0] {
        assert_proved(&weighted(example("linear-demand", "front"), weight));
    }
}

#[test]
fn each_parameter_may_be_an_interval_alone_or_with_all_the_others() {
    for model in PAPERS {
        let known = example(model, "paper");
        let mut all = known.clone();
        for (name, value) in &known.params {
            let Value::Number(number) = *value else { unreachable!() };
            let wide = interval(0.85 * number, number);
            assert_proved(&known.clone().with(name, wide));
            all = all.with(name, wide);
        }
        assert_proved(&all);
    }
}

#[test]
fn a_wrong_policy_under_intervals_is_caught() {
    let cases = [
        ("linear-demand", "front"),
        ("linear-demand", "paper-intervals"),
        ("finite-horizon", "intervals"),
        ("ramp-demand", "intervals"),
        ("trade-credit", "intervals"),
    ];
    for (model, id) in cases {
        let scenario = weighted(example(model, id), 0.0);
        // The optimist's policy is wrong for the pessimist.
        let wrong = solve(&weighted(scenario.clone(), 1.0)).unwrap().policy;
        let proof = prove_policy(&scenario, &wrong).unwrap();
        assert!(!proof.proved, "{model} {id}: {proof:?}");
        let better = evaluate(&scenario, &proof.better.unwrap()).unwrap().objective;
        assert!(sign(&scenario) * (proof.objective - better) > 0.0, "{model} {id}");
        assert!((better - proof.bound).abs() <= GAP * better.abs(), "{model} {id}");
    }
}

#[test]
fn a_best_case_inside_an_interval_is_within_the_bound() {
    let scenario = example("linear-demand", "paper").with("cycle_time", interval(1.6, 4.0));
    let scenario = weighted(scenario, 1.0);
    let best_length = solve(&scenario).unwrap().extremes.unwrap().best["cycle_time"];
    assert!((1.7..3.9).contains(&best_length));
    assert_proved(&scenario);
}

#[test]
fn a_formula_is_proved_under_an_interval_only_if_its_effect_is_known() {
    let scenario = |demand: &str| {
        let mut scenario = Scenario::new("custom")
            .with("a", interval(1.0, 3.0))
            .with("unit_cost", 2.0)
            .with("shortage_cost", 9.0)
            .with("lost_sale_cost", 12.0);
        let formulas = [("demand", demand), ("holding_cost", "2"), ("ordering_cost", "60")];
        scenario.formulas = formulas.map(|(name, text)| (name.into(), text.into())).into();
        scenario
    };
    assert_proved(&scenario("100 + a sqrt(t)"));
    assert_refused(&scenario("100 + 20 sin(a t)"), "a");
}

#[test]
fn a_papers_own_arithmetic_is_not_proved() {
    for model in ["linear-demand", "trade-credit"] {
        assert_refused(&example(model, "paper").by(Method::Published), "model");
    }
}

struct Dice(TestRng);

impl Dice {
    fn new(seed: u64, number: u64) -> Self {
        let bytes = [seed, number, 0, 0].map(u64::to_le_bytes);
        Self(TestRng::from_seed(RngAlgorithm::ChaCha, bytes.as_flattened()))
    }

    fn between(&mut self, low: f64, high: f64) -> f64 {
        self.0.random_range(low..high)
    }

    fn chance(&mut self, share: f64) -> bool {
        self.0.random_bool(share)
    }

    /// A factor that is as likely to be small as large.
    fn factor(&mut self, most: f64) -> f64 {
        most.powf(self.between(-1.0, 1.0))
    }

    /// A value for a parameter, around a typical one.
    fn number(&mut self, model: &str, name: &str, typical: f64) -> f64 {
        match (model, name) {
            (_, "markup") => self.between(1.02, 2.0),
            (_, "demand_shape") => self.between(0.0, 0.7),
            (_, "backlog_fraction") => self.between(0.7, 1.1).min(1.0),
            (_, "growth_rate") => self.between(-5.0, 5.0),
            (_, "stock_threshold") => typical * self.factor(100.0),
            (_, "impatience" | "credit_period") if self.chance(0.1) => 0.0,
            (_, "impatience" | "interest_earned" | "interest_charged") => {
                typical * self.factor(20.0)
            }
            ("finite-horizon", "ordering_cost") => 20.0 * typical * self.factor(10.0),
            ("finite-horizon", "horizon") => typical * self.between(0.5, 1.0),
            ("finite-horizon", "initial_demand") => typical * self.between(1.0, 2.0),
            ("finite-horizon", "demand_growth") => self.between(-10.0, 40.0),
            ("finite-horizon", "demand_curvature") => self.between(-1.0, 2.0),
            _ => typical * self.factor(2.5),
        }
    }

    fn scenario(&mut self, model: &str) -> Scenario {
        let mut scenario = example(model, "paper");
        match model {
            "linear-demand" | "rising-costs" if self.chance(0.4) => {
                scenario = scenario.with("cycle_time", 2.0);
            }
            "ramp-demand" if self.chance(0.5) => {
                scenario = scenario.with_option("start", Setting::Choice("shortage".into()));
            }
            _ => {}
        }
        let uncertain_share = self.between(0.0, 0.7);
        for (name, value) in &mut scenario.params {
            let Value::Number(typical) = *value else { unreachable!() };
            let [one, other] = [(); 2].map(|()| self.number(model, name, typical));
            let is_uncertain = self.chance(uncertain_share);
            *value =
                if is_uncertain { interval(one.min(other), one.max(other)) } else { one.into() };
        }
        weighted(scenario, self.between(-0.2, 1.2).clamp(0.0, 1.0))
    }

    /// A policy with each decision changed by up to a factor. Some have no shortage.
    fn near(&mut self, policy: &Policy, most: f64) -> Policy {
        let mut moved = Policy::default();
        for name in policy.0.keys() {
            let number = policy.number(name).unwrap() * self.factor(most);
            let allowed = match name.as_str() {
                "orders" => (number + self.between(-1.0, 1.0)).round().max(1.0),
                "service_level" => number.min(1.0),
                "stockout_time" => number.min(moved.number("cycle_time").unwrap_or(number)),
                _ => number,
            };
            moved = moved.with(name, allowed);
        }
        moved
    }
}

/// The lowest loss of a policy, of random rivals, and of ever smaller moves from the best of those.
fn lowest_loss(scenario: &Scenario, policy: &Policy, dice: &mut Dice) -> f64 {
    let sign = sign(scenario);
    let loss = |policy: &Policy| {
        evaluate(scenario, policy).map_or(f64::INFINITY, |result| sign * result.objective)
    };
    let rivals = (0..RIVALS).map(|_| dice.near(policy, 30.0)).map(|rival| (loss(&rival), rival));
    let (mut lowest, mut best) = rivals.min_by(|one, other| one.0.total_cmp(&other.0)).unwrap();
    for step in 0..STEPS {
        let moved = dice.near(&best, 1.0 + 2.0 * 0.9_f64.powi(step as i32));
        let moved_loss = loss(&moved);
        if moved_loss < lowest {
            (lowest, best) = (moved_loss, moved);
        }
    }
    lowest.min(loss(policy))
}

fn setting(name: &str) -> u64 {
    std::env::var(name).map_or(1, |text| text.parse().unwrap())
}

fn assert_no_bound_is_beaten(model: &str) {
    let (mut solved, mut bounded) = (0, 0);
    for number in 0..SCENARIOS * setting("LOTLAB_DEPTH") {
        let mut dice = Dice::new(setting("LOTLAB_SEED"), number);
        let scenario = dice.scenario(model);
        let described = serde_json::to_string(&scenario).unwrap();
        let Ok(optimum) = solve(&scenario) else { continue };
        solved += 1;
        match prove(&scenario) {
            Ok(proof) => {
                let bound = sign(&scenario) * proof.bound;
                let lowest = lowest_loss(&scenario, &optimum.policy, &mut dice);
                assert!(bound <= lowest + ROUNDING * lowest.abs(), "{proof:?} in {described}");
                bounded += 1;
            }
            Err(error) => assert_eq!(error.kind, ErrorKind::Limit, "{error} in {described}"),
        }
    }
    // The work may run out, but seldom.
    assert!(solved > 0 && 10 * bounded >= 9 * solved, "{bounded} bounds for {solved} optima");
}

#[test]
fn no_rival_beats_the_bound_in_a_random_scenario() {
    PAPERS.into_iter().for_each(assert_no_bound_is_beaten);
}
