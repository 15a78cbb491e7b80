//! Typesets a formula, with the brackets that show how it was read.

use super::notation::*;
use super::tree::{FUNCTIONS, Formula, Function, Node, Operator, Relation};
use crate::digits;

/// What is written for the parameters.
#[derive(Clone, Copy)]
pub enum Shown<'a> {
    Names(&'a [&'a str]),
    /// Their values, to this many digits.
    Numbers(&'a [f64], usize),
}

impl Formula {
    pub fn typeset(&self, notation: Notation, variable: &str, shown: Shown) -> String {
        Typesetter { notation, variable, shown }.set(&self.root)
    }
}

impl Relation {
    fn layout(self) -> Template {
        match self {
            Relation::Less => LESS,
            Relation::AtMost => AT_MOST,
            Relation::Greater => GREATER,
            Relation::AtLeast => AT_LEAST,
        }
    }
}

struct Typesetter<'a> {
    notation: Notation,
    variable: &'a str,
    shown: Shown<'a>,
}

/// How tightly a part holds together, from the loosest up.
#[derive(PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Product,
    Power,
    Atom,
}

impl Typesetter<'_> {
    fn binding(&self, node: &Node) -> Binding {
        match (node, self.shown) {
            (Node::Parameter(index), Shown::Numbers(values, _)) if values[*index] < 0.0 => {
                Binding::Sum
            }
            (Node::Parameter(index), Shown::Numbers(values, count))
                if digits::significant(values[*index], count).contains('e') =>
            {
                Binding::Product
            }
            (Node::Negative(_) | Node::If(..), _) => Binding::Sum,
            (Node::Binary(Operator::Add | Operator::Subtract, _), _) => Binding::Sum,
            (Node::Binary(Operator::Multiply | Operator::Divide, _), _) => Binding::Product,
            (Node::Binary(Operator::Power, _) | Node::Call(Function::Exp, _), _) => Binding::Power,
            _ => Binding::Atom,
        }
    }

    /// Sets `node`, in brackets if it binds less tightly than `least`.
    fn operand(&self, node: &Node, least: Binding) -> String {
        let set = self.set(node);
        if self.binding(node) < least { self.notation.lay_out(BRACKETS, &[&set]) } else { set }
    }

    /// A part that the layout sets apart by itself, unless all is on one line.
    fn apart(&self, node: &Node, least: Binding) -> String {
        if self.notation == Notation::Text { self.operand(node, least) } else { self.set(node) }
    }

    fn set(&self, node: &Node) -> String {
        let notation = self.notation;
        match (node, self.shown) {
            (Node::Number(value), _) => notation.number(&digits::exact(*value)),
            (Node::Constant(symbol, _), _) => notation.name(symbol),
            (Node::Stock, _) => notation.name("I"),
            (Node::Variable, _) => notation.name(self.variable),
            (Node::Parameter(index), Shown::Names(names)) => notation.name(names[*index]),
            (Node::Parameter(index), Shown::Numbers(values, count)) => {
                notation.number(&digits::significant(values[*index], count))
            }
            (Node::Negative(inner), _) => {
                notation.lay_out(NEGATIVE, &[&self.operand(inner, Binding::Product)])
            }
            (Node::Call(function, inner), _) => self.call(*function, inner),
            (Node::Binary(operator, sides), _) => self.binary(*operator, sides),
            (Node::If(test, branches), _) => {
                let links = test.relations.iter().zip(&test.sides[1..]);
                let condition = links.fold(self.set(&test.sides[0]), |left, (relation, side)| {
                    notation.lay_out(relation.layout(), &[&left, &self.set(side)])
                });
                notation
                    .lay_out(CASES, &[&self.set(&branches[0]), &condition, &self.set(&branches[1])])
            }
        }
    }

    fn call(&self, function: Function, inner: &Node) -> String {
        let notation = self.notation;
        match function {
            Function::Exp => {
                notation.lay_out(POWER, &[&notation.name("e"), &self.apart(inner, Binding::Atom)])
            }
            Function::Sqrt => notation.lay_out(ROOT, &[&self.set(inner)]),
            Function::Abs => notation.lay_out(MODULUS, &[&self.set(inner)]),
            _ => {
                let name = FUNCTIONS
                    .iter()
                    .find(|(_, known)| *known == function)
                    .map_or("", |(name, _)| name);
                notation.lay_out(CALL, &[name, &notation.lay_out(BRACKETS, &[&self.set(inner)])])
            }
        }
    }

    fn starts_with_digit(&self, node: &Node) -> bool {
        match node {
            Node::Binary(Operator::Multiply | Operator::Divide | Operator::Power, sides) => {
                self.starts_with_digit(&sides[0])
            }
            _ => matches!(node, Node::Number(_)),
        }
    }

    fn binary(&self, operator: Operator, [left, right]: &[Node; 2]) -> String {
        let (layout, left, right) = match operator {
            Operator::Add => (SUM, self.set(left), self.operand(right, Binding::Product)),
            Operator::Subtract => {
                (DIFFERENCE, self.set(left), self.operand(right, Binding::Product))
            }
            Operator::Multiply => {
                let is_fraction = matches!(left, Node::Binary(Operator::Divide, _));
                let needs_sign = matches!(self.shown, Shown::Numbers(..))
                    || is_fraction
                    || self.starts_with_digit(right);
                let least =
                    if matches!(left, Node::Negative(_)) { Binding::Sum } else { Binding::Product };
                let layout = if needs_sign { TIMES } else { SIDE_BY_SIDE };
                (layout, self.operand(left, least), self.operand(right, Binding::Product))
            }
            Operator::Divide => {
                (FRACTION, self.apart(left, Binding::Product), self.apart(right, Binding::Power))
            }
            Operator::Power => {
                (POWER, self.operand(left, Binding::Atom), self.apart(right, Binding::Atom))
            }
            Operator::Min | Operator::Max => {
                let pair = self.notation.lay_out(PAIR, &[&self.set(left), &self.set(right)]);
                let name = if operator == Operator::Min { "min" } else { "max" };
                (CALL, name.into(), self.notation.lay_out(BRACKETS, &[&pair]))
            }
        };
        self.notation.lay_out(layout, &[&left, &right])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formula::testing::{NAMES, VALUES, read};

    fn set(text: &str, notation: Notation) -> String {
        read(text).unwrap().typeset(notation, "t", Shown::Names(&NAMES))
    }

    #[test]
    fn brackets_stand_only_where_they_matter() {
        assert_eq!(set("(a*t) + (1)", Notation::Text), "a t + 1");
        assert_eq!(set("a - (t - 1)", Notation::Text), "a − (t − 1)");
        assert_eq!(set("(-t)^2", Notation::Text), "(−t)^2");
        assert_eq!(set("1/(a t)", Notation::Text), "1 / (a t)");
        assert_eq!(set("1/(a t)", Notation::Latex), r"\frac{1}{a\,t}");
    }

    #[test]
    fn a_product_shows_its_sign_where_it_could_be_misread() {
        assert_eq!(set("t*2", Notation::Text), "t × 2");
        assert_eq!(set("1/2t", Notation::Text), "1 / 2 × t");
    }

    #[test]
    fn a_negative_value_gets_brackets() {
        let shown = Shown::Numbers(&VALUES, 4);
        assert_eq!(read("a theta").unwrap().typeset(Notation::Text, "t", shown), "3 × (−0.5)");
    }

    #[test]
    fn a_comparison_is_escaped_in_math_ml() {
        assert!(
            set("if(t < 1, a, 0)", Notation::MathMl).contains("<mi>t</mi><mo>&lt;</mo><mn>1</mn>")
        );
        assert_eq!(set("if(t >= 1, a, 0)", Notation::Text), "a if t ≥ 1, otherwise 0");
    }
}
