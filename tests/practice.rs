//! Exercises: the numbers that a seed gives, and the verdicts on answers.

use lotlab::page::practice::{answer_key, practise};
use lotlab::page::sharing::Document;
use serde_json::{Value as Json, json};

fn shop() -> Json {
    json!({
        "model": "eoq",
        "params": {"demand": "500 a month", "ordering_cost": "$45", "holding_cost": "20%", "unit_cost": 12.5, "lead_time": "4 days"},
        "exercise": {
            "wording": "A shop sells {demand}, at {unit_cost} each. {unknown}",
            "vary": {"demand": 30, "ordering_cost": 20, "unit_cost": 10, "lead_time": 50},
            "ask": ["order_quantity", "cycle_time", "objective"],
        },
    })
}

fn opened(mut exercise: Json, typed: Json) -> Document {
    exercise["view"] = json!({"typed": typed});
    Document::from_file(exercise.to_string().as_bytes()).unwrap().reopened("en").unwrap()
}

fn practised(exercise: Json, typed: Json) -> lotlab::Result<Json> {
    let work = opened(exercise, typed);
    practise(work.clone(), &work.exercise.unwrap(), "en").map(|practice| json!(practice))
}

fn key(exercise: Json, seeds: &[String]) -> Vec<Vec<String>> {
    let work = opened(exercise, json!({}));
    let table = answer_key(work.clone(), &work.exercise.unwrap(), seeds).unwrap();
    table.rows.into_iter().map(|row| row.into_iter().map(|cell| cell.text).collect()).collect()
}

/// Students hold links with these seeds, so the inputs here may never change.
#[test]
fn a_seed_gives_its_recorded_numbers() {
    let rows = key(shop(), &["20260417", " S-001", "s-001", "Zoë"].map(String::from));
    let inputs: Vec<String> = rows.iter().map(|row| row[1..5].join(" | ")).collect();
    assert_eq!(
        inputs,
        [
            "480 a month | $45 | 13 | 4 days",
            "400 a month | $50 | 12.2 | 6 days",
            "400 a month | $50 | 12.2 | 6 days",
            "420 a month | $38 | 12.2 | 2 days"
        ]
    );
}

#[test]
fn the_wording_has_the_student_s_numbers_and_the_rest_is_listed() {
    let practice = practised(shop(), json!({})).unwrap();
    assert_eq!(practice["wording"], "A shop sells 500 a month, at 12.5 each. {unknown}");
    assert_eq!(
        practice["given"],
        json!(["Ordering cost ($/order): $45", "Holding cost: 20%", "Lead time: 4 days"])
    );
}

#[test]
fn no_seed_gives_a_variant_without_an_answer() {
    let tight = json!({
        "model": "eoq",
        "params": {"demand": 950, "production_rate": 1000, "ordering_cost": 8, "holding_cost": 1},
        "exercise": {"vary": {"demand": 50, "production_rate": 50}},
    });
    let rows = key(tight, &(0..300).map(|seed| seed.to_string()).collect::<Vec<_>>());
    for row in &rows {
        let [demand, rate, lot] =
            [1, 2, 3].map(|column| row[column].replace('\u{202f}', "").parse::<f64>().unwrap());
        assert!(demand % 50.0 == 0.0 && (475.0..=1425.0).contains(&demand) && demand < rate);
        assert!((lot / (16.0 * demand / (1.0 - demand / rate)).sqrt() - 1.0).abs() < 1e-5);
    }
    assert!(rows.iter().map(|row| &row[1..]).collect::<std::collections::BTreeSet<_>>().len() > 60);
}

fn verdict(exercise: Json, name: &str, answer: &str) -> String {
    let practice = practised(exercise, json!({format!("view.checked.{name}"): answer})).unwrap();
    let question =
        practice["questions"].as_array().unwrap().iter().find(|question| question["name"] == name);
    question.unwrap()["verdict"][1].as_str().unwrap().into()
}

#[test]
fn an_answer_is_right_or_its_slip_is_named() {
    // The order is √(2 · 6000 · 45 / 2.5) = 464.76.
    for (name, answer, words) in [
        ("order_quantity", "465", "Right"),
        ("order_quantity", "464.8 units", "Right"),
        ("order_quantity", "EOQ (Q*) = about 465 sprockets", "Right"),
        ("order_quantity", "465 units blorply", "does not understand “blorply”"),
        ("order_quantity", "470", "close"),
        ("order_quantity", "134", "time units"),
        ("order_quantity", "329", "The 2 under"),
        ("order_quantity", "1643", "share of the price"),
        ("order_quantity", "216000", "square root"),
        ("order_quantity", "900", "too high"),
        ("order_quantity", "$465", "money"),
        ("cycle_time", "28.3 days", "Right"),
        ("cycle_time", "0.077", "Right"),
        ("cycle_time", "28.3", "time units"),
        ("cycle_time", "28", "time units"),
        ("objective", "$1,162", "Right"),
        ("objective", "1743", "half an order"),
        ("objective", "76162", "another figure"),
    ] {
        let said = verdict(shop(), name, answer);
        assert!(said.contains(words), "{answer}: {said}");
    }
    let discount = json!({
        "model": "discount",
        "params": {"demand": 1000, "ordering_cost": 10, "holding_rate": 0.2},
        "options": {"tiers": [[0, 10], [500, 9]]},
        "exercise": {},
    });
    assert_eq!(verdict(discount.clone(), "order_quantity", "500"), "Right.");
    assert!(verdict(discount, "order_quantity", "100").contains("discount was not checked"));
}

