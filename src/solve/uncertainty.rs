//! Turns the range of a policy's loss into one number: the weighted sum for intervals, and an
//! integral over α-cuts for fuzzy numbers.
//!
//! The true criterion searches for the best and the worst values of every policy. A *stand-in* is
//! quicker: it tries only the sets of values that it remembers.

use super::extreme::{Attained, End, Extreme, Pricing};
use super::fitting::{FittedLevel, KnownLevels, fit_levels};
use crate::model::{DEFUZZIFY, Effect, Inputs, Mechanics};

use crate::numeric::quadrature::{FOR_TOTALS, NODES};
use crate::spec::Value;

/// A node of a rule that integrates over α.
#[derive(Clone, Copy)]
struct Node {
    height: f64,
    weight: f64,
}

/// An interval is the same at every height.
const INTERVAL_RULE: [Node; 1] = [Node { height: 0.0, weight: 1.0 }];
/// The five-point Gauss–Legendre rule on [0, 1], which integrates over α while searching.
const SEARCH_RULE: [Node; 5] = [
    Node { height: 0.046_910_077_030_668, weight: 0.118_463_442_528_094_5 },
    Node { height: 0.230_765_344_947_158_5, weight: 0.239_314_335_249_683_2 },
    Node { height: 0.5, weight: 0.284_444_444_444_444_4 },
    Node { height: 0.769_234_655_052_841_5, weight: 0.239_314_335_249_683_2 },
    Node { height: 0.953_089_922_969_332, weight: 0.118_463_442_528_094_5 },
];
/// The two-point rule, for a quick stand-in.
const QUICK_RULE: [Node; 2] = [
    Node { height: 0.211_324_865_405_187, weight: 0.5 },
    Node { height: 0.788_675_134_594_813, weight: 0.5 },
];
/// Below this share of the loss, a shape's area has too few sure digits to divide by.
const SMALLEST_AREA: f64 = 1e-7;

/// How a range of losses becomes one number.
#[derive(Clone, Copy, PartialEq)]
enum Ranking {
    /// For intervals, with the weight on the best case.
    Weighted(f64),
    SignedDistance,
    GradedMean,
    Centroid,
}

impl Ranking {
    fn of(inputs: &Inputs) -> Self {
        let is_fuzzy = inputs.uncertain().any(|(_, value)| matches!(value, Value::Fuzzy { .. }));
        if !is_fuzzy {
            Self::Weighted(inputs.weight())
        } else if inputs.chooses(&DEFUZZIFY, "graded-mean") {
            Self::GradedMean
        } else if inputs.chooses(&DEFUZZIFY, "centroid") {
            Self::Centroid
        } else {
            Self::SignedDistance
        }
    }
}

/// The best and the worst case over the α-cuts of one level.
#[derive(Clone)]
pub struct Cut {
    best: Extreme,
    worst: Extreme,
}

impl Cut {
    /// The lowest loss and the highest.
    pub fn losses(&self, pricing: &dyn Pricing) -> [f64; 2] {
        [self.best.loss(pricing), self.worst.loss(pricing)]
    }

    /// The same, with the values that give them.
    pub fn find(&self, pricing: &dyn Pricing) -> [Attained; 2] {
        [self.best.find(pricing), self.worst.find(pricing)]
    }

    fn learn(&mut self, pricing: &dyn Pricing) {
        self.best.learn(pricing);
        self.worst.learn(pricing);
    }
}

/// The cut at one node of the integral over α.
#[derive(Clone)]
struct Level {
    node: Node,
    cut: Cut,
}

/// A criterion by which policies are compared when parameters are uncertain.
#[derive(Clone)]
pub struct Uncertainty {
    values: Vec<Value>,
    effects: Vec<Effect>,
    /// Every parameter at its lowest, and at its highest.
    pub ends: [Vec<f64>; 2],
    ranking: Ranking,
    /// Intervals have just one.
    levels: Vec<Level>,
    /// Whether each policy has levels fitted to it instead.
    is_exact: bool,
}

