//! Seeded properties of every model. Set `LOTLAB_DEPTH=50` for fifty times as many cases, and
//! `LOTLAB_SEED` for other ones. A failing scenario is shrunk, and printed as JSON.

mod chapter;
mod charts;
mod dials;
mod doubts;
mod families;
mod mixes;
mod optimum;
mod rivals;
mod scenarios;
mod shrinking;
mod simulation;
mod text;
mod typed;
mod unbeaten;
mod uncertainty;
mod written;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestCaseResult, TestRunner};

/// Enough for every step on every parameter. The default depends on the number of cases.
const MOST_SHRINKING_STEPS: u32 = 500;

fn setting(name: &str) -> u32 {
    std::env::var(name).map_or(1, |text| text.parse().unwrap())
}

fn check<S: Strategy>(cases: u32, strategy: S, property: impl Fn(S::Value) -> TestCaseResult) {
    let config = Config {
        cases: cases * setting("LOTLAB_DEPTH"),
        rng_seed: RngSeed::Fixed(setting("LOTLAB_SEED").into()),
        failure_persistence: None,
        max_shrink_iters: MOST_SHRINKING_STEPS,
        max_global_rejects: 4 * cases * setting("LOTLAB_DEPTH"),
        ..Config::default()
    };
    if let Err(failure) = TestRunner::new(config).run(&strategy, property) {
        panic!("{failure}");
    }
}

fn close(one: f64, other: f64, tolerance: f64) -> bool {
    (one - other).abs() <= tolerance * one.abs().max(other.abs())
}

/// The size of the amounts that an objective is summed from, which bounds its rounding error.
fn gross(result: &lotlab::Solution) -> f64 {
    result.breakdown.values().map(|amount| amount.abs()).sum()
}

/// The objective as a loss, so that lower is better for costs and profits alike.
fn loss(result: &lotlab::Solution) -> f64 {
    if result.goal == lotlab::Goal::Cost { result.objective } else { -result.objective }
}
