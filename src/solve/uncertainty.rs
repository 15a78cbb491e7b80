//! Turns the range of a policy's loss into one number: the weighted sum for intervals, and an
//! integral over α-cuts for fuzzy numbers.

use super::extreme::{Extreme, Pricing};
use crate::model::{DEFUZZIFY, Effect, Inputs, Mechanics};
use crate::numeric::quadrature::{FOR_TOTALS, NODES, Span, Sum, Unresolved, march};
use crate::spec::Value;

/// The five-point Gauss–Legendre rule on [0, 1], which integrates over α while searching.
const SEARCH_LEVELS: [[f64; 2]; 5] = [
    [0.046_910_077_030_668, 0.118_463_442_528_094_5],
    [0.230_765_344_947_158_5, 0.239_314_335_249_683_2],
    [0.5, 0.284_444_444_444_444_4],
    [0.769_234_655_052_841_5, 0.239_314_335_249_683_2],
    [0.953_089_922_969_332, 0.118_463_442_528_094_5],
];

#[derive(Clone, Copy, PartialEq)]
enum Criterion {
    /// The weight on the best case.
    Weighted(f64),
    SignedDistance,
    GradedMean,
    Centroid,
}

/// The best and the worst case over the α-cuts of one level.
#[derive(Clone)]
pub struct Cut(pub [Extreme; 2]);

impl Cut {
    pub fn losses(&self, pricing: &dyn Pricing) -> [f64; 2] {
        [self.0[0].loss(pricing), self.0[1].loss(pricing)]
    }
}

/// A node of the integral over α. Intervals have just one.
#[derive(Clone)]
struct Level {
    height: f64,
    weight: f64,
    cut: Cut,
}

#[derive(Clone)]
pub struct Uncertainty {
    values: Vec<Value>,
    effects: Vec<Effect>,
    /// Every parameter at its lowest, and at its highest.
    pub ends: [Vec<f64>; 2],
    criterion: Criterion,
    levels: Vec<Level>,
}

impl Uncertainty {
    pub fn new(inputs: &Inputs, mechanics: &dyn Mechanics) -> Self {
        let is_fuzzy = inputs.uncertain().any(|(_, value)| matches!(value, Value::Fuzzy { .. }));
        let effect = |index| mechanics.effect(index).unwrap_or(inputs.parameter(index).effect);
        let uncertainty = Self {
            values: inputs.values.clone(),
            effects: (0..inputs.values.len()).map(effect).collect(),
            ends: [Value::low, Value::high].map(|end| inputs.values.iter().map(end).collect()),
            criterion: match () {
                () if !is_fuzzy => Criterion::Weighted(inputs.weight()),
                () if inputs.chooses(&DEFUZZIFY, "graded-mean") => Criterion::GradedMean,
                () if inputs.chooses(&DEFUZZIFY, "centroid") => Criterion::Centroid,
                () => Criterion::SignedDistance,
            },
            levels: Vec::new(),
        };
        uncertainty.with_levels(if is_fuzzy { &SEARCH_LEVELS } else { &[[0.0, 1.0]] })
    }

    fn with_levels(&self, rule: &[[f64; 2]]) -> Self {
        let levels =
            rule.iter().map(|&[height, weight]| Level { height, weight, cut: self.cut(height) });
        Self { levels: levels.collect(), ..self.clone() }
    }

    /// A quick stand-in: two levels of α, and only the corners of each box.
    pub fn sketched(&self) -> Self {
        let two_point_gauss = [[0.211_324_865_405_187, 0.5], [0.788_675_134_594_813, 0.5]];
        let mut sketch =
            self.with_levels(if self.is_fuzzy() { &two_point_gauss } else { &[[0.0, 1.0]] });
        sketch.extremes().for_each(Extreme::keep_to_corners);
        sketch
    }

    /// The true criterion on the levels of a stand-in.
    pub fn forgetting(&self) -> Self {
        self.with_levels(
            &self.levels.iter().map(|level| [level.height, level.weight]).collect::<Vec<_>>(),
        )
    }

    /// For intervals, a sketch for each corner that may be the best case, which takes it to be.
    pub fn with_each_best_corner(&self) -> impl Iterator<Item = Self> {
        let sketch = (self.needs_search() && !self.is_fuzzy()).then(|| self.sketched());
        let corners = sketch
            .as_ref()
            .map(|sketch| sketch.levels[0].cut.0[0].one_by_one())
            .unwrap_or_default();
        corners.into_iter().filter_map(move |corner| {
            let mut sketch = sketch.clone()?;
            sketch.levels[0].cut.0[0] = corner;
            Some(sketch)
        })
    }

    /// Whether a sketch of intervals has a best case that may not stay at a corner.
    pub fn best_may_move(&self, pricing: &dyn Pricing) -> bool {
        !self.is_fuzzy() && self.levels[0].cut.0[0].may_move(pricing)
    }

    fn extremes(&mut self) -> impl Iterator<Item = &mut Extreme> {
        self.levels.iter_mut().flat_map(|level| &mut level.cut.0)
    }

