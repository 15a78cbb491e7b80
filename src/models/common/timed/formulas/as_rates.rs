//! A model's formulas as [`Rates`], which remember what they built for each set of values.

use super::binding::Binding;
use super::calm::calm_until;
use super::effects::Responses;
use super::given::{self, ScaledShelf};
use crate::error::Error;
use crate::model::{Effect, Inputs, Line, Mark, Slot};
use crate::models::common::timed::layout::{Ground, Layout};
use crate::models::common::timed::mix;
use crate::models::common::timed::rates::{Held, Rates};
use crate::models::common::timed::setup::Setup;
use crate::numeric::axis::Terrain;
use crate::numeric::budget;
use crate::numeric::memo::Memo;
use crate::spec::Value;
use crate::stock_cycle::{Rate, Shelf};

/// The work of compiling the formulas for one set of values, in units of the budget.
const WORK_TO_COMPILE: i64 = 200;

pub struct Formulas {
    binding: Binding,
    responses: Responses,
    centre: Vec<f64>,
    /// The lowest and the highest values; none if all are known.
    extremes: Vec<Vec<f64>>,
    /// The name of a chosen parameter that only the price's formula has.
    unfelt_price: Option<String>,
    pub marks: fn(&[f64]) -> Vec<Mark>,
    /// The stock phase, with its scale, outlives changes to the shortage's parameters.
    shelves: Memo<ScaledShelf>,
    setups: Memo<Setup>,
}

impl Formulas {
    /// `length` names the given length, and `index_of` finds the parameter that a name in a formula
    /// stands for.
    pub fn read<'t>(
        inputs: &Inputs,
        texts: impl Iterator<Item = (Rate, &'t str)>,
        length: &str,
        index_of: &dyn Fn(&str) -> Option<usize>,
    ) -> Result<Self, Error> {
        let binding = Binding::read(inputs, texts, length, index_of)?;
        let values = &inputs.values;
        let uncertain: Vec<usize> =
            (0..values.len()).filter(|index| values[*index].is_uncertain()).collect();
        let mut extremes = Vec::new();
        if !uncertain.is_empty() {
            extremes.push(values.iter().map(Value::low).collect());
            extremes.push(values.iter().map(Value::high).collect());
        }
        let mut on_shelf = uncertain.clone();
        on_shelf.retain(|index| ScaledShelf::depends_on(&binding, *index));
        let is_unfelt = |index: &usize| {
            binding.rates_using(*index).eq([Rate::Price])
                && inputs.parameter(*index).name.is_empty()
        };
        let unfelt_price = inputs.chosen.iter().map(|chosen| chosen.index).find(is_unfelt);
        Ok(Self {
            unfelt_price: unfelt_price.map(|index| inputs.names[index].into()),
            responses: Responses::new(inputs, &binding),
            binding,
            centre: inputs.centre(),
            extremes,
            marks: |_| Vec::new(),
            shelves: Memo::new(on_shelf),
            setups: Memo::new(uncertain),
        })
    }

    /// Whether any formula has the parameter at `index`.
    pub fn uses(&self, index: usize) -> bool {
        self.binding.rates_using(index).next().is_some()
    }

    /// Whether there is no ingredient, and no rate depends on the stock.
    pub fn is_plain(&self) -> bool {
        self.binding.is_plain()
    }

    /// Whether some buyers may not wait.
    pub fn loses_sales(&self) -> bool {
        self.samples()
            .filter_map(|values| given::tape(&self.binding, Rate::Backlog, values))
            .any(|share| share.polynomial() != Some([1.0, 0.0, 0.0]))
    }

    /// Refuses a mix that is incomplete or not supported.
    pub fn check(&self, layout: Layout) -> Result<(), Error> {
        let loses_sales = layout.has_shortages() && self.loses_sales();
        mix::check(&|rate| self.binding.has(rate), layout, loses_sales)
    }

    /// The sets of values that stand for all.
    fn samples(&self) -> impl Iterator<Item = &Vec<f64>> {
        std::iter::once(&self.centre).chain(&self.extremes)
    }

    fn build(&self, values: &[f64]) -> Setup {
        budget::spend(WORK_TO_COMPILE);
        let shelf = self.shelves.get(values, || ScaledShelf::new(&self.binding, values));
        given::setup(&self.binding, values, ScaledShelf::clone(&shelf))
    }
}

impl Rates for Formulas {
    fn setup(&self, values: &[f64]) -> Held {
        Held::Shared(self.setups.get(values, || self.build(values)))
    }

    fn ground(&self) -> Ground {
        let calm_lengths = self.samples().map(|values| calm_until(&self.setup(values)));
        let calm_until = calm_lengths.fold(f64::INFINITY, f64::min);
        let Shelf { deterioration, holding_cost, .. } = &self.setup(&self.centre).plain.shelf;
        let is_steady = deterioration.level().is_some() && holding_cost.level().is_some();
        Ground { terrain: Terrain::Rough, calm_until, is_steady }
    }

    fn lines(&self) -> Vec<Line> {
        let counts_shortages = self.centre[self.binding.direct.shortage_cost].given().is_some();
        mix::lines(&|rate| self.binding.has(rate), counts_shortages)
    }

    fn marks(&self, values: &[f64]) -> Vec<Mark> {
        (self.marks)(values)
    }

    fn warnings(&self) -> Vec<String> {
        let mut warnings = Vec::new();
        if !self.binding.has(Rate::HoldingCost) {
            warnings.push("No holding cost is given, so holding is free.".into());
        }
        warnings.extend(self.unfelt_price.iter().map(|name| {
            format!("The demand’s formula has no {name}, so a higher price loses no buyers.")
        }));
        warnings
    }

    fn effect(&self, index: usize) -> Option<Effect> {
        self.responses.effect(index)
    }

    fn sets_price(&self, index: usize) -> bool {
        self.binding.rates_using(index).any(|rate| rate == Rate::Price)
    }

    fn length_index(&self) -> Option<usize> {
        self.binding.direct.length
    }

    fn turns(&self, index: usize, until: f64) -> Option<f64> {
        self.responses.turns(index, until)
    }
}
