//! The curves along a slice: the objective, its range, and its lines.

use crate::model::{Goal, Ledger, Line};
use crate::present::chart::figure::{Ink, Series, Stroke};
use crate::present::chart::figures::slice::{Slice, broken_at_jumps};

pub const STEPS: usize = 80;
const STEPS_WITH_FEATURES: usize = 200;
/// Pricing this many orders is slow, so their curve has fewer steps.
const MANY_ORDERS: f64 = 2000.0;
const STEPS_WITH_MANY_ORDERS: usize = 24;
/// More dots than these would merge into the curve.
const MOST_COUNT_DOTS: usize = 30;
const MOST_PACK_DOTS: u32 = 60;

/// How the curve of each part is drawn: each has its own pattern as well as its own colour.
const LOOKS: [(Stroke, Ink); 8] = [
    (Stroke::Dashed, Ink::Green),
    (Stroke::Thin, Ink::Blue),
    (Stroke::Dotted, Ink::Sky),
    (Stroke::Thin, Ink::Orange),
    (Stroke::Dotted, Ink::Purple),
    (Stroke::Dotted, Ink::Green),
    (Stroke::Dashed, Ink::Orange),
    (Stroke::Dashed, Ink::Purple),
];
const LOOK_OF_TRADE: (Stroke, Ink) = (Stroke::Dashed, Ink::Sky);

/// The ledger at each position along a slice, where it has one.
struct Samples {
    positions: Vec<f64>,
    ledgers: Vec<Option<Ledger>>,
}

impl Samples {
    fn values(&self, of: impl Fn(&Ledger) -> f64) -> Vec<f64> {
        self.ledgers.iter().map(|ledger| ledger.as_ref().map_or(f64::NAN, &of)).collect()
    }
}

/// During a drag, half the points will do.
pub fn all(slice: &Slice, across: [f64; 2], with_parts: bool, is_dragged: bool) -> Vec<Series> {
    let (problem, goal) = (slice.problem, slice.problem.goal());
    let positions =
        slice.positions(across, if is_dragged { steps(slice) / 2 } else { steps(slice) });
    let ledgers = positions.iter().map(|at| problem.ledger(&slice.point(*at)).ok()).collect();
    let samples = Samples { positions, ledgers };
    let positions = &samples.positions;
    let totals = samples.values(|ledger| goal.signed(ledger.loss()));
    let ranges: Option<Vec<[f64; 2]>> =
        positions.iter().map(|at| problem.range(&slice.point(*at), 0.0)).collect();
    let name = match goal {
        _ if ranges.is_some() => "Objective",
        Goal::Cost => "Total",
        Goal::Profit => "Profit",
    };
    let mut series = vec![
        Series::new(
            name,
            Stroke::Bold,
            Ink::Main,
            broken_at_jumps(positions, totals.iter().copied()),
        )
        .main(),
    ];
    if !slice.is_whole() {
        series.extend(whole_packs(slice, across[1]));
    } else if positions.len() <= MOST_COUNT_DOTS {
        series.push(Series::new(
            "",
            Stroke::Dots,
            Ink::Main,
            positions.iter().copied().zip(totals),
        ));
    }
    if let Some(ranges) = ranges {
        let tops = positions.iter().zip(&ranges).map(|(at, [_, high])| (*at, *high));
        let band = Series::new("Best to worst case", Stroke::Band, Ink::Muted, tops);
        series.push(band.above(ranges.iter().map(|[low, _]| *low)));
    }
    if with_parts {
        series.extend(parts(problem.lines(), &samples));
    }
    series
}

fn steps(slice: &Slice) -> usize {
    if slice.has_features() {
        STEPS_WITH_FEATURES
    } else if slice.is_whole() && slice.position() > MANY_ORDERS {
        STEPS_WITH_MANY_ORDERS
    } else {
        STEPS
    }
}

fn whole_packs(slice: &Slice, end: f64) -> Option<Series> {
    let pack = slice.axis.grain.filter(|pack| end / pack <= MOST_PACK_DOTS.into())?;
    let lots = (1..=MOST_PACK_DOTS).map(|packs| f64::from(packs) * pack);
    let allowed = lots.filter(|lot| (slice.axis.lower..=slice.axis.upper).contains(lot));
    Some(Series::new(
        "Whole packs",
        Stroke::Dots,
        Ink::Main,
        allowed.map(|lot| (lot, slice.objective(lot))),
    ))
}

/// Income is drawn upward, like the costs, so that sizes compare.
fn parts(lines: &[Line], samples: &Samples) -> Vec<Series> {
    let is_netted =
        |line: &&Line| lines.iter().any(|income| income.net.is_some_and(|net| net.less == *line));
    let mut looks = LOOKS.into_iter().cycle();
    let mut series = Vec::new();
    for &line in lines.iter().filter(|line| !is_netted(line)) {
        let amounts = samples.values(|ledger| match line.net {
            Some(net) => -ledger[line] - ledger[*net.less],
            None if line.is_income => -ledger[line],
            None => ledger[line],
        });
        let is_trade = line == Line::REVENUE || line == Line::PURCHASES;
        let (stroke, ink) =
            if is_trade { LOOK_OF_TRADE } else { looks.next().unwrap_or(LOOK_OF_TRADE) };
        if amounts.iter().any(|amount| amount.abs() > 0.0) {
            let label = line.net.map_or(line.label, |net| net.label);
            series.push(Series::new(
                label,
                stroke,
                ink,
                broken_at_jumps(&samples.positions, amounts),
            ));
        }
    }
    series
}
