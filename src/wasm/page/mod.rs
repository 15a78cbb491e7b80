//! The calls that only LotLab's own page makes. They are not part of the public interface.

use super::convert::Returned;

use wasm_bindgen::prelude::*;

/// Exports each call under its name, with each argument converted to the Rust type given for it.
macro_rules! page_calls {
    ($($name:ident($($argument:ident: $rust:ty = $typescript:literal),*) -> $returns:literal $body:block)*) => {$(
        /// @internal
        #[wasm_bindgen(unchecked_return_type = $returns)]
        pub fn $name($(#[wasm_bindgen(unchecked_param_type = $typescript)] $argument: JsValue),*) -> $crate::wasm::convert::Returned {
            $crate::wasm::convert::returned(|| {
                $(let $argument: $rust = $crate::wasm::convert::input($argument, stringify!($argument))?;)*
                $body
            })
        }
    )*};
}

mod charts;
mod form;
mod practice;
mod results;
mod solvable;
mod tables;

/// @internal Runs `work`, but gives up and returns `undefined` once it has cost `units`.
#[wasm_bindgen(unchecked_return_type = "unknown")]
pub fn page_briefly(
    units: i32,
    #[wasm_bindgen(unchecked_param_type = "() => unknown")] work: &js_sys::Function,
) -> Returned {
    super::work::shared(units.into(), || work.call0(&JsValue::NULL))
        .unwrap_or(Ok(JsValue::UNDEFINED))
}
