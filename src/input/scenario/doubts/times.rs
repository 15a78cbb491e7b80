//! Doubts about the time that a figure is for.

use super::doubt::{Edit, OpenDoubt, Settlement};
use super::slot::{Slot, Survey};
use crate::model::Role;
use crate::spec::FieldKey;
use crate::units::{Count, TimeUnit};

pub const USUAL_TIMES: [TimeUnit; 4] =
    [TimeUnit::Year, TimeUnit::Month, TimeUnit::Week, TimeUnit::Day];
/// The working years that textbooks use most.
const WORKING_YEARS: [&str; 3] = ["250", "260", "300"];

impl Survey<'_> {
    /// A text with a unit of time added, if the slot can take that.
    fn timed(&self, slot: &Slot, text: &str, unit: TimeUnit) -> Option<String> {
        let power = slot.subject.unit.time_power();
        // "12 orders" lacks its time too, though an order quantity has none.
        let timed = format!(
            "{}{}",
            text.trim_end_matches('.'),
            unit.suffix(if power == 0.0 { -1.0 } else { power })
        );
        // After "per cycle", a bare "days" would be one more divisor.
        let is_length_read = self.entry(slot, &timed)?.written.unit.time > 0;
        (is_length_read == is_length(slot)).then_some(timed)
    }

    /// The choice to add a unit of time to a slot's text.
    pub fn in_time(&self, slot: &Slot, text: &str, unit: TimeUnit) -> Option<Settlement> {
        Some(slot.retyped(time_label(slot, unit), self.timed(slot, text, unit)?))
    }

    /// The unit of a slot's bare figure, if only the texts of others have given it one.
    fn implied_unit(&self, slot: &Slot) -> Option<TimeUnit> {
        let follows_example = self.draft.example_time().is_some() && self.named_times.is_empty();
        let is_sure = self.draft.stated_time().is_some()
            || follows_example
            || self.draft.has_example_figure(&slot.key);
        self.reading.calendar.unit.filter(|_| !is_sure)
    }

    /// Asks which of `units` the bare figures in a slot's column are in.
    fn ask_for_time(
        &self,
        slot: &Slot,
        units: impl Iterator<Item = TimeUnit>,
    ) -> Option<OpenDoubt> {
        let bare: Vec<&Slot> =
            self.column_of(slot).into_iter().filter(|cell| is_bare(cell)).collect();
        let mut choices: Vec<Settlement> = Vec::new();
        for unit in units {
            let edit = |cell: &&Slot| {
                let figures = cell
                    .understood()
                    .filter(|field| field.time_unit.is_some())
                    .map(|field| field.written.figures);
                let as_number = || self.timed(cell, &self.written(figures.or(cell.value)?), unit);
                Some(Edit {
                    key: cell.key.clone(),
                    text: self.timed(cell, &self.text_of(cell), unit).or_else(as_number)?,
                })
            };
            let label = time_label(slot, unit);
            if choices.iter().all(|choice| choice.label != label) {
                choices.push(Settlement {
                    label,
                    edits: bare.iter().map(edit).collect::<Option<_>>()?,
                });
            }
        }
        let text = self.text_of(slot);
        let question = if is_length(slot) {
            format!("in which unit is “{text}”?")
        } else {
            format!("for which time is “{text}”?")
        };
        slot.ask(&question, choices)
    }
}

fn is_length(slot: &Slot) -> bool {
    slot.subject.unit.time_power() > 0.0
}

fn time_label(slot: &Slot, unit: TimeUnit) -> String {
    if is_length(slot) { format!("In {}s", unit.name()) } else { format!("Per {}", unit.name()) }
}

/// Whether a figure needs a time and names none. Zero is zero in any unit.
pub fn is_bare(slot: &Slot) -> bool {
    let counts_orders = slot.plays(Role::OrderQuantity)
        && slot.understood().is_some_and(|field| field.written.unit.counts_occasions);
    let lacks_time =
        slot.understood().is_none_or(|field| field.lacks_time || field.time_unit.is_none());
    let is_zero = slot.value.is_none_or(|value| value.corners() == [0.0; 4]);
    (slot.subject.unit.has_time() || counts_orders) && lacks_time && !is_zero
}

/// A deviation that is a number is in the calendar's unit, though its mean is in another.
pub fn of_deviation(survey: &Survey, slot: &Slot) -> Option<OpenDoubt> {
    let Some(Role::Deviation(&mean)) = slot.subject.role else { return None };
    let mean = survey.playing(mean)?;
    let (of_mean, times) = (mean.time_unit()?, &mean.wording()?.times);
    // "36,500 a year (100 a day)" has two times to choose from.
    if slot.typed.is_some()
        && is_bare(slot)
        && !is_length(slot)
        && times.iter().any(|span| span.unit != of_mean)
    {
        return survey
            .ask_for_time(slot, [of_mean].into_iter().chain(times.iter().map(|span| span.unit)));
    }
    let implied = survey.implied_unit(slot)?;
    let is_in_doubt = slot.typed.is_none() && is_bare(slot) && of_mean != implied;
    is_in_doubt.then(|| survey.ask_for_time(slot, [implied, of_mean].into_iter()))?
}

