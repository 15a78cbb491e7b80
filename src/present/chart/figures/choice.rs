//! Which charts a study has, and which file makes each.

use super::kind::{Chart, MOST_CURVES};
use super::{cost, lengths, membership, methods, picture, stock, surface};
use crate::error::{Error, Result};
use crate::model::{Leading, Line};
use crate::present::chart::change::Before;
use crate::present::chart::figure::Figure;
use crate::present::study::{Solved, Study};
use crate::solve::{Problem, WORK_FOR_ONE, within};
use crate::spec::Method;

/// The charts that a study has, the most telling first. All come from [`chart`], but for `front`,
/// which needs more results.
pub fn chart_names(study: &Study) -> Vec<&'static str> {
    let mut charts = offered(study);
    charts.sort_by_key(|chart| precedence(&study.best, *chart));
    charts.into_iter().map(Chart::name).collect()
}

/// Why a chart comes early, the strongest reason first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Precedence {
    ShowsUncertainty,
    ShowsChosenParameter,
    LeadsItsModel,
    None,
}

fn precedence(best: &Solved, chart: Chart) -> Precedence {
    match chart {
        Chart::Front | Chart::Membership => Precedence::ShowsUncertainty,
        Chart::Curve(rank) if rank >= best.own_point().len() => Precedence::ShowsChosenParameter,
        Chart::Curve(0) if best.model().display.leading == Leading::CostCurve => {
            Precedence::LeadsItsModel
        }
        _ => Precedence::None,
    }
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

/// One chart of a study. While the optimum is hidden, it neither shows a trace nor leaves one.
pub fn chart(study: &Study, name: &str, before: Before) -> Result<Figure> {
    if !study.hidden {
        return made(study, name, before);
    }
    let figure = made(study, name, Before { trace: None, ..before })?;
    Ok(Figure { fitted: None, ..figure })
}

fn made(study: &Study, name: &str, before: Before) -> Result<Figure> {
    let missing = || Error::input("chart", format!("This scenario has no chart “{name}”."));
    let chart =
        offered(study).into_iter().find(|chart| chart.name() == name).ok_or_else(missing)?;
    within(WORK_FOR_ONE, || match chart {
        Chart::Stock => stock::stock(study, before),
        Chart::Front => Err(missing()),
        Chart::Membership => Ok(before.frame_whole(membership::membership(study))),
        Chart::OtherStart => stock::other_start(study, before),
        Chart::Lengths => Ok(before.frame_whole(lengths::lengths(study))),
        Chart::Curve(rank) => cost::cost(study, rank, cost::Subject::Objective, before),
        Chart::Parts => cost::cost(study, 0, cost::Subject::Parts, before),
        Chart::Contour => surface::surface(study, false, before),
        Chart::Surface => surface::surface(study, true, Before { trace: None, ..before }),
        Chart::Methods => methods::methods(study, 0, before),
        Chart::SecondMethods => methods::methods(study, 1, before),
        Chart::Picture(own) => Ok(before.frame_whole(picture::picture(study, own.name)?)),
    })
}
