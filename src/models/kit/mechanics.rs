//! The one trait through which analyses and charts see a model.

use super::{Effect, Ledger, Line, Space, StockPath};
use crate::cycle::Fault;
use crate::error::Result;
use crate::scenario::Value;
use crate::sheet::Sheet;

/// What a model adds to a result.
#[derive(Default)]
pub struct Remarks {
    pub quantities: Vec<(&'static str, f64)>,
    pub warnings: Vec<String>,
    /// The uncertain objective that a paper's own procedure gives.
    pub own_objective: Option<Value>,
}

/// Prices policies. `values` holds one number for each parameter, in the declared order, and
/// `point` is a policy in the coordinates of the model's [`Space`].
pub trait Mechanics {
    /// The policies that are possible for every value the parameters may take.
    fn space(&self) -> Space;

    /// The lines that the breakdown has.
    fn lines(&self) -> &'static [Line];

    fn ledger(&self, values: &[f64], point: &[f64]) -> std::result::Result<Ledger, Fault>;

    fn path(&self, values: &[f64], point: &[f64]) -> std::result::Result<StockPath, Fault>;

    /// Whether the objective is a rate rather than a total.
    fn per_unit_time(&self) -> bool {
        true
    }

    /// Extra figures and warnings, or an error if the policy makes no sense on a closer look.
    fn remarks(&self, _values: &[f64], _point: &[f64]) -> Result<Remarks> {
        Ok(Remarks::default())
    }

    /// Writes out how the optimum at `point` follows from known values, if the model has a formula
    /// for it. The sheet knows each parameter by its symbol.
    fn work_out(&self, _values: &[f64], _point: &[f64], _sheet: &mut Sheet) -> bool {
        false
    }

    /// The optimum for known values, where it needs no general search.
    fn direct_optimum(&self, _values: &[f64]) -> Option<Vec<f64>> {
        None
    }

    /// The effect of the parameter at `index`, where it is not the declared one.
    fn effect(&self, _index: usize) -> Option<Effect> {
        None
    }

    /// True of a paper's own procedure, which deals with its uncertain parameters itself.
    fn handles_uncertainty(&self) -> bool {
        false
    }

    /// Parts of the space that the paper optimises one by one, with their labels.
    fn regimes(&self) -> Vec<(&'static str, Space)> {
        Vec::new()
    }

    /// For a free schedule: the ledger of one cycle, from its delivery, stock-out and next
    /// delivery. The last cycle has only a delivery.
    fn cycle(&self, _values: &[f64], _start: f64, _rest: Option<[f64; 2]>) -> Option<Ledger> {
        None
    }
}
