//! The working behind an answer, as a tutor would write it.

mod conditions;
mod export;
mod given;
mod lines;
mod pace;
mod tables;

pub use export::Working;
pub use given::ConvertedText;

use crate::derivation::Derivation;
use crate::present::study::Study;

/// The working behind a study's optimum.
pub fn working(study: &Study, texts: &[ConvertedText]) -> Working {
    let best = &study.best;
    let mut derivation = Derivation::default();
    given::write(study, texts, &mut derivation);
    let is_known = *best.spec() == best.spec().crisp();
    let algorithm = best
        .case
        .mechanics
        .algorithm()
        .filter(|_| is_known && best.problem.inputs.chosen.is_empty());
    let is_worked_out =
        algorithm.is_some_and(|own| own.work_out(&best.case.centre, &best.point, &mut derivation));
    if !is_worked_out {
        conditions::write(best, &mut derivation);
        lines::write(best, is_known, &mut derivation);
    }
    Working::of(&derivation, study)
}
