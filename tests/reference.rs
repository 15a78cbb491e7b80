//! The reference cases, run natively. `tests/node/reference.test.mjs` runs them against the wasm.

use lotlab::{Policy, Written};
use serde_json::Value as Json;

fn rounded(json: &Json) -> String {
    match json {
        Json::Number(number) => format!("{:.11e}", number.as_f64().unwrap()),
        Json::Array(items) => items.iter().map(rounded).collect::<Vec<_>>().join(" "),
        Json::Object(entries) => {
            entries.iter().map(|(key, item)| format!("{key} {}", rounded(item))).collect()
        }
        other => other.to_string(),
    }
}

fn outcome(case: &Json) -> Result<Json, lotlab::Error> {
    if let Some(text) = case["text"].as_str() {
        return lotlab::parse_value(text, case["locale"].as_str().unwrap())
            .map(|value| serde_json::json!(value));
    }
    if case["call"] == "fit_demand" {
        let (sales, shape): (Vec<f64>, _) = serde_json::from_value(case["args"].clone()).unwrap();
        return lotlab::fit_demand(&sales, shape).map(|fit| serde_json::json!(fit));
    }
    if let Some(file) = case["args"][1]["file"].as_str() {
        let bytes = std::fs::read(format!("tests/cases/{file}")).unwrap();
        let table =
            lotlab::solve_table(&serde_json::from_value(case["args"][0].clone()).unwrap(), &bytes)?;
        return Ok(serde_json::json!(table));
    }
    let given = if case["call"].is_null() { &case["scenario"] } else { &case["args"][0] };
    let written = serde_json::from_value::<Written>(given.clone()).unwrap();
    if case["call"] == "prove" {
        return lotlab::prove(&written.read()?).map(|proof| serde_json::json!(proof));
    }
    let Some(policy) = case["policy"].as_object() else {
        return lotlab::solve_written(&written).map(|answer| serde_json::json!(answer));
    };
    if let Ok(numbers) = serde_json::from_value::<Policy>(case["policy"].clone()) {
        return lotlab::evaluate(&written.read()?, &numbers)
            .map(|result| serde_json::json!(result));
    }
    let texts: Vec<String> = policy
        .values()
        .map(|value| value.as_str().map_or(value.to_string(), String::from))
        .collect();
    let policy: Vec<(&str, &str)> =
        policy.keys().map(String::as_str).zip(texts.iter().map(String::as_str)).collect();
    lotlab::evaluate_written(&written, &policy).map(|answer| serde_json::json!(answer))
}

/// The fields that an outcome doubts or refuses.
fn questioned(outcome: &Result<Json, lotlab::Error>) -> Vec<Json> {
    match outcome {
        Ok(got) => got["doubts"]
            .as_array()
            .into_iter()
            .flatten()
            .map(|doubt| doubt["field"].clone())
            .collect(),
        Err(error) => vec![error.field.as_str().into()],
    }
}

/// A reason has a field's name in words, where a case has its key.
fn names(error: &lotlab::Error, word: &str) -> bool {
    error.to_string().contains(word)
        || error.reason.to_lowercase().contains(&word.replace('_', " "))
}

fn fault(case: &Json) -> Option<String> {
    let outcome = outcome(case);
    let questioned = questioned(&outcome);
    let to_ask = case["ask"].as_array().or(case["or_ask"].as_array());
    if to_ask.is_some_and(|fields| fields.iter().any(|field| questioned.contains(field))) {
        return None;
    }
    if case["ask"].is_array() || (case["sure"] == true && !questioned.is_empty()) {
        return Some(format!("questioned {questioned:?}"));
    }
    let got = match (outcome, case["error"].as_str()) {
        (Err(error), Some(word)) if names(&error, word) => return None,
        (Err(error), _) => return Some(format!("failed with {error}")),
        (Ok(_), Some(_)) => return Some("was accepted".into()),
        (Ok(got), None) => got,
    };
    let Some(expected) = case["expect"].as_object() else {
        return (rounded(&got) != rounded(&case["value"])).then(|| format!("read as {got}"));
    };
    expected.iter().find_map(|(path, pair)| {
        let value = got.pointer(&format!("/{}", path.replace('.', "/").replace("/length", "")));
        if pair.is_string() {
            return (value != Some(pair)).then(|| format!("{path} is {value:?}, not {pair}"));
        }
        let value = value
            .and_then(|value| value.as_array().map(|list| list.len() as f64).or(value.as_f64()));
        let close = value.is_some_and(|value| {
            (value - pair[0].as_f64().unwrap()).abs() <= pair[1].as_f64().unwrap()
        });
        (!close).then(|| format!("{path} is {value:?}, not {pair}"))
    })
}

fn check(set: &str) {
    let cases: Vec<Json> = serde_json::from_str(set).unwrap();
    let described = |case: &Json| {
        fault(case).map(|fault| format!("{} {}: {fault}", case["name"], case["text"]))
    };
    assert!(!cases.is_empty());
    assert_eq!(cases.iter().filter_map(described).collect::<Vec<_>>(), Vec::<String>::new());
}

#[test]
fn eoq_and_dutta_kumar() {
    check(include_str!("cases/first.json"));
}

#[test]
fn typed_values() {
    check(include_str!("cases/typed.json"));
}

#[test]
fn the_other_papers() {
    check(include_str!("cases/papers.json"));
}

#[test]
fn intervals_and_fuzzy_numbers() {
    check(include_str!("cases/uncertain.json"));
}

#[test]
fn formulas_and_free_schedules() {
    check(include_str!("cases/own.json"));
}

#[test]
fn exercises_as_they_are_written() {
    check(include_str!("cases/written.json"));
}

#[test]
fn typed_models_that_are_easy_to_get_wrong() {
    check(include_str!("cases/hard.json"));
}

#[test]
fn the_ingredients_of_the_literature() {
    check(include_str!("cases/literature.json"));
}

#[test]
fn the_rest_of_the_chapter() {
    check(include_str!("cases/chapter.json"));
}

#[test]
fn optima_under_intervals_and_chosen_parameters() {
    check(include_str!("cases/optima.json"));
}

#[test]
fn mixes_with_a_tempting_valley_or_no_optimum() {
    check(include_str!("cases/valleys.json"));
}

#[test]
fn tables_and_fits() {
    check(include_str!("cases/tables.json"));
}

#[test]
fn texts_that_are_understood_or_asked_about() {
    check(include_str!("cases/asked.json"));
}

#[test]
fn public_exercises_as_a_student_types_them() {
    check(include_str!("cases/exercises.json"));
}

#[test]
fn wordings_of_every_field() {
    check(include_str!("cases/wordings.json"));
}
