//! Values and errors crossing between Rust and JavaScript.

use crate::error::{Error, Result};
use crate::input::scenario::Loose;
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const ERROR_TYPE: &str =
    "/** What every call throws. */\nexport type LotLabError = Error & Failure;";

/// A plain JavaScript value, or the `Error` to throw.
pub type Returned = std::result::Result<JsValue, JsValue>;

pub fn input<T: DeserializeOwned>(value: JsValue, field: &str) -> Result<T> {
    serde_wasm_bindgen::from_value(value).map_err(|error| {
        let text = error.to_string();
        match text.split_once(Loose::TOO_LONG) {
            Some((list, _)) => Error::limit(
                list.split(['“', '”']).nth(1).unwrap_or(field),
                "A list may hold at most 10000 items.",
            ),
            None => Error::input(field, format!("Cannot be read. {text}")),
        }
    })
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

/// A file's bytes, or text as UTF-8. Of a huge file, only enough is copied to see that it is.
pub fn bytes(value: JsValue) -> Result<Vec<u8>> {
    match value.as_string() {
        Some(text) => Ok(text.into()),
        None if value.is_instance_of::<js_sys::Uint8Array>()
            || value.is_instance_of::<js_sys::ArrayBuffer>() =>
        {
            let array = value.dyn_into().unwrap_or_else(|buffer| js_sys::Uint8Array::new(&buffer));
            Ok(array.subarray(0, 1 << 25).to_vec())
        }
        None => Err(Error::input("file", "Must be the bytes of a file, or text.")),
    }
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
    let options = js_sys::JSON::parse(r#"{"numberingSystem":"latn"}"#).ok()?;
    in_locale(1_234_567.5, tag, options)
        .ok()
        .filter(|_| supported_locales(tag).is_ok_and(|known| known.length() > 0))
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
