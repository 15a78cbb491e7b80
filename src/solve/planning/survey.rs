//! The local optima of the true criterion, for a level and perhaps one more decision.
//!
//! Planning for given values cannot find them. The optimum often lies where two worst cases tie,
//! and a best case that moves with the policy makes several valleys. So the criterion is sampled at
//! the model's stops, each level with its best second decision, and each dip is followed to its
//! bottom. Ground that falls all the way to an end of the level's axis is no valley.

use super::line::Line;
use crate::model::Surveyed;
use crate::numeric::{Sample, distinct, evenly};
use crate::solve::case::Case;
use crate::solve::found::Found;
use crate::solve::uncertainty::Uncertainty;
use std::cell::RefCell;
use std::collections::HashMap;

// The last step of a descent, as a share of the width of its dip.

/// Enough to tell one level's loss from the next.
const ROUGHLY: f64 = 1e-3;
/// Gives even a kink ten digits.
const CLOSELY: f64 = 1e-9;
/// A polish starts from a narrow dip, and its criterion is slow, and good to eight digits.
const IN_POLISH: f64 = 1e-5;

/// The first step from a decision that is near its best, as a share of its size.
const FIRST_STEP: f64 = 0.01;
/// If the stops show no valley, each gap is cut into this many, to look for a shallow one.
const SECOND_LOOK: usize = 6;
/// A dip that is no deeper than this share of the loss is rounding, on level ground.
const ROUNDING: f64 = 1e-11;

pub struct LevelSurvey<'a> {
    case: &'a Case,
    criterion: &'a Uncertainty,
    /// By the bits of a point, since the searches return to points, and a criterion is slow.
    known_losses: RefCell<HashMap<Vec<u64>, f64>>,
}

/// A level, and the bottom of each valley along the second decision there.
struct Station {
    level: f64,
    bottoms: Vec<Found>,
}

impl Station {
    fn sample(&self) -> Sample {
        let value = self.bottoms.iter().map(Found::loss).fold(f64::INFINITY, f64::min);
        Sample { at: self.level, value }
    }
}

impl<'a> LevelSurvey<'a> {
    pub fn new(case: &'a Case, criterion: &'a Uncertainty) -> Self {
        Self { case, criterion, known_losses: RefCell::default() }
    }

    /// The bottom of each valley that may be the lowest.
    pub fn bottoms(&self, surveyed: &dyn Surveyed) -> Vec<Found> {
        let levels = self.stops(surveyed.stops(&[]), &[]);
        let bottoms = self.bottoms_among(surveyed, &levels);
        if !bottoms.is_empty() {
            return bottoms;
        }
        let finer = levels.windows(2).flat_map(|gap| evenly(gap[0], gap[1], SECOND_LOOK));
        self.bottoms_among(surveyed, &self.stops(finer.collect(), &[]))
    }

    /// The bottom of the valley of a point that is already near it.
    pub fn polish(&self, near: &[f64]) -> Option<Found> {
        let size = near.iter().map(|number| number.abs()).fold(0.0, f64::max);
        self.follow(near, IN_POLISH, &|line| line.around(near[0], FIRST_STEP * size))
    }

    /// The allowed places that are nearest to some, for the decision after those `before`.
    fn stops(&self, places: Vec<f64>, before: &[f64]) -> Vec<f64> {
        let axis = self.case.outline.space.axis(before);
        distinct(&places.into_iter().map(|at| axis.nearest(at)).collect::<Vec<_>>())
    }

    fn bottoms_among(&self, surveyed: &dyn Surveyed, levels: &[f64]) -> Vec<Found> {
        let stations: Vec<Station> =
            levels.iter().map(|&level| self.station(surveyed, level)).collect();
        let samples = |three: &[Station]| [0, 1, 2].map(|place| three[place].sample());
        let mut dips: Vec<&[Station]> =
            stations.windows(3).filter(|three| is_dip(samples(three))).collect();
        dips.sort_by(|one, other| one[1].sample().value.total_cmp(&other[1].sample().value));
        let mut bottoms: Vec<Found> = Vec::new();
        for three in dips {
            let (dip, least) = (samples(three), bottoms.iter().map(Found::loss).reduce(f64::min));
            if least.is_some_and(|least| floor(dip) >= least - ROUNDING * least.abs()) {
                continue;
            }
            let descend = |line: &Line| line.within(dip.map(|stop| line.sample(stop.at)));
            let starts = three[1].bottoms.iter();
            bottoms.extend(starts.filter_map(|start| self.follow(&start.point, CLOSELY, &descend)));
        }
        bottoms
    }

    fn station(&self, surveyed: &dyn Surveyed, level: f64) -> Station {
        if self.case.outline.space.count() == 1 {
            return Station { level, bottoms: vec![self.priced(vec![level])] };
        }
        let stops = self.stops(surveyed.stops(&[level]), &[level]);
        let axis = self.case.outline.space.axis(&[level]);
        let line =
            Line { axis: &axis, finest: ROUGHLY, loss: &|second| self.loss(&[level, second]) };
        let outside = |end: f64, share: f64| line.beyond(end, share * end);
        let [below, above] =
            [outside(stops[0], -FIRST_STEP), outside(stops[stops.len() - 1], FIRST_STEP)];
        let is_lowest = |&place: &usize| {
            let loss = |place: usize| line.sample(stops[place]).value;
            (place == 0 || loss(place) < loss(place - 1))
                && (place + 1 == stops.len() || loss(place) <= loss(place + 1))
        };
        let padded = [&[below], &stops[..], &[above]].concat();
        let bottom = |place: usize| {
            let bottom = line.within([0, 1, 2].map(|side| line.sample(padded[place + side])));
            Found::new(vec![level, bottom.at], bottom.value)
        };
        Station { level, bottoms: (0..stops.len()).filter(is_lowest).map(bottom).collect() }
    }

