//! What Manna and Chaudhuri print.

use crate::model::{Finding, Paper, printed};

const UNEXPLAINED: &str = "The printed costs differ from the paper’s own equations by an unexplained \
    amount that depends on n alone. The policy is not affected.";

pub static PAPER: Paper = Paper {
    authors: "Manna and Chaudhuri",
    title: "An order level inventory model for a deteriorating item with quadratic time-varying \
            demand, shortage and partial backlogging",
    arithmetic: Some(
        "The paper keeps only the first-order term of the decay, which changes little while cycles \
         are short. Its equation (8) repeats terms; each is counted once here.",
    ),
    as_exact: |policy| policy,
    check_uncertainty: None,
    regimes: None,
    findings: &[
        Finding {
            example: "paper-no-shortages",
            source: "Table 1",
            printed: &[printed("orders", "87", 0.0), printed("objective", "25841.19", 0.01)],
            why: UNEXPLAINED,
        },
        Finding {
            example: "paper",
            source: "Table 2",
            printed: &[
                printed("orders", "47", 0.0),
                printed("service_level", "0.2441799", 3e-7),
                printed("objective", "13299.72", 0.01),
            ],
            why: UNEXPLAINED,
        },
        Finding {
            example: "paper-partial-no-shortages",
            source: "Table 3",
            printed: &[printed("orders", "75", 0.0), printed("objective", "120993.8", 0.1)],
            why: "Without shortages the share who wait cannot matter, so this table should equal \
                  Table 1.",
        },
        Finding {
            example: "paper-partial",
            source: "Table 4",
            printed: &[
                printed("orders", "30", 0.0),
                printed("service_level", "0.2298681", 3e-7),
                printed("objective", "105849.2", 0.1),
            ],
            why: "A lost sale costs so much more than holding that the optimum has no shortages, \
                  which reverses the paper’s conclusion for this case.",
        },
    ],
    tables: &[],
};
