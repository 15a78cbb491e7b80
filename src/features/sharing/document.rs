//! All of a user's work, and its two states.
//!
//! As it is saved, the scenario holds every value as a number, and the view holds the texts. As it is
//! edited, the scenario holds each field's own value, so a holding cost's share is not yet in the rate.

use crate::units::{TimeUnit, Calendar};
use super::{Exercise, View};
use crate::error::{Error, Result};
use crate::input::scenario::{Reading, Written};
use crate::model::{Inputs};
use crate::spec::{Loose, Scenario, Value};
use serde::{Deserialize, Serialize};
use tsify::{Tsify};

/// A scenario, and how the page was showing it. In JSON the view is one more key of the scenario.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[tsify(rename = "Saved")]
pub struct Document {
    /// The inputs.
    #[serde(flatten)]
    pub scenario: Scenario,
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
    pub view: View,
}

impl Document {
    /// Reads JSON. Values need not be valid, since work may be saved halfway, but the model and
    /// its keys must exist. `field` names the source in errors.
    pub(super) fn from_json(json: &str, field: &str) -> Result<Self> {
        #[derive(Deserialize)]
        struct WithView {
            #[serde(default)]
            view: View,
            exercise: Option<Exercise>,
        }
        let damaged = |error: serde_json::Error| {
            let state = if error.is_eof() { "is cut short" } else { "is not a readable scenario" };
            Error::input(field, format!("The {field} {state}: {error}."))
        };
        let written = Written::from_loose(serde_json::from_str::<Loose>(json).map_err(damaged)?)?;
        let WithView { mut view, exercise } = serde_json::from_str(json).map_err(damaged)?;
        let reading = Reading::of(&written, Default::default())?;
        let mut named = reading.scenario.clone();
        let typed = written.texts.keys().filter_map(|key| key.strip_prefix("params."));
        named.params.extend(typed.map(|name| (name.into(), Value::Number(0.0))));
        for scenario in [Some(&named), view.pinned.as_ref()].into_iter().flatten() {
            Inputs::check_shape(crate::models::find(&scenario.model)?, scenario)?;
        }
        // Text in a scenario is in the scenario's locale, whoever opens it.
        let locale = written.locale.or_else(|| (!written.texts.is_empty()).then(|| "en-US".into()));
        view.typed.extend(written.texts);
        Ok(Self { scenario: reading.scenario, calendar: reading.calendar, locale, exercise, view })
    }

    /// Work whose texts are all in the view.
    pub fn of(Written { scenario, calendar, locale, .. }: Written, view: View) -> Self {
        Self { scenario, calendar, locale, exercise: None, view }
    }

    fn numbers(&self) -> Written {
        Written {
            calendar: self.calendar,
            locale: self.locale.clone(),
            ..self.scenario.clone().into()
        }
    }

    /// The inputs of work being edited, whose locale is set.
    pub fn form(&self) -> Written {
        Self::editing(self.numbers(), &self.view, "")
    }

    /// Work being edited, in another unit of time, and with it what it is compared with.
    pub fn converted(mut self, locale: &str, unit: TimeUnit) -> Result<Self> {
        let (before, view) = (Self::editing(self.numbers(), &self.view, locale), &mut self.view);
        let calendar = Reading::of(&before, Default::default())?.calendar;
        let (after, trial) = before.converted_with(unit, view.trial.clone().unwrap_or_default())?;
        if let Some(pinned) = view.pinned.take() {
            view.pinned =
                Some(Written::from(pinned).in_calendar(calendar).converted(unit)?.read()?);
        }
        view.trial = view.trial.take().map(|_| trial);
        view.typed = after.texts;
        view.units.time.clear();
        Ok(Self { scenario: after.scenario, calendar: after.calendar, ..self })
    }

    /// Work as it is edited. `locale` is the reader's own.
    pub fn editing(written: Written, view: &View, locale: &str) -> Written {
        let mut written = Written { texts: view.typed.clone(), ..written };
        written.locale.get_or_insert(locale.into());
        written.calendar.unit = written.calendar.unit.or(TimeUnit::named(&view.units.time));
        written
    }

    /// Saved work, made ready for editing. The saved numbers hold: a text is dropped if it would now
    /// be read as another value, as "1,150" is in another locale, or if it has no field.
    pub fn reopened(mut self, locale: &str) -> Result<Self> {
        let saved = self.scenario.clone();
        loop {
            let mut written = Self::editing(self.numbers(), &self.view, locale);
            let trial = self.view.trial.clone().unwrap_or_default();
            take_share_out(&mut written)?;
            let reading = Reading::of(&written, trial.clone())?;
            let [then, now] = [&saved, &reading.scenario]
                .map(|scenario| crate::input::scenario::typed_cells(scenario, &written.texts));
            let is_stale = |(key, text): &(&String, &String)| {
                let (place, name) = key.split_once('.').unwrap_or_default();
                if place == "list" {
                    return then.iter().zip(&now).find(|cells| cells.0.0 == **key).is_none_or(
                        |(then, now)| {
                            then.1.zip(now.1).is_some_and(|(then, now)| {
                                !Value::Number(then).is_close_to(&now.into())
                            })
                        },
                    );
                }
                let number = |scenario: &Scenario, trial: &crate::Policy| match place {
                    "params" => scenario.params.get(name).copied(),
                    "trial" => trial.number(name).map(Value::Number),
                    _ => tier_cell(scenario, name).map(Value::Number),
                };
                let then = number(&saved, &trial);
                let is_declared =
                    reading.model.parameters.iter().any(|parameter| parameter.name == name);
                match reading.field(key) {
                    _ if matches!(place, "view" | "calendar") => false,
                    None => true,
                    // It was read once, when fields did not yet refuse a unit of the wrong kind.
                    Some(Err(_)) if then.is_some() => {
                        is_close(crate::parse_value(text, written.locale()).ok(), then)
                    }
                    Some(Err(_)) => !is_declared && !reading.model.takes_formulas,
                    Some(Ok(_)) => !is_close(number(&reading.scenario, &reading.trial), then),
                }
            };
            let stale = self.view.typed.iter().find(is_stale).map(|entry| entry.0.clone());
            let Some(key) = stale else { return Ok(Self { scenario: written.scenario, ..self }) };
            self.view.typed.remove(&key);
        }
    }
}

fn is_close(one: Option<Value>, other: Option<Value>) -> bool {
    one.zip(other).map_or(one == other, |(one, other)| one.is_close_to(&other))
}

fn tier_cell(scenario: &Scenario, cell: &str) -> Option<f64> {
    let (crate::Setting::Tiers(rows), (row, column)) =
        (scenario.options.get("tiers")?, cell.split_once('.')?)
    else {
        return None;
    };
    rows.get(row.parse::<usize>().ok()?)?.get(column.parse::<usize>().ok()?).copied()
}

/// Leaves the holding rate with only its own part, without the share that a holding cost gave it.
fn take_share_out(written: &mut Written) -> Result<()> {
    let reading = Reading::of(written, Default::default())?;
    let share = reading.field("params.holding_cost").and_then(|field| field.as_ref().ok()?.share);
    let params = &mut written.scenario.params;
    if let Some(share) = share
        && let Some(rate) = params.remove("holding_rate")
        && !rate.is_close_to(&share)
    {
        let own =
            rate.zip_with(&share, |rate, share| crate::digits::round_significant(rate - share, 12));
        params
            .insert("holding_rate".into(), if own.is_uncertain() { own } else { own.low().into() });
    }
    Ok(())
}
