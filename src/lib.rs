//! Inventory models with deteriorating stock, partial backlogging, trade credit, and interval and
//! fuzzy parameters, solved exactly or by their papers' own arithmetic.
//!
//! ```
//! use lotlab::{Method, models, solve};
//!
//! let paper = &models()[2].examples[0].scenario;
//! let exact = solve(paper)?;
//! let published = solve(&paper.clone().by(Method::Published))?;
//! assert!((exact.objective - 39.4336).abs() < 1e-4);
//! assert!((published.objective - 65.4931).abs() < 1e-4);
//! # Ok::<(), lotlab::Error>(())
//! ```
//!
//! # Where to start reading
//!
//! `docs/extending.md` has a picture of the layers, and the words that the code uses. Each module
//! imports only from those below it.
//!
//! | module | its job |
//! |---|---|
//! | `api`, `wasm` | the released types and calls, for Rust and for JavaScript |
//! | `features` | item tables, sales, practice, sharing and the form |
//! | `present` | results as sentences, tables and charts |
//! | `input` | reads fields, scenarios and spreadsheets |
//! | `solve` | the optimum, ranges, fronts, proofs and sensitivity, for any model |
//! | `models` | a folder for each model; `eoq` is the simplest |
//! | `model` | what a model is |
//! | `spec`, `stock_cycle`, `derivation` | the inner scenario, the shared cycle, a worked solution |
//! | `numeric`, `units`, `formula` | numerical methods, units as values, typed formulas |
//! | `error`, `digits` | the error type, and numbers as text |

mod api;
mod derivation;
mod digits;
mod error;
#[allow(missing_docs)]
mod features;
mod formula;
mod input;
mod model;
mod models;
mod numeric;
#[allow(missing_docs)]
mod present;
mod solve;
mod spec;
mod stock_cycle;
mod units;
#[cfg(target_arch = "wasm32")]
mod wasm;

pub use api::*;
pub use error::{Error, ErrorKind, Result};
pub use features::answers::Answered;
pub use features::item_table::{SolvedRow, SolvedTable};
pub use features::sales::{DemandFit, DemandShape, fit_demand};
pub use features::sharing::to_link;
pub use input::field::{format_value, parse_value};
pub use input::scenario::{Doubt, DoubtChoice};
pub use input::spreadsheet::columns::TableColumn;
pub use model::{Goal, Group, ValidRange};
pub use models::custom::Shape;
pub use solve::{Extremes, Optimality, OptimumKind, Proof, Solution, Variation};
pub use spec::{Choice, Decided, Method, Policy, Value};
pub use units::{Calendar, TimeUnit, UnitNames as Units};

/// What LotLab's own page is built from, for the tests and the fuzzer. This is not part of the
/// public interface.
#[doc(hidden)]
pub mod page {
    pub use crate::features::*;
    pub use crate::input::field::split_price_list;
    pub use crate::input::scenario::Draft;
    pub use crate::models::custom::{with_shape, with_text};
    pub use crate::numeric::budget::limited as within_work;
    pub use crate::present::*;
    pub use crate::solve::front::next_weights;
    pub use crate::spec::{FieldKey, Spec};
}
