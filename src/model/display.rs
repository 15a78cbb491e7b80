//! How a model is shown: its sentence, its pictures, its comparisons and its students' usual slips.

use super::mechanics::Outline;
use super::scene::Scene;
use super::space::Decision;
use super::wording::Wording;
use crate::derivation::Mathematics;
use crate::error::Result;
use crate::spec::Spec;

/// The question that a model answers, by which the menu groups it.
#[derive(Clone, Copy, PartialEq)]
pub enum Question {
    Steady,
    When,
    OneSeason,
    ByPeriod,
    Spoiling,
    Own,
}

impl Question {
    pub const ALL: [(Question, &str); 6] = [
        (Question::Steady, "How much should I order?"),
        (Question::When, "When should I order?"),
        (Question::OneSeason, "I can order only once"),
        (Question::ByPeriod, "My demand changes each period"),
        (Question::Spoiling, "My goods spoil"),
        (Question::Own, "I have my own formulas"),
    ];

    /// Whether demand is random, so that a cost is an expected one.
    pub fn has_random_demand(self) -> bool {
        matches!(self, Self::When | Self::OneSeason)
    }
}

/// A name in a program, and what the page calls it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Labelled {
    pub name: &'static str,
    pub label: &'static str,
}

/// Which chart says most about a model, and so comes first.
#[derive(Clone, Copy, PartialEq)]
pub enum Leading {
    /// The stock over time, or the first of the pictures that take its place.
    Picture,
    /// The objective against the first decision.
    CostCurve,
}

pub struct Display {
    pub question: Question,
    /// The best policy in a sentence.
    pub sentence: fn(&Wording) -> String,
    /// What its examples are about, starting with the first.
    pub scenes: &'static [Scene],
    /// Its own pictures, which take the place of the stock chart. The most telling is first.
    pub pictures: &'static [Labelled],
    pub leading: Leading,
    /// The figures that its tables of variations show, beside the decisions and the objective.
    pub also_compared: &'static [Labelled],
    /// Tables that set its optimum beside those of other scenarios.
    pub comparisons: &'static [fn(&Spec, &Wording) -> Option<Comparison>],
    /// The same scenario with its period started the other way, if it can be.
    pub other_start: fn(&Spec) -> Option<Spec>,
    /// The equations of one scenario, where they depend on what was typed.
    pub typed_equations: fn(&Spec, &Outline) -> Result<Vec<TypedEquation>>,
    pub miscalculations: &'static [Miscalculation],
    pub misreadings: &'static [Misreading],
}

/// Scenarios whose optima stand in one table.
pub struct Comparison {
    pub title: &'static str,
    /// The heading of the rows' labels.
    pub heading: &'static str,
    /// Each row's label and scenario.
    pub rows: Vec<(&'static str, Spec)>,
    /// The decisions to show, if they are not the scenario's own.
    pub decisions: Option<Vec<Decision>>,
    /// The names of more quantities to show.
    pub quantities: &'static [&'static str],
    pub note: Option<String>,
}

pub struct TypedEquation {
    pub label: String,
    pub equation: Mathematics,
}

/// The figures of a result, by name. One that it lacks is NaN.
pub type Figures<'a> = dyn Fn(&str) -> f64 + 'a;

/// A usual slip in working out one figure from the right inputs.
pub struct Miscalculation {
    /// What to tell the student.
    pub hint: &'static str,
    /// What the figure of this name then comes to, if the slip applies to it.
    pub gives: fn(&str, &Figures) -> Option<f64>,
}

/// A usual slip that amounts to solving another scenario.
pub struct Misreading {
    /// What to tell the student.
    pub hint: &'static str,
    pub scenarios: fn(&Spec) -> Vec<Spec>,
}
