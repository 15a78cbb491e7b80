//! A recursive-descent parser.
//!
//! ```text
//! sum     = product { ("+" | "-") product }
//! product = signed { ("*" | "/") signed | power }     side by side means times
//! signed  = { "+" | "-" } power                       so -t^2 is -(t^2)
//! power   = atom [ "^" signed ]                       so 2^3^2 is 2^(3^2)
//! ```

use super::token::{Located, Span, Token, error_at, tokens};
use super::tree::{Comparison, FUNCTIONS, Formula, Function, Node, Operator};
use crate::error::{Error, Result};

/// The most characters in one formula.
const LONGEST_FORMULA: usize = 2000;
/// Far more than a person writes, and far less than would overflow the stack.
const DEEPEST_NESTING: usize = 64;

/// Functions that LotLab lacks. Read as parameters, they would silently multiply their argument.
const MISSING_FUNCTIONS: &[&str] = &[
    "log", "log10", "log2", "tan", "tanh", "sinh", "cosh", "asin", "acos", "atan", "arctan", "cot",
    "sec", "floor", "ceil", "round", "mod", "pow", "power", "sign", "step", "erf", "gamma", "cbrt",
];

/// What a name stands for.
pub enum Meaning {
    Variable,
    Stock,
    Parameter(usize),
    Constant(&'static str, f64),
    /// The name may not be used, for this reason.
    Refused(String),
}

impl Formula {
    /// Reads a formula. `meaning` is asked about every name but `pi` and the functions.
    pub fn parse(text: &str, meaning: &mut dyn FnMut(&str) -> Meaning) -> Result<Self> {
        if text.chars().nth(LONGEST_FORMULA).is_some() {
            let reason = format!("A formula may be at most {LONGEST_FORMULA} characters long.");
            return Err(Error::limit("formula", reason));
        }
        if text.trim().is_empty() {
            return Err(Error::input("formula", "Enter a formula."));
        }
        let mut parser = Parser { tokens: tokens(text)?, position: 0, depth: 0, meaning };
        let root = parser.sum()?;
        if *parser.next() != Token::End {
            return Err(parser.unexpected());
        }
        Ok(Self { root })
    }
}

struct Parser<'a> {
    /// Always closed by [`Token::End`], which is never passed.
    tokens: Vec<Located>,
    position: usize,
    depth: usize,
    meaning: &'a mut dyn FnMut(&str) -> Meaning,
}

