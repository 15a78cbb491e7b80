//! Changes the unit of time, and with it whatever was entered, so that no answer changes.

use super::declared::{Declared, declared};
use super::draft::Draft;
use super::reading::Reading;
use super::rescaled_formulas::{formulas_follow, rescaled_formulas};
use crate::digits::round_significant;
use crate::error::Result;
use crate::input::field::format_value;
use crate::solve::Problem;
use crate::spec::{Decided, FieldKey, ListCell, Policy, SURE_DIGITS, Spec, Value};
use crate::units::{TimeUnit, Unit};

/// A converted trial keeps this many digits, so that it stays on a bound that was converted too.
const TRIAL_DIGITS: usize = 12;

impl Draft {
    /// The same scenario and trial, with their bare numbers and results in another unit of time. A
    /// number is given its old unit in words where that reads back exactly, so nothing is rounded.
    pub fn converted(&self, new: TimeUnit, trial: Policy) -> Result<(Self, Policy)> {
        let before = self.reading_with(trial)?;
        let mut after = self.clone();
        after.state_time(Some(new));
        // In a plan by periods, the unit only says what a period is.
        let converts = |old: &TimeUnit| *old != new && !before.model.plans_by_period();
        let Some(old) = before.calendar.unit.filter(converts) else {
            return Ok((after, before.trial));
        };
        let stretch = before.calendar.per_year(new) / before.calendar.per_year(old);
        let conversion = Conversion { draft: self, before, old, new, stretch };
        conversion.convert_lists(&mut after);
        conversion.convert_parameters(&mut after);
        after.texts.retain(|key, _| !matches!(key, FieldKey::Trial { .. }));
        Ok((after, conversion.converted_trial()))
    }
}

struct Conversion<'a> {
    draft: &'a Draft,
    before: Reading,
    old: TimeUnit,
    new: TimeUnit,
    /// How many of the new unit make one of the old.
    stretch: f64,
}

impl Conversion<'_> {
    fn in_new_unit(&self, value: Value, power: f64) -> Value {
        value.map(|number| round_significant(number * libm::pow(self.stretch, power), SURE_DIGITS))
    }

    /// Converts the grid's numbers, and drops each text that names no time and so would not follow.
    fn convert_lists(&self, after: &mut Draft) {
        after.spec.options.clone_from(&self.before.spec.options);
        let Some(grid) = self.before.model.grid else { return };
        for (column, row) in grid.figure_cells(&after.spec) {
            let key = column.field_key(row);
            let power = column.unit.map_or(0, |unit| unit.dimension().time);
            if power != 0
                && self.before.understood(&key).is_some_and(|text| text.time_unit.is_none())
            {
                after.texts.remove(&key);
            }
            if let Some(cells) = after.spec.row_mut(column.option, row)
                && let Some(number) = cells.cell(column.key).number()
            {
                let converted = round_significant(number * self.stretch.powi(power), SURE_DIGITS);
                cells.set(column.key, ListCell::Number(converted));
            }
        }
    }

    fn convert_parameters(&self, after: &mut Draft) {
        let mut fields = declared(self.before.model, self.draft);
        if !formulas_follow(&self.before.spec, &self.scaled(&fields), self.stretch) {
            // The formulas then convert the time themselves, and their own names stay as they are.
            for field in fields.iter_mut().filter(|field| field.parameter.is_none()) {
                field.unit = None;
            }
            after.spec.formulas =
                rescaled_formulas(&self.before.spec, &self.scaled(&fields), self.stretch);
        }
        for field in &fields {
            self.convert_parameter(field, after);
        }
    }

    /// The scenario in numbers, with each parameter converted by the power of time in its unit.
    fn scaled(&self, fields: &[Declared]) -> Spec {
        let mut scaled = self.before.spec.clone();
        for field in fields {
            if let Some(value) = self.before.spec.value(&field.name) {
                scaled.set(&field.name, self.in_new_unit(value, field.time_power()));
            }
        }
        scaled
    }

    fn convert_parameter(&self, field: &Declared, after: &mut Draft) {
        let key = field.key();
        let as_text = |value: Value| format_value(&value, self.draft.locale());
        let own = match self.before.understood(&key) {
            Some(understood) => understood.value,
            None => self.draft.spec.value(&field.name),
        };
        let wanted = own.map(|value| self.in_new_unit(value, field.time_power()));
        if let Some(value) = wanted {
            after.spec.set(&field.name, value);
        }
        let Some(text) = self.draft.texts.get(&key).cloned().or(own.map(as_text)) else { return };
        if text.trim().is_empty() || self.before.field(&key).is_some_and(Result::is_err) {
            return;
        }
        let bare = after.spec.value(&field.name).map(as_text);
        for wording in self.wordings(text, field.time_power()) {
            after.texts.insert(key.clone(), wording.clone());
            if self.reads_as(after, &key, wanted) {
                if Some(wording) == bare {
                    break;
                }
                return;
            }
        }
        after.texts.remove(&key);
    }

    /// The ways to word a text in the new unit, the shortest first.
    fn wordings(&self, text: String, power: f64) -> Vec<String> {
        let shorter = text.strip_suffix(&self.new.suffix(power)).map(String::from);
        let longer = (power != 0.0).then(|| text.clone() + &self.old.suffix(power));
        [shorter, Some(text), longer].into_iter().flatten().collect()
    }

    /// Whether a field now gives the `wanted` value, and the share of the price that it gave before.
    fn reads_as(&self, after: &Draft, key: &FieldKey, wanted: Option<Value>) -> bool {
        let share = self.before.understood(key).and_then(|understood| understood.share);
        let share = share.map(|share| self.in_new_unit(share, Unit::PER_TIME.time_power()));
        let Ok(reading) = after.reading() else { return false };
        reading.understood(key).is_some_and(|now| {
            Value::are_close(now.value, wanted) && Value::are_close(now.share, share)
        })
    }

    fn converted_trial(&self) -> Policy {
        let mut trial = self.before.trial.clone();
        let Ok(problem) = Problem::new(&self.before.spec) else { return trial };
        let decisions = problem.settable();
        let lists_times = problem.first.listed().is_some_and(|listed| listed.lists_times());
        for (name, decided) in &mut trial.0 {
            let is_time = decisions.iter().any(|own| own.name == *name && own.unit == Unit::TIME);
            match decided {
                Decided::Number(time) if is_time => {
                    *time = round_significant(*time * self.stretch, TRIAL_DIGITS)
                }
                Decided::Times(times) if lists_times => {
                    times.iter_mut().for_each(|time| *time *= self.stretch)
                }
                _ => {}
            }
        }
        trial
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn converted(draft: &Draft, unit: TimeUnit) -> Draft {
        draft.converted(unit, Policy::default()).unwrap().0
    }

    #[test]
    fn a_bare_rate_keeps_its_figure_and_gets_its_old_unit_in_words() {
        let mut yearly =
            Draft::from(Spec::new("eoq").with("demand", 1200.0).with("ordering_cost", 8.0));
        yearly.calendar.unit = Some(TimeUnit::Year);
        let monthly = converted(&yearly, TimeUnit::Month);
        assert_eq!(monthly.texts.values().collect::<Vec<_>>(), ["1200 per year"]);
        assert_eq!(monthly.spec.value("demand"), Some(100.0.into()));
        assert_eq!(converted(&monthly, TimeUnit::Year), yearly);
    }
}
