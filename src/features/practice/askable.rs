//! The figures of a result that an exercise can ask for.

use super::variant::Variant;
use crate::error::{Error, Result};
use crate::features::sharing::Exercise;
use crate::model::Role;
use crate::present::text::answer::counts_purchases;
use crate::present::text::labels;
use crate::solve::{Problem, Solution};
use crate::units::{Unit, UnitNames};

#[derive(Clone)]
pub struct Askable {
    pub name: String,
    pub label: String,
    pub unit: Unit,
    /// Whether it converts with the unit of time.
    pub is_timed: bool,
    /// Whether it is asked for if the teacher chooses nothing.
    is_usual: bool,
}

impl Askable {
    fn new(name: &str, label: &str, unit: Unit) -> Self {
        Self {
            name: name.into(),
            label: label.into(),
            unit,
            is_timed: unit.has_time(),
            is_usual: false,
        }
    }

    pub fn with_unit(&self, units: &UnitNames) -> String {
        units.with_unit(&self.label, self.unit)
    }
}

/// The figures that the teacher's own numbers have: the decisions, the objective, its lines, and
/// the quantities that are not zero.
pub fn askable(Variant { reading, result, .. }: &Variant) -> Result<Vec<Askable>> {
    let problem = Problem::new(&reading.spec)?;
    let money = labels::objective_unit(result);
    let mut candidates = Vec::new();
    for decision in &problem.decisions {
        candidates.push(Askable {
            is_usual: true,
            ..Askable::new(&decision.name, &decision.label(), decision.unit)
        });
    }
    if !result.breakdown.is_empty() {
        let purchases = if counts_purchases(result) { "with" } else { "without" };
        let label = format!("{}, {purchases} purchases", result.goal.heading());
        // A list cannot be typed as one answer, so its cost stands for it.
        candidates.push(Askable {
            is_usual: problem.is_listed(),
            ..Askable::new(Solution::OBJECTIVE, &label, money)
        });
    }
    candidates.extend(problem.lines().iter().map(|line| Askable::new(line.key, line.label, money)));
    for quantity in labels::quantities(reading.model) {
        if result.figure(quantity.key) != Some(0.0) {
            let mut figure = Askable::new(quantity.key, quantity.label, quantity.unit);
            figure.is_timed |= quantity.role == Some(Role::OrderRate);
            candidates.push(figure);
        }
    }
    let mut figures: Vec<Askable> = Vec::new();
    for figure in candidates {
        if result.figure(&figure.name).is_some()
            && figures.iter().all(|known| known.name != figure.name)
        {
            figures.push(figure);
        }
    }
    Ok(figures)
}

/// The figures that an exercise asks for, which the teacher's own `result` must have.
pub fn asked(askable: &[Askable], exercise: &Exercise, result: &Solution) -> Result<Vec<Askable>> {
    if let Some(unknown) = exercise.ask.iter().find(|name| result.figure(name).is_none()) {
        let names = names(askable);
        return Err(Error::input(
            "ask",
            format!("“{unknown}” is not one of {}.", names.join(", ")),
        ));
    }
    let is_asked = |figure: &&Askable| {
        if exercise.ask.is_empty() { figure.is_usual } else { exercise.ask.contains(&figure.name) }
    };
    Ok(askable.iter().filter(is_asked).cloned().collect())
}

pub fn names(figures: &[Askable]) -> Vec<&str> {
    figures.iter().map(|figure| figure.name.as_str()).collect()
}
