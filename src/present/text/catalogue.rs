//! The models' declarations as plain data, from which the form is generated.

use crate::model::{Goal, Grid, Model, ModelOption, Parameter, Question};
use crate::models::MODELS;
use crate::models::custom::{FORMULAS, FormulaField, INGREDIENTS, Ingredient};
use crate::spec::Scenario;
use serde::Serialize;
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

/// What the page needs to know of the models, beyond their catalogue.
#[derive(Clone, Debug, Serialize, Tsify)]
#[tsify(rename = "Handbook")]
pub struct Guide {
    /// Each question, with the ids of the models that answer it.
    pub menu: Vec<(&'static str, Vec<&'static str>)>,
    /// Each model that has lists, with their grid.
    pub grids: Vec<(&'static str, Grid)>,
    /// The ingredients of the `custom` model.
    pub ingredients: &'static [Ingredient],
}

/// The page's guide to the models.
pub fn guide() -> Guide {
    let asking = |question| {
        MODELS
            .iter()
            .filter(|model| model.display.question == question)
            .map(|model| model.id)
            .collect()
    };
    Guide {
        menu: Question::ALL.map(|(question, label)| (label, asking(question))).into(),
        grids: MODELS.iter().filter_map(|model| Some((model.id, model.display.grid?))).collect(),
        ingredients: &INGREDIENTS,
    }
}

/// Every model. Later releases add theirs at the end.
pub fn models() -> Vec<ModelInfo> {
    MODELS.iter().map(|model| describe(model)).collect()
}

fn describe(model: &Model) -> ModelInfo {
    ModelInfo {
        id: model.id,
        name: model.name,
        applies: model.applies,
        goal: model.goal,
        assumptions: model.assumptions,
        equations: model.equations,
        parameters: model.parameters,
        options: model.all_options().copied().collect(),
        formulas: if model.takes_formulas { &FORMULAS } else { &[] },
        examples: (model.examples.iter())
            .map(|example| ExampleInfo {
                id: example.id.into(),
                label: example.label,
                scenario: model.scenario_of(example),
            })
            .collect(),
        lesson: (model.lesson.iter().enumerate())
            .map(|(index, step)| ExampleInfo {
                id: format!("step-{}", index + 1),
                label: step.question,
                scenario: (step.change)(model.scenario_of(&model.examples[0])),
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
