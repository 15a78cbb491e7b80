//! Where an ingredient finds its formulas.

use crate::stock_cycle::{Curve, Fault, Rate};

/// Each method gives `None` for a formula that the model lacks.
pub trait Source {
    fn curve(&self, rate: Rate) -> Option<Curve>;

    /// The curve with no stock on hand.
    fn in_shortage(&self, rate: Rate) -> Option<Curve>;

    /// The value of a formula that is one number, if it makes sense.
    fn number(&self, rate: Rate) -> Result<Option<f64>, Fault>;
}
