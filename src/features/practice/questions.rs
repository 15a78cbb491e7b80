//! An exercise as one student sees it.

use super::askable::{Askable, askable, asked, names};
use super::givens::givens;
use super::precision::wanted;
use super::variant::Variant;
use super::verdict::{Mark, judge};
use crate::error::Result;
use crate::features::sharing::{Document, Exercise};
use crate::spec::FieldKey;
use crate::units::substitute;
use serde::Serialize;
use tsify::Tsify;

/// One figure that is asked for.
#[derive(Debug, Serialize, Tsify)]
pub struct Question {
    pub name: String,
    /// With its unit.
    pub label: String,
    /// How exactly to give the answer, as a sentence.
    pub precision: String,
    /// The mark of the answer that was checked, and what to say of it.
    pub verdict: Option<(Mark, String)>,
}

/// An exercise with one student's numbers.
#[derive(Debug, Serialize, Tsify)]
pub struct Practice {
    pub wording: String,
    /// The inputs that the wording does not mention.
    pub given: Vec<String>,
    pub questions: Vec<Question>,
    /// The name and the label of each figure that could be asked for.
    pub askable: Vec<(String, String)>,
    /// The student's numbers as work for the calculator.
    #[tsify(type = "Saved")]
    pub work: Document,
}

/// The exercise for the seed among the work's texts, with a verdict on each answer that was
/// checked. `locale` is the student's own.
pub fn practise(work: Document, exercise: &Exercise, locale: &str) -> Result<Practice> {
    let own = Variant::of(work.draft(""))?;
    let askable = askable(&own)?;
    let asked = asked(&askable, exercise, &own.result)?;
    let typed =
        |key| own.draft.texts.get(&key).map(|text| text.trim()).filter(|text| !text.is_empty());
    let variant =
        own.seeded(exercise, &names(&asked), typed(FieldKey::Seed).unwrap_or_default())?;
    let units = variant.reading.units(&work.view.units);
    let givens = givens(&variant, &units);
    let question = |figure: &Askable| Question {
        name: figure.name.clone(),
        label: figure.with_unit(&units),
        precision: format!(
            "Give it {}.",
            wanted(variant.result.figure(&figure.name).unwrap_or(0.0), figure.unit)
        ),
        verdict: typed(FieldKey::Checked { name: figure.name.clone() })
            .map(|text| judge(&variant, figure, &askable, text, locale)),
    };
    let text_of =
        |name: &str| Some(givens.iter().find(|input| input.name == name.trim())?.text.clone());
    let unmentioned =
        givens.iter().filter(|input| !exercise.wording.contains(&format!("{{{}}}", input.name)));
    Ok(Practice {
        wording: substitute(&exercise.wording, &text_of),
        given: unmentioned.map(|input| input.described(&units)).collect(),
        questions: asked.iter().map(question).collect(),
        askable: askable
            .iter()
            .map(|figure| (figure.name.clone(), units.fill(&figure.label)))
            .collect(),
        work: Document::showing(variant.draft, work.view),
    })
}
