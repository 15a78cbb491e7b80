//! What Dutta and Kumar print.

use crate::model::{Changes, Finding, Paper, PaperTable, printed};
use crate::spec::Policy;

/// The exact method has one stock-out time, and takes the middle of the paper's two.
fn with_one_stockout(policy: Policy) -> Policy {
    match (policy.number("stockout_time_low"), policy.number("stockout_time_high")) {
        (Some(low), Some(high)) => Policy::default().with("stockout_time", 0.5 * (low + high)),
        _ => policy,
    }
}

pub static PAPER: Paper = Paper {
    authors: "Dutta and Kumar",
    title: "A partial backlogging inventory model for deteriorating items with time-varying demand \
            and holding cost: An interval number approach",
    arithmetic: Some(
        "The paper cuts the series for the holding cost too early. What is left, μβt₁³/(6θ), grows \
         without bound as θ falls; the true leading part is μ(α₀t₁³/6 + βt₁⁴/8).",
    ),
    as_exact: with_one_stockout,
    check_uncertainty: Some(super::published::check_uncertainty),
    regimes: None,
    findings: &[
        Finding {
            example: "paper",
            source: "Section 6.1",
            printed: &[
                printed("stockout_time", "0.6554", 1e-4),
                printed("cycle_time", "1.3103", 1e-4),
                printed("objective", "65.4931", 1e-4),
            ],
            why: "With θ this small the paper’s holding term is far too large, so its policy holds \
                  stock too briefly and orders too often.",
        },
        Finding {
            example: "paper-intervals",
            source: "Section 6.2",
            printed: &[
                printed("stockout_time_low", "0.5364", 1e-4),
                printed("stockout_time_high", "0.6304", 1e-4),
                printed("objective", "65.9711", 1e-4),
                printed("range_low", "46.2104", 1e-4),
                printed("range_high", "85.7318", 1e-4),
            ],
            why: "The paper gives each end of the range a stock-out time of its own; the exact method \
                  must choose one, and prices the paper’s policy at the middle of the two. The two \
                  ends share no variable, so Table 3 has one efficient point, and its rows for \
                  weights 0 and 1 are dominated. The printed 4.5t² + 3.6t³ should read 0.45t² + \
                  0.36t³; the results use the right values.",
        },
    ],
    tables: &[PaperTable {
        label: "Dutta and Kumar, Table 4",
        examples: &["paper-intervals"],
        parameters: &[
            "holding_slope",
            "unit_cost",
            "shortage_cost",
            "lost_sale_cost",
            "initial_demand",
            "demand_growth",
            "shortage_demand",
            "deterioration",
            "impatience",
        ],
        changes: Changes::Percents(&[-20.0, -10.0, 10.0, 20.0]),
        relative: false,
        note: "All 36 printed rows reproduce. The printed 82.7992, at c₅ = 8, has two digits swapped. \
               Cost falls as θ rises only because the paper’s holding term divides by θ.",
    }],
};