/// A bare figure is in the calendar's unit, which may be one that nobody has named.
pub fn unnamed(survey: &Survey, slot: &Slot) -> Option<OpenDoubt> {
    let implied = is_bare(slot).then(|| survey.implied_unit(slot))??;
    let is_share = slot.plays(Role::HoldingRate)
        || slot.understood().is_some_and(|field| field.written.unit.is_share);
    let follows_mean = matches!(slot.subject.role, Some(Role::Deviation(mean)) if slot.typed.is_some() && survey.playing(*mean).is_some());
    let calendar = survey.reading.calendar;
    let has_working_year = calendar.days_per_year.or(calendar.weeks_per_year).is_some();
    let of_demand = survey.playing(Role::Demand).and_then(Slot::time_unit);
    // A lead time is most often in the demand's own unit.
    let covers_other_time = slot.subject.role.is_some_and(Role::is_time_to_cover)
        && of_demand.is_some_and(|unit| unit != implied);
    let is_named = survey.named_times.contains(&implied) || has_working_year;
    if is_share || follows_mean || (is_named && !covers_other_time) {
        return None;
    }
    let others = of_demand.into_iter().chain(survey.named_times.iter().copied());
    survey.ask_for_time(slot, [implied].into_iter().chain(others))
}

/// One season's figures may be for different times.
pub fn of_season(survey: &Survey, slot: &Slot) -> Option<OpenDoubt> {
    let wording = slot.unconfirmed().filter(|wording| {
        survey.reading.is_of_season(slot.subject.unit) && !wording.times.is_empty()
    })?;
    let season = survey
        .reading
        .season()
        .filter(|season| season.wording.times.first() != wording.times.first())?;
    let question = format!(
        "“{}” is for another time than “{}”. Convert it?",
        wording.text, season.wording.text
    );
    let unconverted =
        slot.retyped("No, the same time", survey.written(slot.understood()?.written.figures));
    slot.ask(&question, [survey.confirming(slot, "Yes"), unconverted])
}

/// Working days convert to longer times only through the working year.
pub fn working_days(survey: &Survey, slot: &Slot) -> Option<OpenDoubt> {
    let calendar = survey.reading.calendar;
    slot.unconfirmed()
        .filter(|wording| wording.names_working_days && calendar.days_per_year.is_none())?;
    let is_in_days = |slot: &Slot| {
        matches!(slot.time_unit().or(calendar.unit), Some(TimeUnit::Day | TimeUnit::Hour))
    };
    let is_timed = |other: &&Slot| other.subject.unit.has_time();
    let matters = match survey.playing(Role::Demand) {
        Some(demand) if is_length(slot) => !is_in_days(demand),
        _ => !survey.slots.iter().filter(is_timed).all(is_in_days),
    };
    let key = FieldKey::Calendar { count: Count::DaysPerYear };
    let year = |days: &str| Settlement {
        label: days.into(),
        edits: vec![Edit { key: key.clone(), text: days.into() }],
    };
    let choices = [survey.confirming(slot, "365")].into_iter().chain(WORKING_YEARS.map(year));
    slot.ask("how many working days has a year?", choices)
        .filter(|_| matters && slot.time_unit() == Some(TimeUnit::Day))
}

#[cfg(test)]
mod tests {
    use crate::input::scenario::testing::{asked, draft, eoq};

    #[test]
    fn a_bare_figure_is_doubted_only_if_no_field_names_the_year() {
        let bare = asked(&eoq(&[("demand", "60"), ("lead_time", "6 days")]));
        assert_eq!(bare, ["Demand: for which time is “60”?", "60 per year", "60 per day"]);
        assert!(
            asked(&eoq(&[("demand", "60"), ("holding_cost", "2 a year"), ("lead_time", "6 days")]))
                .is_empty()
        );
        assert!(asked(&eoq(&[("demand", "60"), ("lead_time", "6")])).is_empty());
    }

    #[test]
    fn a_bare_share_is_yearly_by_custom() {
        assert!(
            asked(&eoq(&[
                ("demand", "60 a day"),
                ("holding_cost", "20%"),
                ("holding_rate", "0.1")
            ]))
            .is_empty()
        );
    }

    #[test]
    fn a_deviation_is_doubted_as_a_number_and_not_as_a_text() {
        let mut draft = draft(
            "reorder-point",
            &[("demand", "60 a day"), ("holding_cost", "2 a year"), ("demand_sd", "7")],
        );
        assert!(asked(&draft).is_empty());
        draft.texts.retain(|_, text| text != "7");
        draft.spec.set("demand_sd", 7.0.into());
        assert_eq!(asked(&draft)[1..], ["7 per year", "7 per day"]);
    }

    #[test]
    fn working_days_need_their_year_only_beside_a_longer_time() {
        let asked = |demand| asked(&eoq(&[("demand", demand), ("lead_time", "5 working days")]));
        assert!(asked("10 a day").is_empty());
        assert_eq!(asked("50 a week")[0], "Lead time: how many working days has a year?");
    }
}