    /// Makes a stand-in true of one more policy.
    pub fn learn(&mut self, pricing: &dyn Pricing) {
        self.extremes().for_each(|extreme| extreme.learn(pricing));
    }

    pub fn is_fuzzy(&self) -> bool {
        !matches!(self.criterion, Criterion::Weighted(_))
    }

    /// Whether the best and worst values can change with the policy.
    pub fn needs_search(&self) -> bool {
        self.levels[0].cut.0[0].needs_search()
    }

    /// The cut that holds every possible value.
    pub fn widest(&self) -> Cut {
        if self.is_fuzzy() { self.cut(0.0) } else { self.levels[0].cut.clone() }
    }

    pub fn cut(&self, height: f64) -> Cut {
        let bounds: Vec<[f64; 2]> = self.values.iter().map(|value| value.cut(height)).collect();
        Cut([1.0, -1.0].map(|sign| Extreme::new(sign, &bounds, &self.effects)))
    }

    /// For fuzzy numbers, a stand-in with levels and extremes fitted to one policy, to full accuracy.
    pub fn fitted(&self, pricing: &dyn Pricing) -> Option<Self> {
        if !self.is_fuzzy() {
            return None;
        }
        let (mut levels, mut sums) = (Vec::new(), [Sum::default(); 2]);
        let marched = march::<Unresolved>(Span::new([0.0, 1.0], None), &mut |panel| {
            let (kept, mut losses) = (levels.len(), [[0.0; NODES]; 2]);
            for (node, (height, weight)) in
                panel.times().into_iter().zip(panel.weights()).enumerate()
            {
                let mut cut = self.cut(height);
                cut.0.iter_mut().for_each(|extreme| extreme.learn(pricing));
                [losses[0][node], losses[1][node]] = cut.losses(pricing);
                levels.push(Level { height, weight, cut });
            }
            if losses.as_flattened().iter().any(|loss| loss.is_nan()) {
                return Err(Unresolved);
            }
            let is_accurate = sums[0].offer(panel, &losses[0], FOR_TOTALS)
                && sums[1].offer(panel, &losses[1], FOR_TOTALS);
            if is_accurate {
                sums.iter_mut().for_each(Sum::accept);
            } else {
                levels.truncate(kept);
            }
            Ok(is_accurate)
        });
        marched.ok().map(|()| Self { levels, ..self.with_levels(&[]) })
    }

    pub fn loss(&self, pricing: &dyn Pricing) -> f64 {
        if let Criterion::Weighted(weight) = self.criterion {
            let [best, worst] = self.levels[0].cut.losses(pricing);
            return weight * best + (1.0 - weight) * worst;
        }
        let losses: Vec<[f64; 2]> =
            self.levels.iter().map(|level| level.cut.losses(pricing)).collect();
        let weights = self.weights(&losses);
        weights
            .as_flattened()
            .iter()
            .zip(losses.as_flattened())
            .map(|(weight, loss)| weight * loss)
            .sum()
    }

    /// Sets of values with weights, whose weighted loss has the value and the slope of
    /// [`Uncertainty::loss`] at this policy.
    pub fn blend(&self, pricing: &dyn Pricing) -> Vec<(f64, Vec<f64>)> {
        let found: Vec<_> = self
            .levels
            .iter()
            .map(|level| level.cut.0.each_ref().map(|end| end.find(pricing)))
            .collect();
        let losses: Vec<[f64; 2]> = found.iter().map(|[best, worst]| [best.0, worst.0]).collect();
        let values = found.into_iter().flatten().map(|end| end.1);
        self.weights(&losses).into_iter().flatten().zip(values).collect()
    }

    /// The criterion's derivative with respect to each level's best and worst loss.
    fn weights(&self, losses: &[[f64; 2]]) -> Vec<[f64; 2]> {
        let pairs = || self.levels.iter().zip(losses);
        let integral = |of: fn(f64, f64) -> f64| -> f64 {
            pairs().map(|(level, &[best, worst])| level.weight * of(best, worst)).sum()
        };
        let area = integral(|best, worst| worst - best);
        let centroid = integral(|best, worst| (worst - best) * 0.5 * (worst + best)) / area;
        let weigh = |(level, &[best, worst]): (&Level, &[f64; 2])| match self.criterion {
            Criterion::Weighted(weight) => [weight, 1.0 - weight],
            Criterion::GradedMean => [level.weight * level.height; 2],
            // A shape with next to no area has its centroid at its signed distance.
            Criterion::Centroid if area > 1e-7 * centroid.abs() => {
                [centroid - best, worst - centroid].map(|arm| level.weight * arm / area)
            }
            _ => [0.5 * level.weight; 2],
        };
        let weights: Vec<[f64; 2]> = pairs().map(weigh).collect();
        let total: f64 = weights.as_flattened().iter().sum();
        weights.into_iter().map(|pair| pair.map(|weight| weight / total)).collect()
    }
}
