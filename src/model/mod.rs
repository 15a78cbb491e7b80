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
mod role;
mod space;

pub use declaration::{Blame, Example, FormulaForm, Goal, Model, Step, fuzzy, interval};
pub use display::{Display, Listing, Look, Picture, Pictured, Question, Wording, columns};
pub use grid::{Column, Grid, OptionChoice};
pub use inputs::Inputs;
pub use ledger::{Flows, Ledger, Line, Quantity, Tabled};
pub use mechanics::{Algorithm, Blend, Bounded, Listed, Mechanics, Outline, Remarks};
pub use option::{Control, DEFUZZIFY, ModelOption, WEIGHT};
pub use paper::{Changes, Finding, Paper, PaperTable, Printed, printed};
pub(crate) use parameter::parameters;
pub use parameter::{Effect, Group, Parameter, Slot, ValidRange};
pub use path::{Mark, StockPath};
pub use role::{Role, Synonyms};
pub use space::{Decision, Space};