impl Parser<'_> {
    fn next(&self) -> &Token {
        &self.tokens[self.position].token
    }

    fn span(&self) -> Span {
        self.tokens[self.position].span
    }

    fn take(&mut self, sign: char) -> bool {
        let found = *self.next() == Token::Sign(sign);
        if found {
            self.position += 1;
        }
        found
    }

    fn unexpected(&self) -> Error {
        let reason = match self.next() {
            Token::End => "A number or a name is missing at the end",
            Token::Sign(')') => "This bracket closes nothing, or closes too early",
            Token::Sign(',') => "A comma does not belong here; write decimals with a point",
            Token::Sign(_) => "A number or a name is missing before this sign",
            Token::Relation(_) => "A comparison belongs in if(t < 1, a, b)",
            Token::Number(_) | Token::Name(_) => "An operator is missing before this",
        };
        error_at(self.span(), reason)
    }

    fn sum(&mut self) -> Result<Node> {
        let mut sum = self.product()?;
        loop {
            let operator = if self.take('+') {
                Operator::Add
            } else if self.take('-') {
                Operator::Subtract
            } else {
                return Ok(sum);
            };
            sum = Node::binary(operator, sum, self.product()?);
        }
    }

    fn product(&mut self) -> Result<Node> {
        let mut product = self.signed()?;
        loop {
            let side_by_side = matches!(self.next(), Token::Name(_) | Token::Sign('('));
            let operator = if side_by_side || self.take('*') {
                Operator::Multiply
            } else if self.take('/') {
                Operator::Divide
            } else {
                return Ok(product);
            };
            product = Node::binary(operator, product, self.signed()?);
        }
    }

    /// Every recursion passes through here, so this is where depth is limited.
    fn signed(&mut self) -> Result<Node> {
        if self.depth > DEEPEST_NESTING {
            let reason = format!("A formula may be nested at most {DEEPEST_NESTING} deep");
            return Err(error_at(self.span(), &reason));
        }
        self.depth += 1;
        let node = if self.take('-') {
            Node::Negative(Box::new(self.signed()?))
        } else if self.take('+') {
            self.signed()?
        } else {
            let base = self.atom()?;
            if self.take('^') { Node::binary(Operator::Power, base, self.signed()?) } else { base }
        };
        self.depth -= 1;
        Ok(node)
    }

    fn atom(&mut self) -> Result<Node> {
        let Located { token, span } = self.tokens[self.position].clone();
        if !matches!(token, Token::Number(_) | Token::Name(_) | Token::Sign('(')) {
            return Err(self.unexpected());
        }
        self.position += 1;
        match token {
            Token::Number(number) => Ok(Node::Number(number)),
            Token::Name(name) => self.named(&name, span),
            _ => {
                let inner = self.sum()?;
                self.close(span)?;
                Ok(inner)
            }
        }
    }

    fn close(&mut self, opening: Span) -> Result<()> {
        match self.next() {
            Token::End => Err(error_at(opening, "This bracket is never closed")),
            Token::Sign(')') => {
                self.position += 1;
                Ok(())
            }
            _ => Err(self.unexpected()),
        }
    }

    fn named(&mut self, name: &str, span: Span) -> Result<Node> {
        let lower_case = name.to_ascii_lowercase();
        let called = *self.next() == Token::Sign('(');
        if let Some(callee) = Callee::named(&lower_case) {
            if !called {
                return Err(error_at(span, &format!("Write {lower_case}(…) with brackets")));
            }
            return self.call(callee, &lower_case, span);
        }
        // `gamma` is also a Greek letter, which may multiply a bracket after a space.
        let touches = self.span()[0] == span[1];
        if called && touches && MISSING_FUNCTIONS.contains(&lower_case.as_str()) {
            let reason = format!(
                "There is no function “{name}”; there are exp, ln, sqrt, sin, cos, abs, min, max and if"
            );
            return Err(error_at(span, &reason));
        }
        if name == "pi" {
            return Ok(Node::Constant("π", std::f64::consts::PI));
        }
        match (self.meaning)(name) {
            Meaning::Variable => Ok(Node::Variable),
            Meaning::Stock => Ok(Node::Stock),
            Meaning::Parameter(index) => Ok(Node::Parameter(index)),
            Meaning::Constant(symbol, value) => Ok(Node::Constant(symbol, value)),
            Meaning::Refused(reason) => Err(error_at(span, &reason)),
        }
    }

    /// A call, from its opening bracket on. `span` is that of its name.
    fn call(&mut self, callee: Callee, name: &str, span: Span) -> Result<Node> {
        let opening = self.span();
        self.position += 1;
        match callee {
            Callee::If => self.condition(span, opening),
            Callee::Function(function) => match self.arguments(opening)? {
                (only, others) if others.is_empty() => Ok(Node::Call(function, Box::new(only))),
                _ => Err(error_at(span, &format!("{name} takes one value"))),
            },
            Callee::Extreme(operator) => {
                let (first, others) = self.arguments(opening)?;
                if others.is_empty() {
                    return Err(error_at(span, &format!("{name} takes two or more values")));
                }
                Ok(others
                    .into_iter()
                    .fold(first, |left, right| Node::binary(operator, left, right)))
            }
        }
    }

    /// The first argument, and the others.
    fn arguments(&mut self, opening: Span) -> Result<(Node, Vec<Node>)> {
        Ok((self.sum()?, self.later_arguments(opening)?))
    }

    /// Each argument after a comma, up to and with the closing bracket.
    fn later_arguments(&mut self, opening: Span) -> Result<Vec<Node>> {
        let mut arguments = Vec::new();
        while self.take(',') {
            arguments.push(self.sum()?);
        }
        self.close(opening)?;
        Ok(arguments)
    }

    /// The arguments of `if`.
    fn condition(&mut self, span: Span, opening: Span) -> Result<Node> {
        let mut test = Comparison { sides: vec![self.sum()?], relations: Vec::new() };
        while let &Token::Relation(relation) = self.next() {
            self.position += 1;
            test.relations.push(relation);
            test.sides.push(self.sum()?);
        }
        match <[Node; 2]>::try_from(self.later_arguments(opening)?) {
            Ok(branches) if !test.relations.is_empty() => {
                Ok(Node::If(Box::new(test), Box::new(branches)))
            }
            _ => Err(error_at(span, "if takes a comparison and two values: if(t < 1, a, b)")),
        }
    }
}

