//! The things that a column can give, and how surely a heading names each of them.

use super::heading::Heading;
use super::words::words;
use crate::input::scenario::Declared;
use crate::model::{Column, Role, Synonyms};
use crate::models::MODELS;
use std::sync::LazyLock;

/// The heading that stands for the rows' names.
pub const NAMES: &str = "name";

/// Of several columns of names, the one with the earliest of these is taken.
const SYNONYMS_OF_NAMES: Synonyms = Synonyms {
    sure: &[
        "item name",
        "product name",
        "item",
        "sku",
        "product",
        "article",
        "artikel",
        "part",
        "part number",
        "part no",
        "item no",
        "item number",
        "item code",
        "item id",
        "product code",
        "product id",
        "material",
        "produit",
        "producto",
        "bezeichnung",
    ],
    possible: &["code", "id", "description"],
};

/// Words that do not change what a heading names.
const FILLERS: [&str; 10] =
    ["the", "of", "a", "in", "avg", "average", "mean", "est", "estimated", "expected"];
/// Endings without which a heading may still name a field.
const TAILS: [&str; 6] = [" per unit", " per item", " per order", " unit", " qty", " quantity"];
/// In bytes. The "s" of a shorter word is no plural.
const SHORTEST_STEM: usize = 3;

// The ranks of a field's names. Its synonyms share one, so that two columns with synonyms clash.
const OWN_RANK: usize = 0;
const SYNONYM_RANK: usize = 1;

static FIELD_OF_NAMES: LazyLock<Field> = LazyLock::new(|| {
    let mut field = Field::new(NAMES, "", "", SYNONYMS_OF_NAMES);
    for (index, synonym) in field.aliases.iter_mut().enumerate().skip(1) {
        synonym.rank = SYNONYM_RANK + index;
    }
    field
});

/// A figure that a column can give.
pub struct Field {
    pub name: String,
    /// With any subscript as a plain digit.
    symbol: String,
    aliases: Vec<Alias>,
}

/// One thing that a field is called.
struct Alias {
    pared: String,
    is_sure: bool,
    rank: usize,
}

/// How a heading names a field, from the surest way to the least sure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Doubt {
    /// Letter for letter, as a scenario spells it.
    Exact,
    Sure {
        rank: usize,
        is_shortened: bool,
    },
    Symbol,
    SymbolInOtherCase,
    Possible {
        rank: usize,
        is_shortened: bool,
    },
}

/// What a heading names.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Naming {
    /// The field's index, or none for the rows' names.
    pub field: Option<usize>,
    pub doubt: Doubt,
}

/// A heading in the forms in which it is compared.
struct Spellings<'a> {
    exact: &'a str,
    symbol: String,
    pared: String,
}

impl Field {
    pub(super) fn new(name: &str, label: &str, symbol: &str, synonyms: Synonyms) -> Self {
        let mut aliases = Vec::new();
        let mut add = |texts: &[&str], is_sure: bool, rank: usize| {
            let all = texts.iter().map(|text| Alias { pared: pared(&words(text)), is_sure, rank });
            aliases.extend(all.filter(|alias| !alias.pared.is_empty()));
        };
        add(&[name, label], true, OWN_RANK);
        add(synonyms.sure, true, SYNONYM_RANK);
        add(synonyms.possible, false, SYNONYM_RANK);
        Self { name: name.into(), symbol: without_subscripts(symbol), aliases }
    }

    pub fn of_parameter(declared: &Declared) -> Self {
        let symbol = declared.parameter.map_or("", |parameter| parameter.symbol);
        Self::new(&declared.name, declared.label(), symbol, declared.synonyms())
    }

    pub fn of_column(column: &Column) -> Self {
        Self::new(column.name, column.meaning, "", column.synonyms)
    }

    /// The demand, whichever model is open. `label` is one more sure name for it.
    pub fn of_demand(label: &str) -> Self {
        let demand = MODELS.iter().find_map(|model| model.parameter_playing(Role::Demand));
        let demand = demand.expect("some model has a steady demand");
        Self::new(demand.name, label, "", demand.synonyms)
    }

    pub fn is_named_by(&self, heading: &str) -> bool {
        self.doubt(&Spellings::of(&Heading::read(heading))).is_some()
    }

