//! Which charts a study has, and which file makes each.

use super::kind::{Chart, MOST_CURVES};
use super::{cost, lengths, membership, methods, picture, stock, surface};
use crate::error::{Error, Result};
use crate::model::Line;
use crate::present::chart::figure::{Extent, Figure};
use crate::present::study::{Solved, Study};
use crate::solve::{Problem, WORK_FOR_ONE, within};
use crate::spec::Method;

/// The charts that a study has. All come from [`chart`], but for `front`, which needs more results.
pub fn chart_names(study: &Study) -> Vec<&'static str> {
    offered(study).into_iter().map(Chart::name).collect()
}

fn offered(Study { best, hidden, .. }: &Study) -> Vec<Chart> {
    let display = &best.model().display;
    let has_line = |line| best.problem.lines().contains(&line);
    let is_free = best.with_equal_cycles().is_some();
    let mut open = best.open_ranks();
    if best.problem.is_listed() {
        // A list has no curve, but a free schedule shows that of equal cycles.
        open.truncate(if is_free { 1 } else { 0 });
    }
    // A target leaves the objective no dip to show, and its pictures tell the story.
    let has_dip = best.case.explanation().is_none() || is_free || has_line(Line::SHORTAGE);
    let has_second = open.len() > 1;
    let has_methods = !is_free && has_both_methods(best);

    let mut charts: Vec<Chart> = display.pictures.iter().copied().map(Chart::Picture).collect();
    let mut offer = |chart: Chart, applies: bool| {
        if applies && (!hidden || chart.can_hide_the_optimum()) {
            charts.push(chart);
        }
    };
    offer(Chart::Stock, display.pictures.is_empty());
    offer(Chart::Front, best.result.weight.is_some());
    offer(Chart::Membership, best.result.membership.is_some());
    offer(
        Chart::OtherStart,
        (display.other_start)(best.spec()).is_some_and(|other| Problem::new(&other).is_ok()),
    );
    offer(Chart::Lengths, is_free);
    for rank in open.iter().filter(|rank| **rank < MOST_CURVES) {
        offer(Chart::Curve(*rank), has_dip);
    }
    offer(Chart::Parts, has_line(Line::PURCHASES) && !has_line(Line::REVENUE) && !open.is_empty());
    offer(Chart::Contour, has_second && has_dip);
    offer(Chart::Surface, has_second && has_dip);
    offer(Chart::Methods, has_methods);
    offer(Chart::SecondMethods, has_methods && has_second);
    charts
}

/// Whether the paper has an arithmetic of its own for these inputs, with the same first decision.
fn has_both_methods(best: &Solved) -> bool {
    let other = if best.spec().method == Method::Exact { Method::Published } else { Method::Exact };
    best.problem.inputs.chosen.is_empty()
        && best.model().paper.is_some_and(|paper| paper.arithmetic.is_some())
        && Problem::new(&best.spec().clone().by(other))
            .is_ok_and(|other| other.decisions.first() == best.problem.decisions.first())
}

/// One chart of a study. During a drag, `hold` keeps the axes still for as long as they fit.
pub fn chart(study: &Study, name: &str, hold: Option<Extent>) -> Result<Figure> {
    let missing = || Error::input("chart", format!("This scenario has no chart “{name}”."));
    let chart =
        offered(study).into_iter().find(|chart| chart.name() == name).ok_or_else(missing)?;
    within(WORK_FOR_ONE, || match chart {
        Chart::Stock => stock::stock(study, hold),
        Chart::Front => Err(missing()),
        Chart::Membership => Ok(membership::membership(study, hold)),
        Chart::OtherStart => stock::other_start(study, hold),
        Chart::Lengths => Ok(lengths::lengths(study)),
        Chart::Curve(rank) => cost::cost(study, rank, cost::Subject::Objective, hold),
        Chart::Parts => cost::cost(study, 0, cost::Subject::Parts, hold),
        Chart::Contour | Chart::Surface => surface::surface(study, chart == Chart::Surface, hold),
        Chart::Methods => methods::methods(study, 0),
        Chart::SecondMethods => methods::methods(study, 1),
        Chart::Picture(own) => picture::picture(study, own.name, hold),
    })
}
