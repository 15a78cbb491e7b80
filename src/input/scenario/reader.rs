//! Reads every text of a scenario, each in the light of the others.

use crate::units::{Unit, Count, Dimension, TimeUnit, Calendar};
use super::{Declared, Written, declared};
use crate::digits::{round_significant};
use crate::error::{Error, Result};
use crate::input::field::{self, Context, Entry, Expected, common_currency, two_currencies};
use crate::model::{Model, Question};
use crate::solve::{Problem};
use crate::spec::{Policy, Scenario, Value};

/// What one field's text means.
#[derive(Clone, Debug)]
pub struct Understood {
    /// The field's own value. There is none if it is empty, or all of it is `share`.
    pub value: Option<Value>,
    /// What a holding cost adds to the holding rate.
    pub share: Option<Value>,
    pub unit: Unit,
    /// Whether the text counts on working days.
    pub working_days: bool,
    /// The first unit of time that it names.
    pub time_unit: Option<TimeUnit>,
}

pub struct Reading {
    /// In numbers. A field whose text is refused keeps the number that it had.
    pub scenario: Scenario,
    pub trial: Policy,
    /// With the unit that the texts imply, if none was set.
    pub calendar: Calendar,
    pub currency: Option<&'static str>,
    /// Each text's key and outcome, in the order read.
    pub fields: Vec<(String, Result<Understood>)>,
    pub model: &'static Model,
    pub context: Context,
    measure: Option<&'static str>,
}

impl Understood {
    pub(super) fn plain(value: Option<Value>, unit: Unit) -> Self {
        Self { value, share: None, unit, working_days: false, time_unit: None }
    }
}

impl Reading {
    /// Fails only if there is no such model.
    pub fn of(written: &Written, trial: Policy) -> Result<Self> {
        let mut reading = Self {
            scenario: written.scenario.clone(),
            trial,
            calendar: written.calendar,
            currency: None,
            fields: Vec::new(),
            model: crate::models::find(&written.scenario.model)?,
            context: Context::new(written.locale(), written.calendar),
            measure: None,
        };
        reading.read_calendar(written);
        // A plan by periods counts in the time that its values name.
        if reading.model.display.question == Question::ByPeriod && written.calendar.unit.is_none() {
            let named = |text: &String| {
                field::read(text, Expected::Anything, &reading.context).ok()?.time_unit
            };
            reading.calendar.unit = written.texts.values().find_map(named);
            reading.context.calendar = reading.calendar;
        }
        for field in declared(reading.model, written) {
            if let Some(text) = written.texts.get(&field.key()) {
                reading.read_parameter(&field, text);
            }
        }
        reading.place_share();
        reading.read_tiers(written);
        reading.read_lists(written);
        reading.read_trial(written);
        Ok(reading)
    }

    pub fn field(&self, key: &str) -> Option<&Result<Understood>> {
        self.fields.iter().find(|field| field.0 == key).map(|field| &field.1)
    }

    /// The first refusal, named as a scenario names the field.
    pub fn fault(&self, with_trial: bool) -> Option<Error> {
        let mut fields =
            self.fields.iter().filter(|field| with_trial || !field.0.starts_with("trial."));
        let (key, error) = fields.find_map(|(key, outcome)| Some((key, outcome.clone().err()?)))?;
        let (place, name) = key.split_once('.')?;
        if place == "list" {
            return Some(error);
        }
        Some(match name.split_once('.').filter(|_| place == "tiers") {
            Some((row, column)) => {
                let cell = if column == "0" { "quantity" } else { "price" };
                let reason =
                    format!("Tier {}’s {cell}: {}", row.parse::<usize>().ok()? + 1, error.reason);
                Error { reason, ..error.in_field(place) }
            }
            None => error.in_field(name),
        })
    }

    /// Takes up the time, the currency and the measure that an entry names, unless they clash.
    pub(super) fn accept(&mut self, entry: Entry, unit: Unit) -> Result<Understood> {
        let Entry { value, share, time_unit, mentions, .. } = entry;
        if let Some(sign) = mentions.currency {
            let known = self.currency.unwrap_or(sign);
            self.currency =
                Some(common_currency(known, sign).ok_or_else(|| two_currencies(known, sign))?);
        }
        if let Some(measure) = mentions.measure
            && *self.measure.get_or_insert(measure) != measure
        {
            let known = self.measure.unwrap_or_default();
            let reason = format!(
                "The goods are counted in {known} elsewhere. Use one measure in all fields."
            );
            return Err(Error::input("value", reason));
        }
        if time_unit.is_some() {
            self.calendar.unit.get_or_insert(TimeUnit::Year);
        }
        Ok(Understood {
            value,
            share,
            unit,
            working_days: mentions.working_days,
            time_unit,
        })
    }

