//! Every chart and table of every scenario can be made, whatever the magnitudes.

use crate::check;
use crate::scenarios::{Case, MODELS, extreme, is_built_in, is_of_the_chapter, uncertain};
use lotlab::page::chart::*;
use lotlab::page::text::{
    alternatives::alternatives, answer::answer, comparison::comparison, details::details,
    working::working,
};
use lotlab::page::{Pinned, StudyRequest};
use lotlab::{Scenario, evaluate, pareto};
use proptest::prelude::*;
use proptest::test_runner::TestCaseResult;

fn draws(figure: &Figure) -> TestCaseResult {
    for style in [Style::for_export(640.0, 400.0), Style::for_export(20.0, 0.0)] {
        let document = svg(figure, &style).unwrap();
        prop_assert!(
            document.ends_with("</svg>\n") && !document.contains("NaN"),
            "{}",
            figure.title
        );
        let readout = read_out(figure, &style, [300.0, 150.0]);
        prop_assert!(readout.place.iter().chain(&readout.pixel).all(|number| number.is_finite()));
    }
    // The figure must survive the trip to JavaScript and back, where NaN would become null.
    prop_assert!(
        serde_json::from_value::<Figure>(serde_json::json!(figure)).is_ok(),
        "{}",
        figure.title
    );
    prop_assert!(!figure.table().csv("en").contains("NaN"));
    Ok(())
}

fn shows_everything(scenario: Scenario) -> TestCaseResult {
    let Ok(mut request) = StudyRequest::of((&scenario).into()) else {
        return Err(TestCaseError::reject("invalid"));
    };
    prop_assume!(request.result.figure("orders").is_none_or(|orders| orders < 1500.0));
    request.trial = evaluate(&scenario, &first_guess(&request.study().unwrap())).ok();
    request.pinned = Some(Pinned { spec: request.spec.clone(), result: request.result.clone() });
    let study = request.study().unwrap();
    for name in chart_names(&study) {
        let figure = match name {
            "front" => pareto(&scenario, &[0.0, 0.5, 1.0])
                .map(|results| front_chart(&study, &results, Before::default())),
            _ => chart(&study, name, Before::default()),
        };
        // Some charts solve another scenario, which may have no answer. And the true stock level
        // behind a paper's policy may be too large to compute.
        let may_fail = ["front", "methods", "second-methods", "other-start"].contains(&name)
            || (name == "stock" && scenario.method == lotlab::Method::Published);
        prop_assert!(figure.is_ok() || may_fail, "{name}: {:?}", figure.err());
        figure.iter().try_for_each(draws)?;
    }
    let tables =
        [details(&study).unwrap(), alternatives(&study), comparison(&study).into_iter().collect()];
    let words = serde_json::json!([answer(&study)]).to_string()
        + &serde_json::json!(tables).to_string()
        + &working(&study, &[]).latex;
    prop_assert!(!words.contains("NaN") && !words.contains("inf "), "{words}");
    Ok(())
}

#[test]
fn at_any_magnitude() {
    check(200, extreme(is_built_in), |Case(scenario, _)| shows_everything(scenario));
    check(200, extreme(is_of_the_chapter), |Case(scenario, _)| shows_everything(scenario));
}

#[test]
fn under_uncertainty() {
    check(12, uncertain(0.2, false, is_built_in), |Case(scenario, _)| shows_everything(scenario));
    check(20, uncertain(0.2, false, is_of_the_chapter), |Case(scenario, _)| {
        shows_everything(scenario)
    });
}

#[test]
fn for_every_example() {
    for example in MODELS.iter().flat_map(|model| &model.examples) {
        shows_everything(example.scenario.clone()).unwrap();
    }
}
