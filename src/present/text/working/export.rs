//! A derivation as the page shows it, as plain text, and as LaTeX.

use super::tables::{self, WorkingTable};
use crate::derivation::{Derivation, DerivationLine, figure};
use crate::formula::notation::Notation;
use crate::present::study::Study;
use crate::present::text::markup::{escaped, wrappable_terms};
use crate::units::{Unit, UnitNames};
use serde::Serialize;
use tsify::Tsify;

/// One line of the working.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct WorkingLine {
    /// Plain text, which may hold what the user typed.
    pub words: String,
    /// The sides of its equation, each the content of a MathML `<math>` element.
    pub sides: Vec<String>,
    /// Plain text to follow the equation.
    pub unit: String,
    /// What follows the words, in a line that has no equation.
    pub table: Option<WorkingTable>,
}

/// The whole working.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct Working {
    /// Each section's title and lines.
    pub sections: Vec<(String, Vec<WorkingLine>)>,
    /// For pasting anywhere.
    pub text: String,
    /// For pasting into a document that uses amsmath.
    pub latex: String,
}

fn spoken_after(value: f64, unit: Unit) -> String {
    let is_one_period = unit == Unit::TIME && figure(value) == "1";
    if is_one_period { "{time}".into() } else { unit.after_a_figure().spoken() }
}

/// The unit after a result. A time is also given as a person would say it.
fn unit_of(line: &DerivationLine, study: &Study) -> String {
    let Some((value, unit)) = line.result else { return String::new() };
    if let Some(time) = line.time {
        let names = UnitNames { time: time.name().into(), ..study.units.clone() };
        return names.fill(&spoken_after(value, unit));
    }
    let filled = study.units.fill(&spoken_after(value, unit));
    let spoken = study.units.duration(value, study.calendar);
    let is_another =
        unit == Unit::TIME && value > 0.0 && !spoken.contains(&study.units.fill("{time}"));
    if is_another { format!("{filled}, or {spoken}") } else { filled }
}

fn sides_in(line: &DerivationLine, notation: Notation) -> impl Iterator<Item = &str> {
    line.sides.iter().map(move |side| side[notation as usize].as_str())
}

fn as_text(line: &DerivationLine, unit: &str) -> String {
    if line.sides.is_empty() {
        let table = line.table.as_ref().map(tables::as_text).unwrap_or_default();
        return format!("{}\n{table}", line.words);
    }
    let equation: String = sides_in(line, Notation::Text).collect();
    format!("{}: {equation} {unit}\n", line.words).replace(" \n", "\n")
}

fn as_latex(line: &DerivationLine, unit: &str) -> String {
    let words = escaped(&line.words);
    let mut sides = sides_in(line, Notation::Latex);
    let Some(first) = sides.next() else {
        let table = line.table.as_ref().map(tables::as_latex).unwrap_or_default();
        return format!("{words}\n\n{table}");
    };
    // The second side shares its row with the first, and each later one has its own.
    let rows: Vec<String> = sides.map(|side| format!(" &{side}")).collect();
    let aligned = format!("{first}{}", rows.join(" \\\\\n "));
    format!(
        "{words}:\n\\begin{{align*}}\n  {aligned} \\ \\text{{{}}}\n\\end{{align*}}\n",
        escaped(unit)
    )
}

impl Working {
    pub(super) fn of(derivation: &Derivation, study: &Study) -> Self {
        let name = study.best.model().name;
        let mut text = format!("{name}\n");
        let mut latex = format!("\\section*{{{name}}}\n");
        let mut sections = Vec::new();
        for (title, lines) in &derivation.sections {
            text += &format!("\n{title}\n");
            latex += &format!("\n\\subsection*{{{}}}\n", escaped(title));
            let mut shown = Vec::new();
            for line in lines {
                let unit = unit_of(line, study);
                text += &as_text(line, &unit);
                latex += &as_latex(line, &unit);
                let sides = sides_in(line, Notation::MathMl).flat_map(wrappable_terms).collect();
                let table = line.table.as_ref().map(WorkingTable::of);
                shown.push(WorkingLine { words: line.words.clone(), sides, unit, table });
            }
            sections.push((title.clone(), shown));
        }
        Self { sections, text, latex }
    }
}