fn question(scenario: &Json, name: &str, answer: &str) -> Json {
    let mut exercise = scenario.clone();
    exercise["exercise"] = json!({"ask": [name]});
    let practice = practised(exercise, json!({format!("view.checked.{name}"): answer})).unwrap();
    practice["questions"][0].clone()
}

/// The order is 73, every 0.0365 years or 13.33 days. Ordering and holding each cost 2.74 a year.
fn quick() -> Json {
    let params = json!({"demand": "2000 a year", "ordering_cost": 0.1, "holding_cost": 0.075});
    json!({"model": "eoq", "params": params})
}

/// The order is 2.336, with a chance of 0.7995 of no shortage. Its fill rate is 0.9776.
fn few() -> Json {
    let params =
        json!({"demand": 2, "demand_sd": 0.4, "overage_cost": 2.005, "underage_cost": 7.995});
    json!({"model": "newsvendor", "params": params})
}

#[test]
fn a_rightly_rounded_answer_is_never_plainly_wrong() {
    for (scenario, name, answers) in [
        (quick(), "cycle_time", [("0.0365", "right"), ("0.04", "rough"), ("0.040", "wrong")]),
        (quick(), "cycle_time", [("0.037", "right"), ("0", "rough"), ("0.03", "wrong")]),
        (
            quick(),
            "cycle_time",
            [("13.3 days", "right"), ("13 days", "rough"), ("14 days", "wrong")],
        ),
        (
            quick(),
            "cycle_time",
            [("1.9 weeks", "right"), ("2 weeks", "rough"), ("2.0 weeks", "wrong")],
        ),
        (quick(), "objective", [("$5.48", "right"), ("$5", "rough"), ("$5.00", "wrong")]),
        (quick(), "order_quantity", [("73", "right"), ("70", "rough"), ("75", "wrong")]),
        (quick(), "orders_per_period", [("27.4", "right"), ("27", "rough"), ("28", "wrong")]),
        (few(), "order_quantity", [("2.34", "right"), ("3", "rough"), ("4", "wrong")]),
        (few(), "cycle_service", [("80%", "right"), ("1", "rough"), ("70%", "wrong")]),
        (few(), "fill_rate", [("97.8", "right"), ("100%", "rough"), ("97%", "wrong")]),
    ] {
        for (answer, mark) in answers {
            let verdict = &question(&scenario, name, answer)["verdict"];
            assert_eq!(verdict[0], mark, "{name}, {answer}: {verdict}");
        }
    }
}

#[test]
fn a_round_answer_that_is_also_a_slip_is_told_both() {
    // The best order is 105.41, and 100 is the best at the first price.
    let discount = json!({
        "model": "discount",
        "params": {"demand": 1000, "ordering_cost": 10, "holding_rate": 0.2},
        "options": {"tiers": [[0, 10], [103, 9]]},
    });
    let said = question(&discount, "order_quantity", "100")["verdict"].to_string();
    assert!(
        said.contains("rounded too far") && said.contains("discount was not checked"),
        "{said}"
    );
}

#[test]
fn each_question_states_its_precision() {
    let plan = json!({
        "model": "lot-sizing",
        "params": {"ordering_cost": 54, "holding_cost": 0.4},
        "options": {"demands": [10, 62, 12, 130]},
    });
    for (scenario, name, precision) in [
        (quick(), "cycle_time", "Give it to 3 significant digits."),
        (quick(), "order_quantity", "Give it to the nearest whole unit."),
        (few(), "order_quantity", "Give it to 3 significant digits."),
        (plan, "orders", "Give it as a whole number."),
    ] {
        assert_eq!(question(&scenario, name, "")["precision"], precision);
    }
}

#[test]
fn a_faulty_exercise_names_its_key() {
    for (key, faulty) in [
        ("ask", json!(["colour"])),
        ("vary", json!({"colour": 5})),
        ("vary", json!({"demand": 150})),
    ] {
        let mut exercise = shop();
        exercise["exercise"][key] = faulty;
        assert_eq!(practised(exercise, json!({})).unwrap_err().field, key);
    }
}
