//! The paper against the exact model: what it prints, what its arithmetic gives, the true optimum,
//! and what its policy really costs.

use super::labels::{self, FigureHeading};
use super::sentences;
use super::table::{SHARED_DIGITS, Table, TableCell};
use crate::digits::Decimals;
use crate::error::{Error, Result};
use crate::model::{Finding, Model, ModelOption, Paper, Printed};
use crate::present::study::Study;
use crate::solve::{Problem, Solution, evaluate, solve};
use crate::spec::{Method, Policy, Spec};

/// Values within this share count as the paper's: 0.10/12 may be typed as 0.00833333.
const SAME_VALUE: f64 = 1e-6;
/// The papers print this many decimals, and cents for a figure from `LARGE_FIGURE` up.
const PRINTED_DECIMALS: usize = 4;
const LARGE_FIGURE: f64 = 1e3;

struct BothMethods<'a> {
    study: &'a Study<'a>,
    paper: &'static Paper,
    /// The paper's example, if the study has its inputs.
    finding: Option<&'static Finding>,
    published: Result<Solution>,
    exact: Result<Solution>,
    /// The paper's policy, priced exactly, if there is one.
    judged: Option<Result<Solution>>,
}

/// Compares the two methods on a study's inputs. Printed figures appear only on the paper's own.
pub fn comparison(study: &Study) -> Result<Table> {
    let (model, spec) = (study.best.model(), study.best.spec());
    let paper =
        model.paper.ok_or_else(|| Error::input("model", "This model comes from no paper."))?;
    let finding = paper.findings.iter().find(|finding| is_example(model, finding, spec));
    let by_exact = spec.clone().by(Method::Exact);
    let published = solve(&spec.clone().by(Method::Published));
    let judged = published
        .as_ref()
        .ok()
        .map(|published| evaluate(&by_exact, &(paper.as_exact)(papers_policy(finding, published))));
    let methods = BothMethods { study, paper, finding, published, exact: solve(&by_exact), judged };
    let figures = methods.figures();
    Ok(Table { notes: methods.notes(&figures), ..methods.table(&figures) })
}