    fn doubt(&self, heading: &Spellings) -> Option<Doubt> {
        if heading.exact == self.name {
            return Some(Doubt::Exact);
        }
        let shortened = heading.shortened();
        let is_meant = |alias: &&Alias| alias.pared == heading.pared || alias.pared == shortened;
        match self.aliases.iter().find(is_meant) {
            Some(alias) => Some(alias.doubt(alias.pared != heading.pared)),
            None if heading.symbol.is_empty() => None,
            None if heading.symbol == self.symbol => Some(Doubt::Symbol),
            None if heading.symbol.eq_ignore_ascii_case(&self.symbol) => {
                Some(Doubt::SymbolInOtherCase)
            }
            None => None,
        }
    }
}

impl Alias {
    fn doubt(&self, is_shortened: bool) -> Doubt {
        let rank = self.rank;
        if self.is_sure {
            Doubt::Sure { rank, is_shortened }
        } else {
            Doubt::Possible { rank, is_shortened }
        }
    }
}

impl<'a> Spellings<'a> {
    fn of(heading: &'a Heading) -> Self {
        Self {
            exact: &heading.main,
            symbol: without_subscripts(&heading.main),
            pared: pared(&heading.name),
        }
    }

    fn shortened(&self) -> &str {
        let without_tail = TAILS.iter().find_map(|tail| self.pared.strip_suffix(tail));
        without_tail.or(self.pared.strip_prefix("unit ")).unwrap_or(&self.pared)
    }
}

/// What a heading names most surely: the rows' names, or one of `fields`. A tie goes to the first.
pub fn named_by(heading: &Heading, fields: &[Field]) -> Option<Naming> {
    let spellings = Spellings::of(heading);
    let names = FIELD_OF_NAMES.doubt(&spellings).map(|doubt| Naming { field: None, doubt });
    let figures = fields.iter().enumerate().filter_map(|(index, field)| {
        Some(Naming { field: Some(index), doubt: field.doubt(&spellings)? })
    });
    names.into_iter().chain(figures).min_by_key(|naming| naming.doubt)
}

fn without_subscripts(text: &str) -> String {
    let plain = |character: char| match character {
        '₀'..='₉' => char::from(b'0' + (character as u32 - '₀' as u32) as u8),
        _ => character,
    };
    text.chars().map(plain).collect()
}

/// The words in the singular, and without fillers unless there is nothing else.
fn pared(words: &[String]) -> String {
    let kept: Vec<&str> = words
        .iter()
        .filter(|word| words.len() == 1 || !FILLERS.contains(&word.as_str()))
        .map(|word| singular(word))
        .collect();
    kept.join(" ")
}

fn singular(word: &str) -> &str {
    word.strip_suffix('s').filter(|stem| stem.len() >= SHORTEST_STEM).unwrap_or(word)
}

/// Two fields of no model, for the tests of this folder.
#[cfg(test)]
pub(super) fn sample_fields() -> [Field; 2] {
    let synonyms = Synonyms { sure: &["usage", "consumption"], possible: &["volume"] };
    [Field::new("flow", "Outflow", "F₁", synonyms), Field::new("fee", "Fee", "", Synonyms::NONE)]
}

#[cfg(test)]
mod tests {
    use super::*;

    fn naming(heading: &str) -> Option<Naming> {
        named_by(&Heading::read(heading), &sample_fields())
    }

    #[test]
    fn headings_grow_less_sure_from_the_exact_name_to_a_possible_synonym() {
        let headings = ["flow", "Outflows", "Flow qty", "Avg usage", "F1", "f₁", "Volume"];
        let namings = headings.map(|heading| naming(heading).unwrap());
        assert!(namings.iter().all(|naming| naming.field == Some(0)));
        assert!(namings.is_sorted_by(|one, next| one.doubt < next.doubt), "{namings:?}");
    }

    #[test]
    fn the_synonyms_of_a_figure_are_equally_sure_and_those_of_the_names_are_not() {
        assert_eq!(naming("Usage"), naming("Consumption"));
        let [item, sku] = ["Item", "SKU"].map(|heading| naming(heading).unwrap());
        assert_eq!([item.field, sku.field], [None, None]);
        assert!(item.doubt < sku.doubt);
    }

    #[test]
    fn an_unknown_or_empty_heading_names_nothing() {
        assert_eq!([naming("Colour"), naming("")], [None, None]);
    }
}
