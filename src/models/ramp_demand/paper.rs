//! What Karmakar and Dutta Choudhury print. Their equations are exact, so the methods agree.

use crate::model::{Changes, Finding, Paper, PaperTable, printed};

pub static PAPER: Paper = Paper {
    authors: "Karmakar and Dutta Choudhury",
    title: "Inventory models with ramp-type demand for deteriorating items with partial backlogging \
            and time-varing holding cost",
    arithmetic: None,
    as_exact: |policy| policy,
    check_uncertainty: None,
    regimes: None,
    findings: &[
        Finding {
            example: "paper",
            source: "Section 7, starting with stock",
            printed: &[
                printed("stockout_time", "0.949076", 1e-6),
                printed("order_quantity", "6.8775", 1e-4),
                printed("objective", "0.207622", 1e-6),
            ],
            why: "The printed policy is the optimum, but the printed cost is not what the paper’s \
                  equations give for it.",
        },
        Finding {
            example: "paper-shortage-first",
            source: "Section 7, starting with a shortage",
            printed: &[
                printed("delivery_time", "0.141333", 1e-6),
                printed("order_quantity", "6.87141", 1e-5),
                printed("objective", "3.44586", 1e-5),
            ],
            why: "The printed quantity and cost are right for the printed time, but an earlier \
                  delivery is better. With both starts priced correctly, starting with a shortage \
                  is the cheaper one.",
        },
    ],
    tables: &[PaperTable {
        label: "Karmakar and Dutta Choudhury, Section 8",
        examples: &["paper", "paper-shortage-first"],
        parameters: &[
            "shortage_cost",
            "unit_cost",
            "lost_sale_cost",
            "holding_cost",
            "holding_slope",
            "deterioration",
        ],
        changes: Changes::Percents(&[-50.0, -25.0, 25.0, 50.0]),
        relative: false,
        note: "The printed table rests on the figures of Section 7 and does not reproduce. In it \
               some optimal costs fall as a cost rate rises, which cannot happen.",
    }],
};