/// A name that takes arguments.
enum Callee {
    Function(Function),
    /// `min` or `max`.
    Extreme(Operator),
    If,
}

impl Callee {
    fn named(name: &str) -> Option<Self> {
        match name {
            "min" => Some(Self::Extreme(Operator::Min)),
            "max" => Some(Self::Extreme(Operator::Max)),
            "if" => Some(Self::If),
            _ => FUNCTIONS
                .iter()
                .find(|(known, _)| *known == name)
                .map(|(_, function)| Self::Function(*function)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formula::testing::{VALUES, read};

    fn at_two(text: &str) -> f64 {
        read(text).unwrap().at(2.0, &VALUES)
    }

    #[test]
    fn signs_bind_as_in_a_textbook() {
        assert_eq!(at_two("-t^2"), -4.0);
        assert_eq!(at_two("2^3^2"), 512.0);
        assert_eq!(at_two("t^-1"), 0.5);
        assert_eq!(at_two("9 - 3 - t"), 4.0);
        assert_eq!(at_two("1 + 12 / 3 / t"), 3.0);
    }

    #[test]
    fn side_by_side_means_times() {
        assert_eq!(at_two("2a t^2"), 24.0);
        assert_eq!(at_two("a(t + 1)(t - 4)"), -18.0);
    }

    #[test]
    fn calls_take_many_values_and_chains_of_comparisons() {
        assert_eq!(at_two("MAX(1, a, t)"), 3.0);
        assert_eq!(at_two("if(1 < t <= 2, 5, 7)"), 5.0);
        assert_eq!(at_two("if(1 < t < 2, 5, 7)"), 7.0);
    }

    #[test]
    fn a_mistake_is_named_and_placed() {
        for (text, reason, span) in [
            ("2*(t + 1", "never closed", [2, 3]),
            ("t)", "closes nothing", [1, 2]),
            ("t 2", "operator is missing", [2, 3]),
            ("t < 1", "belongs in if", [2, 3]),
            ("log(t)", "no function", [0, 3]),
            ("exp t", "with brackets", [0, 3]),
            ("exp(t, 1)", "one value", [0, 3]),
            ("min(t)", "two or more", [0, 3]),
            ("if(t, 1, 2)", "a comparison and two values", [0, 2]),
            ("1 + z", "Unknown name", [4, 5]),
        ] {
            let error = read(text).unwrap_err();
            assert!(error.reason.contains(reason), "{text}: {}", error.reason);
            assert_eq!(error.span, Some(span), "{text}");
        }
    }

    #[test]
    fn nesting_and_length_are_limited() {
        assert!(read(&"(".repeat(DEEPEST_NESTING + 2)).unwrap_err().reason.contains("nested"));
        assert!(
            read(&"t+".repeat(LONGEST_FORMULA)).unwrap_err().reason.contains("characters long")
        );
    }
}