impl Uncertainty {
    /// The true criterion.
    pub fn new(inputs: &Inputs, mechanics: &dyn Mechanics) -> Self {
        let effect = |index| mechanics.effect(index).unwrap_or(inputs.parameter(index).effect);
        let effects = (0..inputs.values.len()).map(effect).collect();
        Self::ranked(inputs.values.clone(), effects, Ranking::of(inputs))
    }

    fn ranked(values: Vec<Value>, effects: Vec<Effect>, ranking: Ranking) -> Self {
        let ends = [Value::low, Value::high].map(|end| values.iter().map(end).collect());
        let bare = Self { values, effects, ends, ranking, levels: Vec::new(), is_exact: false };
        bare.with_rule(if bare.is_fuzzy() { &SEARCH_RULE } else { &INTERVAL_RULE })
    }

    fn with_rule(&self, rule: &[Node]) -> Self {
        let levels = rule.iter().map(|&node| Level { node, cut: self.cut(node.height) });
        self.with_levels(levels.collect())
    }

    fn with_levels(&self, levels: Vec<Level>) -> Self {
        Self {
            values: self.values.clone(),
            effects: self.effects.clone(),
            ends: self.ends.clone(),
            ranking: self.ranking,
            levels,
            is_exact: false,
        }
    }

    /// A stand-in with at most two levels of α, and only the corners of each box.
    pub fn quick_stand_in(&self) -> Self {
        let mut stand_in =
            self.with_rule(if self.is_fuzzy() { &QUICK_RULE } else { &INTERVAL_RULE });
        for level in &mut stand_in.levels {
            level.cut.best.keep_to_corners();
            level.cut.worst.keep_to_corners();
        }
        stand_in
    }

    /// For fuzzy numbers, the criterion by which a result is reported: it integrates over α in full.
    pub fn exact(&self) -> Self {
        Self { is_exact: self.is_fuzzy(), ..self.with_rule(&SEARCH_RULE) }
    }

    /// The true criterion on the levels of a stand-in.
    pub fn with_true_extremes(&self) -> Self {
        let rule: Vec<Node> = self.levels.iter().map(|level| level.node).collect();
        self.with_rule(&rule)
    }

    /// For intervals, a stand-in for each corner that may be the best case, which takes it to be.
    pub fn with_each_best_corner(&self) -> Vec<Self> {
        let Some(mut corners) = self.best_case().filter(|best| best.needs_search()).cloned() else {
            return Vec::new();
        };
        corners.keep_to_corners();
        let Level { node, cut } = &self.levels[0];
        let with_best = |best: Extreme| {
            let cut = Cut { best, worst: cut.worst.clone() };
            self.with_levels(vec![Level { node: *node, cut }])
        };
        corners.one_by_one().map(with_best).collect()
    }

    /// A stand-in with at most two levels of α, and only the extremes of one policy.
    pub fn lean_stand_in(&self, pricing: &dyn Pricing) -> Self {
        let mut stand_in =
            self.with_rule(if self.is_fuzzy() { &QUICK_RULE } else { &INTERVAL_RULE });
        stand_in.learn(pricing);
        stand_in
    }

    /// Whether a stand-in has a best case that may not stay at a corner.
    pub fn best_may_move(&self, pricing: &dyn Pricing) -> bool {
        self.best_was_inside() || self.best_case().is_some_and(|best| best.may_move(pricing))
    }

    /// Whether fitted levels found a kink in α, or a best case that slides.
    pub fn has_kinks(&self) -> bool {
        self.levels.len() > NODES || self.best_was_inside()
    }

    /// Whether any case was found inside the box, where it moves with the policy.
    pub fn was_inside(&self) -> bool {
        self.best_was_inside() || self.levels.iter().any(|level| level.cut.worst.was_inside())
    }

    fn best_was_inside(&self) -> bool {
        self.levels.iter().any(|level| level.cut.best.was_inside())
    }

    /// For intervals, the search for the best case, unless that has no weight.
    pub fn best_case(&self) -> Option<&Extreme> {
        matches!(self.ranking, Ranking::Weighted(weight) if weight > 0.0)
            .then(|| &self.levels[0].cut.best)
    }

    /// For intervals, the loss if these values are taken for the best case.
    pub fn loss_with_best(&self, pricing: &dyn Pricing, best: &[f64]) -> f64 {
        let Ranking::Weighted(weight) = self.ranking else { return f64::NAN };
        weighted(weight, || pricing.loss(best), || self.levels[0].cut.worst.loss(pricing))
    }

