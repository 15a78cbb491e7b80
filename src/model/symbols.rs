//! Keeps a symbol to one meaning. A name in a typed formula means what its author wants, so the
//! model's own symbol of the same look gives way.

use super::inputs::Inputs;
use crate::formula::notation::Notation;
use crate::spec::Spec;
use std::borrow::Cow;

/// What is written in the place of a symbol that formulas often take. Any other gets an index.
const STAND_INS: [(&str, &str); 11] = [
    ("c", "u"),
    ("p", "z"),
    ("r", "ρ"),
    ("v", "y"),
    ("B", "U"),
    ("D", "λ"),
    ("I", "J"),
    ("K", "κ"),
    ("h", "η"),
    ("beta", "γ"),
    ("theta", "φ"),
];

/// What a reader sees of a name, so that `theta1`, `θ_1` and `θ₁` are one.
pub fn look_of(name: &str) -> String {
    Notation::Text.name(name).replace('_', "")
}

/// The model's own `symbol`, or another if one of the scenario's names looks the same.
pub fn own_symbol<'a>(spec: &Spec, symbol: &'a str) -> Cow<'a, str> {
    if spec.formulas.is_empty() {
        return symbol.into();
    }
    let is_taken = |symbol: &str| {
        let look = look_of(symbol);
        spec.parameters.keys().any(|name| look_of(name) == look)
    };
    if !is_taken(symbol) {
        return symbol.into();
    }
    let stand_in = STAND_INS.iter().find(|(own, other)| *own == symbol && !is_taken(other));
    if let Some((_, other)) = stand_in {
        return (*other).into();
    }
    let mut indexed = (0..).map(|index| format!("{symbol}{}", lowered(index)));
    indexed.find(|indexed| !is_taken(indexed)).unwrap_or_default().into()
}

fn lowered(number: usize) -> String {
    let lowered = |digit: char| ('₀'..='₉').nth(digit.to_digit(10)? as usize);
    number.to_string().chars().filter_map(lowered).collect()
}

impl Inputs<'_> {
    /// How the parameter at `index` is written. One that a formula brings has only its name.
    pub fn symbol(&self, index: usize) -> Cow<'static, str> {
        match self.declared.get(index) {
            Some(parameter) => own_symbol(self.spec, parameter.symbol),
            None => self.names[index].to_string().into(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn beside(names: &[&str], symbol: &'static str) -> String {
        let mut spec = names.iter().fold(Spec::new("any"), |spec, name| spec.with(name, 1.0));
        spec.formulas.insert("any".into(), names.join(" "));
        own_symbol(&spec, symbol).into()
    }

    #[test]
    fn a_symbol_gives_way_only_to_a_name_of_the_same_look() {
        assert_eq!(beside(&["P"], "p"), "p");
        assert_eq!(beside(&["θ"], "theta"), "φ");
    }

    #[test]
    fn a_stand_in_gives_way_too() {
        assert_eq!(beside(&["p", "z"], "p"), "p₀");
        assert_eq!(beside(&["H", "H_0"], "H"), "H₁");
    }
}
