//! Results in words and tables, for people to read.

pub mod alternatives;
pub mod answer;
pub mod comparison;
pub mod details;
pub mod equations;
pub mod formulas;
pub mod labels;
pub mod lesson;
pub mod table;
pub mod variations;
mod wording;
pub mod working;

use crate::solve::Solution;
use crate::spec::Spec;
use crate::units::{Calendar, UnitNames};
use serde::Deserialize;
use tsify::Tsify;

/// A scenario with its best policy.
#[derive(Clone, Debug, Deserialize, Tsify)]
pub struct Solved {
    /// The inputs.
    #[serde(rename = "scenario")]
    #[tsify(type = "Scenario")]
    pub spec: Spec,
    /// The optimum.
    pub result: Solution,
}

/// All that the page has on its desk: what reports and charts are made from.
#[derive(Clone, Debug, Deserialize, Tsify)]
pub struct Study {
    /// The inputs.
    #[serde(rename = "scenario")]
    #[tsify(type = "Scenario")]
    pub spec: Spec,
    /// The optimum.
    pub result: Solution,
    /// The names of the units.
    pub units: UnitNames,
    /// The unit of time, and the working year.
    #[serde(default)]
    pub calendar: Calendar,
    /// The result of a policy being tried.
    pub trial: Option<Solution>,
    /// An earlier scenario, pinned for comparison.
    pub pinned: Option<Solved>,
    /// Whether the optimum must not be given away.
    pub hidden: bool,
    /// The names of the two decisions that the surface is drawn over, if not the first two.
    #[serde(default)]
    #[tsify(optional)]
    pub plane: Option<[String; 2]>,
}

impl Study {
    /// Solves a scenario, with nothing tried, pinned or hidden.
    pub fn of(spec: Spec) -> crate::error::Result<Self> {
        let result = crate::solve::solve(&spec)?;
        Ok(Self {
            spec,
            result,
            units: UnitNames::default(),
            calendar: Calendar::default(),
            trial: None,
            pinned: None,
            hidden: false,
            plane: None,
        })
    }
}
