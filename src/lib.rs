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
//! | `sheet` | a worked solution, line by line |
//! | `typed`, `formula` | what people type |
//! | `scenario`, `numeric` | the input format, and numerical methods |
//! | `error`, `digits` | the error type, and numbers as text |

mod analysis;
mod chart;
mod cycle;
mod digits;
mod error;
mod formula;
mod models;
mod numeric;
mod practice;
mod report;
mod scenario;
mod share;
mod sheet;
mod spreadsheet;
mod tables;
mod typed;
#[cfg(target_arch = "wasm32")]
mod wasm;
mod written;

pub use analysis::front::pareto;
pub use analysis::proof::{Proof, prove, prove_policy};
pub use analysis::sensitivity::{Variation, sensitivity};
pub use analysis::{Extremes, Optimality, OptimumKind, Solution, evaluate, solve};
pub use error::{Error, ErrorKind, Result};
pub use models::custom::{FormulaField, Shape, as_formulas};
pub use models::kit::{Control, Goal, Group, ModelOption, Parameter, ValidRange};
pub use report::catalogue::{ExampleInfo, ModelInfo, PaperInfo, models};
pub use scenario::{Calendar, Choice, Decided, Method, Policy, Scenario, Setting, TimeUnit, Value};
pub use share::{Saved, Units, View, open_file, open_link, to_link};
pub use tables::{
    DemandFit, DemandShape, SolvedRow, SolvedTable, TableColumn, fit_demand, solve_table,
    solve_table_as,
};
pub use typed::{format_value, parse_value};
pub use written::Written;

/// What LotLab's own page is built from. This is not part of the public interface.
#[doc(hidden)]
pub mod page {
    pub use crate::analysis::front::next_weights;
    pub use crate::analysis::sensitivity::{move_to, vary};
    pub use crate::chart::*;
    pub use crate::numeric::budget::limited as within_work;
    pub use crate::practice::{answer_key, practise};
    pub use crate::report::alternatives::alternatives;
    pub use crate::report::answer::{Answer, answer};
    pub use crate::report::catalogue::guide;
    pub use crate::report::comparison::comparison;
    pub use crate::report::details::details;
    pub use crate::report::equations::{Equation, equations};
    pub use crate::report::form::{Form, read_form};
    pub use crate::report::formulas::{FormulaReading, read_formula};
    pub use crate::report::lesson::lesson_answer;
    pub use crate::report::table::{Cell, Table};
    pub use crate::report::variations::{paper_table, sensitivity_table};
    pub use crate::report::working::{Readings, Working, working};
    pub use crate::report::{Solved, Study};
    pub use crate::share::{Document, Exercise};
    pub use crate::tables::{
        SalesRequest, TableRequest, export_table, open_row, packed_table, split_grid, study_sales,
        table_view, template,
    };
    pub use crate::typed::split_price_list;
}
