//! What the page needs to know of the models, beyond their public catalogue. With it, the page
//! names no model and none of a model's inputs.

use crate::model::{
    Column, Control, Example, Grid, Model, ModelOption, Parameter, Question, Role, WEIGHT,
};
use crate::models::MODELS;
use crate::models::custom::{FORMULAS, FormulaField, INGREDIENTS, Ingredient, Shape};
use crate::present::chart::{ChartKind, kinds};
use crate::units::TimeUnit;
use serde::Serialize;
use std::collections::BTreeMap;
use tsify::Tsify;

#[derive(Clone, Debug, Serialize, Tsify)]
pub struct PageGuide {
    pub menu: Vec<MenuSection>,
    /// By the model's id.
    pub models: BTreeMap<&'static str, ModelGuide>,
    /// The model that takes past sales as they are, one for each period.
    pub model_for_sales: Option<&'static str>,
    /// The option that weighs the best case against the worst, in every model.
    pub weight_option: &'static str,
    /// By the formula's name.
    pub formulas: BTreeMap<&'static str, FormulaGuide>,
    pub ingredients: &'static [Ingredient],
    pub charts: Vec<ChartKind>,
}

/// A question, with the ids of the models that answer it.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct MenuSection {
    pub question: &'static str,
    pub models: Vec<&'static str>,
}

#[derive(Clone, Debug, Serialize, Tsify)]
pub struct ModelGuide {
    pub grid: Option<Grid>,
    /// The option that holds its price list. Its other lists are in the grid.
    pub price_list: Option<&'static str>,
    /// By the option's name.
    pub options: BTreeMap<&'static str, OptionGuide>,
    /// Whether its unit of time says what a row of its list is, and so converts nothing.
    pub plans_by_period: bool,
    /// The unit of time of each example that has one, by its id. The lesson has the first one's.
    pub example_times: BTreeMap<&'static str, TimeUnit>,
    /// By the parameter's name.
    pub rivals: BTreeMap<&'static str, Rivals>,
}

/// The other ways to give what a parameter gives.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct Rivals {
    pub parameters: Vec<&'static str>,
    pub columns: Vec<Column>,
}

#[derive(Clone, Debug, Serialize, Tsify)]
pub struct OptionGuide {
    /// Whether it matters only while some parameter is fuzzy.
    pub fuzzy_only: bool,
    /// The optional parameters that get a value when this switch is turned on.
    pub brings: Vec<&'static str>,
}

#[derive(Clone, Debug, Serialize, Tsify)]
pub struct FormulaGuide {
    /// The shape in which it is added.
    pub starting_shape: Shape,
    /// Whether it may use `I`, the stock on hand.
    pub takes_stock: bool,
    /// Whether its variable is a buyer's wait, which is never longer than one cycle.
    pub is_in_wait: bool,
}

pub fn guide() -> PageGuide {
    PageGuide {
        menu: Question::ALL.map(|(question, label)| menu_section(question, label)).into(),
        models: MODELS.iter().map(|model| (model.id, model_guide(model))).collect(),
        model_for_sales: MODELS.iter().find(|model| model.plans_by_period()).map(|model| model.id),
        weight_option: WEIGHT.name,
        formulas: FORMULAS.iter().map(|field| (field.name, formula_guide(field))).collect(),
        ingredients: &INGREDIENTS,
        charts: kinds(),
    }
}

fn menu_section(question: Question, label: &'static str) -> MenuSection {
    let answering = MODELS.iter().filter(|model| model.display.question == question);
    MenuSection { question: label, models: answering.map(|model| model.id).collect() }
}

fn model_guide(model: &Model) -> ModelGuide {
    let price_list =
        model.all_options().find(|option| matches!(option.control, Control::PriceList));
    let options = model.all_options().map(|option| (option.name, option_guide(model, option)));
    let rivals = model.parameters.iter().map(|own| (own.name, rivals_of(model, own)));
    let time_of = |example: &Example| Some((example.id, model.scene_of(example.id)?.time?));
    ModelGuide {
        example_times: model.examples.iter().filter_map(time_of).collect(),
        grid: model.grid,
        price_list: price_list.map(|option| option.name),
        options: options.collect(),
        plans_by_period: model.plans_by_period(),
        rivals: rivals.collect(),
    }
}

