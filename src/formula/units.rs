//! What a formula's own unit implies for the units of its names.

use super::tree::{Formula, Function, Node, Operator};
use crate::units::Dimension;

impl Formula {
    /// Fills in the unit of each parameter that the formula's unit settles. Its variable is a time.
    /// A number in a product may hide a unit, so it settles nothing.
    pub fn infer_units(&self, unit: Dimension, units: &mut [Option<Dimension>]) {
        self.root.demand(Some(unit), units);
    }
}

impl Node {
    /// The unit that the node has by itself.
    fn unit(&self, units: &[Option<Dimension>]) -> Option<Dimension> {
        match self {
            Node::Variable => Some(Dimension::TIME),
            Node::Stock => Some(Dimension::GOODS),
            Node::Parameter(index) => units[*index],
            Node::Number(1.0) | Node::Constant(..) => Some(Dimension::PLAIN),
            Node::Number(_) | Node::Call(Function::Sqrt, _) => None,
            Node::Negative(inner) | Node::Call(Function::Abs, inner) => inner.unit(units),
            Node::Call(..) => Some(Dimension::PLAIN),
            Node::If(_, sides) => sides[0].unit(units).or_else(|| sides[1].unit(units)),
            Node::Binary(operator, sides) => match (operator, &**sides) {
                // As in 2 pi.
                (Operator::Multiply, [Node::Number(_), Node::Constant(..)]) => {
                    Some(Dimension::PLAIN)
                }
                (Operator::Multiply, [left, right]) => {
                    Some(left.unit(units)?.times(right.unit(units)?))
                }
                (Operator::Divide, [left, right]) => {
                    Some(left.unit(units)?.per(right.unit(units)?))
                }
                (Operator::Power, [base, Node::Number(power)]) if power.fract() == 0.0 => {
                    Some(base.unit(units)?.to_the(*power as i32))
                }
                (Operator::Power, [base, _]) => {
                    base.unit(units).filter(|unit| *unit == Dimension::PLAIN)
                }
                (_, [left, right]) => left.unit(units).or_else(|| right.unit(units)),
            },
        }
    }

    /// Passes the unit that the node must have down to its parts.
    fn demand(&self, wanted: Option<Dimension>, units: &mut [Option<Dimension>]) {
        let wanted = wanted.or_else(|| self.unit(units));
        match self {
            Node::Parameter(index) => units[*index] = units[*index].or(wanted),
            Node::Negative(inner) | Node::Call(Function::Abs, inner) => inner.demand(wanted, units),
            Node::Call(Function::Sqrt, inner) => inner.demand(None, units),
            Node::Call(_, inner) => inner.demand(Some(Dimension::PLAIN), units),
            Node::If(test, branches) => {
                let compared = test.sides.iter().find_map(|side| side.unit(units));
                test.sides.iter().for_each(|side| side.demand(compared, units));
                branches.iter().for_each(|branch| branch.demand(wanted, units));
            }
            Node::Binary(operator, sides) => {
                let known = |side: usize| wanted.zip(sides[side].unit(units));
                let [left, right] = match operator {
                    Operator::Multiply => {
                        [1, 0].map(|other| known(other).map(|(all, part)| all.per(part)))
                    }
                    Operator::Divide => [
                        known(1).map(|(all, divisor)| all.times(divisor)),
                        known(0).map(|(all, dividend)| dividend.per(all)),
                    ],
                    Operator::Power => [None, Some(Dimension::PLAIN)],
                    _ => [wanted; 2],
                };
                sides[0].demand(left, units);
                sides[1].demand(right, units);
            }
            _ => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formula::Meaning;

    const RATE: Dimension = Dimension { money: 0, goods: 1, time: -1 };

    /// The units of `a` and `b` in a formula for a demand.
    fn inferred(text: &str) -> [Option<Dimension>; 2] {
        let mut meaning = |name: &str| match name {
            "t" => Meaning::Variable,
            "a" => Meaning::Parameter(0),
            _ => Meaning::Parameter(1),
        };
        let mut units = [None; 2];
        Formula::parse(text, &mut meaning).unwrap().infer_units(RATE, &mut units);
        units
    }

    #[test]
    fn each_term_of_a_sum_has_the_unit_of_the_whole() {
        assert_eq!(inferred("a + b t^2"), [Some(RATE), Some(Dimension { time: -3, ..RATE })]);
    }

    #[test]
    fn an_exponent_is_a_pure_number() {
        assert_eq!(inferred("a exp(b t)"), [Some(RATE), Some(Dimension::TIME.to_the(-1))]);
    }

    #[test]
    fn a_number_in_a_product_may_hide_a_unit() {
        assert_eq!(inferred("a + 12 b"), [Some(RATE), None]);
    }
}
