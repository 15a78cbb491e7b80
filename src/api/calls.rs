//! The released calls. Each converts its scenario, and hands over to the layer that does the work.

use super::scenario::Scenario;
use super::written::Written;
use crate::error::Result;
use crate::features::answers::{Answered, evaluate_draft, solve_draft};
use crate::features::item_table::{self, SolvedTable};
use crate::models::custom;
use crate::solve::{self, Proof, Solution, Variation};
use crate::spec::{FieldKey, Policy};

/// The best policy.
///
/// ```
/// let scenario = lotlab::Scenario::new("eoq")
///     .with("demand", 1300.0)
///     .with("ordering_cost", 8.0)
///     .with("holding_cost", 0.225);
/// let best = lotlab::solve(&scenario)?;
/// assert!((best.order_quantity - 304.0468).abs() < 1e-4);
/// # Ok::<(), lotlab::Error>(())
/// ```
pub fn solve(scenario: &Scenario) -> Result<Solution> {
    Ok(solve_draft(&scenario.checked()?.into())?.result.answer)
}

/// The result of a given policy.
pub fn evaluate(scenario: &Scenario, policy: &Policy) -> Result<Solution> {
    Ok(evaluate_draft(&scenario.checked()?.into(), policy.clone())?.result.answer)
}

/// Like [`solve`], for a scenario with text in it, and with the doubts about that text.
///
/// ```
/// let exercise = lotlab::Written::new("eoq")
///     .with("demand", "60")
///     .with("ordering_cost", "$25")
///     .with("holding_cost", "2 cents a day");
/// let doubt = &lotlab::solve_written(&exercise)?.doubts[0];
/// assert_eq!(doubt.question, "Demand: for which time is “60”?");
///
/// let daily = &doubt.choices[1];
/// let settled = lotlab::solve_written(&exercise.with(&daily.field, &daily.text))?;
/// assert_eq!((settled.answer.order_quantity.round(), settled.doubts), (387.0, vec![]));
/// # Ok::<(), lotlab::Error>(())
/// ```
pub fn solve_written(scenario: &Written) -> Result<Answered<Solution>> {
    Ok(solve_draft(scenario.checked()?)?.result)
}

/// Like [`evaluate`], for a scenario with text in it. Each decision is a name and a text, such as
/// "monthly" for the order quantity.
pub fn evaluate_written(scenario: &Written, policy: &[(&str, &str)]) -> Result<Answered<Solution>> {
    let mut draft = scenario.checked()?.clone();
    draft.texts.extend(policy.iter().map(|&(name, text)| (FieldKey::trial(name), text.into())));
    // The zeros stand in for the texts, so that an unknown name is noticed.
    let names = policy.iter().fold(Policy::default(), |names, (name, _)| names.with(name, 0.0));
    Ok(evaluate_draft(&draft, names)?.result)
}

/// Proves the policy that [`solve`] gives. It fails with [`crate::ErrorKind::Limit`] for what it
/// does not cover, such as fuzzy or chosen values and free schedules, and if it needs too much work.
///
/// ```
/// let scenario = &lotlab::models()[7].examples[2].scenario;
/// let proof = lotlab::prove(scenario)?;
/// assert!(proof.proved && proof.bound <= lotlab::solve(scenario)?.objective);
/// # Ok::<(), lotlab::Error>(())
/// ```
pub fn prove(scenario: &Scenario) -> Result<Proof> {
    solve::prove(&scenario.checked()?)
}

/// Proves a given policy, or finds a better one.
pub fn prove_policy(scenario: &Scenario, policy: &Policy) -> Result<Proof> {
    solve::prove_policy(&scenario.checked()?, policy)
}

/// The best policy for each weight on the best case, in the order given.
pub fn pareto(scenario: &Scenario, weights: &[f64]) -> Result<Vec<Solution>> {
    solve::pareto(&scenario.checked()?, weights)
}

/// A row for each parameter of the scenario, in the model's order, and each change in per cent.
/// A change that makes the scenario invalid gives a row with an `error`, and spoils no other row.
pub fn sensitivity(scenario: &Scenario, percents: &[f64]) -> Result<Vec<Variation>> {
    solve::sensitivity(&scenario.checked()?, percents)
}

/// The `custom` scenario that has the same exact answer as a built-in one.
pub fn as_formulas(scenario: &Scenario) -> Result<Scenario> {
    custom::as_formulas(&scenario.into()).map(Scenario::from)
}

/// Solves a scenario for each row of a CSV file, tab-separated text or an xlsx workbook. A column
/// overrides the scenario's parameter.
///
/// ```
/// let shared = lotlab::Written::new("eoq").with("ordering_cost", "$8");
/// let table = lotlab::solve_table(&shared, b"Item,Annual demand,Carrying cost\nbolt,1300,0.225")?;
/// assert_eq!(table.rows[0].result.as_ref().unwrap().order_quantity.round(), 304.0);
/// # Ok::<(), lotlab::Error>(())
/// ```
pub fn solve_table(scenario: &Written, bytes: &[u8]) -> Result<SolvedTable> {
    solve_table_as(scenario, bytes, &[])
}

/// Like [`solve_table`], with other headings for the columns at some places. An empty heading
/// passes its column over.
pub fn solve_table_as(
    scenario: &Written,
    bytes: &[u8],
    headings: &[Option<String>],
) -> Result<SolvedTable> {
    Ok(solve_table_with_doubts(scenario, bytes, headings)?.answer)
}

/// Like [`solve_table_as`], with the first doubt about each field.
pub fn solve_table_with_doubts(
    scenario: &Written,
    bytes: &[u8],
    headings: &[Option<String>],
) -> Result<Answered<SolvedTable>> {
    item_table::solve_table(scenario.checked()?, bytes, headings).map(Answered::from)
}
