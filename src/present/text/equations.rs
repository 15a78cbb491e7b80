//! The equations of the very mix that a `custom` scenario is.

use super::working::terms;
use crate::derivation::Mathematics;
use crate::error::Result;
use crate::formula::notation::{
    BRACKETS, DERIVATIVE, EQUALS, INTEGRAL, Layout, Notation, PAIR, SUM,
};
use crate::formula::{Formula, Meaning, Shown};
use crate::model::Line;
use crate::models::common::timed::free_formula;
use crate::models::custom::FORMULAS;
use crate::solve::Problem;
use crate::spec::{OptionValue, Spec};
use crate::stock_cycle::Rate::{self, *};
use serde::Serialize;
use tsify::Tsify;

/// The symbol of each formula, in the order of [`Rate::ALL`].
const SYMBOLS: &str = "D D_s theta h beta K v x I_T P M i_e i_c N r W h_w theta_w";

/// One equation.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct Equation {
    /// What it says.
    pub label: String,
    /// Parts between which it may wrap, each the content of a MathML `<math>` element.
    pub mathml: Vec<String>,
    /// The same in TeX.
    pub tex: String,
}

/// A formula whose names are only symbols.
fn symbols(text: &str) -> Mathematics {
    let mut names: Vec<String> = Vec::new();
    let mut meaning = |name: &str| {
        names.push(name.into());
        Meaning::Parameter(names.len() - 1)
    };
    let formula = Formula::parse(text, &mut meaning).expect("a model's own formula is readable");
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    Notation::ALL.map(|notation| formula.typeset(notation, "", Shown::Names(&names)))
}

fn laid_out(layout: Layout, parts: &[&Mathematics]) -> Mathematics {
    Notation::ALL.map(|notation| {
        notation.lay_out(
            layout,
            &parts.iter().map(|part| &*part[notation as usize]).collect::<Vec<_>>(),
        )
    })
}

/// Terms joined by " ; ". One that is "from | to | integrand" is an integral over the time.
fn sum(terms: &str) -> Mathematics {
    let term = |term: &str| match term.split('|').map(symbols).collect::<Vec<_>>().as_slice() {
        [from, to, integrand] => laid_out(INTEGRAL, &[from, to, integrand]),
        plain => plain[0].clone(),
    };
    let all = terms.split(';').filter(|term| !term.trim().is_empty()).map(term);
    all.reduce(|sum, term| laid_out(SUM, &[&sum, &term])).unwrap_or_else(|| symbols("0"))
}

/// A function's symbol, with its variables in brackets.
fn of_variables(symbol: &str, variables: &str) -> Mathematics {
    let names = variables.split(", ").filter(|name| !name.is_empty()).map(symbols);
    let listed = names.reduce(|one, other| laid_out(PAIR, &[&one, &other]));
    listed.map_or_else(
        || symbols(symbol),
        |listed| laid_out(["##"; 3], &[&symbols(symbol), &laid_out(BRACKETS, &[&listed])]),
    )
}

#[derive(Default)]
struct Equations(Vec<Equation>);

impl Equations {
    fn equate(&mut self, label: &str, left: Mathematics, right: Mathematics) {
        let [mathml, tex, _] = laid_out(EQUALS, &[&left, &right]);
        self.0.push(Equation { label: label.into(), mathml: terms(&mathml), tex });
    }

    fn define(&mut self, label: &str, name: &str, terms: &str) {
        self.equate(label, symbols(name), sum(terms));
    }

    fn change(&mut self, label: &str, name: &str, slope: &str) {
        self.equate(label, laid_out(DERIVATIVE, &[&symbols(name)]), symbols(slope));
    }
}

/// Each formula, then how the stock moves, each line of one cycle, and the objective.
pub fn equations(spec: &Spec) -> Result<Vec<Equation>> {
    let (problem, mut all) = (Problem::new(spec)?, Equations::default());
    let text = |rate: Rate| spec.formulas.get(rate.name()).filter(|text| !text.trim().is_empty());
    for ((rate, field), symbol) in Rate::ALL.into_iter().zip(&FORMULAS).zip(SYMBOLS.split(' ')) {
        let Some(text) = text(rate) else { continue };
        let (_, formula, names) = free_formula(rate.name(), text, &|name| spec.has(name))?;
        let names: Vec<&str> = names.iter().map(String::as_str).collect();
        let typed = Notation::ALL
            .map(|notation| formula.typeset(notation, rate.variable(), Shown::Names(&names)));
        let variables = if rate.takes_stock() && text.contains('I') && !spec.has("I") {
            "t, I"
        } else {
            rate.variable()
        };
        if typed != symbols(symbol) {
            all.equate(field.meaning, of_variables(symbol, variables), typed);
        }
    }
    let has = |rate| text(rate).is_some();
    let is_short = spec.options.get("shortages") != Some(&OptionValue::Switch(false));
    stock(&mut all, &has, is_short);
    let lines = lines(&mut all, &problem, &has, is_short);
    let name = if has(Price) { "Z" } else { "C" };
    match () {
        () if spec.has("horizon") => {
            all.define("One cycle, with its times shifted to its own delivery. The objective is the sum over all", name, &lines)
        }
        () if !problem.first.outline.per_unit_time => all.define("The objective", name, &lines),
        () if has(Discount) => all.define("The objective, as a level rate", name, &format!("r ({lines})/(1 - exp(-r T))")),
        () => all.define("The objective, per unit time", name, &format!("({lines})/T")),
    }
    Ok(all.0)
}

