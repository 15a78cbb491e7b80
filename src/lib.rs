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
//! Each module imports only from those below it.
//!
//! | module | its job |
//! |---|---|
//! | `wasm` | the calls as JavaScript sees them |
//! | `practice` | exercises: each student's numbers, and the verdict |
//! | `tables` | a model for each row of a table, and demand fitted to sales |
//! | `chart` | charts as data, and their drawing with plotters |
//! | `report` | results as sentences and tables |
//! | `share` | links and files |
//! | `spreadsheet` | CSV and xlsx files as rows of cells |
//! | `written` | scenarios whose values are text |
//! | `analysis` | the optimum, ranges, fronts and sensitivity, for any model |
//! | `models` | the models; `eoq` is the simplest |
//! | `cycle` | the stock phase and the shortage |
//! | `derivation` | a worked solution, line by line |
//! | `typed`, `formula` | what people type |
//! | `scenario`, `numeric` | the input format, and numerical methods |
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
pub use features::item_table::{SolvedRow, SolvedTable};
pub use features::sales::{DemandFit, DemandShape, fit_demand};
pub use features::sharing::to_link;
pub use input::field::{format_value, parse_value};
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
    pub use crate::numeric::budget::limited as within_work;
    pub use crate::present::*;
    pub use crate::solve::front::next_weights;
    pub use crate::spec::{FieldKey, Spec};
}