fn rivals_of(model: &Model, own: &Parameter) -> Rivals {
    let is_rival =
        |role: Option<Role>| own.role.zip(role).is_some_and(|(own, other)| own.is_rival_of(other));
    let others = model.parameters.iter().filter(|other| other.name != own.name);
    let columns = model.grid.iter().flat_map(|grid| grid.columns);
    Rivals {
        parameters: others.filter(|other| is_rival(other.role)).map(|other| other.name).collect(),
        columns: columns.filter(|column| is_rival(column.role)).copied().collect(),
    }
}

fn option_guide(model: &Model, option: &ModelOption) -> OptionGuide {
    let mut settings = INGREDIENTS.iter().filter_map(|ingredient| ingredient.switch);
    let turned_on = settings.find(|setting| setting.option == option.name && setting.is_on);
    let mut brings = turned_on.map_or(Vec::new(), |setting| setting.brings.to_vec());
    brings.retain(|name| model.parameter(name).is_some_and(|parameter| parameter.optional));
    OptionGuide { fuzzy_only: option.fuzzy_only, brings }
}

fn formula_guide(field: &FormulaField) -> FormulaGuide {
    FormulaGuide {
        starting_shape: field.shapes[field.starting_shape],
        takes_stock: field.takes_stock,
        is_in_wait: field.is_in_wait,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_menu_has_each_model_once() {
        let mut listed: Vec<_> = guide().menu.into_iter().flat_map(|part| part.models).collect();
        let mut all: Vec<_> = MODELS.iter().map(|model| model.id).collect();
        listed.sort_unstable();
        all.sort_unstable();
        assert_eq!(listed, all);
    }

    #[test]
    fn a_price_list_is_told_from_other_lists() {
        let models = guide().models;
        assert_eq!(models["discount"].price_list, Some("tiers"));
        assert_eq!(models["lot-sizing"].price_list, None);
    }

    #[test]
    fn shortages_bring_their_costs_only_where_those_are_optional() {
        let models = guide().models;
        assert_eq!(
            models["custom"].options["shortages"].brings,
            ["shortage_cost", "lost_sale_cost"]
        );
        assert!(models["finite-horizon"].options["shortages"].brings.is_empty());
    }

    #[test]
    fn a_share_who_wait_is_added_in_a_shape_that_makes_a_difference() {
        assert_eq!(guide().formulas["backlog"].starting_shape.label, "Exponential");
    }

    #[test]
    fn a_parameter_has_its_rivals_but_is_not_its_own() {
        let models = guide().models;
        assert_eq!(models["eoq"].rivals["holding_cost"].parameters, ["holding_rate"]);
        assert!(models["eoq"].rivals["demand"].parameters.is_empty());
        assert_eq!(
            models["reorder-point"].rivals["cycle_service"].parameters,
            ["fill_rate", "stockout_cost", "shortage_cost"]
        );
    }

    #[test]
    fn a_column_may_be_a_rival() {
        let columns = &guide().models["items"].rivals["holding_rate"].columns;
        assert_eq!(columns.iter().map(|column| column.name).collect::<Vec<_>>(), ["holding_cost"]);
    }

    #[test]
    fn sales_go_to_the_model_that_plans_by_period() {
        assert_eq!(guide().model_for_sales, Some("lot-sizing"));
    }

    #[test]
    fn scenes_belong_to_examples_and_start_with_the_first() {
        for model in MODELS {
            let named: Vec<_> = model.display.scenes.iter().map(|scene| scene.example).collect();
            assert!(named.iter().all(|id| model.example(id).is_some()), "{}", model.id);
            assert!(named.first().is_none_or(|id| *id == model.examples[0].id), "{}", model.id);
        }
    }

    #[test]
    fn an_example_with_no_scene_has_the_time_of_the_first() {
        let times = &guide().models["reorder-point"].example_times;
        assert_eq!([times["review"], times["slow-mover"]], [TimeUnit::Year, TimeUnit::Month]);
    }

    #[test]
    fn goods_have_their_name_only_in_the_examples_own_problem() {
        let model = crate::models::find("eoq").unwrap();
        let (example, year) = (model.example("intervals").unwrap(), Some(TimeUnit::Year));
        assert_eq!(model.goods_of(&example.clone().with_option(WEIGHT.name, 0.9), year), "pencil");
        assert_eq!(model.goods_of(&example, None), "unit");
        assert_eq!(model.goods_of(&example.with("demand", 500.0), year), "unit");
    }
}
