//! The calls as JavaScript sees them. Nothing else in the crate touches a JavaScript value.

mod convert;
mod page;
mod scenario;
mod work;

use crate::api;
use crate::error::{Error, Result};
use crate::features::answers::{evaluate_draft, solve_draft};
use crate::features::sharing::Document;
use crate::features::{item_table, sales, sharing};
use crate::input::field;
use crate::input::scenario::{Draft, Loose};
use crate::models::custom;
use crate::spec::Spec;
use convert::{Returned, input, returned};
use scenario::on_scenario;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(start, private)]
fn start() {
    console_error_panic_hook::set_once();
    crate::input::field::PLATFORM.set(convert::sample_number);
}

#[wasm_bindgen(typescript_custom_section)]
const WRITTEN_TYPES: &str = r#"export interface Scenario {
    /** The unit of the numbers, and the working year. */
    calendar?: Calendar;
    /** Decides text such as "1,150"; "en-US" if absent. */
    locale?: string;
    /** Lets the published method range the paper's formula over values for which the paper has no procedure. */
    beyond_paper?: boolean;
}

/** @internal */
export type Spec = Scenario;

/** The names of the units of time and money. */
export interface Units extends UnitNames {}

/** A value, and the words that say how its text was read. */
export interface Reading {
    value: Value;
    understood: string | null;
}

/** What a call would ask about its inputs. It has answered by the first choice of each doubt. */
export interface Doubted {
    doubts: Doubt[];
}

/** A table's own doubts are the first of its rows' about each field. */
export interface DoubtedTable extends SolvedTable, Doubted {
    rows: (SolvedRow & { result?: Doubted })[];
}

/** A number, or text such as "500 a day". */
export type WrittenNumber = number | string;

/** A scenario whose numbers may be text. */
export interface WrittenScenario extends Omit<Scenario, "params" | "options" | "calendar"> {
    params: Record<string, Value | string | Choice | { decide: WrittenNumber[] | string; whole?: boolean } | { interval: WrittenNumber[] } | { fuzzy: WrittenNumber[] }>;
    options?: Record<string, Setting | WrittenNumber[] | WrittenNumber[][] | Record<string, WrittenNumber>[]>;
    calendar?: { unit?: TimeUnit } & Partial<Record<Exclude<keyof Calendar, "unit">, WrittenNumber>>;
}"#;

fn spec_of(draft: &Draft) -> Result<Spec> {
    draft.clone().into_spec()
}

fn read_numbers(list: JsValue, field: &str) -> Result<Vec<f64>> {
    let list =
        if js_sys::ArrayBuffer::is_view(&list) { js_sys::Array::from(&list).into() } else { list };
    input::<Loose>(list, field)?
        .numbers()
        .ok_or_else(|| Error::input(field, "Must be a list of numbers."))
}

fn read_locale(locale: JsValue) -> String {
    locale.as_string().unwrap_or_default()
}

fn read_text(text: JsValue, field: &str) -> Result<String> {
    text.as_string().ok_or_else(|| Error::input(field, "Must be text."))
}

/// Each model's parameters, options and examples.
#[wasm_bindgen(unchecked_return_type = "ModelInfo[]")]
pub fn models() -> Returned {
    returned(|| Ok(api::models()))
}

/// The best policy. Like every call, it fails with a `LotLabError`.
#[wasm_bindgen(unchecked_return_type = "Solution & Doubted")]
pub fn solve(
    #[wasm_bindgen(unchecked_param_type = "WrittenScenario")] scenario: JsValue,
) -> Returned {
    on_scenario(scenario, |draft| Ok(solve_draft(draft)?.result))
}

/// The result of a given policy.
#[wasm_bindgen(unchecked_return_type = "Solution & Doubted")]
pub fn evaluate(
    #[wasm_bindgen(unchecked_param_type = "WrittenScenario")] scenario: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Record<string, Decided | string>")] policy: JsValue,
) -> Returned {
    on_scenario(scenario, |draft| {
        let policy = draft.take_policy(input(policy, "policy")?)?;
        Ok(evaluate_draft(draft, policy)?.result)
    })
}

/// An objective that no policy can beat, and whether a policy is within 0.1% of it: the given one,
/// or else that of `solve`.
#[wasm_bindgen(unchecked_return_type = "Proof")]
pub fn prove(
    #[wasm_bindgen(unchecked_param_type = "WrittenScenario")] scenario: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Record<string, Decided | string>")]
    policy: JsValue,
) -> Returned {
    on_scenario(scenario, |draft| {
        if policy.is_undefined() {
            return crate::solve::prove(&spec_of(draft)?);
        }
        let policy = draft.take_policy(input(policy, "policy")?)?;
        let (spec, policy) = draft.clone().into_spec_with(policy)?;
        crate::solve::prove_policy(&spec, &policy)
    })
}