    /// Makes a stand-in true of one more policy.
    pub fn learn(&mut self, pricing: &dyn Pricing) {
        for level in &mut self.levels {
            level.cut.learn(pricing);
        }
    }

    pub fn is_fuzzy(&self) -> bool {
        !matches!(self.ranking, Ranking::Weighted(_))
    }

    /// Whether the best and worst values can change with the policy.
    pub fn needs_search(&self) -> bool {
        self.levels[0].cut.best.needs_search()
    }

    /// The cut that holds every possible value.
    pub fn widest(&self) -> Cut {
        if self.is_fuzzy() { self.cut(0.0) } else { self.levels[0].cut.clone() }
    }

    pub fn cut(&self, height: f64) -> Cut {
        let bounds: Vec<[f64; 2]> = self.values.iter().map(|value| value.cut(height)).collect();
        Cut {
            best: Extreme::new(End::Best, &bounds, &self.effects),
            worst: Extreme::new(End::Worst, &bounds, &self.effects),
        }
    }

    /// For fuzzy numbers, a stand-in with levels and extremes fitted to one policy, to full accuracy.
    pub fn fitted_stand_in(&self, pricing: &dyn Pricing) -> Option<Self> {
        self.fitted_within(pricing, FOR_TOTALS)
    }

    /// The same, to a stated tolerance of the quadrature.
    pub fn fitted_within(&self, pricing: &dyn Pricing, tolerance: f64) -> Option<Self> {
        if !self.is_fuzzy() {
            return None;
        }
        let level = |fitted: FittedLevel| {
            let [best, worst] = fitted.extremes;
            Level {
                node: Node { height: fitted.height, weight: fitted.weight },
                cut: Cut { best, worst },
            }
        };
        let extremes = |height: f64| {
            let Cut { best, worst } = self.cut(height);
            [best, worst]
        };
        Some(self.with_levels(
            fit_levels(&extremes, pricing, tolerance)?.into_iter().map(level).collect(),
        ))
    }

    /// The lowest and the highest loss at any height, by a stand-in that is true of this policy.
    pub fn losses_at(&self, height: f64, pricing: &dyn Pricing) -> [f64; 2] {
        let mut known = KnownLevels::default();
        for Level { node, cut } in &self.levels {
            known.add(node.height, [&cut.best, &cut.worst]);
        }
        let Cut { best, worst } = self.cut(height);
        known.settle(height, [best, worst], pricing).map(|extreme| extreme.loss(pricing))
    }

    /// A stand-in that is true of one policy, so that its extremes are searched for only once.
    pub fn stand_in_for(&self, pricing: &dyn Pricing) -> Self {
        self.fitted_stand_in(pricing).unwrap_or_else(|| {
            let mut stand_in = self.clone();
            stand_in.learn(pricing);
            stand_in
        })
    }

    pub fn loss(&self, pricing: &dyn Pricing) -> f64 {
        if self.is_exact {
            return self.fitted_stand_in(pricing).map_or(f64::NAN, |fitted| fitted.loss(pricing));
        }
        if let Ranking::Weighted(weight) = self.ranking {
            let Cut { best, worst } = &self.levels[0].cut;
            return weighted(weight, || best.loss(pricing), || worst.loss(pricing));
        }
        let losses: Vec<[f64; 2]> =
            self.levels.iter().map(|level| level.cut.losses(pricing)).collect();
        let weights = self.weights(&losses);
        let terms = weights.as_flattened().iter().zip(losses.as_flattened());
        terms.map(|(weight, loss)| weight * loss).sum()
    }

    /// Sets of values with weights, whose weighted loss has the value and the slope of
    /// [`Uncertainty::loss`] at this policy.
    pub fn blend(&self, pricing: &dyn Pricing) -> Vec<(f64, Vec<f64>)> {
        if let Some(fitted) = self.is_exact.then(|| self.fitted_stand_in(pricing)).flatten() {
            return fitted.blend(pricing);
        }
        let found: Vec<_> = self.levels.iter().map(|level| level.cut.find(pricing)).collect();
        let losses: Vec<[f64; 2]> =
            found.iter().map(|[best, worst]| [best.loss, worst.loss]).collect();
        let values = found.into_iter().flatten().map(|attained| attained.values);
        self.weights(&losses).into_iter().flatten().zip(values).collect()
    }