    fn read_calendar(&mut self, written: &Written) {
        for counted in Count::ALL {
            let key = format!("calendar.{}", counted.key());
            let Some(text) = written.texts.get(&key) else { continue };
            let outcome = self.count(text, counted.part()).and_then(|count| {
                self.calendar.set(counted, count)?;
                Ok(Understood::plain(count.map(Value::Number), Unit::NONE))
            });
            self.context.calendar = self.calendar;
            self.fields.push((key, outcome));
        }
    }

    /// Reads "250", "250 days" or "5 days a week".
    fn count(&self, text: &str, counted: TimeUnit) -> Result<Option<f64>> {
        if text.trim().is_empty() {
            return Ok(None);
        }
        let calendar = Calendar { unit: None, ..self.calendar };
        let entry = field::read(text, Expected::Anything, &Context { calendar, ..self.context })?;
        let whole = if counted == TimeUnit::Hour { TimeUnit::Day } else { TimeUnit::Year };
        let unit = entry.written.unit;
        let factor = match (entry.time_unit == Some(counted), unit.time) {
            (true, 1) => calendar.per_year(counted),
            (true, 0) => calendar.per_year(counted) / calendar.per_year(whole),
            (false, 0) if entry.time_unit.is_none() && unit.money == 0 && !unit.is_share => 1.0,
            _ => f64::NAN,
        };
        match entry.value {
            Some(Value::Number(count)) if factor.is_finite() => {
                Ok(Some(round_significant(count * factor, 13)))
            }
            _ => Err(Error::input("value", format!("Give a number of {}s.", counted.name()))),
        }
    }

    /// The steady demand, in the models that have one.
    fn demand(&self) -> Option<f64> {
        let is_rate = |own: &crate::model::Parameter| own.name == "demand" && own.unit == Unit::GOODS_PER_TIME;
        self.scenario
            .params
            .get("demand")
            .filter(|_| self.model.parameters.iter().any(is_rate))
            .map(Value::centre)
    }

    /// The context of a time that stands for the demand within it.
    fn through_demand(&self) -> Context {
        let written =
            self.field("params.demand").and_then(|demand| demand.as_ref().ok()?.time_unit);
        Context { demand_unit: written.or(self.context.calendar.unit), ..self.context }
    }

    /// A standard deviation converts by the square root of what a rate would.
    fn by_the_root(&self, entry: Entry) -> Entry {
        let length = |context: &Context| {
            let one = format!("1 {}", entry.time_unit?.name());
            Some(
                field::read(&one, Expected::Value(Dimension::TIME), context)
                    .ok()?
                    .value?
                    .low(),
            )
        };
        let stretch = length(&self.context)
            .zip(length(&self.through_demand()))
            .map_or(1.0, |(plain, used)| plain / used);
        let factor = (stretch / entry.written.time_scale).sqrt();
        Entry { value: entry.value.map(|value| value.map(|rate| rate * factor)), ..entry }
    }

