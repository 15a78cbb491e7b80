//! The local optima of the true criterion, for a level and perhaps one more decision.
//!
//! Planning for given values cannot find them. The optimum often lies where two worst cases tie,
//! and a best case that moves with the policy makes several valleys. So the criterion is sampled at
//! the model's stops, each level with its best second decision, and each dip is followed to its
//! bottom. Ground that falls all the way to an end of the level's axis is no valley.

use super::case::Case;
use super::descent::Descent;
use super::nested::Found;
use super::uncertainty::Uncertainty;
use crate::model::Surveyed;
use crate::numeric::{Sample, distinct, evenly};

// The last step of a descent, as a share of the width of its dip.

/// Enough to tell one level from the next.
const ROUGHLY: f64 = 1e-3;
/// Gives even a kink ten digits.
const CLOSELY: f64 = 1e-10;
/// A polish starts from a narrow dip, and its criterion has eight digits.
const IN_POLISH: f64 = 1e-5;

/// The first step from a decision that is near its best, as a share of its size.
const FIRST_STEP: f64 = 0.01;
/// If the stops show no valley, each gap is cut into this many, to look for a shallow one.
const SECOND_LOOK: usize = 6;
/// Rounding the second decision ripples the loss along a whole level. A ripple that is longer than
/// this many levels goes with orders so large that a unit of them hardly counts.
const LONGEST_RIPPLE: usize = 12;
/// A dip that is no deeper than this share of the loss is rounding, on level ground.
const ROUNDING: f64 = 1e-11;

pub struct Valleys<'a> {
    case: &'a Case,
    criterion: &'a Uncertainty,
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

impl<'a> Valleys<'a> {
    pub fn new(case: &'a Case, criterion: &'a Uncertainty) -> Self {
        Self { case, criterion }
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
        self.follow(near, IN_POLISH, &|descent| descent.around(near[0], FIRST_STEP * size))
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
            let descend =
                |descent: &Descent| descent.within(dip.map(|stop| descent.sample(stop.at)));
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
        let losses: Vec<f64> = stops.iter().map(|&second| self.loss(&[level, second])).collect();
        let is_lowest = |&place: &usize| {
            (place == 0 || losses[place] < losses[place - 1])
                && losses.get(place + 1).is_none_or(|next| losses[place] <= *next)
        };
        let bottom = |place: usize| self.completed(&[level, stops[place]], ROUGHLY);
        Station { level, bottoms: (0..stops.len()).filter(is_lowest).map(bottom).collect() }
    }

    /// Descends along the level, with the second decision kept in the valley that it has at `start`.
    fn follow(
        &self,
        start: &[f64],
        finest: f64,
        descend: &dyn Fn(&Descent) -> Sample,
    ) -> Option<Found> {
        let space = &self.case.outline.space;
        let at_level = |level: f64| self.completed(&[&[level], &start[1..]].concat(), finest);
        let axis = space.axis(&[]);
        let descent = Descent { axis: &axis, finest, loss: &|level| at_level(level).loss() };
        let mut bottom = descend(&descent);
        if space.count() > 1 && space.decisions.iter().all(|decision| decision.is_count) {
            bottom = descent.past_ripples(bottom, LONGEST_RIPPLE);
        }
        let is_inside = axis.lower < bottom.at && bottom.at < axis.upper;
        (is_inside && bottom.value.is_finite()).then(|| at_level(bottom.at))
    }

    /// The point with its second decision, if it has one, moved to the bottom of its valley.
    fn completed(&self, point: &[f64], finest: f64) -> Found {
        let &[level, second] = point else { return self.priced(point.to_vec()) };
        let axis = self.case.outline.space.axis(&[level]);
        let descent = Descent { axis: &axis, finest, loss: &|second| self.loss(&[level, second]) };
        let bottom = descent.around(second, FIRST_STEP * second);
        Found::new(vec![level, bottom.at], bottom.value)
    }

    fn loss(&self, point: &[f64]) -> f64 {
        self.case.loss(Some(self.criterion), point)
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