    /// The criterion's derivative with respect to each level's best and worst loss.
    fn weights(&self, losses: &[[f64; 2]]) -> Vec<[f64; 2]> {
        let nodes = || self.levels.iter().map(|level| level.node).zip(losses);
        let integral = |of: fn(f64, f64) -> f64| -> f64 {
            nodes().map(|(node, &[best, worst])| node.weight * of(best, worst)).sum()
        };
        let area = integral(|best, worst| worst - best);
        let centroid = integral(|best, worst| (worst - best) * 0.5 * (worst + best)) / area;
        let weigh = |(node, &[best, worst]): (Node, &[f64; 2])| match self.ranking {
            Ranking::Weighted(weight) => [weight, 1.0 - weight],
            Ranking::GradedMean => [node.weight * node.height; 2],
            Ranking::Centroid if area > SMALLEST_AREA * centroid.abs() => {
                [centroid - best, worst - centroid].map(|arm| node.weight * arm / area)
            }
            // A shape with next to no area has its centroid at its signed distance.
            Ranking::Centroid | Ranking::SignedDistance => [0.5 * node.weight; 2],
        };
        let weights: Vec<[f64; 2]> = nodes().map(weigh).collect();
        let total: f64 = weights.as_flattened().iter().sum();
        weights.into_iter().map(|pair| pair.map(|weight| weight / total)).collect()
    }
}

/// A case that has no weight is not priced.
fn weighted(weight: f64, best: impl Fn() -> f64, worst: impl Fn() -> f64) -> f64 {
    let best = if weight > 0.0 { weight * best() } else { 0.0 };
    if weight < 1.0 { best + (1.0 - weight) * worst() } else { best }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TRIANGLE: Value = Value::Fuzzy { fuzzy: [1.0, 2.0, 2.0, 9.0] };

    fn of_one(value: Value, ranking: Ranking) -> Uncertainty {
        Uncertainty::ranked(vec![value], vec![Effect::OneWay], ranking)
    }

    fn itself(values: &[f64]) -> f64 {
        values[0]
    }

    #[track_caller]
    fn assert_close(found: f64, expected: f64) {
        assert!((found - expected).abs() < 1e-10, "{found} is not {expected}");
    }

    #[test]
    fn the_weight_goes_on_the_best_case() {
        let criterion = of_one(Value::Interval { interval: [10.0, 30.0] }, Ranking::Weighted(0.75));
        assert_eq!(criterion.loss(&itself), 15.0);
        assert_eq!(criterion.blend(&itself), [(0.75, vec![10.0]), (0.25, vec![30.0])]);
    }

    #[test]
    fn each_defuzzifier_gives_its_textbook_value_for_a_triangle() {
        let loss = |ranking| of_one(TRIANGLE, ranking).loss(&itself);
        assert_close(loss(Ranking::SignedDistance), (1.0 + 2.0 * 2.0 + 9.0) / 4.0);
        assert_close(loss(Ranking::GradedMean), (1.0 + 4.0 * 2.0 + 9.0) / 6.0);
        assert_close(loss(Ranking::Centroid), (1.0 + 2.0 + 9.0) / 3.0);
    }

    #[test]
    fn a_loss_that_does_not_vary_is_its_own_centroid() {
        assert_close(of_one(TRIANGLE, Ranking::Centroid).loss(&|_: &[f64]| 7.0), 7.0);
    }

    #[test]
    fn a_fitted_stand_in_integrates_a_curved_loss_in_full() {
        let inverse = |values: &[f64]| 1.0 / values[0];
        let fitted = of_one(TRIANGLE, Ranking::SignedDistance).fitted_stand_in(&inverse).unwrap();
        // The mean of ∫ dα / (1 + α) and ∫ dα / (9 - 7α).
        assert_close(fitted.loss(&inverse), 0.5 * (2_f64.ln() + 4.5_f64.ln() / 7.0));
    }
}
