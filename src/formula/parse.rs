//! A recursive-descent parser.
//!
//! ```text
//! sum     = product { ("+" | "-") product }
//! product = signed { ("*" | "/") signed | power }     side by side means times
//! signed  = { "+" | "-" } power                       so -t^2 is -(t^2)
//! power   = atom [ "^" signed ]                       so 2^3^2 is 2^(3^2)
//! ```

use super::token::{Span, Token, error_at, tokens};
use super::{Comparison, FUNCTIONS, Formula, Function, Node, Operator};
use crate::error::{Error, Result};

/// The most characters in one formula.
const LONGEST_FORMULA: usize = 2000;
const DEEPEST_NESTING: usize = 64;

/// Functions that LotLab lacks. Read as parameters, they would silently multiply their argument.
const MISSING_FUNCTIONS: &str = "log log10 log2 tan tanh sinh cosh asin acos atan arctan cot sec \
    floor ceil round mod pow power sign step erf gamma cbrt";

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
    tokens: Vec<(Token, Span)>,
    position: usize,
    depth: usize,
    meaning: &'a mut dyn FnMut(&str) -> Meaning,
}

impl Parser<'_> {
    fn next(&self) -> &Token {
        &self.tokens[self.position].0
    }

    fn span(&self) -> Span {
        self.tokens[self.position].1
    }

    fn take(&mut self, sign: char) -> bool {
        let found = *self.next() == Token::Sign(sign);
        self.position += usize::from(found);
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
            let operator = match () {
                () if self.take('+') => Operator::Add,
                () if self.take('-') => Operator::Subtract,
                () => return Ok(sum),
            };
            sum = Node::binary(operator, sum, self.product()?);
        }
    }

    fn product(&mut self) -> Result<Node> {
        let mut product = self.signed()?;
        loop {
            let side_by_side = matches!(self.next(), Token::Name(_) | Token::Sign('('));
            let operator = match () {
                () if side_by_side || self.take('*') => Operator::Multiply,
                () if self.take('/') => Operator::Divide,
                () => return Ok(product),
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
        let (token, span) = self.tokens[self.position].clone();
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
            _ => self.take(')').then_some(()).ok_or_else(|| self.unexpected()),
        }
    }

    fn named(&mut self, name: &str, span: Span) -> Result<Node> {
        let lower_case = name.to_ascii_lowercase();
        let function = FUNCTIONS.iter().find(|entry| entry.0 == lower_case).map(|entry| entry.1);
        let called = *self.next() == Token::Sign('(');
        if function.is_some() || matches!(lower_case.as_str(), "min" | "max" | "if") {
            if !called {
                return Err(error_at(span, &format!("Write {lower_case}(…) with brackets")));
            }
            return self.call(&lower_case, function, span);
        }
        // `gamma` is also a Greek letter, which may multiply a bracket after a space.
        let touches = self.span()[0] == span[1];
        if called && touches && MISSING_FUNCTIONS.split(' ').any(|known| known == lower_case) {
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

    fn call(&mut self, name: &str, function: Option<Function>, span: Span) -> Result<Node> {
        let opening = self.span();
        self.position += 1;
        let mut test = Comparison { sides: vec![self.sum()?], relations: Vec::new() };
        while let (&Token::Relation(relation), "if") = (self.next(), name) {
            self.position += 1;
            test.relations.push(relation);
            test.sides.push(self.sum()?);
        }
        let mut others = Vec::new();
        while self.take(',') {
            others.push(self.sum()?);
        }
        self.close(opening)?;
        if name == "if" {
            return match <[Node; 2]>::try_from(others) {
                Ok(branches) if !test.relations.is_empty() => {
                    Ok(Node::If(Box::new(test), Box::new(branches)))
                }
                _ => Err(error_at(span, "if takes a comparison and two values: if(t < 1, a, b)")),
            };
        }
        let first = test.sides.remove(0);
        match function {
            Some(function) if others.is_empty() => Ok(Node::Call(function, Box::new(first))),
            Some(_) => Err(error_at(span, &format!("{name} takes one value"))),
            None if others.is_empty() => {
                Err(error_at(span, &format!("{name} takes two or more values")))
            }
            None => {
                let operator = if name == "min" { Operator::Min } else { Operator::Max };
                Ok(others
                    .into_iter()
                    .fold(first, |left, right| Node::binary(operator, left, right)))
            }
        }
    }
}
