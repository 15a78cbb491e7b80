//! What Bhunia and co-authors print.

use crate::model::{Changes, Finding, Paper, PaperTable, printed};

pub static PAPER: Paper = Paper {
    authors: "Bhunia et al.",
    title: "A memo on stock model with partial backlogging under delay in payments",
    arithmetic: Some(
        "The paper lets revenue earn interest until the stock runs out, whatever the credit period, \
         and drops the interest on early sales after t₁. In the exact model each sale earns from its \
         day until the supplier is paid.",
    ),
    as_exact: |policy| policy,
    check_uncertainty: Some(|inputs| inputs.limit_uncertainty("known numbers only", |_, _| false)),
    regimes: Some(super::mechanics::regimes),
    findings: &[Finding {
        example: "paper",
        source: "Table 1, scenario 3",
        printed: &[
            printed("stockout_time", "1.7466", 1e-3),
            printed("cycle_time", "1.8251", 1e-3),
            printed("objective", "243.90", 0.1),
        ],
        why: "The stock is gone well before the supplier is paid, so the paper counts too little \
              interest; its policy is still close to the best. It solves scenario 3 without its \
              stated condition M ≤ T, and so does LotLab.",
    }],
    tables: &[
        PaperTable {
            label: "Bhunia et al., Table 2",
            examples: &["paper"],
            parameters: &["markup"],
            changes: Changes::Values(&[1.25, 1.3, 1.35, 1.4, 1.45, 1.5, 1.55]),
            relative: false,
            note: "The printed profits reproduce within 0.1, and the times within 0.001. The printed \
                   peak stock of 326.65, at a mark-up of 1.30, does not.",
        },
        PaperTable {
            label: "Bhunia et al., Table 3",
            examples: &["paper"],
            parameters: &[
                "holding_cost",
                "shortage_cost",
                "lost_sale_cost",
                "ordering_cost",
                "demand_scale",
                "demand_shape",
                "unit_cost",
                "stock_threshold",
            ],
            changes: Changes::Percents(&[-20.0, -10.0, 10.0, 20.0]),
            relative: true,
            note: "The printed table was computed at a mark-up of 1.40, not the stated 1.25. Its row \
                   for β + 20% has a negative backlog, where the optimum is T = t₂. Its row for \
                   α + 20%, and its peak stock at Q₀ − 20%, do not reproduce.",
        },
    ],
};
