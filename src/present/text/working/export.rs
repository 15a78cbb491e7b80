//! A derivation as the page shows it, as plain text, and as LaTeX.

use crate::derivation::{Derivation, DerivationLine};
use crate::formula::notation::Notation;
use crate::present::text::Study;
use crate::present::text::wording::escaped;
use crate::units::Unit;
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

/// The unit after a result. A time is also given as a person would say it.
fn unit_of(line: &DerivationLine, study: &Study) -> String {
    let Some((value, unit)) = line.result else { return String::new() };
    let filled = study.units.fill(&unit.spoken());
    let spoken = study.units.duration(value, &study.calendar);
    let is_another =
        unit == Unit::TIME && value > 0.0 && !spoken.contains(&study.units.fill("{time}"));
    if is_another { format!("{filled}, or {spoken}") } else { filled }
}

/// Cuts MathML before each plus or minus outside a fraction, root or bracket, so that it can wrap.
pub(crate) fn terms(side: &str) -> Vec<String> {
    let (mut terms, mut depth) = (vec![String::new()], 0);
    for tag in side.split('<').skip(1) {
        let (name, text) = tag.split_once('>').unwrap_or_default();
        let last = terms.len() - 1;
        if depth == 0 && name.trim_start_matches('/') == "mrow" {
            continue;
        }
        if depth == 0 && matches!(text, "+" | "−") && !terms[last].ends_with("</mo>") {
            terms.push("<mrow></mrow>".into());
        }
        if matches!(name.trim_start_matches('/'), "mfrac" | "msqrt" | "msup" | "msub") {
            depth += if name.starts_with('/') { -1 } else { 1 };
        }
        depth += i32::from(text == "(") - i32::from(text == ")");
        terms.last_mut().into_iter().for_each(|term| term.extend(["<", tag]));
    }
    terms
}

impl Working {
    pub(super) fn of(derivation: &Derivation, title: &str, study: &Study) -> Self {
        let (mut text, mut latex) = (format!("{title}\n"), format!("\\section*{{{title}}}\n"));
        let mut sections = Vec::new();
        for (title, lines) in &derivation.sections {
            text += &format!("\n{title}\n");
            latex += &format!("\n\\subsection*{{{}}}\n", escaped(title));
            let mut shown = Vec::new();
            for line in lines {
                let (words, unit) = (&line.words, unit_of(line, study));
                let sides = |notation: Notation| {
                    line.sides.iter().map(move |side| side[notation as usize].clone())
                };
                if line.sides.is_empty() {
                    text += &format!("{words}\n");
                    latex += &format!("{}\n\n", escaped(words));
                } else {
                    text +=
                        &format!("{words}: {} {unit}\n", sides(Notation::Text).collect::<String>())
                            .replace(" \n", "\n");
                    let aligned = sides(Notation::Latex)
                        .collect::<Vec<_>>()
                        .join(" \\\\\n  &")
                        .replacen(" \\\\\n ", "", 1);
                    latex += &format!(
                        "{}:\n\\begin{{align*}}\n  {aligned} \\ \\text{{{}}}\n\\end{{align*}}\n",
                        escaped(words),
                        escaped(&unit)
                    );
                }
                shown.push(WorkingLine {
                    words: words.clone(),
                    sides: sides(Notation::MathMl).flat_map(|side| terms(&side)).collect(),
                    unit,
                });
            }
            sections.push((title.clone(), shown));
        }
        Self { sections, text, latex }
    }
}
