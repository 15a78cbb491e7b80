//! The equations of the very mix that a scenario is: each formula, how the stock moves, each line
//! of one cycle, and the objective.

use super::parameters::declared;
use super::shapes::FORMULAS;
use crate::derivation::{Mathematics, laid_out};
use crate::error::Result;
use crate::formula::notation::{DERIVATIVE, EQUALS, INTEGRAL, Notation, PAIR, SUM, Template};
use crate::formula::{Formula, Meaning, Shown};
use crate::model::{Line, Outline, TypedEquation, own_symbol};
use crate::models::common::timed::options::SHORTAGES;
use crate::models::common::timed::{RENT, RUNNING, free_formula};
use crate::spec::{OptionValue, Spec};
use crate::stock_cycle::Rate::{self, *};

/// Its brackets keep their height beside a tall formula.
const CALLED_ON: Template =
    ["#<mo stretchy=\"false\">(</mo>#<mo stretchy=\"false\">)</mo>", "#(#)", "#(#)"];

pub fn of(spec: &Spec, outline: &Outline) -> Result<Vec<TypedEquation>> {
    let has_shortages = spec.options.get(SHORTAGES.name) != Some(&OptionValue::Switch(false));
    let mix = Mix { spec, has_shortages };
    let mut equations = mix.formulas()?;
    equations.extend(mix.stock());
    let mut total = String::new();
    for line in &outline.lines {
        let Some(sum) = mix
            .terms(*line)
            .into_iter()
            .map(|term| term.typeset(&mix))
            .reduce(|sum, term| laid_out(SUM, &[&sum, &term]))
        else {
            continue;
        };
        let symbol = line.symbol;
        equations.push(equation(&format!("{} in a cycle", line.label), mix.typeset(symbol), sum));
        let sign = if line.is_income == mix.has(Price) { '+' } else { '-' };
        total += &format!(" {sign} {symbol}");
    }
    equations.push(mix.objective(&total, outline.per_unit_time));
    Ok(equations)
}

fn symbol_of(rate: Rate) -> &'static str {
    match rate {
        Demand => "D",
        ShortageDemand => "D_s",
        Deterioration => "theta",
        HoldingCost => "h",
        Backlog => "beta",
        OrderingCost => "K",
        Price => "v",
        RunningCost => "x",
        EndStock => "I_T",
        Production => "P",
        CreditPeriod => "M",
        InterestEarned => "i_e",
        InterestCharged => "i_c",
        CustomerCredit => "N",
        Discount => "r_d",
        Capacity => "W",
        RentedHoldingCost => "h_w",
        RentedDeterioration => "theta_w",
    }
}

fn equation(label: &str, left: Mathematics, right: Mathematics) -> TypedEquation {
    TypedEquation { label: label.into(), equation: laid_out(EQUALS, &[&left, &right]) }
}

/// `text` if the condition holds, and otherwise nothing.
fn when(condition: bool, text: &str) -> &str {
    if condition { text } else { "" }
}

/// One term of a line, in formulas of symbols.
enum Term {
    Plain(String),
    Integral { from: String, to: &'static str, integrand: String },
}

impl Term {
    fn integral(from: &str, to: &'static str, integrand: String) -> Self {
        Self::Integral { from: from.into(), to, integrand }
    }

    fn typeset(self, mix: &Mix) -> Mathematics {
        match self {
            Self::Plain(formula) => mix.typeset(&formula),
            Self::Integral { from, to, integrand } => laid_out(
                INTEGRAL,
                &[&mix.typeset(&from), &mix.typeset(to), &mix.typeset(&integrand)],
            ),
        }
    }
}

struct Mix<'a> {
    spec: &'a Spec,
    has_shortages: bool,
}

