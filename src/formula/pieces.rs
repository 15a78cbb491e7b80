//! Cuts time into pieces on which a formula hides nothing, by running its tape on enclosures.
//!
//! A piece ends at the first kink, step, pole or change of sign. It is also so short that no step
//! of the tape runs wild on it, and so no peak can lie unseen between the nodes of a panel.

use super::number::{Enclosure, Number};
use super::tape::{Place, Step, Tape, line_at};
use super::tree::{Function, Operator};
use crate::numeric::interval::Interval;
use crate::numeric::quadrature::Samples;
use crate::numeric::{Sample, budget, root};
use std::f64::consts::{LN_2, PI, TAU};

/// Times this close, as a share of their size, count as one.
const HAIR: f64 = 1e-12;
/// On a tame piece, no factor changes by more than e to this power.
const MOST_GROWTH: f64 = 10.0;
/// Past e to this power, or its inverse, a factor has swamped or left any sum that it is in.
const SATURATED: f64 = 40.0;
/// The search for one change of sign may look at this many intervals.
const MOST_LOOKS: i32 = 300;
/// No piece is halved below this share of its start, so that it stays long beside a hair.
const SHORTEST_PIECE: f64 = 1e3 * HAIR;
/// Nor is a piece from 0 halved below this, toward underflow.
const EARLIEST_END: f64 = 1e-250;
/// A crossing ends a piece no sooner than this share after its start, to leave it an inside.
const LEAST_ADVANCE: f64 = 4.0 * HAIR;
/// This share of a piece away from a pole, only its leading power is left.
const BESIDE_POLE: f64 = 1e-100;
/// A tame piece holds half a wave, with some room for rounding.
const WIDEST_TURN: f64 = 1.01 * PI;
/// A positive power up to this is no steeper than a panel can follow.
const HIGHEST_TAME_POWER: f64 = 8.0;
/// A ratio of two waves' speeds this close to a whole number is one, but for rounding.
const HARMONIC_SLACK: f64 = 1e-12;
/// A formula that just touches a level may pass it by this share, through rounding.
const TOUCH_SLACK: f64 = 1e-13;
/// Caps the size from which that slack is taken.
const LARGEST_SIZE: f64 = 1e300;
/// An interval this narrow, as a share of its time, is judged by its ends.
const NARROWEST_LOOK: f64 = 1e-9;
/// Where an interval is split, so that a root at a round number does not fall between the parts.
const OFF_CENTRE: f64 = 0.487;

/// One piece, as far as the formula alone can tell.
pub struct Cut {
    pub end: f64,
    /// Whether something in the formula ended it early.
    pub is_marked: bool,
    /// The power with which the formula behaves at a pole or a root at its start.
    pub start_power: Option<f64>,
    /// The same at its end.
    pub end_power: Option<f64>,
}

/// The period of a formula's slowest wave.
pub struct Period {
    pub length: f64,
    /// Whether the periods of all the other waves divide it.
    pub is_common: bool,
}

/// A tape, with the steps that must be watched.
pub struct Studied {
    pub tape: Tape,
    /// Whether each step varies with the time, and not with the stock.
    timed: Vec<bool>,
    /// The timed steps that are divisors, or bases of roots and logarithms.
    bases: Vec<usize>,
    /// The switches, and the bases, that vary with the stock.
    stock_switches: Vec<usize>,
    stock_bases: Vec<usize>,
    /// All the steps that vary with the stock.
    stock_steps: Vec<usize>,
    pub uses_stock: bool,
    /// The work of a run on a panel.
    pub work: i64,
}

