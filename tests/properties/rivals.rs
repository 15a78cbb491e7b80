//! A search for a better policy that shares no code with the solver: it only calls `evaluate`.
//! It runs Nelder and Mead's simplex from the answer, from the neighbours of its counts, and from
//! the best of some scattered policies.

use crate::dials::{Panel, other_counts};
use crate::scenarios::Dice;
use lotlab::page::within_work;
use lotlab::{Scenario, Solution, evaluate};

/// A descent takes this many steps for each dial that turns smoothly.
const STEPS_PER_DIAL: usize = 12;
/// Long lists get no more steps than this, to keep the tests quick.
const MOST_STEPS: usize = 60;
/// A descent also ends after this much of the solver's work. Only typed models come near it.
const MOST_WORK: i64 = 2_000_000;
/// The first moves of a descent, in turns: from the answer, from a neighbour, and from afar.
const FINE: f64 = 0.003;
const MEDIUM: f64 = 0.05;
const COARSE: f64 = 0.2;
/// Each scattered start is the best of this many policies.
const SCATTERED: usize = 8;
/// How many turns they lie from the answer, for one start after another.
const SCATTERS: [f64; 2] = [0.5, 1.5];

/// What a search wants to be low.
pub type Score<'a> = &'a dyn Fn(&Solution) -> f64;

/// The results at which the descents end.
pub fn rivals(
    scenario: &Scenario,
    answer: &Solution,
    score: Score,
    dice: &mut Dice,
) -> Vec<Solution> {
    let search = Search::around(scenario, answer, score);
    let home = search.panel.settings();
    let mut ends = vec![search.descend(&home, FINE)];
    ends.extend(search.neighbours(&home).iter().map(|start| search.descend(start, MEDIUM)));
    ends.extend(SCATTERS.map(|turns| search.descend(&search.scattered(turns, dice), COARSE)));
    for policy in other_counts(&answer.policy) {
        let other = Search::around(scenario, &evaluate(scenario, &policy).unwrap(), score);
        ends.push(other.descend(&other.panel.settings(), MEDIUM));
    }
    ends.into_iter().flatten().collect()
}

/// The cost per unit short has no lower bound, so only a policy in a valley counts: one from which
/// the way to ever lower levels, each with its best order, leads over higher ground.
pub fn lies_in_a_valley(scenario: &Scenario, result: &Solution, score: Score) -> bool {
    /// The distance grows by this factor, from a hundredth of a deviation to hundreds of them.
    const GROWTH: f64 = 1.5;
    const STEPS: i32 = 27;
    if !scenario.params.contains_key("stockout_cost") {
        return true;
    }
    let names = ["reorder_point", "order_up_to"];
    let (name, level) =
        names.iter().find_map(|name| Some((name, result.policy.number(name)?))).unwrap();
    let is_free =
        |lot: &&str| result.policy.number(lot).is_some() && !scenario.params.contains_key(*lot);
    let free_lot = Some("order_quantity").filter(is_free);
    let lowest_at = |level: f64| {
        let policy = result.policy.clone().with(name, level);
        let score_of = |policy| evaluate(scenario, &policy).map_or(f64::NAN, |other| score(&other));
        let Some(lot) = free_lot else { return score_of(policy) };
        let with_lot =
            |turns: &[f64]| policy.clone().with(lot, result.order_quantity * turns[0].exp());
        simplex(&[MEDIUM], MOST_STEPS, &|turns| score_of(with_lot(turns))).score
    };
    let is_whole = level.fract() == 0.0;
    let distance = |step: i32| 0.01 * result.quantities["lead_time_demand_sd"] * GROWTH.powi(step);
    let mut levels: Vec<f64> = (0..STEPS).map(|step| level - distance(step)).collect();
    levels.iter_mut().filter(|_| is_whole).for_each(|level| *level = level.floor());
    levels.dedup();
    levels.into_iter().any(|level| lowest_at(level) >= score(result))
}

struct Search<'a> {
    scenario: &'a Scenario,
    panel: Panel<'a>,
    score: Score<'a>,
}

impl<'a> Search<'a> {
    fn around(scenario: &'a Scenario, result: &Solution, score: Score<'a>) -> Self {
        Self { scenario, panel: Panel::of(scenario, result), score }
    }

    fn result(&self, settings: &[f64]) -> Option<Solution> {
        evaluate(self.scenario, &self.panel.policy(settings)).ok()
    }

    fn score(&self, settings: &[f64]) -> f64 {
        self.result(settings).map_or(f64::INFINITY, |result| (self.score)(&result))
    }

    fn places(&self, in_steps: bool) -> Vec<usize> {
        let dials = &self.panel.dials;
        (0..dials.len()).filter(|&place| dials[place].grain.is_some() == in_steps).collect()
    }

