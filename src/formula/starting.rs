//! Finds values for a formula's open names, with which it gives about what is wanted of it.
//!
//! The wanted size is passed down the tree. In a sum the leading term makes it up, and the others
//! are small beside it. In a product one factor sets the scale, and the others get a usual bend.
//! All values are positive, since a formula shows its own signs.

use super::tape::Place;
use super::tree::{Formula, Function, Node, Operator};
use crate::digits::round_significant;
use std::f64::consts::{E, FRAC_PI_2, LN_2};

/// A starting value is a round number.
pub const STARTING_DIGITS: usize = 2;
/// The share by which a further term or factor changes a formula: enough to see, too little to harm.
const SLIGHT: f64 = 0.1;
/// The share that the price takes off a demand, if no other name can make up for it.
const MARKED: f64 = 0.5;
/// Demand falls this many times as fast as the price rises. Only above 1 is there a best price.
const ELASTICITY: f64 = 2.0;
/// Demand must grow much more slowly than the stock, or it pays to stock without end.
const POWER_OF_STOCK: f64 = 0.3;

/// The moment at which a formula is judged.
#[derive(Clone, Copy)]
pub struct Moment {
    pub time: f64,
    pub stock: f64,
}

impl Formula {
    pub fn at_moment(&self, Moment { time, stock }: Moment, values: &[f64]) -> f64 {
        self.compile(values, &[], Some(stock)).value(Place::new(0.0, &time))
    }

    /// `given` with a value in each empty place. `price` is the place of a price that lowers it.
    pub fn completed(
        &self,
        given: &[Option<f64>],
        wanted: f64,
        moment: Moment,
        price: Option<usize>,
    ) -> Vec<f64> {
        let mut filler = Filler { values: given.to_vec(), moment, price };
        filler.fill(&self.root, Some(wanted));
        filler.numbers()
    }
}

struct Filler {
    values: Vec<Option<f64>>,
    moment: Moment,
    price: Option<usize>,
}

/// A term of a sum, or a factor of a product.
struct Part<'a> {
    node: &'a Node,
    /// Whether it is subtracted, or divided by.
    is_inverse: bool,
}

impl Filler {
    /// A name that is still open counts as 1.
    fn numbers(&self) -> Vec<f64> {
        self.values.iter().map(|value| value.unwrap_or(1.0)).collect()
    }

    fn value(&self, node: &Node) -> f64 {
        Formula { root: node.clone() }.at_moment(self.moment, &self.numbers())
    }

    /// A wave counts by its height, whatever its phase is at the moment.
    fn size(&self, node: &Node) -> f64 {
        if node.is_wave() { 1.0 } else { self.value(node).abs() }
    }

    fn is_open(&self, node: &Node) -> bool {
        node.has(&|part| matches!(part, Node::Parameter(index) if self.values[*index].is_none()))
    }

    fn has_price(&self, node: &Node) -> bool {
        node.has(&|part| matches!(part, Node::Parameter(index) if Some(*index) == self.price))
    }

    /// Nothing is `wanted` of a part whose size another factor makes up for.
    fn fill(&mut self, node: &Node, wanted: Option<f64>) {
        if !self.is_open(node) {
            return;
        }
        let wanted = wanted.filter(|size| size.is_normal());
        match node {
            Node::Parameter(index) => {
                let value = round_significant(wanted.unwrap_or(1.0), STARTING_DIGITS);
                self.values[*index] = Some(value);
            }
            Node::Negative(inner) | Node::Call(Function::Abs, inner) => self.fill(inner, wanted),
            Node::Call(Function::Sqrt, inner) => self.fill(inner, wanted.map(|size| size * size)),
            Node::Call(Function::Exp, inner) => self.fill_growth(inner, wanted),
            Node::Call(Function::Ln, inner) => self.fill(inner, Some(E)),
            Node::Call(Function::Sin | Function::Cos, inner) => self.fill(inner, Some(FRAC_PI_2)),
            Node::If(test, branches) => {
                self.fill_thresholds(&test.sides);
                branches.iter().for_each(|branch| self.fill(branch, wanted));
            }
            Node::Binary(operator, sides) => match operator {
                Operator::Add | Operator::Subtract => self.fill_sum(node, wanted),
                Operator::Multiply | Operator::Divide => self.fill_product(node, wanted),
                Operator::Power => self.fill_power(sides, wanted),
                Operator::Min | Operator::Max if wanted.is_none() => self.fill_thresholds(&**sides),
                _ => sides.iter().for_each(|side| self.fill(side, wanted)),
            },
            _ => {}
        }
    }

    /// A threshold lies at half of what it is compared with, so that both sides of it are met.
    fn fill_thresholds(&mut self, sides: &[Node]) {
        let known = sides.iter().find(|side| !self.is_open(side));
        let half = known.map(|side| 0.5 * self.size(side));
        sides.iter().for_each(|side| self.fill(side, half));
    }

    /// The exponent of an exponential.
    fn fill_growth(&mut self, exponent: &Node, wanted: Option<f64>) {
        let size = match wanted {
            _ if !self.has_price(exponent) => SLIGHT,
            None => ELASTICITY,
            Some(_) => MARKED,
        };
        self.fill(exponent, Some(size));
    }

