//! Values and errors crossing between Rust and JavaScript.

use super::work::begin_call;
use crate::error::{Error, Result};
use crate::input::scenario::Loose;
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const ERROR_TYPE: &str =
    "/** What every call throws. */\nexport type LotLabError = Error & Failure;";

/// More bytes than any reader takes, so that a file cut here is still refused as too large.
const MOST_BYTES_COPIED: u32 = 32 << 20;

/// A plain JavaScript value, or the `Error` to throw.
pub type Returned = std::result::Result<JsValue, JsValue>;

/// An argument as a Rust value. An error names `field`.
pub fn input<T: DeserializeOwned>(value: JsValue, field: &str) -> Result<T> {
    serde_wasm_bindgen::from_value(value).map_err(|error| unreadable(&error.to_string(), field))
}

/// Serde's errors are only text, so a list that is too long is known by its wording.
fn unreadable(message: &str, field: &str) -> Error {
    match message.split_once(Loose::TOO_LONG) {
        Some((subject, _)) => {
            let quoted_key = subject.split(['“', '”']).nth(1);
            Error::limit(quoted_key.unwrap_or(field), "A list may hold at most 10000 items.")
        }
        None => Error::input(field, format!("Cannot be read. {message}")),
    }
}

/// The same as [`input`], but much faster for plain data, which crosses as one text.
pub fn loose_input(value: JsValue, field: &str) -> Result<Loose> {
    match through_json(&value) {
        Some(loose) => Ok(loose),
        None => input(value, field),
    }
}

/// `None` if JSON may have lost something: it writes NaN as null, and a Map as {}.
fn through_json(value: &JsValue) -> Option<Loose> {
    let text = js_sys::JSON::stringify(value).ok()?.as_string()?;
    if text.contains("null") || text.contains("{}") {
        return None;
    }
    serde_json::from_str(&text).ok()
}

/// One text crosses to JavaScript faster than each of its keys and numbers would.
fn output(value: &impl Serialize) -> Returned {
    js_sys::JSON::parse(&serde_json::to_string(value).unwrap_or_default())
}

/// Runs a call, and hands its result or its error to JavaScript.
pub fn returned<T: Serialize>(call: impl FnOnce() -> Result<T>) -> Returned {
    begin_call();
    output(&call().map_err(|error| thrown(&error, &[]))?)
}

/// A JavaScript `Error` that also has the failure's fields. Its message is for programmers, and so
/// has keys: that of the field, and those of any `others` that the reason speaks of.
pub fn thrown(error: &Error, others: &[&str]) -> JsValue {
    let fields = output(error).unwrap_or_default();
    let message = if others.is_empty() {
        error.to_string()
    } else {
        format!("{error} ({})", others.join(", "))
    };
    js_sys::Object::assign(&js_sys::Error::new(&message), fields.unchecked_ref()).into()
}

/// A file's bytes, or text as UTF-8. Of a huge file, only enough is copied to see that it is.
pub fn bytes(value: JsValue) -> Result<Vec<u8>> {
    if let Some(text) = value.as_string() {
        return Ok(text.into());
    }
    let array = match value.dyn_into::<js_sys::Uint8Array>() {
        Ok(array) => array,
        Err(other) if other.is_instance_of::<js_sys::ArrayBuffer>() => {
            js_sys::Uint8Array::new(&other)
        }
        Err(_) => return Err(Error::input("file", "Must be the bytes of a file, or text.")),
    };
    Ok(array.subarray(0, MOST_BYTES_COPIED).to_vec())
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = ["Intl", "NumberFormat"], js_name = supportedLocalesOf)]
    fn supported_locales(tag: &str) -> std::result::Result<js_sys::Array, JsValue>;

    #[wasm_bindgen(catch, js_namespace = ["Number", "prototype", "toLocaleString"], js_name = call)]
    fn in_locale(number: f64, tag: &str, options: JsValue) -> std::result::Result<String, JsValue>;
}

/// 1234567.5 as the platform writes it in a locale that it knows.
pub fn sample_number(tag: &str) -> Option<String> {
    if supported_locales(tag).ok()?.length() == 0 {
        return None;
    }
    let latin_digits = js_sys::JSON::parse(r#"{"numberingSystem":"latn"}"#).ok()?;
    in_locale(1_234_567.5, tag, latin_digits).ok()
}

/// A file as an argument of the page's calls.
pub struct Bytes(pub Vec<u8>);

impl<'de> serde::Deserialize<'de> for Bytes {
    fn deserialize<D: serde::Deserializer<'de>>(input: D) -> std::result::Result<Self, D::Error> {
        bytes(serde_wasm_bindgen::preserve::deserialize(input)?)
            .map(Self)
            .map_err(serde::de::Error::custom)
    }
}
