//! What a formula's own unit implies for the units of its names.

use super::{Formula, Function, Node, Operator};

/// The powers of money, of the goods and of time in a unit.
pub type Powers = [i32; 3];

const PLAIN: Powers = [0; 3];

impl Formula {
    /// Fills in the unit of each parameter that the formula's unit settles. Its variable is a time.
    /// A number in a product may hide a unit, so it settles nothing.
    pub fn infer_units(&self, unit: Powers, units: &mut [Option<Powers>]) {
        self.root.demand(Some(unit), units);
    }
}

fn combined(one: Powers, other: Powers, sign: i32) -> Powers {
    std::array::from_fn(|at| one[at].saturating_add(other[at].saturating_mul(sign)))
}

impl Node {
    /// The unit that the node has by itself.
    fn unit(&self, units: &[Option<Powers>]) -> Option<Powers> {
        match self {
            Node::Variable => Some([0, 0, 1]),
            Node::Stock => Some([0, 1, 0]),
            Node::Parameter(index) => units[*index],
            Node::Number(1.0) | Node::Constant(..) => Some(PLAIN),
            Node::Number(_) | Node::Call(Function::Sqrt, _) => None,
            Node::Negative(inner) | Node::Call(Function::Abs, inner) => inner.unit(units),
            Node::Call(..) => Some(PLAIN),
            Node::If(_, sides) => sides[0].unit(units).or_else(|| sides[1].unit(units)),
            Node::Binary(operator, sides) => match (operator, &**sides) {
                // As in 2 pi.
                (Operator::Multiply, [Node::Number(_), Node::Constant(..)]) => Some(PLAIN),
                (Operator::Multiply, [left, right]) => {
                    Some(combined(left.unit(units)?, right.unit(units)?, 1))
                }
                (Operator::Divide, [left, right]) => {
                    Some(combined(left.unit(units)?, right.unit(units)?, -1))
                }
                (Operator::Power, [base, Node::Number(power)]) if power.fract() == 0.0 => {
                    Some(combined(PLAIN, base.unit(units)?, *power as i32))
                }
                (Operator::Power, [base, _]) => base.unit(units).filter(|unit| *unit == PLAIN),
                (_, [left, right]) => left.unit(units).or_else(|| right.unit(units)),
            },
        }
    }

    /// Passes the unit that the node must have down to its parts.
    fn demand(&self, wanted: Option<Powers>, units: &mut [Option<Powers>]) {
        let wanted = wanted.or_else(|| self.unit(units));
        match self {
            Node::Parameter(index) => units[*index] = units[*index].or(wanted),
            Node::Negative(inner) | Node::Call(Function::Abs, inner) => inner.demand(wanted, units),
            Node::Call(Function::Sqrt, inner) => inner.demand(None, units),
            Node::Call(_, inner) => inner.demand(Some(PLAIN), units),
            Node::If(test, branches) => {
                let compared = test.sides.iter().find_map(|side| side.unit(units));
                test.sides.iter().for_each(|side| side.demand(compared, units));
                branches.iter().for_each(|branch| branch.demand(wanted, units));
            }
            Node::Binary(operator, sides) => {
                let known = |side: usize| wanted.zip(sides[side].unit(units));
                let [left, right] = match operator {
                    Operator::Multiply => {
                        [1, 0].map(|other| known(other).map(|(all, part)| combined(all, part, -1)))
                    }
                    Operator::Divide => [
                        known(1).map(|(all, divisor)| combined(all, divisor, 1)),
                        known(0).map(|(all, dividend)| combined(dividend, all, -1)),
                    ],
                    Operator::Power => [None, Some(PLAIN)],
                    _ => [wanted; 2],
                };
                sides[0].demand(left, units);
                sides[1].demand(right, units);
            }
            _ => {}
        }
    }
}