    /// One step more or fewer on each dial that has steps, alone and with the next such dial.
    fn neighbours(&self, home: &[f64]) -> Vec<Vec<f64>> {
        let stepped = |settings: &[f64], place: usize| {
            let dial = &self.panel.dials[place];
            let step = |sign: f64| dial.allowed(home[place] + sign * dial.grain.unwrap());
            let others = [-1.0, 1.0].map(step).into_iter().filter(|other| *other != home[place]);
            let with = |other: f64| [&settings[..place], &[other], &settings[place + 1..]].concat();
            others.map(with).collect::<Vec<_>>()
        };
        let places = self.places(true);
        let alone = places.iter().flat_map(|&place| stepped(home, place));
        let paired = places.windows(2).flat_map(|pair| {
            stepped(home, pair[0]).into_iter().flat_map(|first| stepped(&first, pair[1]))
        });
        alone.chain(paired).collect()
    }

    fn scattered(&self, turns: f64, dice: &mut Dice) -> Vec<f64> {
        let draw = |_| {
            let dials = self.panel.dials.iter();
            let settings: Vec<f64> = dials
                .map(|dial| dial.turned(dial.setting, turns * (2.0 * dice.roll() - 1.0)))
                .collect();
            (self.score(&settings), settings)
        };
        let mut drawn = Vec::new();
        within_work(MOST_WORK, || drawn.extend((0..SCATTERED).map(draw)));
        drawn.into_iter().min_by(|one, other| one.0.total_cmp(&other.0)).unwrap().1
    }

    /// Turns the smooth dials downhill from `start`, by `size` at first.
    fn descend(&self, start: &[f64], size: f64) -> Option<Solution> {
        let (dials, places) = (&self.panel.dials, self.places(false));
        let settings = |turns: &[f64]| {
            let mut settings = start.to_vec();
            for (&place, &turn) in places.iter().zip(turns) {
                settings[place] = dials[place].turned(start[place], turn);
            }
            settings
        };
        // A dial on its upper bound can only turn back.
        let first_move = |&place: &usize| {
            if dials[place].turned(start[place], size) == start[place] { -size } else { size }
        };
        let moves: Vec<f64> = places.iter().map(first_move).collect();
        let steps = (STEPS_PER_DIAL * places.len()).min(MOST_STEPS);
        let mut end = vec![0.0; places.len()];
        within_work(MOST_WORK, || {
            end = simplex(&moves, steps, &|turns| self.score(&settings(turns))).at
        });
        self.result(&settings(&end))
    }
}

#[derive(Clone)]
struct Vertex {
    at: Vec<f64>,
    score: f64,
}

/// The best vertex after some steps of Nelder and Mead's method, from 0 and a move along each axis.
fn simplex(moves: &[f64], steps: usize, score: &dyn Fn(&[f64]) -> f64) -> Vertex {
    let count = moves.len();
    let vertex = |at: Vec<f64>| Vertex { score: score(&at), at };
    let corner =
        |moved: usize| (0..count).map(|axis| f64::from(axis == moved) * moves[axis]).collect();
    let mut vertices: Vec<Vertex> = (0..=count).rev().map(corner).map(vertex).collect();
    let toward = |from: &[f64], to: &[f64], share: f64| {
        vertex(from.iter().zip(to).map(|(from, to)| from + share * (to - from)).collect())
    };
    let by_score = |one: &Vertex, other: &Vertex| one.score.total_cmp(&other.score);
    for _ in 0..steps {
        vertices.sort_by(by_score);
        let (best, worst) = (vertices[0].clone(), vertices[count].clone());
        let sum = |axis: usize| vertices[..count].iter().map(|other| other.at[axis]).sum::<f64>();
        let centre: Vec<f64> = (0..count).map(|axis| sum(axis) / count as f64).collect();
        let mirrored = toward(&worst.at, &centre, 2.0);
        vertices[count] = if mirrored.score < best.score {
            std::cmp::min_by(mirrored, toward(&worst.at, &centre, 3.0), by_score)
        } else if mirrored.score < vertices[count - 1].score {
            mirrored
        } else {
            toward(&worst.at, &centre, if mirrored.score < worst.score { 1.5 } else { 0.5 })
        };
        if vertices[count].score >= worst.score {
            vertices[count] = worst;
            for other in &mut vertices[1..] {
                *other = toward(&best.at, &other.at, 0.5);
            }
        }
    }
    vertices.into_iter().min_by(by_score).unwrap()
}

#[test]
fn the_simplex_follows_a_slanted_crease_to_its_bottom() {
    let creased = |at: &[f64]| (at[0] - at[1]).abs() + (at[0] + at[1] - 2.0).powi(2);
    assert!(simplex(&[MEDIUM; 2], MOST_STEPS, &creased).score < 1e-4);
}
