//! The search over the parameters that are decisions. Start with `chooser.rs`.

mod afresh;
mod chooser;
mod endless;
mod judge;
mod record;
mod sampling;
mod start;
mod together;

pub use afresh::Afresh;
pub use chooser::Chooser;
pub use judge::Judge;
pub use together::Together;
