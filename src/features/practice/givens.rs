//! A student's inputs in words.

use super::variant::Variant;
use crate::digits::exact;
use crate::input::field::format_value;
use crate::input::scenario::{Declared, Draft, declared};
use crate::model::{Control, ModelOption};
use crate::spec::{ListCell, ListRow, OptionValue};
use crate::units::{Unit, UnitNames};

/// One input of an exercise.
pub struct GivenInput {
    /// What stands for it in the teacher's wording, between braces.
    pub name: String,
    pub label: String,
    pub text: String,
    /// The unit of a bare number.
    unit: Unit,
}

impl GivenInput {
    fn new(name: &str, label: &str, text: String) -> Self {
        Self { name: name.into(), label: label.into(), text, unit: Unit::NONE }
    }

    pub fn described(&self, units: &UnitNames) -> String {
        format!("{}: {}", units.with_unit(&self.label, self.unit), self.text)
    }
}

/// The parameters, the options, the formulas and the working year.
pub fn givens(Variant { draft, reading, .. }: &Variant, units: &UnitNames) -> Vec<GivenInput> {
    let mut givens: Vec<GivenInput> =
        declared(reading.model, draft).iter().filter_map(|own| parameter(own, draft)).collect();
    for option in reading.model.all_options() {
        if let Some(value) = reading.spec.options.get(option.name) {
            givens.push(GivenInput::new(
                option.name,
                option.meaning,
                option_text(option, value, units),
            ));
        }
    }
    for (name, text) in &reading.spec.formulas {
        givens.push(GivenInput::new(
            &format!("formulas.{name}"),
            &name.replace('_', " "),
            text.clone(),
        ));
    }
    for (name, count) in
        [("Weeks", draft.calendar.weeks_per_year), ("Working days", draft.calendar.days_per_year)]
    {
        if let Some(count) = count {
            givens.push(GivenInput::new(name, &format!("{name} a year"), exact(count)));
        }
    }
    givens
}

fn parameter(own: &Declared, draft: &Draft) -> Option<GivenInput> {
    let text = match draft.texts.get(&own.key()).filter(|text| !text.trim().is_empty()) {
        Some(text) => text.clone(),
        None => format_value(&draft.spec.value(&own.name)?, draft.locale()),
    };
    let is_worded = text.contains(|sign: char| sign.is_alphabetic() || sign == '%');
    let unit = own.unit.filter(|_| !is_worded).map_or(Unit::NONE, Unit::after_a_figure);
    Some(GivenInput { unit, ..GivenInput::new(&own.name, own.label(), text) })
}

fn option_text(option: &ModelOption, value: &OptionValue, units: &UnitNames) -> String {
    match (value, option.control) {
        (OptionValue::List(rows), Control::PriceList) => {
            let tier = |[from, price]: [f64; 2]| {
                format!("{} from {} units", units.price(price), exact(from))
            };
            joined(rows.iter().filter_map(ListRow::pair).map(tier), "; ")
        }
        (OptionValue::List(rows), _) => joined(rows.iter().map(row_text), "; "),
        (OptionValue::Word(word), Control::Choice { choices }) => {
            choices.iter().find(|(own, _)| own == word).map_or("", |(_, label)| label).into()
        }
        (OptionValue::Word(word), _) => word.clone(),
        (OptionValue::Switch(true), _) => "yes".into(),
        (OptionValue::Switch(false), _) => "no".into(),
        (OptionValue::Number(number), _) => exact(*number),
    }
}

fn row_text(row: &ListRow) -> String {
    match row {
        ListRow::Single(cell) => cell_text(cell),
        ListRow::Tuple(cells) => joined(cells.iter().map(cell_text), ": "),
        ListRow::Record(cells) => joined(
            cells
                .iter()
                .map(|(key, cell)| format!("{} {}", key.replace('_', " "), cell_text(cell))),
            ", ",
        ),
    }
}

fn cell_text(cell: &ListCell) -> String {
    match cell {
        ListCell::Number(number) => exact(*number),
        ListCell::Text(text) => text.clone(),
        ListCell::Empty | ListCell::Unusable => String::new(),
    }
}

fn joined(parts: impl Iterator<Item = String>, separator: &str) -> String {
    parts.collect::<Vec<_>>().join(separator)
}
