//! The released form of saved work.

use super::scenario::Scenario;
use crate::error::Result;
use crate::features::sharing::{Document, PageState};
use crate::spec::Policy;
use crate::units::UnitNames as Units;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use tsify::Tsify;

/// How the page shows a scenario. Every key may be left out.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct View {
    /// The text of each field, where it is not just the value written out.
    pub typed: BTreeMap<String, String>,
    /// The names of the units.
    pub units: Units,
    /// The open tab.
    pub tab: String,
    /// The policy being tried.
    pub trial: Option<Policy>,
    /// The scenario pinned for comparison.
    pub pinned: Option<Scenario>,
    /// Whether the optimum waits to be revealed.
    pub hide_optimum: bool,
    /// Whether type is large and lines are thick.
    pub presentation: bool,
    /// The open step of the model's lesson, from 0.
    pub lesson_step: Option<u8>,
    /// The steps of the sensitivity table, in per cent.
    pub percents: Option<Vec<f64>>,
    /// Whether the sensitivity table shows per cent changes rather than values.
    pub relative: bool,
    /// The parameter being swept.
    pub sweep: Option<String>,
    /// The paper's table being shown, from 0.
    pub paper_table: Option<u8>,
    /// The inputs to show; all of them if absent.
    pub inputs: Option<Vec<String>>,
    /// The inputs that cannot be changed; `["all"]` locks every one.
    pub locked: Vec<String>,
    /// The charts to show, in place of the tabs.
    pub charts: Option<Vec<String>>,
    /// Whether the toolbar is left out.
    pub bare: bool,
}

/// A scenario, and how the page was showing it. In JSON the view is one more key of the scenario.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Saved {
    /// The inputs, in numbers. Their text is in the view, and so is the name of their time unit.
    #[serde(flatten)]
    pub scenario: Scenario,
    /// The state of the page.
    pub view: View,
}

impl From<Document> for Saved {
    fn from(Document { spec, calendar, view: state, .. }: Document) -> Self {
        let mut view = View::from(state);
        if let Some(unit) = calendar.unit {
            view.units.time = unit.name().into();
        }
        Self { scenario: spec.into(), view }
    }
}

impl From<PageState> for View {
    fn from(state: PageState) -> Self {
        Self {
            typed: state.typed,
            units: state.units,
            tab: state.tab,
            trial: state.trial,
            pinned: state.pinned.map(Scenario::from),
            hide_optimum: state.hide_optimum,
            presentation: state.presentation,
            lesson_step: state.lesson_step,
            percents: state.percents,
            relative: state.relative,
            sweep: state.sweep,
            paper_table: state.paper_table,
            inputs: state.inputs,
            locked: state.locked,
            charts: state.charts,
            bare: state.bare,
        }
    }
}

/// Reads a scenario file in UTF-8 or UTF-16, with or without a byte-order mark.
pub fn open_file(bytes: &[u8]) -> Result<Saved> {
    Document::from_file(bytes).map(Saved::from)
}

/// Reads a link's fragment, or a whole address that ends in one.
pub fn open_link(link: &str) -> Result<Saved> {
    Document::from_link(link).map(Saved::from)
}
