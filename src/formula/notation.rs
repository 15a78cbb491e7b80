//! The three ways to write mathematics down, piece by piece.
//!
//! Names hold only letters, digits and underscores, so they need no escaping.

/// Each letter as it is spelt out, and as it is printed.
const GREEK: &[(&str, &str)] = &[
    ("alpha", "α"),
    ("beta", "β"),
    ("gamma", "γ"),
    ("delta", "δ"),
    ("epsilon", "ε"),
    ("eta", "η"),
    ("theta", "θ"),
    ("kappa", "κ"),
    ("lambda", "λ"),
    ("mu", "μ"),
    ("nu", "ν"),
    ("pi", "π"),
    ("rho", "ρ"),
    ("sigma", "σ"),
    ("tau", "τ"),
    ("phi", "φ"),
    ("omega", "ω"),
];

#[derive(Clone, Copy, PartialEq)]
pub enum Notation {
    /// The content of a `<math>` element.
    MathMl,
    Latex,
    Text,
}

/// How parts are put together: the MathML, LaTeX and text, in which `#` stands for each part in turn.
pub type Template = [&'static str; 3];

pub const BRACKETS: Template = ["<mrow><mo>(</mo>#<mo>)</mo></mrow>", r"\left(#\right)", "(#)"];
pub const NEGATIVE: Template = ["<mrow><mo>−</mo>#</mrow>", "-#", "−#"];
pub const SUM: Template = ["<mrow>#<mo>+</mo>#</mrow>", "# + #", "# + #"];
pub const DIFFERENCE: Template = ["<mrow>#<mo>−</mo>#</mrow>", "# - #", "# − #"];
pub const SIDE_BY_SIDE: Template =
    ["<mrow>#<mspace width=\"0.17em\"></mspace>#</mrow>", r"#\,#", "# #"];
pub const TIMES: Template = ["<mrow>#<mo>×</mo>#</mrow>", r"# \times #", "# × #"];
pub const FRACTION: Template = ["<mfrac>##</mfrac>", r"\frac{#}{#}", "# / #"];
pub const POWER: Template = ["<msup>##</msup>", "{#}^{#}", "#^#"];
pub const ROOT: Template = ["<msqrt>#</msqrt>", r"\sqrt{#}", "√(#)"];
pub const MODULUS: Template = ["<mrow><mo>|</mo>#<mo>|</mo></mrow>", r"\left|#\right|", "|#|"];
pub const CALL: Template = ["<mrow><mi>#</mi>#</mrow>", r"\##", "##"];
pub const PAIR: Template = ["#<mo>,</mo>#", "#, #", "#, #"];
pub const EQUALS: Template = ["#<mo>=</mo>#", "# = #", "# = #"];
pub const SLOPE: Template = [
    "<mfrac><mrow><mo>∂</mo>#</mrow><mrow><mo>∂</mo>#</mrow></mfrac>",
    r"\frac{\partial #}{\partial #}",
    "∂#/∂#",
];
pub const DERIVATIVE: Template = [
    "<mfrac><mrow><mi>d</mi>#</mrow><mrow><mi>d</mi><mi>t</mi></mrow></mfrac>",
    r"\frac{d#}{dt}",
    "d#/dt",
];
pub const INTEGRAL: Template = [
    "<mrow><msubsup><mo>∫</mo><mrow>#</mrow><mrow>#</mrow></msubsup>#<mspace width=\"0.17em\"></mspace><mi>d</mi><mi>t</mi></mrow>",
    r"\int_{#}^{#} #\, dt",
    "∫[#, #] # dt",
];
pub const LESS: Template = ["#<mo>&lt;</mo>#", "# < #", "# < #"];
pub const AT_MOST: Template = ["#<mo>≤</mo>#", r"# \le #", "# ≤ #"];
pub const GREATER: Template = ["#<mo>&gt;</mo>#", "# > #", "# > #"];
pub const AT_LEAST: Template = ["#<mo>≥</mo>#", r"# \ge #", "# ≥ #"];
pub const CASES: Template = [
    "<mrow><mo>{</mo><mtable><mtr><mtd>#</mtd><mtd><mtext>if\u{a0}</mtext>#</mtd></mtr>\
     <mtr><mtd>#</mtd><mtd><mtext>otherwise</mtext></mtd></mtr></mtable></mrow>",
    r"\begin{cases} # & \text{if } # \\ # & \text{otherwise} \end{cases}",
    "# if #, otherwise #",
];

impl Notation {
    pub const ALL: [Self; 3] = [Self::MathMl, Self::Latex, Self::Text];

    pub fn lay_out(self, layout: Template, parts: &[&str]) -> String {
        let [math_ml, latex, text] = layout;
        let template = match self {
            Self::MathMl => math_ml,
            Self::Latex => latex,
            Self::Text => text,
        };
        let mut written = String::new();
        for (fixed, part) in template.split('#').zip(parts.iter().chain(&[""])) {
            written.push_str(fixed);
            written.push_str(part);
        }
        written
    }

    /// Digits as `digits` writes them.
    pub fn number(self, digits: &str) -> String {
        let (figures, exponent) = digits.split_once('e').unwrap_or((digits, ""));
        let figures = match self {
            Self::MathMl => format!("<mn>{figures}</mn>"),
            Self::Latex => figures.replace('−', "-").replace('\u{202f}', r"\,"),
            Self::Text => return digits.replace('\u{202f}', ""),
        };
        if exponent.is_empty() {
            return figures;
        }
        let power = self.lay_out(POWER, &[&self.number("10"), &self.number(exponent)]);
        self.lay_out(TIMES, &[&figures, &power])
    }

    /// A name, with its last digits or what follows an underscore as an index.
    pub fn name(self, name: &str) -> String {
        let lowered = |c: char| {
            ('₀'..='₉').position(|digit| digit == c).map(|digit| char::from(b'0' + digit as u8))
        };
        let name: String = name.chars().map(|c| lowered(c).unwrap_or(c)).collect();
        let digits = name.trim_end_matches(|c: char| c.is_ascii_digit()).len();
        let (stem, index) = name.split_once('_').unwrap_or(name.split_at(digits));
        let greek = GREEK.iter().find(|(spelt, letter)| stem == *spelt || stem == *letter);
        let printed = greek.map_or(stem, |(_, letter)| letter);
        let letter = match (self, greek) {
            (Self::Latex, Some((spelt, _))) => format!("\\{spelt}"),
            (Self::Latex, None) if stem.chars().nth(1).is_some() => format!("\\mathit{{{stem}}}"),
            (Self::MathMl, _) => format!("<mi>{printed}</mi>"),
            _ => printed.into(),
        };
        match self {
            _ if index.is_empty() => letter,
            Self::MathMl => format!("<msub>{letter}<mn>{index}</mn></msub>"),
            Self::Latex => format!("{letter}_{{{}}}", index.replace('_', r"\_")),
            Self::Text if name.contains('_') => format!("{letter}_{index}"),
            Self::Text => letter + index,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_gets_its_greek_letter_and_its_index() {
        let written = Notation::ALL.map(|notation| notation.name("theta₁"));
        assert_eq!(written, ["<msub><mi>θ</mi><mn>1</mn></msub>", r"\theta_{1}", "θ1"]);
    }
}
