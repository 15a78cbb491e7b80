//! The unit of time that work has from the example that it began as.
//!
//! The page notes it among its own texts. Bare figures are in that unit, as their fields say, but
//! the user has not stated it, so a text that names another time still raises a doubt.

use super::draft::Draft;
use crate::model::Role;
use crate::spec::FieldKey;
use crate::units::TimeUnit;

fn note() -> FieldKey {
    FieldKey::View { name: "example-time".into() }
}

impl Draft {
    fn noted_time(&self) -> Option<TimeUnit> {
        TimeUnit::named(self.texts.get(&note())?)
    }

    /// The calendar's unit, unless that is only the example's, which saved work has there too.
    pub fn stated_time(&self) -> Option<TimeUnit> {
        self.calendar.unit.filter(|unit| self.noted_time() != Some(*unit))
    }

    /// The example's unit, if it is in force. In a plan by periods it says what the example's
    /// rows are, and so goes with them.
    pub fn example_time(&self) -> Option<TimeUnit> {
        let noted = self.noted_time().filter(|_| self.stated_time().is_none())?;
        let model = crate::models::find(&self.spec.model).ok()?;
        let mut columns = model.grid.iter().flat_map(|grid| grid.columns);
        let periods = columns.find(|column| column.role == Some(Role::Demand));
        let Some(periods) = periods.filter(|_| model.plans_by_period()) else { return Some(noted) };
        let is_typed = self.texts.keys().any(|key| key.name_in_scenario() == periods.option);
        let rows = self.spec.list(periods.option);
        let is_examples = model.staged().any(|(example, _)| example.list(periods.option) == rows);
        (is_examples && !is_typed).then_some(noted)
    }

    /// Whether a field has an example's own number, whose unit is then known.
    pub(super) fn has_example_figure(&self, key: &FieldKey) -> bool {
        let (Some(name), Some(time)) = (key.parameter_name(), self.example_time()) else {
            return false;
        };
        let staged =
            crate::models::find(&self.spec.model).into_iter().flat_map(|model| model.staged());
        let mut in_that_time = staged.filter(|(_, scene)| scene.time == Some(time));
        !self.texts.contains_key(key)
            && in_that_time.any(|(example, _)| example.value(name) == self.spec.value(name))
    }

    /// Sets the unit as the user's own, or with `None` leaves time unnamed.
    pub fn state_time(&mut self, unit: Option<TimeUnit>) {
        self.calendar.unit = unit;
        self.texts.remove(&note());
    }
}

#[cfg(test)]
mod tests {
    use super::super::testing::{asked, number};
    use super::*;

    /// A model's first example as the page opens it, and then some texts.
    fn typed_over(model: &str, texts: &[(&str, &str)]) -> Draft {
        let (example, scene) = crate::models::find(model).unwrap().staged().next().unwrap();
        let mut draft = Draft::from(example);
        draft.texts.insert(note(), scene.time.unwrap().name().into());
        for (key, text) in texts {
            draft.texts.insert(FieldKey::spelt(key).unwrap(), (*text).into());
        }
        draft
    }

    fn unit(draft: &Draft) -> Option<TimeUnit> {
        draft.reading().unwrap().calendar.unit
    }

    #[test]
    fn a_bare_figure_is_in_the_examples_unit_and_is_doubted_only_beside_another() {
        let bare = typed_over("eoq", &[("params.demand", "60")]);
        assert_eq!((unit(&bare), asked(&bare).len()), (Some(TimeUnit::Year), 0));
        let daily = [("params.demand", "60 a day"), ("params.holding_cost", "2")];
        assert!(asked(&typed_over("eoq", &daily[..1])).is_empty());
        assert_eq!(asked(&typed_over("eoq", &daily))[1..], ["2 per year", "2 per day"]);
    }

    #[test]
    fn a_text_converts_into_the_examples_unit() {
        let draft = typed_over("trade-credit", &[("params.holding_cost", "24 a year")]);
        assert_eq!(number(&draft, "holding_cost"), 2.0);
    }

    #[test]
    fn a_plan_is_in_months_only_while_it_has_the_examples_demands() {
        let costed = typed_over("lot-sizing", &[("params.holding_cost", "$2.40 a year")]);
        assert_eq!(number(&costed, "holding_cost"), 0.2);
        let mut own = typed_over("lot-sizing", &[("list.demands.0.", "7")]);
        assert_eq!(unit(&own), None);
        own.calendar.unit = Some(TimeUnit::Month);
        assert_eq!(unit(&own), None);
        own.state_time(Some(TimeUnit::Month));
        assert_eq!(unit(&own), Some(TimeUnit::Month));
    }
}
