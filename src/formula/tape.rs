//! A formula compiled for one set of values: a list of steps that runs on any kind of [`Number`].

use super::number::Number;
use super::tree::{Function, Operator};

/// A root and the line's value there take three roundings between them.
const ROOT_SLACK: f64 = 4.0 * f64::EPSILON;
/// An exponential or a sine takes as long as this many sums or products.
const CALL_WORK: i64 = 7;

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

/// A line's value at an anchor: exactly zero if the anchor is its root, up to rounding.
pub(super) fn line_at(slope: f64, intercept: f64, anchor: f64) -> f64 {
    let value = slope * anchor + intercept;
    if value.abs() < ROOT_SLACK * intercept.abs() { 0.0 } else { value }
}

impl Step {
    /// `results` are those of the earlier steps.
    #[inline(always)]
    pub(super) fn result<N: Number>(self, place: Place<N>, results: &[N]) -> N {
        match (self, place.wave_clock) {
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
        }
    }
}

impl Tape {
    /// The result of each step.
    pub(super) fn run<N: Number>(&self, place: Place<N>) -> Vec<N> {
        let mut results: Vec<N> = Vec::with_capacity(self.steps.len());
        for step in &self.steps {
            results.push(step.result(place, &results));
        }
        results
    }

    pub fn value<N: Number>(&self, place: Place<N>) -> N {
        self.run(place)[self.steps.len() - 1]
    }

    /// The work of running these steps on a panel, in units of the budget.
    pub(super) fn work_of(&self, steps: impl Iterator<Item = usize>) -> i64 {
        let work = |index: usize| match self.steps[index] {
            Step::Call(Function::Abs | Function::Sqrt, _) => 1,
            Step::Call(..) => CALL_WORK,
            Step::Combine(Operator::Power, ..) => 2 * CALL_WORK,
            _ => 1,
        };
        steps.map(work).sum()
    }

    /// The number of steps.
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
                leaf if counts(leaf) => 1,
                _ => 0,
            };
            degrees.push(degree.min(2));
        }
        degrees
    }

    /// Whether an input can move a kink, a step or a peak in time. It must meet the time inside
    /// something other than a sum or a product.
    pub fn is_shaped_by(&self, input: usize) -> bool {
        let in_time = self.degrees(&|step| matches!(step, Step::Line(..) | Step::Angle(..)));
        let in_input = self.degrees(&|step| matches!(step, Step::Input(index) if index == input));
        let meet = |operands: &[usize]| {
            [&in_time, &in_input].iter().all(|degrees| operands.iter().any(|at| degrees[*at] > 0))
        };
        self.switches.iter().any(|switch| meet(&[*switch]))
            || self.steps.iter().any(|step| match *step {
                Step::Call(_, inner) | Step::Combine(Operator::Divide, _, inner) => meet(&[inner]),
                Step::Combine(Operator::Power, base, exponent) => meet(&[base, exponent]),
                _ => false,
            })
    }

    /// 0 if the formula ignores an input, 1 if it is linear in it, and 2 otherwise.
    pub fn degree_in(&self, input: usize) -> u8 {
        self.degrees(&|step| matches!(step, Step::Input(index) if index == input))
            [self.length() - 1]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formula::Enclosure;
    use crate::formula::testing::{VALUES, read};
    use crate::numeric::evenly;
    use crate::numeric::interval::Interval;
    use crate::numeric::quadrature::{Samples, each_node};

    type Case = (&'static str, fn(f64) -> f64);

    /// Every function, operator and kind of step, beside the same in plain Rust.
    const CASES: &[Case] = &[
        ("a", |_| 3.0),
        ("a - 2t", |t| 3.0 - 2.0 * t),
        ("t^2 + t^3 - t^1.5", |t| t * t + t.powi(3) - t.powf(1.5)),
        ("t^t", |t| t.powf(t)),
        ("t / (1 + t t)", |t| t / (1.0 + t * t)),
        ("-exp(theta t)", |t| -(-0.5 * t).exp()),
        ("ln(t) sqrt(t)", |t| t.ln() * t.sqrt()),
        ("sin(a t) + cos(t^2)", |t| (3.0 * t).sin() + (t * t).cos()),
        ("abs(t - 1)", |t| (t - 1.0).abs()),
        ("min(t, 1) + max(t^2, 2)", |t| t.min(1.0) + (t * t).max(2.0)),
        ("if(1 < t <= 2, t, 5)", |t| if 1.0 < t && t <= 2.0 { t } else { 5.0 }),
    ];
    const ROUNDING: f64 = 1e-12;

    fn tape(text: &str) -> Tape {
        read(text).unwrap().compile(&VALUES, &[], None)
    }

    /// Runs the cases on one kind of number, made from a time and read back as an interval.
    fn check<N: Number>(make: fn(f64) -> N, read_back: fn(N) -> Interval) {
        for (text, expected) in CASES {
            for time in [0.3, 0.9, 1.7, 2.6] {
                let found = read_back(tape(text).value(Place::new(0.25, &make(time - 0.25))));
                assert!(
                    (found - Interval::point(expected(time))).size() < ROUNDING,
                    "{text} at {time}"
                );
            }
        }
    }

    #[test]
    fn points_give_the_values() {
        check(|time| time, Interval::point);
    }

    #[test]
    fn the_nodes_of_a_panel_give_the_values_each_for_itself() {
        check::<Samples>(
            |time| each_node(|node| if node == 5 { time } else { 9.0 }),
            |samples| Interval::point(samples[5]),
        );
    }

    #[test]
    fn enclosures_of_a_point_give_the_values() {
        check(|time| Enclosure::moving(Interval::point(time)), |enclosure| enclosure.value);
    }

    #[test]
    fn enclosures_hold_every_value_and_every_chord() {
        for (text, expected) in CASES {
            for (low, high) in [(0.2, 0.3), (0.8, 1.6), (1.2, 1.3), (0.1, 3.0)] {
                let times = Enclosure::moving(Interval::new(low, high));
                let Enclosure { value, slope } = tape(text).value(Place::new(0.0, &times));
                let holds = |bounds: Interval, number: f64| {
                    bounds.low - ROUNDING <= number && number <= bounds.high + ROUNDING
                };
                for time in evenly(low, high, 20).skip(1) {
                    let chord = (expected(time) - expected(low)) / (time - low);
                    assert!(
                        holds(value, expected(time)) && holds(slope, chord),
                        "{text} at {time}"
                    );
                }
            }
        }
    }

    #[test]
    fn no_operator_hides_a_missing_value() {
        for text in ["min(ln(t), 1)", "ln(t)^0", "if(ln(t) < 1, 1, 2)"] {
            assert!(tape(text).value(Place::new(0.0, &-1.0)).is_nan(), "{text}");
        }
    }

    #[test]
    fn a_quadratic_gives_its_coefficients() {
        assert_eq!(tape("a (t + 1)^2").polynomial(), Some([3.0, 6.0, 3.0]));
        assert_eq!(tape("t^2 t").polynomial(), None);
    }

    #[test]
    fn an_input_shapes_a_formula_only_where_it_meets_the_time() {
        let texts = ["exp(I) min(t, 1)", "min(t, I)", "exp(-(t - I)^2)", "t / I"];
        assert_eq!(texts.map(|text| tape(text).is_shaped_by(0)), [false, true, true, false]);
    }

    #[test]
    fn the_degree_in_the_stock_tells_linear_from_curved() {
        assert_eq!(["exp(t)", "I exp(t)", "t / I"].map(|text| tape(text).degree_in(0)), [0, 1, 2]);
    }
}
