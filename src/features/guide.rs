//! What the page needs to know of the models, beyond their public catalogue.

use crate::model::{Grid, Question};
use crate::models::MODELS;
use crate::models::custom::{INGREDIENTS, Ingredient};
use serde::Serialize;
use tsify::Tsify;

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
        grids: MODELS.iter().filter_map(|model| Some((model.id, model.grid?))).collect(),
        ingredients: &INGREDIENTS,
    }
}
