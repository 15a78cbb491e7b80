//! All that a model says at one set of values: it prices and draws a cycle, plain or mixed.

use super::layout::Cycle;
use super::mix::Mix;
use super::plain::PlainRates;
use crate::model::{Ledger, StockPath};
use crate::stock_cycle::Fault;

pub struct Setup {
    pub plain: PlainRates,
    /// The given cycle time or horizon.
    pub length: Option<f64>,
    /// A typical length of a cycle, unless it is to be worked out from polynomial rates.
    pub scale: Option<f64>,
    /// The ingredients beyond the plain cycle, if it has any or its rates depend on the stock.
    pub mix: Option<Result<Box<Mix>, Fault>>,
}

impl Setup {
    /// A plain cycle with polynomial rates.
    #[inline(always)]
    pub fn polynomial(plain: PlainRates, length: Option<f64>) -> Self {
        Self { plain, length, scale: None, mix: None }
    }

    /// A typical length of a cycle.
    pub fn scale(&self) -> f64 {
        self.scale.or_else(|| self.plain.balanced_length()).or(self.length).unwrap_or(1.0)
    }

    #[inline(always)]
    pub fn mix(&self) -> Result<Option<&Mix>, Fault> {
        match &self.mix {
            None => Ok(None),
            Some(Ok(mix)) => Ok(Some(mix)),
            Some(Err(fault)) => Err(*fault),
        }
    }

    /// Adds one cycle's costs and flows.
    #[inline]
    pub fn add(&self, ledger: &mut Ledger, cycle: &Cycle) -> Result<(), Fault> {
        match self.mix()? {
            Some(mix) => mix.add(&self.plain, ledger, cycle),
            None => self.plain.add(ledger, cycle),
        }
    }

    /// Adds one cycle to a path, with `steps` for each phase.
    pub fn draw(&self, path: &mut StockPath, cycle: &Cycle, steps: usize) -> Result<(), Fault> {
        let PlainRates { shelf, buyers, .. } = &self.plain;
        if cycle.starts_short() {
            path.add_shortage(buyers, cycle.shortage, steps)?;
        }
        let mix = self.mix()?;
        match mix {
            Some(mix) => mix.draw(&self.plain, path, cycle)?,
            None => path.add_stock(shelf, cycle.stock, steps)?,
        }
        let is_shortage_drawn = cycle.starts_short() || mix.is_some_and(Mix::has_production);
        if !is_shortage_drawn {
            path.add_shortage(buyers, cycle.shortage, steps)?;
        }
        Ok(())
    }
}
