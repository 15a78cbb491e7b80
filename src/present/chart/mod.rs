//! Charts, in two steps. `figures` computes what to show as plain data, which may take long and
//! can run in a worker. `draw` paints that data with plotters, on any of its back ends.

mod data;
mod draw;
mod figure;
mod figures;
mod pointer;
mod scale;

pub use draw::{LegendEntry, SUBPIXELS, Style, draw, legend, svg};
pub use figure::{Extent, Figure};
pub use figures::*;
pub use pointer::{Readout, read_out};
