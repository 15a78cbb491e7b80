//! What Kumar prints.

use crate::model::{Finding, Paper, Printed, printed};

const CRISP: &[Printed] = &[
    printed("stockout_time", "1.5228", 1e-4),
    printed("cycle_time", "1.5871", 1e-4),
    printed("objective", "80.2626", 1e-4),
];

pub static PAPER: Paper = Paper {
    authors: "Kumar",
    title: "Optimal policies for inventory model with shortages, time-varying holding and ordering \
            costs in trapezoidal fuzzy environment",
    arithmetic: Some(
        "The paper’s holding term is ah/(6θ) as printed and ahθ/6 as computed; the true leading part \
         is aht₁⁴/8. Its order quantity leaves out the units that spoil.",
    ),
    as_exact: |policy| policy,
    check_uncertainty: Some(super::published::check_uncertainty),
    regimes: None,
    findings: &[
        Finding {
            example: "paper",
            source: "Section 6.1",
            printed: CRISP,
            why: "The printed figures follow only from ahθ/6, which makes holding nearly free, so \
                  the paper’s policy keeps stock too long.",
        },
        Finding {
            example: "as-printed",
            source: "Section 6.1, by equation (7) as printed",
            printed: CRISP,
            why: "Equation (7) prints ah/(6θ), which makes holding far too dear. The paper’s own \
                  figures were computed with ahθ/6.",
        },
        Finding {
            example: "paper-fuzzy",
            source: "Section 6.2",
            printed: &[
                printed("stockout_time", "1.132", 1e-3),
                printed("cycle_time", "1.550", 1e-3),
                printed("objective", "102.0", 0.1),
            ],
            why: "At an optimum of the paper’s formula the cost equals b(c₃ + δc₄)(T − t₁), which the \
                  printed figures do not satisfy. Equations (11) and (12) also give the right α-cut \
                  the wrong sign; LotLab follows the paper’s Definition 4.",
        },
    ],
    tables: &[],
};
