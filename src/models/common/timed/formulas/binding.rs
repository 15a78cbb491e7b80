//! Ties a model's formulas, and the prices beside them, to the places of its parameters.

use super::names::{STOCK, parse_formula};
use crate::error::Error;
use crate::formula::Formula;
use crate::model::{Inputs, Slot};
use crate::stock_cycle::Rate;

/// The indices of the parameters that are read directly, and not through a formula.
#[derive(Clone, Copy)]
pub struct DirectIndices {
    pub unit_cost: usize,
    pub shortage_cost: usize,
    pub lost_sale_cost: usize,
    /// That of the cycle time or the horizon, if it is given.
    pub length: Option<usize>,
}

pub struct BoundFormula {
    pub rate: Rate,
    pub formula: Formula,
    /// The indices of the parameters in it.
    pub uses: Vec<usize>,
    uses_stock: bool,
}

pub struct Binding {
    pub formulas: Vec<BoundFormula>,
    pub direct: DirectIndices,
}

impl Binding {
    /// `length` names the given length, and `index_of` finds the parameter that a name in a formula
    /// stands for.
    pub fn read<'t>(
        inputs: &Inputs,
        texts: impl Iterator<Item = (Rate, &'t str)>,
        length: &str,
        index_of: &dyn Fn(&str) -> Option<usize>,
    ) -> Result<Self, Error> {
        let is_given = |index: &usize| inputs.values[*index].given().is_some();
        let mut formulas = Vec::new();
        for (rate, text) in texts {
            let mut uses = Vec::new();
            let mut uses_stock = false;
            let formula = parse_formula(rate, text, &mut |name| {
                uses_stock |= name == STOCK && index_of(name).is_none();
                let index = index_of(name).filter(is_given)?;
                uses.push(index);
                Some(index)
            })?;
            formulas.push(BoundFormula { rate, formula, uses, uses_stock });
        }
        let declared = |name| inputs.index_of(name).unwrap_or_default();
        let direct = DirectIndices {
            unit_cost: declared("unit_cost"),
            shortage_cost: declared("shortage_cost"),
            lost_sale_cost: declared("lost_sale_cost"),
            length: Some(declared(length)).filter(is_given),
        };
        Ok(Self { formulas, direct })
    }

    pub fn formula(&self, rate: Rate) -> Option<&Formula> {
        self.formulas.iter().find(|bound| bound.rate == rate).map(|bound| &bound.formula)
    }

    pub fn has(&self, rate: Rate) -> bool {
        self.formula(rate).is_some()
    }

    /// The rates whose formulas have the parameter at `index`.
    pub fn rates_using(&self, index: usize) -> impl Iterator<Item = Rate> {
        self.formulas
            .iter()
            .filter(move |bound| bound.uses.contains(&index))
            .map(|bound| bound.rate)
    }

    /// Whether there is no ingredient, and no rate depends on the stock.
    pub fn is_plain(&self) -> bool {
        self.formulas.iter().all(|bound| !bound.uses_stock && !bound.rate.is_ingredient())
    }
}
