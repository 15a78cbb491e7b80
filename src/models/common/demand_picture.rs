//! A picture of random demand, in which what exceeds a stock level is shaded as short.

use crate::model::{Guideline, Look, Picture, Trace, columns};
use crate::numeric::distribution::Distribution;
use crate::numeric::{distinct, evenly};

/// The picture reaches this many deviations from the mean, beyond which a density looks like zero.
const DEVIATIONS_SHOWN: f64 = 4.0;
/// Demand with no spread still gets a width: this share of its mean, and never quite nothing.
const LEAST_REACH_SHARE: f64 = 0.05;
const LEAST_REACH: f64 = 1e-9;
/// More columns than this are too thin to tell apart, so they are drawn as a curve.
const MOST_COLUMNS: f64 = 120.0;
/// Half a column's width, as a share of the way to the next, which leaves a gap between them.
const HALF_COLUMN: f64 = 0.4;
/// Enough for a bell to look smooth.
const CURVE_STEPS: usize = 160;

/// The demands at which a distribution is drawn.
struct Places {
    demands: Vec<f64>,
    /// Half the width of a column, or `None` for a curve.
    half_width: Option<f64>,
}

/// The picture without its title and summary. `label` names the level.
pub fn demand_picture(demand: &Distribution, level: f64, label: &'static str) -> Picture {
    let Places { demands, half_width } = places(demand, level);
    let outline = |is_in: &dyn Fn(f64) -> bool| {
        let heights = demands.iter().filter(|at| is_in(**at)).map(|at| (*at, demand.density(*at)));
        match half_width {
            Some(half) => columns(heights, [-half, half]),
            None => heights.collect(),
        }
    };
    // The two parts of a curve meet at the level, but a column there is not short.
    let is_curve = half_width.is_none();
    let short = outline(&|at| at > level || (at == level && is_curve));
    Picture {
        x_label: "Demand (units)",
        y_label: if is_curve { "Density" } else { "Probability" },
        is_counted: demand.is_whole(),
        traces: vec![
            Trace::new("Enough", Look::Stock, outline(&|at| at <= level)),
            Trace::new("Short", Look::Short, short),
        ],
        guides: vec![Guideline::upright(label, level)],
        ..Picture::default()
    }
}

fn places(demand: &Distribution, level: f64) -> Places {
    let mean = demand.mean();
    let reach =
        (DEVIATIONS_SHOWN * demand.deviation()).max(LEAST_REACH_SHARE * mean).max(LEAST_REACH);
    let [low, high] = [(mean - reach).min(level), (mean + reach).max(level)];
    let curve = |demands: &[f64]| Places { demands: distinct(demands), half_width: None };
    match demand {
        Distribution::Table(rows) => {
            let demands = distinct(&rows.iter().map(|[demand, _]| *demand).collect::<Vec<_>>());
            let gap = demands.windows(2).map(|pair| pair[1] - pair[0]).fold(reach, f64::min);
            Places { demands, half_width: Some(HALF_COLUMN * gap) }
        }
        Distribution::Poisson { .. } if high - low <= MOST_COLUMNS => {
            let [first, last] = [low.max(0.0).floor(), high.ceil() + 1.0];
            let demands = evenly(first, last, (last - first) as usize).collect();
            Places { demands, half_width: Some(HALF_COLUMN) }
        }
        Distribution::Uniform { low, high } => curve(&[*low, level.clamp(*low, *high), *high]),
        _ => curve(&evenly(low, high, CURVE_STEPS).chain([level]).collect::<Vec<_>>()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_two_parts_of_a_curve_meet_at_the_level() {
        let picture = demand_picture(&Distribution::Uniform { low: 0.0, high: 4.0 }, 3.0, "Order");
        assert_eq!(picture.traces[0].points, [(0.0, 0.25), (3.0, 0.25)]);
        assert_eq!(picture.traces[1].points, [(3.0, 0.25), (4.0, 0.25)]);
    }
}
