//! Floors for the loss under intervals: `weight × best case + (1 - weight) × worst case`.
//!
//! The worst case is no better than any one set of values, so a few such *witnesses* bound it. The
//! best case is no such sample: its floor must hold over the whole box. A parameter of known effect
//! goes to its better end, one that acts one way is tried at both, and any other keeps a range that
//! the model must bound. Known values are the case of one set of values, with all the weight.

use super::ranges::{Ranges, corners, lows};
use crate::error::{Error, Result};
use crate::model::{Algorithm, Bounded, Effect, Inputs, Space};
use crate::numeric::{budget, or_infinite};
use crate::solve::problem::Problem;

/// Every corner of the parameters of no known direction is tried, so there are at most 64.
const MOST_UNDIRECTED: usize = 6;
/// The work of asking for a floor or a loss, beside what the model itself charges.
const WORK_TO_ASK: i64 = 4;

/// What a policy's loss seems to be, from a few sets of values.
pub struct Estimate {
    pub loss: f64,
    /// The best case's part of that.
    pub best: f64,
    /// The witness that is worst for it, if the worst case counts.
    pub witness: Option<Ranges>,
}

pub struct Cases<'a> {
    problem: &'a Problem<'a>,
    bounded: &'a dyn Bounded,
    /// The weight on the best case.
    weight: f64,
    /// Every policy has its best case within one of these.
    pub best: Vec<Ranges>,
    /// Single sets of values; none if the worst case does not count.
    pub witnesses: Vec<Ranges>,
}

impl<'a> Cases<'a> {
    /// Fails if the model's floors prove nothing for these inputs.
    pub fn new(problem: &'a Problem<'a>) -> Result<Self> {
        let inputs = &problem.inputs;
        let mechanics = &problem.first.mechanics;
        let bounded = mechanics.bounded().ok_or_else(|| no_floors(problem))?;
        let weight = if inputs.uncertain().next().is_some() { inputs.weight() } else { 1.0 };
        let effects: Vec<Effect> = (0..inputs.values.len())
            .map(|index| mechanics.effect(index).unwrap_or(inputs.parameter(index).effect))
            .collect();
        check_effects(inputs, &effects, bounded)?;
        let best = combinations(inputs, &effects, places_of_best);
        let worst = combinations(inputs, &effects, places_of_worst);
        let mut all_corners =
            best.iter().flat_map(|ranges| corners(ranges)).chain(worst.iter().map(|at| lows(at)));
        if let Some(doubt) = all_corners.find_map(|values| bounded.doubt(&values)) {
            return Err(doubt);
        }
        Ok(Self {
            problem,
            bounded,
            weight,
            // A best case that does not count needs no cutting.
            best: if weight > 0.0 { best } else { vec![worst[0].clone()] },
            witnesses: if weight < 1.0 { worst } else { Vec::new() },
        })
    }

    pub fn space(&self) -> &Space {
        &self.problem.first.outline.space
    }

    /// The best case's part of the floor of the policies within `spans`.
    pub fn best_floor(&self, ranges: &Ranges, spans: &[[f64; 2]]) -> f64 {
        weighted(self.weight, || self.floor(ranges, spans))
    }

    /// The worst case's part of it, by some witnesses.
    pub fn worst_floor(&self, witnesses: &[Ranges], spans: &[[f64; 2]]) -> f64 {
        let floors = witnesses.iter().map(|witness| self.floor(witness, spans));
        weighted(1.0 - self.weight, || floors.fold(f64::NEG_INFINITY, f64::max))
    }

    /// A policy's loss, with its best case at a corner of `ranges`, and its worst at a witness.
    pub fn estimate(&self, ranges: &Ranges, point: &[f64]) -> Estimate {
        let at_corners = || corners(ranges).into_iter().map(|values| self.loss(&values, point));
        let best = weighted(self.weight, || at_corners().fold(f64::INFINITY, f64::min));
        let losses =
            self.witnesses.iter().map(|witness| (self.loss(&lows(witness), point), witness));
        let (worst, witness) = losses.max_by(|(one, _), (other, _)| one.total_cmp(other)).unzip();
        let loss = best + (1.0 - self.weight) * worst.unwrap_or(0.0);
        Estimate { loss, best, witness: witness.cloned() }
    }

    /// A policy's loss as `evaluate` gives it. Its worst case becomes a witness.
    pub fn price_and_learn(&mut self, point: &[f64]) -> f64 {
        let Ok(solution) = self.problem.solution(point) else { return f64::INFINITY };
        if let Some(extremes) = solution.extremes.filter(|_| self.weight < 1.0) {
            let Inputs { names, values, .. } = &self.problem.inputs;
            let worst = names.iter().zip(values).map(|(name, value)| {
                [extremes.worst.get(*name).copied().unwrap_or(value.low()); 2]
            });
            self.add_witness(worst.collect());
        }
        self.problem.goal().signed(solution.objective)
    }

