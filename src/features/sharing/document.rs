//! All of a user's work, and its two states.
//!
//! As it is saved, the scenario holds every value as a number, and the view holds the texts. As it is
//! edited, the scenario holds each field's own value, so a holding cost's share is not yet in the rate.

use super::exercise::Exercise;
use super::view::PageState;
use crate::error::{Error, Result};
use crate::input::scenario::{Draft, Loose};
use crate::spec::{Spec, Value};
use crate::units::{Calendar, TimeUnit};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// A scenario, and how the page was showing it. In JSON the view is one more key of the scenario.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[tsify(rename = "Saved")]
pub struct Document {
    /// The inputs.
    #[serde(flatten)]
    pub spec: Spec,
    /// The unit of the numbers, and the working year.
    #[serde(default, skip_serializing_if = "Calendar::is_default")]
    pub calendar: Calendar,
    /// The locale of the texts, where it is not the reader's own.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub locale: Option<String>,
    /// What makes it an exercise, if it is one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub exercise: Option<Exercise>,
    /// The state of the page.
    #[tsify(type = "View")]
    pub view: PageState,
}

impl Document {
    /// Reads JSON. Values need not be valid, since work may be saved halfway, but the model and
    /// its keys must exist. `field` names the source in errors.
    pub(super) fn from_json(json: &str, field: &str) -> Result<Self> {
        #[derive(Deserialize)]
        struct WithView {
            #[serde(default)]
            view: PageState,
            exercise: Option<Exercise>,
        }
        let damaged = |error: serde_json::Error| {
            let state = if error.is_eof() { "is cut short" } else { "is not a readable scenario" };
            Error::input(field, format!("The {field} {state}: {error}."))
        };
        let draft = Draft::from_loose(serde_json::from_str::<Loose>(json).map_err(damaged)?)?;
        let WithView { mut view, exercise } = serde_json::from_str(json).map_err(damaged)?;
        let reading = draft.reading()?;
        let mut named = reading.spec.clone();
        for name in draft.typed_parameters() {
            named.set(name, Value::Number(0.0));
        }
        for spec in [Some(&named), view.pinned.as_ref()].into_iter().flatten() {
            crate::models::find(&spec.model)?.check_shape(spec)?;
        }
        // Text in a scenario is in the scenario's locale, whoever opens it.
        let locale = draft.locale.or_else(|| (!draft.texts.is_empty()).then(|| "en-US".into()));
        view.add_texts(draft.texts);
        Ok(Self { spec: reading.spec, calendar: reading.calendar, locale, exercise, view })
    }

    /// Work whose texts are all in the view.
    pub fn of(Draft { spec, calendar, locale, .. }: Draft, view: PageState) -> Self {
        Self { spec, calendar, locale, exercise: None, view }
    }

    /// Work with a draft's texts in place of the view's.
    pub fn showing(mut draft: Draft, mut view: PageState) -> Self {
        view.typed.clear();
        view.add_texts(std::mem::take(&mut draft.texts));
        Self::of(draft, view)
    }

    /// The inputs of work being edited. `locale` is the reader's own, for work that names none.
    pub fn draft(&self, locale: &str) -> Draft {
        let unit = self.calendar.unit.or(TimeUnit::named(&self.view.units.time));
        Draft {
            spec: self.spec.clone(),
            texts: self.view.texts(),
            calendar: Calendar { unit, ..self.calendar },
            locale: Some(self.locale.as_deref().unwrap_or(locale).into()),
        }
    }

    /// Work being edited, in another unit of time, and with it what it is compared with.
    pub fn converted(self, locale: &str, unit: TimeUnit) -> Result<Self> {
        let before = self.draft(locale);
        let mut view = self.view;
        let calendar = before.reading()?.calendar;
        let (after, trial) = before.converted(unit, view.trial.clone().unwrap_or_default())?;
        if let Some(pinned) = view.pinned.take() {
            let pinned = Draft { calendar, ..pinned.into() };
            view.pinned = Some(pinned.converted(unit, Default::default())?.0.into_spec()?);
        }
        view.trial = view.trial.map(|_| trial);
        view.units.time.clear();
        Ok(Self { locale: self.locale, exercise: self.exercise, ..Self::showing(after, view) })
    }
}
