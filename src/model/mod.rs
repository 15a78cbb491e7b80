//! What a model is: a declaration, checked inputs, and mechanics that price a policy.

mod check;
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
mod picture;
mod quantity;
mod role;
mod scene;
mod space;
mod symbols;
mod wording;

pub use declaration::{Blame, Example, FormulaForm, Goal, Model, Step, fuzzy, interval};
pub use display::{
    Comparison, Display, Labelled, Leading, Miscalculation, Misreading, Question, TypedEquation,
};
pub use grid::{Column, Grid, OptionChoice};
pub use inputs::{Chosen, Inputs};
pub use ledger::{Flows, Ledger, Line};
pub use mechanics::{
    Algorithm, Blend, Bounded, Endless, Listed, Mechanics, Outline, Remarks, Surveyed,
};
pub use option::{Control, DEFUZZIFY, ModelOption, WEIGHT};
pub use paper::{Changes, Finding, Paper, PaperTable, Printed, printed};
pub(crate) use parameter::parameters;
pub use parameter::{Effect, Group, Parameter, Slot, ValidRange};
pub use path::{Delivery, Mark, StockPath};
pub use picture::{Guideline, Listing, ListingRow, Look, Picture, Pictured, Trace, columns};
pub use quantity::{Quantity, Tabled};
pub use role::{Role, Synonyms};
pub use scene::{ANY_GOODS, Scene};
pub use space::{Decision, Space};
pub use symbols::{look_of, own_symbol};
pub use wording::{Wording, quantity, stock_level};
