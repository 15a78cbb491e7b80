//! Exercises: each student's own numbers, the verdict on their answers, and the teacher's key.

mod variant;
mod verdict;

use crate::digits::exact;
use crate::error::{Error, Result};
use crate::features::sharing::{Document, Exercise};
use crate::model::Control;
use crate::present::text::labels;
use crate::present::text::table::{Cell, Table};
use crate::solve::{Problem, Solution};
use crate::spec::{ListCell, ListRow, OptionValue, Spec};
use crate::units::{Unit, UnitNames, substitute};
use serde::Serialize;
use tsify::Tsify;
use variant::Variant;

const MOST_SEEDS: usize = 2000;

/// One figure that is asked for.
#[derive(Debug, Serialize, Tsify)]
pub struct Question {
    pub name: String,
    /// With its unit.
    pub label: String,
    /// Whether the answer that was checked is right, and what to say of it.
    pub verdict: Option<(bool, String)>,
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

/// A figure of a result.
struct Figure {
    name: String,
    label: String,
    unit: Unit,
    is_decision: bool,
}

fn figures(spec: &Spec, result: &Solution) -> Result<Vec<Figure>> {
    let (problem, mut figures) = (Problem::new(spec)?, Vec::<Figure>::new());
    let mut add = |name: &str, label: &str, unit, is_decision| {
        if result.figure(name).is_some() && figures.iter().all(|known| known.name != name) {
            figures.push(Figure { name: name.into(), label: label.into(), unit, is_decision });
        }
    };
    for decision in &problem.decisions {
        add(&decision.name, &decision.label(), decision.unit, true);
    }
    let money = labels::objective_unit(result);
    if !result.breakdown.is_empty() {
        let purchases = if result.breakdown.contains_key("purchases") { "with" } else { "without" };
        add(
            "objective",
            &format!("{}, {purchases} purchases", result.goal.heading()),
            money,
            problem.is_listed(),
        );
    }
    problem.lines().iter().for_each(|line| add(line.key, line.label, money, false));
    for quantity in labels::quantities(problem.inputs.model)
        .filter(|quantity| result.figure(quantity.key) != Some(0.0))
    {
        add(quantity.key, quantity.label, quantity.unit, false);
    }
    Ok(figures)
}

fn cell_text(cell: &ListCell) -> String {
    match cell {
        ListCell::Number(number) => exact(*number),
        ListCell::Text(text) => text.clone(),
        ListCell::Empty | ListCell::Unusable => String::new(),
    }
}

fn row_text(row: &ListRow) -> String {
    match row {
        ListRow::Single(cell) => cell_text(cell),
        ListRow::Tuple(cells) => cells.iter().map(cell_text).collect::<Vec<_>>().join(": "),
        ListRow::Record(cells) => cells
            .iter()
            .map(|(key, cell)| format!("{} {}", key.replace('_', " "), cell_text(cell)))
            .collect::<Vec<_>>()
            .join(", "),
    }
}

/// Each input's name, label and text, and the unit of a bare number.
fn inputs(variant: &Variant, units: &UnitNames) -> Vec<[String; 4]> {
    let (draft, model, mut inputs) = (&variant.draft, variant.reading.model, Vec::new());
    for own in crate::input::scenario::declared(model, draft) {
        let bare = || {
            draft
                .spec
                .value(&own.name)
                .map(|value| crate::input::field::format_value(&value, draft.locale()))
        };
        let Some(text) = draft
            .texts
            .get(&own.key())
            .cloned()
            .filter(|text| !text.trim().is_empty())
            .or_else(bare)
        else {
            continue;
        };
        let is_worded = text.contains(|c: char| c.is_alphabetic() || c == '%');
        let unit = own.unit.filter(|_| !is_worded).unwrap_or(Unit::NONE).after_a_figure().label();
        inputs.push([
            own.name.clone(),
            own.parameter.map_or(&*own.name, |known| known.meaning).into(),
            text,
            unit,
        ]);
    }
    let spec = &variant.reading.spec;
    for option in model.all_options() {
        let text = match (spec.options.get(option.name), option.control) {
            (Some(OptionValue::List(rows)), Control::PriceList) => rows
                .iter()
                .filter_map(ListRow::pair)
                .map(|[from, price]| format!("{} from {} units", units.price(price), exact(from)))
                .collect::<Vec<_>>()
                .join("; "),
            (Some(OptionValue::List(rows)), _) => {
                rows.iter().map(row_text).collect::<Vec<_>>().join("; ")
            }
            (Some(OptionValue::Word(word)), Control::Choice { choices }) => {
                choices.iter().find(|choice| choice.0 == word).map_or("", |choice| choice.1).into()
            }
            (Some(OptionValue::Switch(is_on)), _) => if *is_on { "yes" } else { "no" }.into(),
            (Some(OptionValue::Number(number)), _) => exact(*number),
            _ => continue,
        };
        inputs.push([option.name.into(), option.meaning.into(), text, String::new()]);
    }
    inputs.extend(spec.formulas.iter().map(|(name, text)| {
        [format!("formulas.{name}"), name.replace('_', " "), text.clone(), String::new()]
    }));
    let counts =
        [("Weeks", draft.calendar.weeks_per_year), ("Working days", draft.calendar.days_per_year)];
    inputs.extend(counts.into_iter().filter_map(|(name, count)| {
        Some([name.into(), format!("{name} a year"), exact(count?), String::new()])
    }));
    inputs.iter_mut().for_each(|input| input[3] = units.fill(&input[3]));
    inputs
}

/// The figures that an exercise asks for, which the teacher's own numbers must have.
fn asked(work: &Document, exercise: &Exercise) -> Result<(Vec<Figure>, Vec<String>)> {
    let own = Variant::of(work.draft(""))?;
    let figures = figures(&own.reading.spec, &own.result)?;
    let names = || figures.iter().map(|figure| &*figure.name);
    if let Some(unknown) = exercise.ask.iter().find(|name| own.result.figure(name).is_none()) {
        return Err(Error::input(
            "ask",
            format!("“{unknown}” is not one of {}.", names().collect::<Vec<_>>().join(", ")),
        ));
    }
    let is_asked = |figure: &&Figure| {
        if exercise.ask.is_empty() {
            figure.is_decision
        } else {
            exercise.ask.contains(&figure.name)
        }
    };
    let asked = figures.iter().filter(is_asked).map(|figure| figure.name.clone()).collect();
    Ok((figures, asked))
}

fn labelled(figure: &Figure, units: &UnitNames) -> String {
    units.with_unit(&figure.label, figure.unit)
}

/// The exercise for the seed `view.seed`, with a verdict on each text `view.checked.name`.
/// `locale` is the student's own.
pub fn practise(work: Document, exercise: &Exercise, locale: &str) -> Result<Practice> {
    let (figures, asked) = asked(&work, exercise)?;
    let typed = |key: &str| {
        work.view.typed.get(key).map(|text| text.trim()).filter(|text| !text.is_empty())
    };
    let variant =
        Variant::seeded(&work.draft(""), exercise, &asked, typed("view.seed").unwrap_or_default())?;
    let units = variant.reading.units(&work.view.units);
    let inputs = inputs(&variant, &units);
    let question = |figure: &Figure| Question {
        name: figure.name.clone(),
        label: labelled(figure, &units),
        verdict: typed(&format!("view.checked.{}", figure.name))
            .map(|text| verdict::judge(&variant, figure, &figures, text, locale)),
    };
    let unmentioned =
        inputs.iter().filter(|input| !exercise.wording.contains(&format!("{{{}}}", input[0])));

    Ok(Practice {
        wording: substitute(&exercise.wording, &|name| {
            Some(inputs.iter().find(|input| input[0] == name.trim())?[2].clone())
        }),
        given: unmentioned
            .map(|[_, label, text, unit]| {
                if unit.is_empty() {
                    format!("{label}: {text}")
                } else {
                    format!("{label} ({unit}): {text}")
                }
            })
            .collect(),
        questions: figures
            .iter()
            .filter(|figure| asked.contains(&figure.name))
            .map(question)
            .collect(),
        askable: figures
            .iter()
            .map(|figure| (figure.name.clone(), units.fill(&figure.label)))
            .collect(),
        work: Document::showing(variant.draft.clone(), work.view.clone()),
    })
}

/// For each seed, the inputs that vary and the figures asked for.
pub fn answer_key(work: Document, exercise: &Exercise, seeds: &[String]) -> Result<Table> {
    if seeds.len() > MOST_SEEDS {
        return Err(Error::limit("seeds", format!("A key has at most {MOST_SEEDS} students.")));
    }
    let ((mut figures, asked), mut table) =
        (asked(&work, exercise)?, Table::new("Answer key", ["Student"]));
    figures.retain(|figure| asked.contains(&figure.name));
    for seed in seeds {
        let variant = Variant::seeded(&work.draft(""), exercise, &asked, seed)?;
        let units = variant.reading.units(&work.view.units);
        let mut inputs = inputs(&variant, &units);
        inputs.retain(|input| exercise.vary.contains_key(&input[0]));
        table.columns.truncate(1);
        table.columns.extend(
            inputs
                .iter()
                .map(|input| input[1].clone())
                .chain(figures.iter().map(|figure| labelled(figure, &units))),
        );
        let answers =
            figures.iter().map(|figure| Cell::number(variant.result.figure(&figure.name)));
        table.add(
            Cell::text(seed.trim()),
            inputs.iter().map(|input| Cell::text(&input[2])).chain(answers),
        );
    }
    Ok(table)
}