impl Studied {
    pub fn new(tape: Tape) -> Self {
        let in_time = tape.degrees(&|step| matches!(step, Step::Line(..) | Step::Angle(..)));
        let in_stock = tape.degrees(&|step| matches!(step, Step::Input(_)));
        let timed: Vec<bool> =
            in_time.iter().zip(&in_stock).map(|(&time, &stock)| time > 0 && stock == 0).collect();
        let base = |step: &Step| match *step {
            Step::Call(Function::Ln | Function::Sqrt, base)
            | Step::Combine(Operator::Divide, _, base) => Some(base),
            Step::Combine(Operator::Power, base, exponent) => match tape.steps[exponent] {
                Step::Constant(power) if power >= 0.0 && power.fract() == 0.0 => None,
                _ => Some(base),
            },
            _ => None,
        };
        let bases = tape.steps.iter().filter_map(base).filter(|base| timed[*base]).collect();
        let stock_bases =
            tape.steps.iter().filter_map(base).filter(|base| in_stock[*base] > 0).collect();
        let stock_switches = tape.switches.iter().copied().filter(|at| in_stock[*at] > 0).collect();
        Self {
            stock_steps: (0..tape.length()).filter(|step| in_stock[*step] > 0).collect(),
            work: tape.work_of(0..tape.length()),
            uses_stock: in_stock[tape.length() - 1] > 0,
            timed,
            bases,
            stock_switches,
            stock_bases,
            tape,
        }
    }

    /// The value at `anchor + offset`, with one unit in stock.
    pub fn at(&self, anchor: f64, offset: f64) -> f64 {
        self.tape.value(Place { inputs: &[1.0], ..Place::new(anchor, &offset) })
    }

    /// The value on a panel. `results` holds each step's, and is empty or from an earlier call with
    /// the same times. Then only the steps that vary with the stock are run again.
    pub fn with_stock(&self, place: Place<Samples>, results: &mut Vec<Samples>) -> Samples {
        if results.is_empty() {
            budget::spend(self.work);
            *results = self.tape.run(place);
        } else {
            budget::spend(self.tape.work_of(self.stock_steps.iter().copied()));
            for &index in &self.stock_steps {
                results[index] = self.tape.steps[index].result(place, results);
            }
        }
        results[results.len() - 1]
    }

    /// 1 less the value, from the `results` of a run. For an exponential near 1 it keeps its digits.
    pub fn shortfall(&self, results: &[Samples]) -> Samples {
        match self.tape.steps[self.tape.length() - 1] {
            Step::Call(Function::Exp, inner) => results[inner].map(|power| -libm::expm1(power)),
            _ => results[self.tape.length() - 1].map(|value| 1.0 - value),
        }
    }

    pub fn has_stock_kinks(&self) -> bool {
        !self.stock_switches.is_empty()
    }

    /// For each kink in the stock, a quantity that changes its sign there.
    pub fn stock_margins<N: Number>(&self, place: Place<N>) -> impl Iterator<Item = N> {
        let results = self.tape.run(place);
        self.stock_switches.iter().map(move |switch| results[*switch])
    }

    /// Whether the formula takes a root or a power of something that vanishes with the stock.
    pub fn has_root_at_no_stock(&self, time: f64) -> bool {
        let place = Place { inputs: &[0.0], ..Place::new(0.0, &time) };
        self.stock_bases.iter().any(|base| self.tape.run(place)[*base] == 0.0)
    }

    fn enclose(&self, anchor: f64, offsets: Interval) -> Vec<Enclosure> {
        budget::spend(self.tape.length() as i64 / 2);
        let offset = Enclosure::moving(offsets);
        self.tape.run(Place { inputs: &[Enclosure::constant(1.0)], ..Place::new(anchor, &offset) })
    }

    /// Bounds on the formula and its slope between two times.
    pub fn bounds(&self, [start, end]: [f64; 2]) -> Enclosure {
        self.enclose(0.0, Interval::new(start, end))[self.tape.length() - 1]
    }

    /// The piece from `start`, of at most `length`. It also ends where the formula leaves `valid`.
    pub fn cut(&self, start: f64, length: f64, valid: Interval) -> Cut {
        let end = self.first_linear_root(start, start + length);
        let (mut end, mut enclosures) = self.first_crossing(start, end, valid);
        let at_start = self.vanishing(start);
        let mut at_end = self.vanishing(end);
        // A piece can follow one pole, so the other waits for the next.
        while (!at_start.is_empty() && !at_end.is_empty())
            || !self
                .is_tame(&enclosures, &|base| at_start.contains(&base) || at_end.contains(&base))
        {
            if end - start < SHORTEST_PIECE * start || end < EARLIEST_END {
                break;
            }
            end = start + 0.5 * (end - start);
            at_end.clear();
            enclosures = self.enclose(start, inside(start, end));
        }
        Cut {
            end,
            is_marked: end < start + length,
            start_power: self.power_at(&at_start, start, end),
            end_power: self.power_at(&at_end, end, start),
        }
    }

