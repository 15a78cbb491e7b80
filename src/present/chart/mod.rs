//! Charts, in two steps. `figures` computes what to show as plain data, which may take long and
//! can run in a worker. `draw` paints that data with plotters, on any of its back ends.
//! `change` holds a chart's axes from one figure to the next.

mod change;
mod data;
mod draw;
mod figure;
mod figures;
mod pointer;
mod scale;

pub use change::Before;
pub use draw::{LegendEntry, SUBPIXELS, Style, draw, legend, svg};
pub use figure::{Figure, Trace};
pub use figures::*;
pub use pointer::{Readout, read_out};
