//! Compiles a formula to a tape, for one set of values.
//!
//! Whatever depends on known parameters alone is folded into a constant, and whatever is linear in
//! the time into one step.

use super::number::Number;
use super::tape::{Place, Step, Tape};
use super::tree::{Comparison, Formula, Function, Node, Operator, Relation};

impl Formula {
    /// The value at one time, with one unit in stock. `values` holds the parameters.
    pub fn at(&self, time: f64, values: &[f64]) -> f64 {
        self.compile(values, &[], Some(1.0)).value(Place::new(0.0, &time))
    }

    /// Folds in `values`, but for the parameters that are `open`, and the stock if it is given.
    pub fn compile(&self, values: &[f64], open: &[usize], stock: Option<f64>) -> Tape {
        let tape = Tape { steps: Vec::with_capacity(8), switches: Vec::new() };
        let mut compiler = Compiler { tape, values, open, stock };
        let result = compiler.fold(&self.root);
        compiler.emit(result);
        compiler.tape
    }
}

/// A part of a formula: a slope in the time and an intercept, or a step on the tape.
#[derive(Clone, Copy)]
enum Part {
    Linear(f64, f64),
    Step(usize),
}

struct Compiler<'a> {
    tape: Tape,
    values: &'a [f64],
    open: &'a [usize],
    stock: Option<f64>,
}

impl Compiler<'_> {
    fn push(&mut self, step: Step) -> usize {
        self.tape.steps.push(step);
        self.tape.steps.len() - 1
    }

    fn emit(&mut self, part: Part) -> usize {
        match part {
            Part::Linear(0.0, value) => self.push(Step::Constant(value)),
            Part::Linear(slope, intercept) => self.push(Step::Line(slope, intercept)),
            Part::Step(index) => index,
        }
    }

    fn switch(&mut self, part: Part) -> usize {
        let index = self.emit(part);
        self.tape.switches.push(index);
        index
    }

    fn fold(&mut self, node: &Node) -> Part {
        let constant = |value| Part::Linear(0.0, value);
        match node {
            Node::Number(value) | Node::Constant(_, value) => constant(*value),
            Node::Variable => Part::Linear(1.0, 0.0),
            Node::Stock => {
                self.stock.map_or_else(|| Part::Step(self.push(Step::Input(0))), constant)
            }
            Node::Parameter(index) => match self.open.iter().position(|open| open == index) {
                Some(rank) => Part::Step(self.push(Step::Input(rank + 1))),
                None => constant(self.values[*index]),
            },
            Node::Negative(inner) => {
                let inner = self.fold(inner);
                self.combine(Operator::Multiply, constant(-1.0), inner)
            }
            Node::Call(function, inner) => {
                let inner = match (function, self.fold(inner)) {
                    (_, Part::Linear(0.0, value)) => return constant(value.call(*function)),
                    (Function::Sin | Function::Cos, Part::Linear(slope, intercept)) => {
                        self.push(Step::Angle(slope, intercept))
                    }
                    (Function::Abs, inner) => self.switch(inner),
                    (_, inner) => self.emit(inner),
                };
                Part::Step(self.push(Step::Call(*function, inner)))
            }
            Node::Binary(operator, sides) => {
                let (left, right) = (self.fold(&sides[0]), self.fold(&sides[1]));
                self.combine(*operator, left, right)
            }
            Node::If(test, branches) => self.choice(test, branches),
        }
    }

    /// One choice for each link of the chain, of which any can fall to the second branch.
    fn choice(&mut self, test: &Comparison, branches: &[Node; 2]) -> Part {
        let sides: Vec<Part> = test.sides.iter().map(|side| self.fold(side)).collect();
        let (mut chosen, otherwise) = (self.fold(&branches[0]), self.fold(&branches[1]));
        for (relation, pair) in test.relations.iter().zip(sides.windows(2)) {
            let (larger, smaller) = match relation {
                Relation::Less | Relation::AtMost => (pair[1], pair[0]),
                Relation::Greater | Relation::AtLeast => (pair[0], pair[1]),
            };
            let margin = self.combine(Operator::Subtract, larger, smaller);
            let step = Step::Choose {
                margin: self.switch(margin),
                at_zero: matches!(relation, Relation::AtMost | Relation::AtLeast),
                above: self.emit(chosen),
                below: self.emit(otherwise),
            };
            chosen = Part::Step(self.push(step));
        }
        chosen
    }

    fn combine(&mut self, operator: Operator, left: Part, right: Part) -> Part {
        use {Operator::*, Part::Linear};
        match (operator, left, right) {
            (_, Linear(0.0, one), Linear(0.0, other)) => Linear(0.0, one.combine(operator, &other)),
            (Add, Linear(a, b), Linear(c, d)) => Linear(a + c, b + d),
            (Subtract, Linear(a, b), Linear(c, d)) => Linear(a - c, b - d),
            (Multiply, Linear(0.0, by), Linear(a, b))
            | (Multiply, Linear(a, b), Linear(0.0, by)) => Linear(a * by, b * by),
            (Divide, Linear(a, b), Linear(0.0, by)) => Linear(a / by, b / by),
            (Power, Linear(..), Linear(0.0, 1.0)) => left,
            _ => {
                if matches!(operator, Min | Max) {
                    let gap = self.combine(Subtract, left, right);
                    self.switch(gap);
                }
                let (left, right) = (self.emit(left), self.emit(right));
                Part::Step(self.push(Step::Combine(operator, left, right)))
            }
        }
    }
}
