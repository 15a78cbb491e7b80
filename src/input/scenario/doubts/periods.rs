//! Doubts about how long the periods of a plan are.

use super::doubt::OpenDoubt;
use super::slot::{Slot, Survey};
use crate::model::Role;
use crate::units::TimeUnit;

/// From this share of the price up, a rate is more likely a year's than a period's.
const LEAST_YEARLY_RATE: f64 = 0.1;
const USUAL_PERIODS: [TimeUnit; 3] = [TimeUnit::Month, TimeUnit::Week, TimeUnit::Quarter];

/// A list by period with a yearly cost: its periods are hardly years.
pub fn of_plan(survey: &Survey, slot: &Slot) -> Option<OpenDoubt> {
    let reading = survey.reading;
    let is_open = reading.model.plans_by_period()
        && survey.draft.stated_time().is_none()
        && slot.key.parameter_name().is_some();
    if !is_open || slot.is_confirmed() || slot.subject.unit.time_power() >= 0.0 {
        return None;
    }
    let share = slot.understood().and_then(|field| field.share);
    let rate = if slot.plays(Role::HoldingRate) { slot.value } else { share };
    let names_period = slot.wording().is_some_and(|wording| wording.names_period);
    let is_yearly_share = reading.calendar.unit.is_none()
        && !names_period
        && rate.is_some_and(|rate| (LEAST_YEARLY_RATE..=1.0).contains(&rate.low()));
    let is_yearly = reading.calendar.unit == Some(TimeUnit::Year) && slot.time_unit().is_some();
    let demands_say_so =
        survey.slots.iter().any(|other| other.plays(Role::Demand) && other.time_unit().is_some());
    if !is_yearly_share && (!is_yearly || demands_say_so) {
        return None;
    }
    let text = survey.text_of(slot);
    let money = slot.value.filter(|_| !slot.plays(Role::HoldingRate));
    let per_period = |unit: TimeUnit| {
        let count = survey.written(reading.calendar.per_year(unit).into());
        let money = money.map(|money| {
            format!("{}{} / {count}", reading.whole_currency().unwrap_or(""), survey.written(money))
        });
        let rate = rate.map(|rate| format!("{} / {count}", survey.in_per_cent(rate)));
        let terms: Vec<String> = money.into_iter().chain(rate).collect();
        let label = if is_yearly {
            format!("A {}", unit.name())
        } else {
            format!("A year, with {}s as periods", unit.name())
        };
        slot.retyped(label, format!("{} per {}", terms.join(" + "), unit.name()))
    };
    let (question, kept) = if is_yearly {
        (
            format!("“{text}” is a year’s. How long is a period of the list?"),
            survey.confirming(slot, "A year"),
        )
    } else {
        (
            format!("is “{text}” for a period or for a year?"),
            slot.retyped("A period", format!("{text} per period")),
        )
    };
    slot.ask(&question, [kept].into_iter().chain(USUAL_PERIODS.map(per_period)))
}

/// A period's demand that is for another time than the period was converted.
pub fn of_demand(survey: &Survey, slot: &Slot) -> Option<OpenDoubt> {
    let is_listed =
        survey.reading.model.plans_by_period() && slot.plays(Role::Demand) && !slot.is_confirmed();
    let field = slot.understood().filter(|field| is_listed && field.written.time_scale != 1.0)?;
    let period = survey.reading.calendar.unit?.name();
    let unconverted = slot.retyped("No, it is the period’s", survey.written(field.written.figures));
    let question = format!("a period is a {period}. Convert “{}” to that?", field.wording.text);
    slot.ask(&question, [survey.confirming(slot, "Yes"), unconverted])
}

#[cfg(test)]
mod tests {
    use crate::input::scenario::testing::{asked, draft};

    fn holding(text: &str) -> Vec<String> {
        asked(&draft("lot-sizing", &[("holding_cost", text)]))
    }

    #[test]
    fn a_yearly_cost_does_not_make_the_periods_years() {
        assert_eq!(
            holding("$2.40 a year")[1..3],
            ["$2.40 a year (confirmed)", "$2.4 / 12 per month"]
        );
        assert_eq!(holding("24%")[1..3], ["24% per period", "24% / 12 per month"]);
    }

    #[test]
    fn a_cost_for_a_period_raises_no_doubt() {
        for text in ["$0.40", "2%", "24% per period", "$2.4 / 12 per month"] {
            assert_eq!(holding(text), [""; 0], "{text}");
        }
    }
}