    /// The steps whose zeros in time end a piece.
    fn watched(&self) -> impl Iterator<Item = usize> {
        self.tape.switches.iter().chain(&self.bases).copied().filter(|step| self.timed[*step])
    }

    /// The first zero of a watched line after `start`, or else `end`.
    fn first_linear_root(&self, start: f64, mut end: f64) -> f64 {
        for step in self.watched() {
            if let Step::Line(slope, intercept) = self.tape.steps[step]
                && -intercept / slope > start * (1.0 + HAIR)
            {
                end = end.min(-intercept / slope);
            }
        }
        end
    }

    /// The first time at which a watched step changes sign or the formula leaves `valid`, or else
    /// `end`. It comes with each step's enclosure until then.
    fn first_crossing(&self, start: f64, mut end: f64, valid: Interval) -> (f64, Vec<Enclosure>) {
        let mut enclosures = self.enclose(start, inside(start, end));
        let result = self.tape.length() - 1;
        let levels = [(result, valid.low), (result, valid.high)];
        for (step, level) in self.watched().map(|step| (step, 0.0)).chain(levels) {
            let mut search = Crossing { formula: self, step, level, start, looks: MOST_LOOKS };
            if self.timed[step]
                && let Some(offset) = search.first(inside(start, end), enclosures[step])
            {
                end = start + offset.max(LEAST_ADVANCE * start);
                enclosures = self.enclose(start, inside(start, end));
            }
        }
        (end, enclosures)
    }

    /// The power of the distance from `anchor` that the formula follows, if one of the `bases` that
    /// vanish there does so exactly.
    fn power_at(&self, bases: &[usize], anchor: f64, toward: f64) -> Option<f64> {
        let is_exact = |base: &usize| match self.tape.steps[*base] {
            Step::Line(slope, intercept) => line_at(slope, intercept, anchor) == 0.0,
            _ => anchor == 0.0,
        };
        if !bases.iter().any(is_exact) {
            return None;
        }
        let near = BESIDE_POLE * (toward - anchor);
        let power = libm::log(self.at(anchor, 2.0 * near) / self.at(anchor, near)) / LN_2;
        Some(if power.is_finite() { power } else { 0.0 })
    }

    /// The bases that are zero at a time.
    fn vanishing(&self, time: f64) -> Vec<usize> {
        let is_zero = |base: &usize| match self.tape.steps[*base] {
            Step::Line(slope, intercept) => line_at(slope, intercept, time) == 0.0,
            _ => {
                let Enclosure { value, slope } = self.enclose(time, Interval::ZERO)[*base];
                value.size() == 0.0 || value.size() <= HAIR * time * slope.size()
            }
        };
        self.bases.iter().copied().filter(is_zero).collect()
    }

    fn is_tame(&self, enclosures: &[Enclosure], vanishes: &dyn Fn(usize) -> bool) -> bool {
        let grows_wildly = |logarithm: Interval| {
            logarithm.map(|end| end.clamp(-SATURATED, SATURATED)).width() > MOST_GROWTH
        };
        let powers_wildly = |base: usize, power: f64| {
            let logarithm = enclosures[base].value.abs().map(libm::log);
            self.timed[base] && !vanishes(base) && grows_wildly(logarithm * Interval::point(power))
        };
        !self.tape.steps.iter().any(|step| match *step {
            Step::Call(Function::Exp, inner) => {
                self.timed[inner] && grows_wildly(enclosures[inner].value)
            }
            Step::Call(Function::Sin | Function::Cos, angle) => {
                self.timed[angle] && enclosures[angle].value.width() > WIDEST_TURN
            }
            Step::Combine(Operator::Divide, _, divisor) => powers_wildly(divisor, 1.0),
            Step::Combine(Operator::Power, base, exponent) if self.timed[exponent] => {
                let logarithm = enclosures[base].value.positive_part().map(libm::log);
                !vanishes(base) && grows_wildly(logarithm * enclosures[exponent].value)
            }
            Step::Combine(Operator::Power, base, exponent) => {
                let power = enclosures[exponent].value.low;
                !(0.0..=HIGHEST_TAME_POWER).contains(&power) && powers_wildly(base, power)
            }
            _ => false,
        })
    }