    fn fill_power(&mut self, [base, exponent]: &[Node; 2], wanted: Option<f64>) {
        if matches!(base, Node::Constant(..)) {
            return self.fill_growth(exponent, wanted);
        }
        let usual = if self.has_price(base) {
            ELASTICITY
        } else if base.has(&|part| matches!(part, Node::Stock)) {
            POWER_OF_STOCK
        } else {
            1.0
        };
        // With nothing to make up for it, a power may at most double or halve the formula.
        let is_bound = wanted.is_some() && !self.is_open(base);
        let most = if is_bound { LN_2 / libm::log(self.size(base)).abs() } else { usual };
        self.fill(exponent, Some(usual.min(most)));
        self.fill(base, wanted.map(|size| libm::pow(size, 1.0 / self.value(exponent))));
    }

    fn fill_sum(&mut self, sum: &Node, wanted: Option<f64>) {
        let terms = parts(sum, [Operator::Add, Operator::Subtract], false);
        let known = self.total_of_known(&terms);
        let wanted = wanted.unwrap_or(if known > 0.0 { known } else { 1.0 });
        let is_lacking = known < MARKED * wanted;
        let leading =
            terms.iter().position(|term| is_lacking && !term.is_inverse && self.is_open(term.node));
        let whole = if is_lacking { wanted } else { known };
        for (_, term) in terms.iter().enumerate().filter(|(place, _)| Some(*place) != leading) {
            let share = match leading {
                _ if !self.has_price(term.node) => SLIGHT,
                Some(_) => 1.0,
                None => MARKED,
            };
            self.fill(term.node, Some(share * whole));
        }
        if let Some(place) = leading {
            let lacking = wanted - self.total_of_known(&terms);
            self.fill(terms[place].node, Some(lacking.max(SLIGHT * wanted)));
        }
    }

    fn total_of_known(&self, terms: &[Part]) -> f64 {
        let signed = |term: &Part| self.value(term.node) * if term.is_inverse { -1.0 } else { 1.0 };
        terms.iter().filter(|term| !self.is_open(term.node)).map(signed).sum()
    }

    fn fill_product(&mut self, product: &Node, wanted: Option<f64>) {
        let mut factors = parts(product, [Operator::Multiply, Operator::Divide], false);
        // A name that also shapes another factor, as in `b t^(b - 1)`, gets its value there.
        factors.sort_by_key(|factor| factor.node.is_name());
        let first_open = |is_suited: fn(&Node) -> bool| {
            factors.iter().position(|factor| is_suited(factor.node) && self.is_open(factor.node))
        };
        let scale = first_open(Node::is_name).or_else(|| first_open(Node::can_have_any_size));
        let wanted_of_others = if scale.is_some() { None } else { wanted.map(|_| 1.0) };
        let mut others = 1.0;
        for (_, factor) in factors.iter().enumerate().filter(|(place, _)| Some(*place) != scale) {
            self.fill(factor.node, wanted_of_others);
            others *= factor.raised(self.size(factor.node));
        }
        if let Some(factor) = scale.map(|place| &factors[place]) {
            self.fill(factor.node, wanted.map(|size| factor.raised(size / others)));
        }
    }
}

impl Part<'_> {
    /// What a factor of this size does to its product, and the other way round.
    fn raised(&self, size: f64) -> f64 {
        if self.is_inverse { 1.0 / size } else { size }
    }
}

/// What an operator and its inverse join, in the order written.
fn parts(node: &Node, operators: [Operator; 2], is_inverse: bool) -> Vec<Part<'_>> {
    let [joining, inverting] = operators;
    match node {
        Node::Binary(operator, sides) if operators.contains(operator) => {
            let mut all = parts(&sides[0], operators, is_inverse);
            all.extend(parts(&sides[1], operators, is_inverse != (*operator == inverting)));
            all
        }
        Node::Negative(inner) => parts(inner, operators, is_inverse != (joining == Operator::Add)),
        _ => vec![Part { node, is_inverse }],
    }
}

impl Node {
    fn is_name(&self) -> bool {
        matches!(self, Node::Parameter(_))
    }

    fn is_wave(&self) -> bool {
        matches!(self, Node::Call(Function::Sin | Function::Cos, _))
    }

    fn can_have_any_size(&self) -> bool {
        match self {
            Node::Binary(Operator::Power, sides) => {
                sides[0].is_name() && !sides[1].has(&Node::is_name)
            }
            Node::Call(function, _) => matches!(function, Function::Sqrt | Function::Abs),
            _ => true,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formula::testing::read;

    const MOMENT: Moment = Moment { time: 0.5, stock: 25.0 };

    /// The values of `a` and `theta` with which a formula should give 100.
    fn values(text: &str, given: [Option<f64>; 2]) -> Vec<f64> {
        read(text).unwrap().completed(&given, 100.0, MOMENT, None)
    }

    #[test]
    fn a_further_term_is_a_tenth_of_the_whole() {
        assert_eq!(values("a + theta t", [Some(100.0), None]), [100.0, 20.0]);
        assert_eq!(values("a - theta t", [None; 2]), [110.0, 20.0]);
    }

    #[test]
    fn a_name_in_an_exponent_gives_the_bend_and_another_the_scale() {
        assert_eq!(values("a theta t^(theta - 1)", [None; 2]), [100.0, 2.0]);
        assert_eq!(values("a exp(-theta t)", [None; 2]), [110.0, 0.2]);
    }

    #[test]
    fn a_threshold_falls_within_the_time() {
        assert_eq!(values("if(t < theta, 0, a)", [None; 2]), [100.0, 0.25]);
        assert_eq!(values("a min(t, theta)", [None; 2]), [400.0, 0.25]);
    }

    #[test]
    fn a_divisor_is_found_too() {
        assert_eq!(values("1/a", [None; 2])[0], 0.01);
    }
}
