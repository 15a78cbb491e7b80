//! What each chart shows.

mod cost;
mod front;
mod methods;
mod picture;
mod slice;
mod stock;
mod surface;
mod tables;
mod thumbnail;
mod trial;
mod variations;

pub use front::front_chart;
pub use tables::{abc_curve, sales_chart};
pub use thumbnail::{formula_picture, value_picture};
pub use trial::{dragged_policy, first_guess};
pub use variations::{sweep_centres, sweep_charts, tornado_chart};

use super::figure::{Extent, Figure};
use crate::error::{Error, Result};
use crate::model::Line;
use crate::present::text::answer::open_decisions;
use crate::present::text::{Study, alternatives};
use crate::solve::{Problem, WORK_FOR_ONE, within};
use crate::spec::Method;

/// The curve against each decision, by its rank.
const CURVES: [&str; 6] =
    ["cost", "second-cost", "third-cost", "fourth-cost", "fifth-cost", "sixth-cost"];

fn rank_of(curve: &str) -> Option<usize> {
    CURVES.iter().position(|name| *name == curve)
}

/// The charts that a study has. All come from [`chart`], but for `front`: see [`front_chart`].
pub fn chart_names(study: &Study) -> Result<Vec<&'static str>> {
    let (problem, result) = (Problem::new(&study.spec)?, &study.result);
    let is_free = result.figure("equal_orders").is_some();
    let mut open = open_decisions(&problem, result);
    open.truncate(if problem.is_listed() { usize::from(is_free) } else { CURVES.len() });
    let (has_second, lines) = (open.len() > 1, problem.lines());
    let has_methods = !is_free
        && problem.inputs.chosen.is_empty()
        && problem.inputs.model.paper.is_some_and(|paper| paper.arithmetic.is_some())
        && [Method::Exact, Method::Published].iter().all(|method| {
            Problem::new(&study.spec.clone().by(*method))
                .is_ok_and(|other| other.decisions[0] == problem.decisions[0])
        });
    let pictures = problem.inputs.model.display.pictures;
    // A target leaves the objective no dip to show, and its pictures tell the story.
    let has_dip = problem.first.explanation().is_none()
        || is_free
        || problem.lines().contains(&Line::SHORTAGE);
    let offered = [
        ("stock", pictures.is_empty()),
        ("front", result.weight.is_some() && !study.hidden),
        ("membership", result.membership.is_some() && !study.hidden),
        ("other-start", alternatives::other_start(study, &problem).is_some() && !study.hidden),
        ("lengths", is_free && !study.hidden),
    ];
    let curves = open.iter().map(|rank| (CURVES[*rank], has_dip));
    let last = [
        (
            "parts",
            lines.contains(&Line::PURCHASES)
                && !lines.contains(&Line::REVENUE)
                && !open.is_empty()
                && !study.hidden,
        ),
        ("contour", has_second && has_dip && !study.hidden),
        ("surface", has_second && has_dip && !study.hidden),
        ("methods", has_methods && !study.hidden),
        ("second-methods", has_methods && has_second && !study.hidden),
    ];
    Ok(pictures
        .iter()
        .map(|name| (*name, true))
        .chain(offered)
        .chain(curves)
        .chain(last)
        .filter(|entry| entry.1)
        .map(|entry| entry.0)
        .collect())
}

/// One chart of a study. During a drag, `hold` keeps the axes still for as long as they fit.
pub fn chart(study: &Study, name: &str, hold: Option<Extent>) -> Result<Figure> {
    let missing = || Error::input("chart", format!("This scenario has no chart “{name}”."));
    if !chart_names(study)?.contains(&name) {
        return Err(missing());
    }
    within(WORK_FOR_ONE, || match name {
        "stock" => stock::stock(study, hold),
        "other-start" => stock::other_start(study, hold),
        "lengths" => Ok(stock::lengths(study)),
        "membership" => Ok(front::membership(study, hold)),
        "parts" => cost::cost(study, 0, true, hold),
        "contour" | "surface" => surface::surface(study, name == "surface", hold),
        "methods" => methods::methods(study, 0),
        "second-methods" => methods::methods(study, 1),
        _ => rank_of(name).map_or_else(
            || picture::picture(study, name, hold),
            |rank| cost::cost(study, rank, false, hold),
        ),
    })
}