    /// The longest period among the formula's waves.
    pub fn period(&self) -> Option<Period> {
        let speeds = self.tape.steps.iter().filter_map(|step| match step {
            Step::Angle(slope, _) => Some(slope.abs()),
            _ => None,
        });
        let slowest = speeds.clone().reduce(f64::min)?;
        let mut ratios = speeds.map(|speed| speed / slowest);
        let is_common = ratios.all(|ratio| (ratio - ratio.round()).abs() < HARMONIC_SLACK * ratio);
        Some(Period { length: TAU / slowest, is_common })
    }
}

/// The offsets from `start` of all but a hair at each end of a piece.
fn inside(start: f64, end: f64) -> Interval {
    Interval::new(HAIR * start, end - start - HAIR * end)
}

/// The search for the first time at which one step crosses a level.
struct Crossing<'a> {
    formula: &'a Studied,
    step: usize,
    level: f64,
    start: f64,
    looks: i32,
}

impl Crossing<'_> {
    /// The offset of the first crossing within `offsets`, whose enclosure is given.
    fn first(&mut self, offsets: Interval, Enclosure { value, slope }: Enclosure) -> Option<f64> {
        let slack = TOUCH_SLACK * value.size().min(LARGEST_SIZE).max(self.level.abs());
        let slack = if value.size().is_finite() { slack } else { 0.0 };
        if !(value.low < self.level - slack && value.high > self.level + slack) {
            return None;
        }
        self.looks -= 1;
        let is_tiny = offsets.width() <= NARROWEST_LOOK * (self.start + offsets.high);
        if !slope.straddles_zero() || is_tiny || self.looks < 0 {
            let margin = |offset: f64| {
                let place = Place { inputs: &[1.0], ..Place::new(self.start, &offset) };
                self.formula.tape.run(place)[self.step] - self.level
            };
            let [left, right] =
                [offsets.low, offsets.high].map(|at| Sample { at, value: margin(at) });
            return (left.value * right.value < 0.0).then(|| root(left, right, &margin));
        }
        let middle = offsets.low + OFF_CENTRE * offsets.width();
        [Interval::new(offsets.low, middle), Interval::new(middle, offsets.high)]
            .into_iter()
            .find_map(|part| self.first(part, self.formula.enclose(self.start, part)[self.step]))
    }
}

impl Tape {
    /// Bounds on the formula's slope along the one open parameter that `inputs` moves, and the
    /// radians through which that parameter turns a wave as it crosses `width`.
    pub fn response(&self, times: Interval, inputs: &[Enclosure], width: f64) -> (Interval, f64) {
        let offset = Enclosure::resting(times);
        let results = self.run(Place { inputs, ..Place::new(0.0, &offset) });
        let turns = self.steps.iter().map(|step| match *step {
            Step::Call(Function::Sin | Function::Cos, angle) => results[angle].slope.size() * width,
            _ => 0.0,
        });
        (results[self.length() - 1].slope, turns.fold(0.0, f64::max))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formula::testing::{VALUES, read};

    fn first_piece(text: &str) -> Cut {
        Studied::new(read(text).unwrap().compile(&VALUES, &[], None)).cut(
            0.0,
            8.0,
            Interval::new(0.0, f64::MAX),
        )
    }

    #[test]
    fn a_piece_ends_at_a_kink_a_step_or_a_change_of_sign() {
        for (text, end) in
            [("abs(t - a)", 3.0), ("if(t^2 < 4, 1, 2)", 2.0), ("25 - t^2", 5.0), ("1 + t^2", 8.0)]
        {
            assert!((first_piece(text).end - end).abs() < 1e-12, "{text}");
        }
    }

    #[test]
    fn the_power_of_a_pole_is_measured() {
        assert!((first_piece("1 + t^theta").start_power.unwrap() + 0.5).abs() < 1e-9);
    }
}
