//! A formula compiled for one set of values: a list of steps that runs on any kind of [`Number`].
//!
//! Whatever depends on known parameters alone is folded into a constant, and whatever is linear in
//! the time into one step.

use super::number::Number;
use super::{Formula, Function, Node, Operator, Relation};

/// One step. Its operands are the results of earlier ones.
#[derive(Clone, Copy, Debug)]
pub(super) enum Step {
    Constant(f64),
    /// One of [`Place::inputs`].
    Input(usize),
    /// A slope in the time, and an intercept.
    Line(f64, f64),
    /// The same, as the angle of a sine or a cosine.
    Angle(f64, f64),
    Call(Function, usize),
    Combine(Operator, usize, usize),
    Choose {
        margin: usize,
        at_zero: bool,
        above: usize,
        below: usize,
    },
}

/// A compiled formula. Its last step is its value.
#[derive(Clone, Debug)]
pub struct Tape {
    pub(super) steps: Vec<Step>,
    /// The steps at whose zeros the formula may have a kink or a step.
    pub(super) switches: Vec<usize>,
}

/// Where a tape is run.
#[derive(Clone, Copy)]
pub struct Place<'a, N> {
    /// The time is `anchor + offset`. Kept apart, they lose no digits beside a pole at the anchor.
    pub anchor: f64,
    pub offset: &'a N,
    /// The time that waves see instead of the offset, for averages over a period.
    pub wave_clock: Option<&'a N>,
    /// The stock, and then each parameter that was left open.
    pub inputs: &'a [N],
}

impl<'a, N> Place<'a, N> {
    pub fn new(anchor: f64, offset: &'a N) -> Self {
        Self { anchor, offset, wave_clock: None, inputs: &[] }
    }
}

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

/// A line's value at an anchor: exactly zero if the anchor is its root, up to rounding.
pub(super) fn line_at(slope: f64, intercept: f64, anchor: f64) -> f64 {
    let value = slope * anchor + intercept;
    if value.abs() < 4.0 * f64::EPSILON * intercept.abs() { 0.0 } else { value }
}

impl Tape {
    /// The result of each step.
    pub(super) fn run<N: Number>(&self, place: Place<N>) -> Vec<N> {
        let mut results: Vec<N> = Vec::with_capacity(self.steps.len());
        for step in &self.steps {
            results.push(match (*step, place.wave_clock) {
                (Step::Constant(value), _) => N::constant(value),
                (Step::Input(index), _) => place.inputs[index],
                (Step::Angle(slope, intercept), Some(clock)) => clock.line(slope, intercept),
                (Step::Line(slope, intercept) | Step::Angle(slope, intercept), _) => {
                    place.offset.line(slope, line_at(slope, intercept, place.anchor))
                }
                (Step::Call(function, inner), _) => results[inner].call(function),
                (Step::Combine(operator, left, right), _) => {
                    results[left].combine(operator, &results[right])
                }
                (Step::Choose { margin, at_zero, above, below }, _) => {
                    results[margin].choose(at_zero, &results[above], &results[below])
                }
            });
        }
        results
    }

    pub fn value<N: Number>(&self, place: Place<N>) -> N {
        self.run(place)[self.steps.len() - 1]
    }

    /// The number of steps, as a measure of the work in one run.
    pub fn length(&self) -> usize {
        self.steps.len()
    }

    /// The formula's coefficients, if it is plainly `c₀ + c₁t + c₂t²`.
    pub fn polynomial(&self) -> Option<[f64; 3]> {
        let product = |[a, b, c]: [f64; 3], [d, e, f]: [f64; 3]| {
            let fits = (c == 0.0 || (e == 0.0 && f == 0.0)) && (f == 0.0 || b == 0.0);
            fits.then_some([a * d, a * e + b * d, a * f + b * e + c * d])
        };
        let mut terms: Vec<[f64; 3]> = Vec::with_capacity(self.steps.len());
        for step in &self.steps {
            terms.push(match *step {
                Step::Constant(value) => [value, 0.0, 0.0],
                Step::Line(slope, intercept) => [intercept, slope, 0.0],
                Step::Combine(operator, left, right) => match (operator, terms[left], terms[right])
                {
                    (Operator::Add, [a, b, c], [d, e, f]) => [a + d, b + e, c + f],
                    (Operator::Multiply, left, right) => product(left, right)?,
                    (Operator::Divide, left, [by, 0.0, 0.0]) => left.map(|term| term / by),
                    (Operator::Power, left, [2.0, 0.0, 0.0]) => product(left, left)?,
                    _ => return None,
                },
                _ => return None,
            });
        }
        terms.pop()
    }

    /// For each step, 0 if it ignores the leaves that `counts`, 1 if it is linear in them, else 2.
    pub(super) fn degrees(&self, counts: &dyn Fn(Step) -> bool) -> Vec<u8> {
        let mut degrees: Vec<u8> = Vec::with_capacity(self.steps.len());
        for &step in &self.steps {
            let degree = match step {
                Step::Call(_, inner) => 2 * degrees[inner],
                Step::Combine(operator, left, right) => match operator {
                    Operator::Add | Operator::Subtract => degrees[left].max(degrees[right]),
                    Operator::Multiply => degrees[left] + degrees[right],
                    Operator::Divide => degrees[left] + 2 * degrees[right],
                    _ => 2 * (degrees[left] + degrees[right]),
                },
                Step::Choose { margin, above, below, .. } => {
                    (2 * degrees[margin]).max(degrees[above]).max(degrees[below])
                }
                leaf => counts(leaf).into(),
            };
            degrees.push(degree.min(2));
        }
        degrees
    }

    /// 0 if the formula ignores an input, 1 if it is linear in it, and 2 otherwise.
    pub fn degree_in(&self, input: usize) -> u8 {
        self.degrees(&|step| matches!(step, Step::Input(index) if index == input))
            [self.length() - 1]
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
            Node::If(test, branches) => {
                let sides: Vec<Part> = test.sides.iter().map(|side| self.fold(side)).collect();
                let (mut chosen, otherwise) = (self.fold(&branches[0]), self.fold(&branches[1]));
                for (relation, pair) in test.relations.iter().zip(sides.windows(2)) {
                    let larger = usize::from(matches!(relation, Relation::Less | Relation::AtMost));
                    let margin = self.combine(Operator::Subtract, pair[larger], pair[1 - larger]);
                    let at_zero = matches!(relation, Relation::AtMost | Relation::AtLeast);
                    let (margin, above, below) =
                        (self.switch(margin), self.emit(chosen), self.emit(otherwise));
                    chosen = Part::Step(self.push(Step::Choose { margin, at_zero, above, below }));
                }
                chosen
            }
        }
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
