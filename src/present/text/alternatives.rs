//! Tables that set the optimum beside its nearest rivals.

use super::labels::{self, FigureHeading};
use super::sentences;
use super::table::{SHARED_DIGITS, Table, TableCell};
use crate::digits::Decimals;
use crate::error::Result;
use crate::model::{Comparison, Decision, Listing, Role, WEIGHT};
use crate::present::study::Study;
use crate::solve::{Search, Solution, best_with, evaluate, solve};

/// Two cases within this share of each other differ only by the search's tolerance.
const SAME_CASE: f64 = 1e-7;
/// Up to this many orders, the table starts from one.
const FEW_ORDERS: usize = 100;
/// How far past the best number of orders it then runs, which gives the paper's own rows.
const ROWS_PAST_THE_BEST: usize = 13;
/// With more orders, it shows this many on each side of the best.
const ROWS_AROUND_THE_BEST: usize = 5;
/// As the paper prints the share in stock.
const DECIMALS_OF_SHARE: Decimals = Decimals(7);
/// Enough to tell the costs of neighbouring numbers of orders apart.
const DIGITS_OF_NEIGHBOURS: usize = 7;

/// The model's own tables, and whichever of these apply: the worst case, the crisp policy, the
/// model's comparisons, the paper's scenarios, and other numbers of orders.
pub fn alternatives(study: &Study) -> Vec<Table> {
    let best = &study.best;
    let mut tables = Vec::new();
    if let Some(pictured) = best.case.mechanics.pictured() {
        let listings = pictured.listings(&best.case.centre, best.own_point());
        tables.extend(listings.into_iter().map(|listing| listed(study, listing)));
    }
    tables.extend(
        [guarding(study), extremes(study), crisp_against_fuzzy(study)].into_iter().flatten(),
    );
    for compare in best.model().display.comparisons {
        let comparison =
            study.word(best.spec(), best.result, |result| compare(best.spec(), result));
        tables.extend(comparison.map(|comparison| compared(study, comparison)));
    }
    tables.extend([regimes(study), orders(study)].into_iter().flatten());
    tables
}

fn listed(study: &Study, listing: Listing) -> Table {
    let mut table =
        Table::new(listing.title, listing.columns.iter().map(|column| study.units.fill(column)));
    for row in listing.rows {
        table.add(TableCell::text(row.name), row.numbers.into_iter().map(TableCell::number));
    }
    Table { best: listing.best, ..table.evened(1) }
}

/// A table with a row for each of several results.
struct Rivals<'a> {
    title: &'a str,
    /// The heading of the rows' labels.
    heading: &'a str,
    decisions: Vec<Decision>,
    /// The names of more quantities to show.
    quantities: Vec<&'a str>,
}

impl<'a> Rivals<'a> {
    fn new(study: &Study, title: &'a str, heading: &'a str) -> Self {
        Self {
            title,
            heading,
            decisions: labels::decisions(&study.best.problem),
            quantities: Vec::new(),
        }
    }

    /// Each row is a label and what came of it. The best is picked out.
    fn table(&self, study: &Study, rows: &[(&str, Result<Solution>)]) -> Table {
        let solved: Vec<&Solution> =
            rows.iter().filter_map(|(_, outcome)| outcome.as_ref().ok()).collect();
        let mut figures =
            labels::headings(&study.best.problem, &self.decisions, &solved, study.units);
        for quantity in labels::quantities(study.best.model()) {
            if self.quantities.contains(&quantity.key) {
                figures.push(FigureHeading::new(quantity.key, quantity.label));
            }
        }
        let headings = figures.iter().map(|figure| figure.label.as_str());
        let mut table = Table::new(self.title, [self.heading].into_iter().chain(headings));
        for (label, outcome) in rows {
            let cells = match outcome {
                Ok(result) => figures
                    .iter()
                    .map(|figure| TableCell::number(result.figure(&figure.name)))
                    .collect(),
                Err(error) => vec![TableCell::text(&error.reason)],
            };
            table.add(TableCell::text(*label), cells);
        }
        let loss = |row: &usize| match &rows[*row] {
            (_, Ok(result)) => result.goal.signed(result.objective),
            (_, Err(_)) => f64::INFINITY,
        };
        Table {
            best: (0..rows.len()).min_by(|one, other| loss(one).total_cmp(&loss(other))),
            ..table.evened(1)
        }
    }
}

/// What planning for the worst case costs if the best case comes true.
fn guarding(study: &Study) -> Option<Table> {
    let best = &study.best;
    best.result.extremes.as_ref().and(best.result.weight)?;
    let [guarded, hopeful] =
        [0.0, 1.0].map(|weight| solve(&best.spec().clone().with_option(WEIGHT.name, weight)));
    let cases = |outcome: &Result<Solution>| outcome.as_ref().ok()?.cases();
    let note = cases(&guarded).zip(cases(&hopeful)).map(|(guarded, hopeful)| {
        let [price, gain] = [0, 1].map(|case| {
            let gap = (guarded[case] - hopeful[case]).abs();
            study.units.money(if gap > SAME_CASE * guarded[case].abs() { gap } else { 0.0 })
        });
        format!("Planning for the worst case instead of the best gains {gain} if the worst comes true, and gives up {price} if the best does.")
    });
    let rows = [
        ("The worst case", guarded),
        ("Your weight", Ok(best.result.clone())),
        ("The best case", hopeful),
    ];
    let table =
        Rivals::new(study, "Guarding against the worst case", "Planned for").table(study, &rows);
    Some(Table { best: Some(1), notes: note.into_iter().collect(), ..table })
}