impl Mix<'_> {
    fn text(&self, rate: Rate) -> Option<&String> {
        self.spec.formulas.get(rate.name()).filter(|text| !text.trim().is_empty())
    }

    fn has(&self, rate: Rate) -> bool {
        self.text(rate).is_some()
    }

    /// How one of this file's symbols is written, so that it is none of the user's names. A rate
    /// whose formula is one name goes by that name.
    fn written(&self, symbol: &str) -> String {
        let rate = Rate::ALL.into_iter().find(|rate| symbol_of(*rate) == symbol);
        let text = rate.and_then(|rate| self.text(rate)).map(|text| text.trim());
        if let Some(name) = text.filter(|text| self.spec.has(text) && declared(text).is_none()) {
            return name.into();
        }
        match symbol.split_once('_') {
            // The stock or the backlog at one time.
            Some((stem @ ("I" | "B" | "R"), time @ ("0" | "T"))) if rate.is_none() => {
                let level = format!("{}_{}", self.written(stem), self.written(time));
                own_symbol(self.spec, &level).into()
            }
            _ => own_symbol(self.spec, symbol).into(),
        }
    }

    /// A formula whose names are only symbols.
    fn typeset(&self, text: &str) -> Mathematics {
        let mut names: Vec<String> = Vec::new();
        let mut meaning = |name: &str| {
            names.push(self.written(name));
            Meaning::Parameter(names.len() - 1)
        };
        let formula =
            Formula::parse(text, &mut meaning).expect("a model's own formula is readable");
        let names: Vec<&str> = names.iter().map(String::as_str).collect();
        Notation::ALL.map(|notation| formula.typeset(notation, "", Shown::Names(&names)))
    }

    /// The equation for how `name` changes with time.
    fn change(&self, label: &str, name: &str, slope: &str) -> TypedEquation {
        equation(label, laid_out(DERIVATIVE, &[&self.typeset(name)]), self.typeset(slope))
    }

    /// Each typed formula, unless it is only its own symbol.
    fn formulas(&self) -> Result<Vec<TypedEquation>> {
        let mut equations = Vec::new();
        for (rate, field) in Rate::ALL.into_iter().zip(&FORMULAS) {
            let Some(text) = self.text(rate) else { continue };
            let (_, formula, names) = free_formula(rate.name(), text, &|name| self.spec.has(name))?;
            let shown = |name: String| match declared(&name) {
                Some(own) => self.written(own.symbol),
                None => name,
            };
            let names: Vec<String> = names.into_iter().map(shown).collect();
            let names: Vec<&str> = names.iter().map(String::as_str).collect();
            let typed = Notation::ALL
                .map(|notation| formula.typeset(notation, rate.variable(), Shown::Names(&names)));
            let symbol = self.typeset(symbol_of(rate));
            if typed == symbol {
                continue;
            }
            let called_on = |variables| laid_out(CALLED_ON, &[&symbol, &variables]);
            let left = match rate.variable() {
                "" => symbol.clone(),
                time if rate.takes_stock() && text.contains('I') && !self.spec.has("I") => {
                    called_on(laid_out(PAIR, &[&self.typeset(time), &self.typeset("I")]))
                }
                variable => called_on(self.typeset(variable)),
            };
            equations.push(equation(field.meaning, left, typed));
        }
        Ok(equations)
    }

    fn stock(&self) -> Vec<TypedEquation> {
        let mut equations = Vec::new();
        let decay = when(self.has(Deterioration), " - theta I");
        if self.has(Production) {
            equations.push(self.change(
                "Stock while production runs",
                "I",
                &format!("P - D{decay}"),
            ));
        }
        if self.has(Capacity) {
            let rented_decay = if self.has(RentedDeterioration) {
                " - theta_w R"
            } else {
                when(self.has(Deterioration), " - theta R")
            };
            equations.push(self.change(
                "The rented store, until it is empty",
                "R",
                &format!("-D{rented_decay}"),
            ));
            let own_slope = if decay.is_empty() { "0" } else { decay };
            equations.push(self.change(
                "The own store meanwhile, which starts full",
                "I",
                own_slope,
            ));
        }
        let stock = if equations.is_empty() { "Stock" } else { "Stock after that" };
        let end = self.written("T");
        let until = if self.has(EndStock) {
            format!("until the stock is down to what is left at the reorder, at {end}")
        } else if self.has_shortages {
            "until it runs out at t₁".into()
        } else {
            format!("until it runs out at {end}")
        };
        equations.push(self.change(&format!("{stock}, {until}"), "I", &format!("-D{decay}")));
        if self.has_shortages {
            let arrivals =
                format!("{} {}", self.shortage_demand(), when(self.has(Backlog), "beta"));
            equations.push(self.change(
                &format!("Backlog from t₁, with no stock and the wait w = {end} − t"),
                "B",
                &arrivals,
            ));
            if self.has(Production) {
                let label =
                    &format!("Backlog once production has restarted, so that it is gone at {end}");
                equations.push(self.change(label, "B", &format!("{arrivals} - P")));
            }
        }
        equations
    }

    fn objective(&self, lines: &str, is_per_unit_time: bool) -> TypedEquation {
        let (label, formula) = if self.spec.has("horizon") {
            (
                "One cycle, with its times shifted to its own delivery. The objective is the sum over all",
                lines.into(),
            )
        } else if !is_per_unit_time {
            ("The objective", lines.into())
        } else if self.has(Discount) {
            ("The objective, as a level rate", format!("r_d ({lines})/(1 - exp(-r_d T))"))
        } else {
            ("The objective, per unit time", format!("({lines})/T"))
        };
        equation(
            label,
            self.typeset(if self.has(Price) { "Z" } else { "C" }),
            self.typeset(&formula),
        )
    }

    fn shortage_demand(&self) -> &'static str {
        if self.has(ShortageDemand) { "D_s" } else { "D" }
    }

    /// When the stock phase ends.
    fn stockout(&self) -> &'static str {
        if self.has_shortages { "t1" } else { "T" }
    }

    /// All the stock on hand.
    fn held(&self) -> &'static str {
        if self.has(Capacity) { "(I + R)" } else { "I" }
    }

    /// The factor that discounts an amount at `time`, if there is discounting.
    fn worth_at(&self, time: &str) -> String {
        if self.has(Discount) { format!("exp(-r_d {time})") } else { String::new() }
    }

    fn while_in_stock(&self, integrand: String) -> Term {
        Term::integral("0", self.stockout(), integrand)
    }

    /// The terms of a line; none if the mix leaves it at zero.
    fn terms(&self, line: Line) -> Vec<Term> {
        let now = self.worth_at("t");
        let while_short = |integrand| Term::integral("t1", "T", integrand);
        let term = if line == Line::REVENUE {
            return self.revenue();
        } else if line == Line::INTEREST_EARNED && self.has(InterestEarned) {
            return self.interest_earned();
        } else if line == Line::INTEREST_CHARGED && self.has(InterestCharged) {
            return self.interest_charged();
        } else if line == Line::PURCHASES {
            self.purchases()
        } else if line == Line::ORDERING {
            Term::Plain("K".into())
        } else if line == Line::HOLDING && self.has(HoldingCost) {
            self.while_in_stock(format!("h I {now}"))
        } else if line == RENT {
            self.while_in_stock(format!("h_w R {now}"))
        } else if line == Line::DETERIORATION && self.has(RentedDeterioration) {
            self.while_in_stock(format!(
                "c ({}theta_w R)",
                when(self.has(Deterioration), "theta I + ")
            ))
        } else if line == Line::DETERIORATION && self.has(Deterioration) {
            self.while_in_stock(format!("c theta {}", self.held()))
        } else if line == Line::SHORTAGE && self.has_shortages {
            while_short(format!("p B {now}"))
        } else if line == Line::LOST_SALES && self.has_shortages && self.has(Backlog) {
            while_short(format!("l {} (1 - beta) {now}", self.shortage_demand()))
        } else if line == RUNNING {
            Term::integral("0", "T", format!("x {now}"))
        } else {
            return Vec::new();
        };
        vec![term]
    }

    fn revenue(&self) -> Vec<Term> {
        let now = self.worth_at("t");
        let mut terms = vec![self.while_in_stock(format!("v D {now}"))];
        if self.has_shortages && self.has(Production) {
            terms.push(Term::integral("t1", "T", format!("v P {now}")));
        } else if self.has_shortages {
            terms.push(Term::Plain(format!("v B_T {}", self.worth_at("T"))));
        }
        terms
    }

    fn purchases(&self) -> Term {
        if self.has(Production) {
            return Term::integral("0", "T", format!("c P {}", self.worth_at("t")));
        }
        let rented = when(self.has(Capacity), " + R_0");
        let left = when(self.has(EndStock), " - I_T");
        let backlog = format!(" + B_T {}", self.worth_at("T"));
        Term::Plain(format!("c (I_0{rented}{left}{})", when(self.has_shortages, &backlog)))
    }

    /// Interest at `price` on what is sold from stock and on the backlog that a delivery fills.
    /// `duration` says for how long, given the time of the sale since the delivery.
    fn on_sales(&self, price: &str, duration: impl Fn(&str) -> String) -> Vec<Term> {
        let mut terms = vec![self.while_in_stock(format!("{price} D {}", duration("t")))];
        if self.has_shortages && !self.has(Production) {
            terms.push(Term::Plain(format!(
                "{price} B_T {} {}",
                duration("0"),
                self.worth_at("T")
            )));
        }
        terms
    }

    fn interest_earned(&self) -> Vec<Term> {
        let buyers_wait = self.has(CustomerCredit);
        self.on_sales(if self.has(Price) { "i_e v" } else { "i_e c" }, |sold| {
            if self.has(Discount) {
                format!(
                    "max(0, (exp(-r_d ({sold}{})) - exp(-r_d M))/r_d)",
                    when(buyers_wait, " + N")
                )
            } else {
                format!("max(0, M{}{})", when(buyers_wait, " - N"), when(sold == "t", " - t"))
            }
        })
    }

    fn interest_charged(&self) -> Vec<Term> {
        let due = format!("min(M, {})", self.stockout());
        let on_stock = format!("i_c c {} {}", self.held(), self.worth_at("t"));
        let mut terms = vec![Term::integral(&due, self.stockout(), on_stock)];
        if self.has(CustomerCredit) {
            terms.extend(self.on_sales("i_c c", |sold| {
                if self.has(Discount) {
                    format!("max(0, (exp(-r_d max({sold}, M)) - exp(-r_d ({sold} + N)))/r_d)")
                } else {
                    format!("max(0, {sold} + N - max({sold}, M))")
                }
            }));
        }
        terms
    }
}