fn stock(all: &mut Equations, has: &dyn Fn(Rate) -> bool, is_short: bool) {
    let or_none = |rate, text: &'static str| if has(rate) { text } else { "" };
    let decay = or_none(Deterioration, " - theta I");
    let until = match () {
        () if has(EndStock) => "until the stock is down to what is left at the reorder, at T",
        () if is_short => "until it runs out at t₁",
        () => "until it runs out at T",
    };
    if has(Production) {
        all.change("Stock while production runs", "I", &format!("P - D{decay}"));
    }
    if has(Capacity) {
        let rented_decay = if has(RentedDeterioration) {
            " - theta_w R"
        } else {
            or_none(Deterioration, " - theta R")
        };
        all.change("The rented store, until it is empty", "R", &format!("-D{rented_decay}"));
        all.change(
            "The own store meanwhile, from W",
            "I",
            if decay.is_empty() { "0" } else { decay },
        );
    }
    let then = if has(Production) || has(Capacity) { "Stock after that" } else { "Stock" };
    all.change(&format!("{then}, {until}"), "I", &format!("-D{decay}"));
    let arrivals =
        format!("{} {}", if has(ShortageDemand) { "D_s" } else { "D" }, or_none(Backlog, "beta"));
    if is_short {
        all.change("Backlog from t₁, with no stock and the wait w = T − t", "B", &arrivals);
    }
    if is_short && has(Production) {
        all.change(
            "Backlog once production has restarted, so that it is gone at T",
            "B",
            &format!("{arrivals} - P"),
        );
    }
}

/// Defines each line, and gives their sum as a formula.
fn lines(
    all: &mut Equations,
    problem: &Problem,
    has: &dyn Fn(Rate) -> bool,
    is_short: bool,
) -> String {
    let when = |is_so: bool, text: &str| if is_so { text.to_string() } else { String::new() };
    let (end, now, last) = (
        if is_short { "t1" } else { "T" },
        when(has(Discount), "exp(-r t)"),
        when(has(Discount), "exp(-r T)"),
    );
    let (is_filled, value) = (is_short && !has(Production), if has(Price) { "v" } else { "c" });
    let (held, paid) =
        (if has(Capacity) { "(I + R)" } else { "I" }, when(has(CustomerCredit), " - N"));
    let earning = |age: &str| match has(Discount) {
        true => {
            format!("max(0, (exp(-r ({age}{})) - exp(-r M))/r)", when(has(CustomerCredit), " + N"))
        }
        false => format!("max(0, M{paid}{})", when(age == "t", " - t")),
    };
    let owing = |age: &str| match has(Discount) {
        true => format!("max(0, (exp(-r max({age}, M)) - exp(-r ({age} + N)))/r)"),
        false => format!("max(0, {age} + N - max({age}, M))"),
    };
    let mut total = String::new();
    for line in problem.lines() {
        let terms = match line.key {
            "revenue" if has(Production) => {
                format!("0|{end}|v D {now};{}", when(is_short, &format!("t1|T|v P {now}")))
            }
            "revenue" => format!("0|{end}|v D {now};{}", when(is_short, &format!("v B_T {last}"))),
            "purchases" if has(Production) => format!("0|T|c P {now}"),
            "purchases" => {
                let opening = format!(
                    "I_0{}{}",
                    when(has(Capacity), " + R_0"),
                    when(has(EndStock), " - I_T")
                );
                format!("c ({opening}{})", when(is_short, &format!(" + B_T {last}")))
            }
            "ordering" => "K".into(),
            "holding" if has(HoldingCost) => format!("0|{end}|h I {now}"),
            "rented_holding" => format!("0|{end}|h_w R {now}"),
            "deterioration" if has(RentedDeterioration) => {
                format!("0|{end}|c ({}theta_w R)", when(has(Deterioration), "theta I + "))
            }
            "deterioration" if has(Deterioration) => format!("0|{end}|c theta {held}"),
            "shortage" if is_short => format!("t1|T|p B {now}"),
            "lost_sales" if is_short && has(Backlog) => {
                format!("t1|T|l {} (1 - beta) {now}", if has(ShortageDemand) { "D_s" } else { "D" })
            }
            "running" => format!("0|T|x {now}"),
            "interest_earned" if has(InterestEarned) => {
                format!(
                    "0|{end}|i_e {value} D {};{}",
                    earning("t"),
                    when(is_filled, &format!("i_e {value} B_T {} {last}", earning("0")))
                )
            }
            "interest_charged" if has(InterestCharged) => {
                let sold = format!(
                    "0|{end}|i_c c D {};{}",
                    owing("t"),
                    when(is_filled, &format!("i_c c B_T {} {last}", owing("0")))
                );
                format!(
                    "min(M, {end})|{end}|i_c c {held} {now};{}",
                    when(has(CustomerCredit), &sold)
                )
            }
            _ => continue,
        };
        let is_income = [Line::REVENUE.key, Line::INTEREST_EARNED.key].contains(&line.key);
        let symbol = if line.key == Line::REVENUE.key { "V" } else { line.symbol };
        all.define(&format!("{} in a cycle", line.label), symbol, &terms);
        total += &format!(" {} {symbol}", if is_income == has(Price) { '+' } else { '-' });
    }
    total
}
