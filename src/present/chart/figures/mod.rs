//! What each chart shows. Start with `choice.rs`, which says which charts a study has.

mod choice;
mod cost;
mod front;
mod kind;
mod lengths;
mod membership;
mod methods;
mod picture;
mod slice;
mod stock;
mod surface;
mod sweep;
mod tables;
mod thumbnail;
mod tornado;
mod trial;

pub use choice::{chart, chart_names};
pub use front::front_chart;
pub use kind::{ChartKind, kinds};
pub use sweep::{sweep_centres, sweep_charts};
pub use tables::{abc_curve, sales_chart};
pub use thumbnail::{formula_picture, value_picture};
pub use tornado::tornado_chart;
pub use trial::{dragged_policy, first_guess};