fn extremes(Study { best, units, .. }: &Study) -> Option<Table> {
    let extremes = best.result.extremes.as_ref()?;
    let mut table =
        Table::new("Which values give each case", ["Parameter", "Best case", "Worst case"]);
    for (name, _) in best.problem.inputs.uncertain() {
        let values = [&extremes.best, &extremes.worst]
            .map(|case| TableCell::number(case.get(name).copied()));
        table.add(TableCell::text(labels::parameter(best.spec(), name)), values);
    }
    let cases = best.result.cases()?;
    let decimals = Decimals::shared_by(&cases, SHARED_DIGITS);
    table.add(
        TableCell::text(labels::objective(best.result, units)),
        cases.map(|case| TableCell::among(case, decimals)),
    );
    Some(table.with_last_row_picked())
}

fn crisp_against_fuzzy(study: &Study) -> Option<Table> {
    let best = &study.best;
    best.result.membership.as_ref()?;
    let crisp = solve(&best.spec().crisp());
    let judged = crisp.clone().and_then(|crisp| evaluate(best.spec(), &crisp.policy));
    let note = judged.as_ref().ok().map(|judged| {
        let shortfall = sentences::shortfall(judged, best.result, study.units);
        format!(
            "With the fuzzy values, the crisp policy {} {shortfall}.",
            sentences::verb(judged.goal)
        )
    });
    let rows = [
        ("Crisp policy, central values", crisp),
        ("Crisp policy, fuzzy values", judged),
        ("Fuzzy policy, fuzzy values", Ok(best.result.clone())),
    ];
    let table = Rivals::new(study, "Crisp against fuzzy", "Case").table(study, &rows);
    Some(Table { notes: note.into_iter().collect(), ..table.with_last_row_picked() })
}

/// One of the model's own comparisons.
fn compared(study: &Study, comparison: Comparison) -> Table {
    let best = &study.best;
    let Comparison { title, heading, rows, decisions, quantities, note } = comparison;
    let solved = |spec| if spec == *best.spec() { Ok(best.result.clone()) } else { solve(&spec) };
    let rows: Vec<_> = rows.into_iter().map(|(label, spec)| (label, solved(spec))).collect();
    let decisions = decisions.unwrap_or_else(|| labels::decisions(&best.problem));
    let table =
        Rivals { title, heading, decisions, quantities: quantities.to_vec() }.table(study, &rows);
    Table { notes: note.into_iter().collect(), ..table }
}

/// The best policy within each part of the space that the paper optimises by itself.
fn regimes(study: &Study) -> Option<Table> {
    let problem = &study.best.problem;
    let regimes = study.best.model().paper?.regimes.filter(|_| problem.inputs.chosen.is_empty())?;
    let best_in = |(label, space)| {
        let best = Search { within: Some(&space), ..Search::of(problem) }.optimum();
        (label, best.and_then(|best| problem.solution(&best.point)))
    };
    let rows: Vec<_> = regimes(&problem.inputs).into_iter().map(best_in).collect();
    let rivals = Rivals {
        quantities: study
            .best
            .model()
            .display
            .also_compared
            .iter()
            .map(|figure| figure.name)
            .collect(),
        ..Rivals::new(study, "The best policy in each scenario", "Scenario")
    };
    (!rows.is_empty()).then(|| rivals.table(study, &rows))
}

/// The best share in stock for each number of equal cycles, as Manna and Chaudhuri tabulate it.
fn orders(Study { best, units, .. }: &Study) -> Option<Table> {
    let problem = &best.problem;
    let count = best.decided(Role::OrderCount).filter(|_| !problem.is_listed())? as usize;
    let counts = if count <= FEW_ORDERS {
        1..=count + ROWS_PAST_THE_BEST
    } else {
        count - ROWS_AROUND_THE_BEST..=count + ROWS_AROUND_THE_BEST
    };
    let columns =
        problem.decisions.get(..2)?.iter().map(|decision| labels::decision(decision, units));
    let mut table = Table::new(
        "Cost for each number of orders",
        columns.chain([labels::objective(best.result, units)]),
    );
    table.best = Some(count - counts.start());
    for count in counts {
        let point = best_with(problem, &best.point, count as f64);
        let (share, cost) = (point[1], problem.objective(&point));
        let cells = [TableCell::among(share, DECIMALS_OF_SHARE), TableCell::number(cost)];
        table.add(TableCell::number(point[0]), cells);
    }
    Some(table.evened_to(2, DIGITS_OF_NEIGHBOURS))
}