impl BothMethods<'_> {
    /// In the order of their columns.
    fn outcomes(&self) -> [Option<&Result<Solution>>; 3] {
        [Some(&self.published), Some(&self.exact), self.judged.as_ref()]
    }

    fn results(&self) -> [Option<&Solution>; 3] {
        self.outcomes().map(|outcome| outcome?.as_ref().ok())
    }

    fn whose_policy(&self) -> &'static str {
        if self.finding.is_some() { "Printed" } else { "Paper’s" }
    }

    /// The methods may have different decisions, so those of both are listed.
    fn figures(&self) -> Vec<FigureHeading> {
        let specs = [Method::Published, Method::Exact]
            .map(|method| self.study.best.spec().clone().by(method));
        let decisions: Vec<_> = specs
            .iter()
            .flat_map(Problem::new)
            .flat_map(|problem| labels::decisions(&problem))
            .collect();
        let results: Vec<_> = self.results().into_iter().flatten().collect();
        labels::headings(&self.study.best.problem, &decisions, &results, self.study.units)
    }

    fn printed(&self, name: &str) -> Option<&'static Printed> {
        self.finding?.printed.iter().find(|figure| figure.name == name)
    }

    fn table(&self, figures: &[FigureHeading]) -> Table {
        let judged = format!("{} policy, priced exactly", self.whose_policy());
        let mut table = Table::new(
            "The two methods on your values",
            ["Figure", "Paper’s arithmetic", "Exact optimum", &judged],
        );
        if let Some(finding) = self.finding {
            table.title = format!("{}, {}", self.paper.authors, finding.source);
            table.columns.insert(1, "Printed".into());
        }
        for FigureHeading { name, label } in figures {
            let values = self.results().map(|result| result?.figure(name));
            let decimals = decimals_of(&values.into_iter().flatten().collect::<Vec<_>>());
            let mut cells = Vec::from(values.map(|value| TableCell::among(value, decimals)));
            if self.finding.is_some() {
                let printed = self
                    .printed(name)
                    .map(|figure| TableCell::new(figure.text, Some(number(figure))));
                cells.insert(0, printed.unwrap_or_default());
            }
            table.add(TableCell::text(label), cells);
        }
        table.without_empty_columns()
    }

    /// Which printed figures the paper's own arithmetic does not give.
    fn reproduction_note(&self, figures: &[FigureHeading]) -> String {
        let is_missed = |figure: &&FigureHeading| {
            let computed =
                self.published.as_ref().ok().and_then(|result| result.figure(&figure.name));
            self.printed(&figure.name).is_some_and(|printed| {
                !computed.is_some_and(|value| (value - number(printed)).abs() <= printed.tolerance)
            })
        };
        let missed: Vec<String> = figures
            .iter()
            .filter(is_missed)
            .map(|figure| labels::in_a_sentence(figure.bare_label()))
            .collect();
        if missed.is_empty() {
            "The printed figures reproduce.".into()
        } else {
            format!("Printed but not reproduced: {}.", missed.join(", "))
        }
    }

    fn notes(&self, figures: &[FigureHeading]) -> Vec<String> {
        let mut notes = Vec::new();
        if self.finding.is_some() {
            notes.push(self.reproduction_note(figures));
        }
        if let [_, Some(exact), Some(judged)] = self.results() {
            notes.push(format!(
                "The {} policy really {} {}, {}.",
                self.whose_policy().to_lowercase(),
                sentences::verb(exact.goal),
                sentences::amount(judged, self.study.units),
                sentences::shortfall(judged, exact, self.study.units),
            ));
        }
        let warnings = self.published.iter().flat_map(|published| &published.warnings);
        notes.extend(warnings.filter(|warning| *warning == Paper::BEYOND).cloned());
        let failures = self.outcomes().into_iter().filter_map(|outcome| outcome?.as_ref().err());
        notes.extend(failures.map(|error| labels::failure(self.study.best.spec(), error)));
        notes.push(
            self.paper
                .arithmetic
                .unwrap_or("The paper’s equations are exact, so the two methods agree.")
                .into(),
        );
        notes.extend(self.finding.map(|finding| finding.why.into()));
        notes
    }
}

/// The decimals of one row: those of a printed figure, unless its own are more or all are whole.
fn decimals_of(values: &[f64]) -> Decimals {
    let Decimals(own) = Decimals::shared_by(values, SHARED_DIGITS);
    let is_large = values.iter().any(|value| value.abs() >= LARGE_FIGURE);
    Decimals(if own == 0 || is_large { own } else { own.max(PRINTED_DECIMALS) })
}

fn number(figure: &Printed) -> f64 {
    figure.text.parse().unwrap_or(f64::NAN)
}

/// The decisions as printed. One that the paper does not print is the one that its arithmetic gives.
fn papers_policy(finding: Option<&Finding>, published: &Solution) -> Policy {
    let printed = finding.map_or(&[][..], |finding| finding.printed);
    let decided = printed.iter().filter(|figure| published.policy.number(figure.name).is_some());
    decided
        .fold(published.policy.clone(), |policy, figure| policy.with(figure.name, number(figure)))
}

/// Whether a scenario has the inputs of a paper's example, whichever method it asks for.
fn is_example(model: &Model, finding: &Finding, spec: &Spec) -> bool {
    let Some(example) = model.example(finding.example) else { return false };
    let has_same_value = |name: &String| {
        let (Some(printed), Some(given)) = (example.value(name), spec.value(name)) else {
            return false;
        };
        printed
            .corners()
            .into_iter()
            .zip(given.corners())
            .all(|(one, other)| (one - other).abs() <= SAME_VALUE * one.abs())
    };
    let has_same_option = |option: &ModelOption| {
        let [one, other] = [&example, spec]
            .map(|of| of.options.get(option.name).filter(|set| !option.is_default(set)));
        one == other
    };
    // The weight and the defuzzifier only matter under uncertainty.
    let has_same_options = if example.crisp() == example {
        model.options.iter().all(has_same_option)
    } else {
        model.all_options().all(has_same_option)
    };
    example.parameters.len() == spec.parameters.len()
        && example.parameters.keys().all(has_same_value)
        && has_same_options
}
