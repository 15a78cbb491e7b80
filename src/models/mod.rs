//! The models, each in a folder of its own. Validation, the form, the analyses, the charts and the
//! reference tables all follow from its declaration.

pub mod common;

use crate::error::{Error, Result};
use crate::model::{Model, Parameter};

/// Declares each folder as a module, and lists the `MODEL` of each.
macro_rules! models {
    ($($folder:ident,)+) => {
        $(pub mod $folder;)+

        pub static MODELS: &[&Model] = &[$(&$folder::MODEL),+];
    };
}

// A new model goes at the end, since programs find a model by its place.
models! {
    eoq,
    discount,
    linear_demand,
    rising_costs,
    ramp_demand,
    finite_horizon,
    trade_credit,
    custom,
    reorder_point,
    newsvendor,
    lot_sizing,
    items,
}

/// The model with the given id.
pub fn find(id: &str) -> Result<&'static Model> {
    MODELS.iter().copied().find(|model| model.id == id).ok_or_else(|| {
        let known = MODELS.iter().map(|model| model.id).collect::<Vec<_>>().join(", ");
        Error::input("model", format!("There is no model “{id}”. The models are {known}."))
    })
}

/// The first parameter of this name in any model.
pub fn parameter_named(name: &str) -> Option<&'static Parameter> {
    MODELS.iter().find_map(|model| model.parameter(name))
}
