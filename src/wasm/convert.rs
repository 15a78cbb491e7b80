//! Values and errors crossing between Rust and JavaScript.

use crate::scenario::Loose;
use crate::{Error, Result};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const ERROR_TYPE: &str =
    "/** What every call throws. */\nexport type LotLabError = Error & Failure;";

/// A plain JavaScript value, or the `Error` to throw.
pub type Returned = std::result::Result<JsValue, JsValue>;

pub fn input<T: DeserializeOwned>(value: JsValue, field: &str) -> Result<T> {
    serde_wasm_bindgen::from_value(value)
        .map_err(|error| Error::input(field, format!("Cannot be read. {error}")))
}

/// The same as [`input`], but much faster for plain data, which crosses as one text.
pub fn loose_input(value: JsValue, field: &str) -> Result<Loose> {
    // JSON writes NaN as null, and a Map as {}.
    let text = js_sys::JSON::stringify(&value).ok().and_then(|text| text.as_string());
    let plain = text.filter(|text| !text.contains("null") && !text.contains("{}"));
    plain.and_then(|text| serde_json::from_str(&text).ok()).map_or_else(|| input(value, field), Ok)
}

/// One text crosses to JavaScript faster than each of its keys and numbers would.
fn output(value: &impl Serialize) -> Returned {
    js_sys::JSON::parse(&serde_json::to_string(value).unwrap_or_default())
}

pub fn returned<T: Serialize>(call: impl FnOnce() -> Result<T>) -> Returned {
    output(&call().map_err(thrown)?)
}

/// A JavaScript `Error` that also has the failure's fields.
fn thrown(error: Error) -> JsValue {
    let fields = output(&error).unwrap_or_default();
    js_sys::Object::assign(&js_sys::Error::new(&error.to_string()), fields.unchecked_ref()).into()
}
