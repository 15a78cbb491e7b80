//! Everything that a model says about itself.

use super::{
    ANY_GOODS, DEFUZZIFY, Display, Grid, Inputs, Mechanics, ModelOption, Paper, Parameter,
    Quantity, Question, Role, Scene, WEIGHT,
};
use crate::error::Result;
use crate::spec::{Method, Spec, Value};
use crate::units::TimeUnit;
use serde::Serialize;
use tsify::Tsify;

/// What the objective measures.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, serde::Deserialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum Goal {
    /// A cost, to minimise.
    Cost,
    /// A profit, to maximise.
    Profit,
}

impl Goal {
    /// Turns an objective into a loss to minimise, and back.
    pub(crate) fn signed(self, amount: f64) -> f64 {
        if self == Goal::Cost { amount } else { 0.0 - amount }
    }

    /// The lowest and the highest objective, from the best and the worst loss.
    pub(crate) fn as_range(self, [best, worst]: [f64; 2]) -> [f64; 2] {
        if self == Goal::Cost { [best, worst] } else { [-worst, -best] }
    }

    pub(crate) fn word(self) -> &'static str {
        if self == Goal::Cost { "cost" } else { "profit" }
    }

    pub(crate) fn heading(self) -> &'static str {
        if self == Goal::Cost { "Cost" } else { "Profit" }
    }
}

/// An equation's label, and the equation in TeX.
pub type Equation = (&'static str, &'static str);

/// A scenario to start from, as a change to the model's typical values.
pub struct Example {
    pub id: &'static str,
    pub label: &'static str,
    pub change: fn(Spec) -> Spec,
}

/// One step of a lesson.
pub struct Step {
    /// Sets the inputs, as a change to the model's first example.
    pub change: fn(Spec) -> Spec,
    pub question: &'static str,
    /// `{name}` stands for a figure of the result, and `{%name}` for its change from the first step.
    pub answer: &'static str,
}

/// A built-in model written as a `custom` one.
pub struct FormulaForm {
    pub formulas: &'static [(&'static str, &'static str)],
    /// Each parameter's name in the formulas.
    pub renames: &'static [(&'static str, &'static str)],
    /// Whether the cost is the total over a given period, which `custom` must be told.
    pub period_total: bool,
}

/// The field to name for each way in which there can be no optimum.
#[derive(Clone, Copy)]
pub struct Blame {
    /// Placing an order costs too little.
    pub free_orders: &'static str,
    /// Stock costs too little to keep.
    pub cheap_stock: &'static str,
    /// It costs too little to go without.
    pub cheap_shortage: &'static str,
}

/// A model's declaration.
pub struct Model {
    pub id: &'static str,
    pub name: &'static str,
    /// One line on when the model applies.
    pub applies: &'static str,
    pub goal: Goal,
    pub assumptions: &'static [&'static str],
    pub equations: &'static [Equation],
    pub parameters: &'static [Parameter],
    pub options: &'static [ModelOption],
    /// The figures that its results add to those of the cycle.
    pub quantities: &'static [Quantity],
    pub examples: &'static [Example],
    pub lesson: &'static [Step],
    pub paper: Option<&'static Paper>,
    pub as_formulas: Option<FormulaForm>,
    /// Whether scenarios bring formulas, and with them parameters of their own.
    pub takes_formulas: bool,
    pub blame: Blame,
    /// Its lists, if it has any.
    pub grid: Option<Grid>,
    pub display: Display,
    /// Checks what the parameters mean together, and builds the mechanics.
    pub prepare: fn(&Inputs) -> Result<Box<dyn Mechanics>>,
}

impl Model {
    /// The model's own options, and the two that every model has.
    pub fn all_options(&self) -> impl Iterator<Item = &'static ModelOption> + Clone {
        self.options.iter().chain([&WEIGHT, &DEFUZZIFY])
    }

    pub fn parameter(&self, name: &str) -> Option<&'static Parameter> {
        self.parameters.iter().find(|parameter| parameter.name == name)
    }

    pub fn parameter_playing(&self, role: Role) -> Option<&'static Parameter> {
        self.parameters.iter().find(|parameter| parameter.role == Some(role))
    }

    pub fn quantity_playing(&self, role: Role) -> Option<&'static Quantity> {
        self.quantities.iter().find(|quantity| quantity.role == Some(role))
    }

    /// Whether its time is a list of periods, whose length is whatever the user says.
    pub fn plans_by_period(&self) -> bool {
        self.display.question == Question::ByPeriod
    }

    /// The scenario of one example.
    pub fn spec_of(&self, example: &Example) -> Spec {
        let required = self.parameters.iter().filter(|parameter| !parameter.optional);
        let typical = required.fold(Spec::new(self.id), |spec, parameter| {
            spec.with(parameter.name, parameter.typical)
        });
        (example.change)(typical)
    }

    /// The scenario of the example with this id.
    pub fn example(&self, id: &str) -> Option<Spec> {
        self.examples.iter().find(|example| example.id == id).map(|found| self.spec_of(found))
    }

    pub fn scene_of(&self, example: &str) -> Option<&'static Scene> {
        let scenes = self.display.scenes;
        scenes.iter().find(|scene| scene.example == example).or(scenes.first())
    }

    /// Each example and each step of the lesson that has a scene, with that scene.
    pub fn staged(&self) -> impl Iterator<Item = (Spec, &'static Scene)> {
        let examples = self.examples.iter().filter_map(|example| {
            let scene = self.scene_of(example.id)?;
            Some((self.spec_of(example), scene))
        });
        let steps = self.lesson.iter().filter_map(|step| {
            let scene = self.display.scenes.first()?;
            Some(((step.change)(self.spec_of(self.examples.first()?)), scene))
        });
        examples.chain(steps)
    }

    /// What to call the goods of a scenario in this unit of time. They keep an example's name only
    /// while the problem is that example's, by any method and at any weight.
    pub fn goods_of(&self, spec: &Spec, time: Option<TimeUnit>) -> &'static str {
        let mut problem = spec.clone().by(Method::Exact);
        problem.options.remove(WEIGHT.name);
        let shown =
            self.staged().find(|(example, scene)| *example == problem && scene.time == time);
        shown.map_or(ANY_GOODS, |(_, scene)| scene.goods)
    }
}

pub const fn interval(low: f64, high: f64) -> Value {
    Value::Interval { interval: [low, high] }
}

pub const fn fuzzy(a: f64, b: f64, c: f64, d: f64) -> Value {
    Value::Fuzzy { fuzzy: [a, b, c, d] }
}
