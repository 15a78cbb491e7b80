//! The stock equation in full, `I' = P(t, I) - D(t, I) - θ(t) I`, followed forward or backward.
//!
//! Each panel is solved on its Gauss nodes. The stock is then known where quadrature needs it, so
//! any cost along the way is a weighted sum. A crate's Runge–Kutta steps would give neither that,
//! nor poles, nor the smoothness that the search needs.
//!
//! `equation.rs` solves one panel, `run.rs` joins panels into a phase, and `trace.rs` finds where
//! two phases meet.

mod equation;
mod kinks;
mod run;
mod smoothing;
mod trace;

pub use equation::{Flow, Leg, Stocks};
pub use trace::{Approach, Meeting};
