//! Puts the user's units, and computed figures, into fixed phrases.

use crate::digits::{brief, significant};
use crate::formula::notation::Notation;

/// A number of units as one would order them: whole from a hundred up.
pub fn quantity(units: f64) -> String {
    if units.abs() >= 100.0 { brief(units.round()) } else { significant(units, 3) }
}

/// The change from one figure to another in per cent, if the first is not zero.
pub fn percent_change(from: f64, to: f64) -> Option<f64> {
    // Rounding hides the solver's last digits, so that no change reads as none.
    let change = (1e6 * (to - from) / from.abs()).round() / 1e4;
    if from == to { Some(0.0) } else { change.is_finite().then_some(change) }
}

/// A change in per cent, with its sign.
pub fn signed_percent(change: f64) -> String {
    format!("{}{}%", if change > 0.0 { "+" } else { "" }, significant(change, 3))
}

/// Text that LaTeX sets as it stands.
pub fn escaped(text: &str) -> String {
    let escape = |character: char| match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{character}"),
        '\\' => r"\textbackslash{}".into(),
        '^' => r"\textasciicircum{}".into(),
        '~' => r"\textasciitilde{}".into(),
        '<' | '>' => format!("${character}$"),
        '−' => "$-$".into(),
        '₹' => "Rs".into(),
        '\u{202f}' => r"\,".into(),
        '₀'..='₉' => format!("$_{}$", character as u32 - '₀' as u32),
        'α'..='ω' => format!("${}$", Notation::Latex.name(&character.to_string())),
        _ if character.is_control() => " ".into(),
        _ => character.into(),
    };
    text.chars().map(escape).collect()
}
