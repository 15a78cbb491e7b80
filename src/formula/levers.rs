//! Tells from a formula's form alone which of its names could be something that a seller sets.

use super::tree::{Formula, Function, Node, Operator};

/// A name that stands in a formula as an amount, and not in a power, a wave or a condition.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lever {
    /// Its place among the parameters.
    pub index: usize,
    /// Whether the formula falls as it grows, and it is neither a whole term nor a rate in time.
    pub lowers: bool,
}

impl Formula {
    /// In the order written, taking every name to be positive.
    pub fn levers(&self) -> Vec<Lever> {
        let mut levers = Vec::new();
        self.root.find_levers(Standing::default(), &mut levers);
        levers
    }
}

/// How a part stands in the whole.
#[derive(Clone, Copy, Default)]
struct Standing {
    lowers: bool,
    /// Whether it multiplies the time or the stock.
    is_coefficient: bool,
}

impl Node {
    /// Whether it is a product with an odd number of minus signs.
    fn is_negated(&self) -> bool {
        match self {
            Node::Negative(inner) => !inner.is_negated(),
            Node::Binary(Operator::Multiply | Operator::Divide, sides) => {
                sides[0].is_negated() != sides[1].is_negated()
            }
            _ => false,
        }
    }

    fn find_levers(&self, standing: Standing, levers: &mut Vec<Lever>) {
        let inside = |is_turned: bool| Standing {
            lowers: standing.lowers != is_turned,
            is_coefficient: false,
        };
        match self {
            Node::Parameter(index) => {
                let lowers = standing.lowers && !standing.is_coefficient;
                levers.push(Lever { index: *index, lowers });
            }
            Node::Negative(inner) => {
                inner.find_levers(Standing { lowers: !standing.lowers, ..standing }, levers);
            }
            Node::Call(Function::Sin | Function::Cos, _) => {}
            Node::Call(_, inner) => inner.find_levers(inside(false), levers),
            Node::If(_, branches) => {
                branches.iter().for_each(|branch| branch.find_levers(standing, levers));
            }
            Node::Binary(Operator::Power, sides) => match &**sides {
                [Node::Constant(..), exponent] => exponent.find_levers(inside(false), levers),
                [base, exponent] => {
                    base.find_levers(inside(exponent.is_negated()), levers);
                }
            },
            Node::Binary(operator @ (Operator::Multiply | Operator::Divide), sides) => {
                let moves = |part: &Node| matches!(part, Node::Variable | Node::Stock);
                let is_coefficient = standing.is_coefficient || self.has(&moves);
                let [left, right] = &**sides;
                let turns =
                    [right.is_negated(), left.is_negated() != (*operator == Operator::Divide)];
                for (side, is_turned) in sides.iter().zip(turns) {
                    side.find_levers(Standing { is_coefficient, ..inside(is_turned) }, levers);
                }
            }
            Node::Binary(operator, sides) => {
                for (side, is_turned) in sides.iter().zip([false, *operator == Operator::Subtract])
                {
                    let is_whole_term = matches!(side, Node::Parameter(_));
                    let standing =
                        if is_whole_term { Standing::default() } else { inside(is_turned) };
                    side.find_levers(standing, levers);
                }
            }
            _ => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::formula::testing::{NAMES, read};

    fn lowering(text: &str) -> Vec<&'static str> {
        let levers = read(text).unwrap().levers();
        levers.iter().filter(|lever| lever.lowers).map(|lever| NAMES[lever.index]).collect()
    }

    #[test]
    fn a_name_lowers_by_a_minus_a_division_or_a_negative_power() {
        for text in ["a - 5 theta", "a/theta", "a theta^-2", "a exp(-2 theta)", "(a - 2 theta) t"] {
            assert_eq!(lowering(text), ["theta"], "{text}");
        }
    }

    #[test]
    fn a_rate_in_time_a_power_or_a_whole_term_is_no_lever_that_lowers() {
        for text in ["a - theta t", "a exp(-theta t)", "a*2^-theta", "a - theta", "a sin(1/theta)"]
        {
            assert!(lowering(text).is_empty(), "{text}");
        }
    }
}
