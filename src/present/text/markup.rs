//! Text made safe for LaTeX, and MathML made to wrap.

use crate::formula::notation::Notation;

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

/// Cuts MathML before each plus or minus outside a fraction, root or bracket, so that it can wrap.
pub fn wrappable_terms(mathml: &str) -> Vec<String> {
    let mut terms = Vec::new();
    let mut term = String::new();
    let mut depth = 0;
    for tag in mathml.split('<').skip(1) {
        let (name, text) = tag.split_once('>').unwrap_or_default();
        let element = name.trim_start_matches('/');
        if depth == 0 && element == "mrow" {
            continue;
        }
        // A sign straight after an operator belongs to its number.
        if depth == 0 && matches!(text, "+" | "−") && !term.ends_with("</mo>") {
            // The empty row keeps the sign an infix one, with its spaces.
            terms.push(std::mem::replace(&mut term, "<mrow></mrow>".into()));
        }
        let is_nesting = matches!(element, "mfrac" | "msqrt" | "msup" | "msub" | "mtable");
        if text == ")" || (is_nesting && name.starts_with('/')) {
            depth -= 1;
        } else if text == "(" || is_nesting {
            depth += 1;
        }
        term.extend(["<", tag]);
    }
    terms.push(term);
    terms
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn latex_gets_no_command_from_a_users_text() {
        assert_eq!(escaped(r"50% \x_1 & t₁"), r"50\% \textbackslash{}x\_1 \& t$_1$");
    }

    #[test]
    fn a_sum_wraps_only_outside_its_brackets() {
        let sum = "<mi>a</mi><mo>+</mo><mo>(</mo><mi>b</mi><mo>+</mo><mi>c</mi><mo>)</mo>";
        let terms = wrappable_terms(sum);
        assert_eq!((terms.len(), terms[0].as_str()), (2, "<mi>a</mi>"));
    }
}