    /// Descends along the level, with the second decision kept in the valley that it has at `start`.
    fn follow(
        &self,
        start: &[f64],
        finest: f64,
        descend: &dyn Fn(&Line) -> Sample,
    ) -> Option<Found> {
        let space = &self.case.outline.space;
        let at_level = |level: f64| self.completed(&[&[level], &start[1..]].concat(), finest);
        let axis = space.axis(&[]);
        let line = Line { axis: &axis, finest, loss: &|level| at_level(level).loss() };
        let mut bottom = descend(&line);
        if space.count() > 1 && space.decisions.iter().all(|decision| decision.is_count) {
            bottom = line.past_ripples(bottom, self.cost_of_rounding(&at_level(bottom.at)));
        }
        let is_inside = axis.lower < bottom.at && bottom.at < axis.upper;
        (is_inside && bottom.value.is_finite()).then(|| at_level(bottom.at))
    }

    /// What one unit more or fewer of a whole second decision costs. Rounding it ripples the loss
    /// along the levels by no more than that.
    fn cost_of_rounding(&self, found: &Found) -> f64 {
        let (level, second) = (found.point[0], found.point[1]);
        let axis = self.case.outline.space.axis(&[level]);
        let [fewer, more] =
            [-1.0, 1.0].map(|step| self.loss(&[level, axis.nearest(second + step)]));
        fewer.max(more) - found.loss()
    }

    /// The point with its second decision, if it has one, moved to the bottom of its valley.
    fn completed(&self, point: &[f64], finest: f64) -> Found {
        let &[level, second] = point else { return self.priced(point.to_vec()) };
        let axis = self.case.outline.space.axis(&[level]);
        let line = Line { axis: &axis, finest, loss: &|second| self.loss(&[level, second]) };
        let bottom = line.around(second, FIRST_STEP * second);
        Found::new(vec![level, bottom.at], bottom.value)
    }

    fn loss(&self, point: &[f64]) -> f64 {
        let bits = point.iter().map(|number| number.to_bits()).collect();
        let mut known = self.known_losses.borrow_mut();
        *known.entry(bits).or_insert_with(|| self.case.loss(Some(self.criterion), point))
    }

    fn priced(&self, point: Vec<f64>) -> Found {
        let loss = self.loss(&point);
        Found::new(point, loss)
    }
}

fn is_dip([left, middle, right]: [Sample; 3]) -> bool {
    middle.value <= left.value.min(right.value) && middle.value.is_finite()
}

/// How low a dip may go: twice as far below its middle as it could if it were convex.
fn floor([left, middle, right]: [Sample; 3]) -> f64 {
    let ratio = (right.at - middle.at) / (middle.at - left.at);
    let fall = ((left.value - middle.value) * ratio).max((right.value - middle.value) / ratio);
    middle.value - 2.0 * fall
}

#[cfg(test)]
mod tests {
    use crate::error::ErrorKind;
    use crate::solve::solve;
    use crate::spec::{Spec, Value};

    fn interval(low: f64, high: f64) -> Value {
        Value::Interval { interval: [low, high] }
    }

    fn shop() -> Spec {
        (Spec::new("reorder-point").with("demand", 1800.0).with("demand_sd", 300.0))
            .with("lead_time", 0.15)
            .with("ordering_cost", 50.0)
            .with("holding_cost", 5.0)
            .with("stockout_cost", 10.0)
    }

    /// The figure is SciPy's, with each lead time's cost as a constraint.
    #[test]
    fn the_optimum_may_lie_where_two_worst_cases_tie() {
        let guarded = shop().with("lead_time", interval(0.1, 0.2)).with_option("weight", 0.0);
        assert!((solve(&guarded).unwrap().objective - 2_511.869_574_34).abs() < 1e-6);
    }

    #[test]
    fn a_narrow_interval_has_an_optimum_just_where_a_known_value_has() {
        let outcomes = (0..=20).map(|step| {
            let cost = 1.0 + 0.02 * f64::from(step);
            let known = solve(&shop().with("stockout_cost", cost));
            let narrow = solve(&shop().with("stockout_cost", interval(cost, cost + 1e-12)));
            match (known, narrow) {
                (Ok(known), Ok(narrow)) => (known.objective - narrow.objective).abs() < 1e-6,
                (Err(known), Err(narrow)) => known == narrow && known.kind == ErrorKind::NoOptimum,
                _ => false,
            }
        });
        assert_eq!(outcomes.collect::<Vec<_>>(), [true; 21]);
        assert!(solve(&shop().with("stockout_cost", 1.0)).is_err());
        assert!(solve(&shop().with("stockout_cost", 1.4)).is_ok());
    }

    #[test]
    fn the_worst_case_may_have_an_optimum_although_the_central_values_have_none() {
        // A unit less saves h and costs 10 × 1800 / 4000 = 4.5. The worst h is the high one while
        // the average stock, 2000 + r - 270, is above 0, and the low one below that.
        let lots = shop().with("order_quantity", 4000.0).with_option("weight", 0.0);
        assert_eq!(solve(&lots).unwrap_err().kind, ErrorKind::NoOptimum);
        let best = solve(&lots.with("holding_cost", interval(4.0, 6.0))).unwrap();
        assert!((best.figure("reorder_point").unwrap() + 1730.0).abs() < 1e-4);
    }
}