    fn add_witness(&mut self, witness: Ranges) {
        // By bits, since an absent parameter is marked by a number that may equal nothing.
        let bits = |ranges: &Ranges| lows(ranges).into_iter().map(f64::to_bits);
        if !self.witnesses.iter().any(|known| bits(known).eq(bits(&witness))) {
            self.witnesses.push(witness);
        }
    }

    fn floor(&self, ranges: &Ranges, spans: &[[f64; 2]]) -> f64 {
        budget::spend(WORK_TO_ASK);
        let floor = self.bounded.floor_over(ranges, spans).filter(|floor| !floor.is_nan());
        floor.unwrap_or(f64::NEG_INFINITY)
    }

    fn loss(&self, values: &[f64], point: &[f64]) -> f64 {
        budget::spend(WORK_TO_ASK);
        let ledger = self.problem.first.mechanics.ledger(values, point);
        ledger.map_or(f64::INFINITY, |ledger| or_infinite(ledger.loss()))
    }
}

/// A term without weight is not worked out, so it may be infinite.
fn weighted(weight: f64, term: impl FnOnce() -> f64) -> f64 {
    if weight > 0.0 { weight * term() } else { 0.0 }
}

fn no_floors(problem: &Problem) -> Error {
    let has_formula = problem.first.mechanics.algorithm().is_some_and(Algorithm::is_exact);
    if let Some((name, _)) = problem.inputs.uncertain().next().filter(|_| has_formula) {
        return Error::limit(name, "A proof for this model needs one known number here.");
    }
    let reason = if problem.inputs.is_published() && problem.model.paper.is_some() {
        "There is no proof for the paper’s own arithmetic."
    } else {
        "There is no proof for this kind of model or schedule."
    };
    Error::limit("model", reason)
}

fn check_effects(inputs: &Inputs, effects: &[Effect], bounded: &dyn Bounded) -> Result<()> {
    let undirected = (0..effects.len()).filter(|&index| {
        inputs.values[index].is_uncertain()
            && matches!(effects[index], Effect::OneWay | Effect::Unknown)
    });
    for (rank, index) in undirected.enumerate() {
        let is_bounded = effects[index] == Effect::OneWay || bounded.takes_range(index);
        if !is_bounded || rank >= MOST_UNDIRECTED {
            let reason =
                "A proof needs one known number here, since a larger one may do good or harm.";
            return Err(Error::limit(inputs.names[index], reason));
        }
    }
    Ok(())
}

/// Where in its interval a parameter's best value can lie.
fn places_of_best(effect: Effect, [low, high]: [f64; 2]) -> Vec<[f64; 2]> {
    match effect {
        Effect::Worsens => vec![[low; 2]],
        Effect::Improves => vec![[high; 2]],
        Effect::OneWay => vec![[low; 2], [high; 2]],
        Effect::Unknown => vec![[low, high]],
    }
}

/// Where its worst value is likely to lie.
fn places_of_worst(effect: Effect, [low, high]: [f64; 2]) -> Vec<[f64; 2]> {
    match effect {
        Effect::Worsens => vec![[high; 2]],
        Effect::Improves => vec![[low; 2]],
        Effect::OneWay | Effect::Unknown => vec![[low; 2], [high; 2]],
    }
}

