//! What models are made of: a declaration, checked inputs, and mechanics that price a policy.

mod declaration;
mod display;
mod grid;
mod inputs;
mod ledger;
mod mechanics;
mod option;
mod paper;
mod parameter;
mod path;
mod space;

pub use declaration::{Example, FormulaForm, Goal, Model, Step, fuzzy, interval};
pub use display::{Display, Listing, Look, Picture, Pictured, Question, Wording, columns};
pub use grid::{Column, Grid};
pub use inputs::Inputs;
pub use ledger::{Flows, Ledger, Line, Quantity};
pub use mechanics::{Algorithm, Blend, Bounded, Listed, Mechanics, Outline, Remarks};
pub use option::{Control, DEFUZZIFY, ModelOption, WEIGHT, choice};
pub use paper::{Changes, Finding, Paper, PaperTable, Printed, printed};
pub(crate) use parameter::parameters;
pub use parameter::{Effect, Group, Parameter, Slot, ValidRange};
pub use path::{Mark, StockPath};
pub use space::{Decision, Space};
