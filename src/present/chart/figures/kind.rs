//! The charts that there are, and the names by which the `charts` attribute asks for them.

use crate::model::Labelled;
use crate::models::MODELS;
use serde::Serialize;
use tsify::Tsify;

/// The curve against each decision, by its rank.
const CURVES: [Labelled; 6] = [
    Labelled { name: "cost", label: "Cost curve" },
    Labelled { name: "second-cost", label: "Cost against the second decision" },
    Labelled { name: "third-cost", label: "Cost against the third decision" },
    Labelled { name: "fourth-cost", label: "Cost against the fourth decision" },
    Labelled { name: "fifth-cost", label: "Cost against the fifth decision" },
    Labelled { name: "sixth-cost", label: "Cost against the sixth decision" },
];
pub const MOST_CURVES: usize = CURVES.len();

#[derive(Clone, Copy, PartialEq)]
pub enum Chart {
    Stock,
    Front,
    Membership,
    OtherStart,
    Lengths,
    /// The objective against the decision of this rank.
    Curve(usize),
    Parts,
    Contour,
    Surface,
    Methods,
    SecondMethods,
    /// A model's own.
    Picture(Labelled),
}

impl Chart {
    fn all() -> Vec<Self> {
        let mut all =
            vec![Self::Stock, Self::Front, Self::Membership, Self::OtherStart, Self::Lengths];
        all.extend((0..MOST_CURVES).map(Self::Curve));
        all.extend([Self::Parts, Self::Contour, Self::Surface, Self::Methods, Self::SecondMethods]);
        for picture in MODELS.iter().flat_map(|model| model.display.pictures) {
            if all.iter().all(|known| known.name() != picture.name) {
                all.push(Self::Picture(*picture));
            }
        }
        all
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::all().into_iter().find(|chart| chart.name() == name)
    }

    pub fn name(self) -> &'static str {
        self.labelled().name
    }

    fn labelled(self) -> Labelled {
        let labelled = |name, label| Labelled { name, label };
        match self {
            Self::Stock => labelled("stock", "Stock over time"),
            Self::Front => labelled("front", "Pareto front"),
            Self::Membership => labelled("membership", "Membership function"),
            Self::OtherStart => labelled("other-start", "The other start"),
            Self::Lengths => labelled("lengths", "Cycle lengths"),
            Self::Curve(rank) => CURVES[rank],
            Self::Parts => labelled("parts", "Parts of the cost"),
            Self::Contour => labelled("contour", "Contours"),
            Self::Surface => labelled("surface", "3-D surface"),
            Self::Methods => labelled("methods", "Both methods"),
            Self::SecondMethods => labelled("second-methods", "Both methods, second decision"),
            Self::Picture(picture) => picture,
        }
    }

    /// Whether it has a form that does not give the optimum away.
    pub fn can_hide_the_optimum(self) -> bool {
        matches!(self, Self::Stock | Self::Curve(_) | Self::Picture(_))
    }
}

/// A chart, as the page knows it.
#[derive(Clone, Copy, Debug, Serialize, Tsify)]
pub struct ChartKind {
    pub name: &'static str,
    pub label: &'static str,
    /// Whether it is quick enough to follow the hand within one frame.
    pub is_immediate: bool,
    /// Whether the policy being tried can be dragged on it.
    pub is_draggable: bool,
    /// Whether it belongs on the Charts tab, and not on a tab of its own.
    pub is_in_overview: bool,
}

/// Every chart of every model.
pub fn kinds() -> Vec<ChartKind> {
    use Chart::*;
    let kind = |chart: Chart| ChartKind {
        name: chart.name(),
        label: chart.labelled().label,
        is_immediate: matches!(
            chart,
            Stock | Picture(_) | Curve(_) | Parts | OtherStart | Membership | Lengths
        ),
        is_draggable: matches!(chart, Stock | Curve(_) | Parts | Contour),
        is_in_overview: !matches!(chart, Contour | Surface | Methods | SecondMethods),
    };
    Chart::all().into_iter().map(kind).collect()
}
