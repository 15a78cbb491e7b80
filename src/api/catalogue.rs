//! The models' declarations as plain data, from which a form can be generated.

use super::scenario::Scenario;
use crate::model::{self, Goal, Group, Model, ValidRange};
use crate::models::MODELS;
use crate::models::custom::{self, FORMULAS, Shape};
use serde::Serialize;
use std::sync::LazyLock;
use tsify::Tsify;

/// What a model is, and what it takes.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct ModelInfo {
    /// The `model` of a scenario.
    pub id: &'static str,
    /// Its name.
    pub name: &'static str,
    /// One line on when it applies.
    pub applies: &'static str,
    /// Whether it minimises a cost or maximises a profit.
    pub goal: Goal,
    /// What it assumes.
    pub assumptions: &'static [&'static str],
    /// Its equations, each a label and TeX.
    pub equations: &'static [(&'static str, &'static str)],
    /// Its parameters.
    pub parameters: &'static [Parameter],
    /// Its options.
    pub options: Vec<ModelOption>,
    /// Its formulas; only `custom` has any.
    pub formulas: &'static [FormulaField],
    /// Scenarios to start from.
    pub examples: Vec<ExampleInfo>,
    /// The steps of its lesson, each labelled with its question.
    pub lesson: Vec<ExampleInfo>,
    /// The paper that it comes from.
    pub paper: Option<PaperInfo>,
    /// Whether it can be turned into a `custom` scenario.
    pub has_formula_form: bool,
}

/// A scenario with a name.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct ExampleInfo {
    /// A name that is unique within the model.
    pub id: String,
    /// What the page shows for it.
    pub label: &'static str,
    /// The inputs.
    pub scenario: Scenario,
}

/// A model's paper.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct PaperInfo {
    /// Who wrote it.
    pub authors: &'static str,
    /// Its title.
    pub title: &'static str,
    /// Whether `published` differs from `exact`.
    pub has_own_arithmetic: bool,
    /// The ids of the examples whose figures the paper prints.
    pub examples: Vec<&'static str>,
    /// The names of the tables that can be recomputed.
    pub tables: Vec<&'static str>,
}

/// One numeric input of a model.
#[derive(Clone, Copy, Debug, Serialize, Tsify)]
#[non_exhaustive]
pub struct Parameter {
    /// The key in a scenario's `params`.
    pub name: &'static str,
    /// The symbol in the textbook or paper.
    pub symbol: &'static str,
    /// What it is, in a few words.
    pub meaning: &'static str,
    /// The unit, with `{time}` and `{money}` standing for the user's own.
    pub unit: &'static str,
    /// Where the form shows it.
    pub group: Group,
    /// The valid numbers.
    pub range: ValidRange,
    /// Whether it may be left out.
    pub optional: bool,
    /// What leaving it out means.
    pub if_absent: &'static str,
    /// Another parameter, with which this one may be left out.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub unless: Option<&'static str>,
    /// Its value in the model's first example, or a sensible one to start from.
    pub typical: f64,
}

/// How an option is set.
#[derive(Clone, Copy, Debug, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Control {
    /// True or false; true if absent.
    Switch,
    /// A number from 0 to 1; one half if absent.
    Share,
    /// One of several words; the first if absent.
    Choice {
        /// Each word with its label.
        choices: &'static [(&'static str, &'static str)],
    },
    /// A list, whose rows the option's meaning describes.
    Tiers,
}

/// One option of a model.
#[derive(Clone, Copy, Debug, Serialize, Tsify)]
pub struct ModelOption {
    /// The key in a scenario's `options`.
    pub name: &'static str,
    /// What it chooses, in a few words.
    pub meaning: &'static str,
    /// How it is set.
    pub control: Control,
    /// An optional parameter without which the option can only have its default.
    pub needs: Option<&'static str>,
    /// Whether only the published method reads it.
    pub published_only: bool,
}

/// One formula of the `custom` model.
#[derive(Clone, Copy, Debug, Serialize, Tsify)]
pub struct FormulaField {
    /// The key in a scenario's `formulas`.
    pub name: &'static str,
    /// What it gives, in a few words.
    pub meaning: &'static str,
    /// The variable that it is written in; empty if it is one number.
    pub variable: &'static str,
    /// The unit, with `{time}` and `{money}` standing for the user's own.
    pub unit: &'static str,
    /// What leaving it out means; absent if it is required.
    pub if_absent: Option<&'static str>,
    /// The usual shapes.
    pub shapes: &'static [Shape],
}

/// The catalogue lends its parts for ever, so each unit's label is written once and kept.
static CATALOGUE: LazyLock<Vec<ModelInfo>> =
    LazyLock::new(|| MODELS.iter().map(|model| describe(model)).collect());

/// Every model. Later releases add theirs at the end.
pub fn models() -> Vec<ModelInfo> {
    CATALOGUE.clone()
}

fn parameter(declared: &model::Parameter) -> Parameter {
    let model::Parameter {
        name,
        symbol,
        meaning,
        unit,
        group,
        range,
        optional,
        if_absent,
        unless,
        typical,
        ..
    } = *declared;
    let unit = unit.label().leak();
    Parameter { name, symbol, meaning, unit, group, range, optional, if_absent, unless, typical }
}

fn option(declared: &model::ModelOption) -> ModelOption {
    let model::ModelOption { name, meaning, control, needs, published_only, .. } = *declared;
    let control = match control {
        model::Control::Switch => Control::Switch,
        model::Control::Share => Control::Share,
        model::Control::Choice { choices } => Control::Choice { choices },
        model::Control::List | model::Control::PriceList => Control::Tiers,
    };
    ModelOption { name, meaning, control, needs, published_only }
}

fn formula(declared: &custom::FormulaField) -> FormulaField {
    let custom::FormulaField { name, meaning, variable, unit, if_absent, shapes, .. } = *declared;
    FormulaField { name, meaning, variable, unit: unit.label().leak(), if_absent, shapes }
}

fn describe(model: &Model) -> ModelInfo {
    let formulas = if model.takes_formulas { &FORMULAS[..] } else { &[] };
    ModelInfo {
        id: model.id,
        name: model.name,
        applies: model.applies,
        goal: model.goal,
        assumptions: model.assumptions,
        equations: model.equations,
        parameters: model.parameters.iter().map(parameter).collect::<Vec<_>>().leak(),
        options: model.all_options().map(option).collect(),
        formulas: formulas.iter().map(formula).collect::<Vec<_>>().leak(),
        examples: (model.examples.iter())
            .map(|example| ExampleInfo {
                id: example.id.into(),
                label: example.label,
                scenario: model.spec_of(example).into(),
            })
            .collect(),
        lesson: (model.lesson.iter().enumerate())
            .map(|(index, step)| ExampleInfo {
                id: format!("step-{}", index + 1),
                label: step.question,
                scenario: (step.change)(model.spec_of(&model.examples[0])).into(),
            })
            .collect(),
        paper: model.paper.map(|paper| PaperInfo {
            authors: paper.authors,
            title: paper.title,
            has_own_arithmetic: paper.arithmetic.is_some(),
            examples: paper.findings.iter().map(|finding| finding.example).collect(),
            tables: paper.tables.iter().map(|table| table.label).collect(),
        }),
        has_formula_form: model.as_formulas.is_some(),
    }
}