    fn read_parameter(&mut self, field: &Declared, text: &str) {
        let name = field.name.as_str();
        let (expected, context) = match (field.dimension(), self.demand()) {
            (None, _) => (Expected::Anything, self.context),
            (Some(Dimension::HOLDING), _) if name == "holding_cost" => {
                (Expected::HoldingCost, self.context)
            }
            (Some(goods), _) if field.is_deviation() => {
                (Expected::Value(Dimension { time: -1, ..goods }), self.context)
            }
            (Some(Dimension::GOODS), Some(demand)) => {
                (Expected::Stock { demand }, self.through_demand())
            }
            (Some(dimension), _)
                if ["lead_time", "lead_time_sd", "review_period"].contains(&name) =>
            {
                (Expected::Value(dimension), self.through_demand())
            }
            (Some(dimension), _) => (Expected::Value(dimension), self.context),
        };
        let may_be_empty = field.parameter.is_some_and(|own| own.optional || own.unless.is_some());
        let unit = field.unit.unwrap_or(Unit::NONE);
        let outcome = if may_be_empty && text.trim().is_empty() {
            Ok(Understood::plain(None, unit))
        } else {
            let entry = field::read(text, expected, &context);
            entry
                .map(|entry| if field.is_deviation() { self.by_the_root(entry) } else { entry })
                .and_then(|entry| self.accept(entry, unit))
        };
        match &outcome {
            Ok(Understood { value: Some(value), .. }) => {
                self.scenario.params.insert(name.into(), *value);
            }
            Ok(_) => {
                self.scenario.params.remove(name);
            }
            Err(_) => {}
        }
        let outcome = outcome.map_err(|error| match self.home_of(text, name) {
            Some(home) => Error {
                reason: format!("{} It fits {} ({}).", error.reason, home.meaning, home.name),
                ..error
            },
            None => error,
        });
        self.fields.push((field.key(), outcome));
    }

    /// The other parameter in which a refused text belongs, if the text says enough to tell.
    pub fn home_of(&self, text: &str, refused_by: &str) -> Option<&'static crate::model::Parameter> {
        let own = self.model.parameters.iter().find(|parameter| parameter.name == refused_by)?;
        let is_refused = |unit: Unit| {
            field::read(text, Expected::Value(unit.dimension()), &self.context).is_err()
        };
        let others = self.model.parameters.iter().filter(|other| other.name != refused_by);
        // The two kinds of holding cost are the easiest to mix up, so they come first.
        let kin = others
            .clone()
            .filter(|other| other.name.split('_').next() == refused_by.split('_').next());
        let fits = |other: &'static crate::model::Parameter| (other, other.unit.dimension());
        let home = field::best_fit(text, kin.map(fits), &self.context)
            .or_else(|| field::best_fit(text, others.map(fits), &self.context))?;
        (is_refused(own.unit) && !is_refused(home.unit)).then_some(home)
    }

    /// A holding cost's share of the price joins the holding rate, or else becomes money.
    fn place_share(&mut self) {
        let has_rate =
            self.model.parameters.iter().any(|parameter| parameter.name == "holding_rate");
        let Some((_, outcome)) =
            self.fields.iter_mut().find(|field| field.0 == "params.holding_cost")
        else {
            return;
        };
        let Ok(understood @ Understood { share: Some(_), .. }) = outcome else { return };
        let (params, share) = (&mut self.scenario.params, understood.share.unwrap_or(0.0.into()));
        let added = |own: Option<Value>, more| {
            own.map_or(more, |own| field::sum(own, more)).map(|sum| round_significant(sum, 15))
        };
        if has_rate {
            params.insert("holding_rate".into(), added(params.get("holding_rate").copied(), share));
        } else if let Some(&Value::Number(price)) = params.get("unit_cost") {
            let cost = added(understood.value, share.map(|share| share * price));
            (understood.value, understood.share) = (Some(cost), None);
            params.insert("holding_cost".into(), cost);
        } else {
            *outcome = Err(Error::input(
                "value",
                "A share of the price needs one known unit cost (unit_cost).",
            ));
        }
    }

    fn read_trial(&mut self, written: &Written) {
        let texts = written
            .texts
            .iter()
            .filter_map(|(key, text)| Some((key, key.strip_prefix("trial.")?, text)));
        for (key, name, text) in texts {
            let Some(unit) =
                Problem::new(&self.scenario).ok().and_then(|problem| problem.unit_of(name))
            else {
                continue;
            };
            let expected = match self.demand() {
                Some(demand) if name == "order_quantity" => Expected::Order { demand },
                _ if name == "orders" => Expected::Value(Dimension::GOODS),
                _ => Expected::Value(unit.dimension()),
            };
            let outcome = field::read(text, expected, &self.through_demand()).and_then(|entry| {
                let Some(Value::Number(number)) = entry.value else {
                    return Err(Error::input("value", "Must be one number."));
                };
                let understood = self.accept(entry, unit)?;
                self.trial = std::mem::take(&mut self.trial).with(name, number);
                Ok(understood)
            });
            self.fields.push((key.clone(), outcome));
        }
    }
}