/// Every way of putting each uncertain parameter in one of its places.
fn combinations(
    inputs: &Inputs,
    effects: &[Effect],
    places: fn(Effect, [f64; 2]) -> Vec<[f64; 2]>,
) -> Vec<Ranges> {
    let mut found = vec![Vec::new()];
    for (value, &effect) in inputs.values.iter().zip(effects) {
        let whole = [value.low(), value.high()];
        let places = if value.is_uncertain() { places(effect, whole) } else { vec![whole] };
        let extended = |start: &Vec<[f64; 2]>| -> Vec<_> {
            places.iter().map(|place| [start, &[*place][..]].concat()).collect()
        };
        found = found.iter().flat_map(extended).collect();
    }
    found.into_iter().map(Ranges::from).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::dice::Dice;
    use crate::solve::proof::ranges::{replaced, wide};
    use crate::spec::{Method, Spec, Value};

    /// The sets of intervals that are tried for each example, and the regions for each of those.
    const BOXES: usize = 20;
    const REGIONS: usize = 100;
    /// A loss is good to about ten digits of its largest part.
    const ROUNDING: f64 = 1e-9;

    /// A factor that is as likely to be small as large.
    fn factor(dice: &mut Dice, most: f64) -> f64 {
        most.powf(2.0 * dice.uniform() - 1.0)
    }

    /// Often an end, since a floor is tightest there.
    fn within(dice: &mut Dice, [low, high]: [f64; 2]) -> f64 {
        (low + (1.6 * dice.uniform() - 0.3) * (high - low)).clamp(low, high)
    }

    /// Some part of a span that holds a number, of any size.
    fn around(dice: &mut Dice, at: f64, [low, high]: [f64; 2]) -> [f64; 2] {
        let share = dice.uniform().powi(6);
        let part = [at - share * (at - low), at + share * (high - at)];
        match dice.uniform() {
            ..0.25 => [at, part[1]],
            ..0.5 => [part[0], at],
            _ => part,
        }
    }

    /// An example with one valid number or interval after another drawn anew.
    fn varied(dice: &mut Dice, example: &Spec) -> Spec {
        let mut spec = example.crisp().by(Method::Exact).with_option("weight", 1.0);
        for name in example.parameters.keys() {
            let sign = if dice.uniform() < 0.3 { -1.0 } else { 1.0 };
            let one = sign * spec.value(name).unwrap().low() * factor(dice, 30.0);
            let other = if dice.uniform() < 0.5 { one } else { one * (3.0 * dice.uniform() - 1.0) };
            let interval = [one.min(other), one.max(other)];
            let changed = spec.clone().with(name, Value::Interval { interval });
            if Problem::new(&changed).is_ok() {
                spec = changed;
            }
        }
        spec
    }

    /// A policy, and spans that hold it.
    fn policy_and_spans(dice: &mut Dice, space: &Space) -> (Vec<f64>, Vec<[f64; 2]>) {
        let (mut point, mut spans, mut highs) = (Vec::new(), Vec::new(), Vec::new());
        for _ in 0..space.count() {
            let (axis, widest) = (space.axis(&point), space.axis(&highs));
            let (at, span) = if axis.grain.is_some() {
                let count = (4.0 * factor(dice, 8.0)).ceil();
                (count, [count; 2])
            } else if axis.upper.is_infinite() {
                let at = axis.scale * factor(dice, 1e4).max(dice.uniform());
                let [low, high] = around(dice, at, [0.0, 2.0 * at]);
                (at, [low, if dice.uniform() < 0.3 { f64::INFINITY } else { high }])
            } else {
                // In a long cycle, the best stock-out comes early.
                let reach = (axis.scale * factor(dice, 1e3)).clamp(axis.lower, axis.upper);
                let at = within(dice, [axis.lower, reach]);
                (at, around(dice, at, [axis.lower, widest.upper.min(f64::MAX)]))
            };
            point.push(at);
            spans.push(span);
            highs.push(span[1]);
        }
        (point, spans)
    }

    /// Whether the floor was finite, and so said anything.
    fn assert_floor_holds(dice: &mut Dice, cases: &Cases) -> bool {
        let inputs = &cases.problem.inputs;
        let drawn = |value: &Value| {
            if value.is_uncertain() { within(dice, value.cut(0.0)) } else { value.low() }
        };
        let values: Vec<f64> = inputs.values.iter().map(drawn).collect();
        let (point, spans) = policy_and_spans(dice, cases.space());
        let floors = cases.best.iter().map(|whole| {
            let ranges = wide(whole).fold(whole.clone(), |ranges, index| {
                replaced(&ranges, index, around(dice, values[index], whole[index]))
            });
            cases.best_floor(&ranges, &spans)
        });
        let (floor, loss) = (floors.fold(f64::INFINITY, f64::min), cases.loss(&values, &point));
        assert!(
            floor <= loss + ROUNDING * loss.abs(),
            "{floor} is above {loss} at {point:?} in {spans:?}, for {values:?} of {:?}",
            inputs.spec
        );
        floor.is_finite()
    }

    /// This checks the models' floors and their declared effects alike, with no search to hide a fault.
    #[test]
    fn no_policy_at_any_values_falls_below_the_floor_of_the_best_case() {
        let depth = std::env::var("LOTLAB_DEPTH").map_or(1, |text| text.parse().unwrap());
        let mut dice = Dice(1);
        for id in ["linear-demand", "rising-costs", "finite-horizon", "ramp-demand", "trade-credit"]
        {
            let model = crate::models::find(id).unwrap();
            let (mut tried, mut bounded) = (0, 0);
            for example in model.examples.iter().filter(|example| example.id != "free") {
                for _ in 0..BOXES * depth {
                    let spec = varied(&mut dice, &model.spec_of(example));
                    let problem = Problem::new(&spec).unwrap();
                    let cases = Cases::new(&problem).unwrap();
                    tried += REGIONS;
                    bounded +=
                        (0..REGIONS).filter(|_| assert_floor_holds(&mut dice, &cases)).count();
                }
            }
            assert!(2 * bounded > tried, "{id}: {bounded} floors for {tried} regions");
        }
    }

    #[test]
    fn an_infinite_term_without_weight_is_zero() {
        assert_eq!(weighted(0.0, || f64::INFINITY), 0.0);
    }
}