/// The best policy for each weight on the best case, in the order given.
#[wasm_bindgen(unchecked_return_type = "Solution[]")]
pub fn pareto(
    #[wasm_bindgen(unchecked_param_type = "WrittenScenario")] scenario: JsValue,
    #[wasm_bindgen(unchecked_param_type = "readonly number[] | Float64Array")] weights: JsValue,
) -> Returned {
    on_scenario(scenario, |draft| {
        crate::solve::pareto(&spec_of(draft)?, &read_numbers(weights, "weights")?)
    })
}

/// A row for each parameter and each change in per cent, holding a `result` or an `error`.
#[wasm_bindgen(unchecked_return_type = "Variation[]")]
pub fn sensitivity(
    #[wasm_bindgen(unchecked_param_type = "WrittenScenario")] scenario: JsValue,
    #[wasm_bindgen(unchecked_param_type = "readonly number[] | Float64Array")] percents: JsValue,
) -> Returned {
    on_scenario(scenario, |draft| {
        crate::solve::sensitivity(&spec_of(draft)?, &read_numbers(percents, "percents")?)
    })
}

/// The scenario solved for each row of a CSV file, tab-separated text or an xlsx workbook. `headings`
/// replaces the headings of the columns at some places; an empty one passes its column over.
#[wasm_bindgen(unchecked_return_type = "DoubtedTable")]
pub fn solve_table(
    #[wasm_bindgen(unchecked_param_type = "WrittenScenario")] scenario: JsValue,
    #[wasm_bindgen(unchecked_param_type = "Uint8Array | ArrayBuffer | string")] bytes: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "(string | null)[]")] headings: JsValue,
) -> Returned {
    on_scenario(scenario, |draft| {
        let headings =
            if headings.is_undefined() { Vec::new() } else { input(headings, "headings")? };
        item_table::solve_table(draft, &convert::bytes(bytes)?, &headings)
    })
}

/// A demand rate fitted to the sales of even periods, with its 95% intervals.
#[wasm_bindgen(unchecked_return_type = "DemandFit")]
pub fn fit_demand(
    #[wasm_bindgen(unchecked_param_type = "readonly number[] | Float64Array")] sales: JsValue,
    #[wasm_bindgen(unchecked_param_type = "DemandShape")] shape: JsValue,
) -> Returned {
    returned(|| sales::fit_demand(&read_numbers(sales, "sales")?, input(shape, "shape")?))
}

/// A typed field as a parameter value. The locale only decides text such as "1,150".
#[wasm_bindgen(unchecked_return_type = "Value")]
pub fn parse_value(
    #[wasm_bindgen(unchecked_param_type = "string")] text: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "string")] locale: JsValue,
) -> Returned {
    returned(|| field::parse_value(&read_text(text, "value")?, &read_locale(locale)))
}

/// Text that `parse_value` reads back as the same value in the same locale.
#[wasm_bindgen(unchecked_return_type = "string")]
pub fn format_value(
    #[wasm_bindgen(unchecked_param_type = "Value")] value: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "string")] locale: JsValue,
) -> Returned {
    returned(|| Ok(field::format_value(&input(value, "value")?, &read_locale(locale))))
}

/// The `custom` scenario that has the same exact answer as a built-in one.
#[wasm_bindgen(unchecked_return_type = "Scenario")]
pub fn as_formulas(
    #[wasm_bindgen(unchecked_param_type = "WrittenScenario")] scenario: JsValue,
) -> Returned {
    on_scenario(scenario, |draft| custom::as_formulas(&spec_of(draft)?))
}

/// Reads a scenario file in UTF-8 or UTF-16.
#[wasm_bindgen(unchecked_return_type = "Saved")]
pub fn open_file(bytes: &[u8]) -> Returned {
    returned(|| Document::from_file(bytes))
}

/// Reads a link, or just its fragment.
#[wasm_bindgen(unchecked_return_type = "Saved")]
pub fn open_link(#[wasm_bindgen(unchecked_param_type = "string")] link: JsValue) -> Returned {
    returned(|| Document::from_link(&read_text(link, "link")?))
}

/// The fragment, without its `#`, that holds a scenario given as JSON text.
#[wasm_bindgen(unchecked_return_type = "string")]
pub fn to_link(#[wasm_bindgen(unchecked_param_type = "string")] json: JsValue) -> Returned {
    returned(|| sharing::to_link(&read_text(json, "scenario")?))
}
