//! A column's heading: the field that it names, and the unit that it gives.

use super::date::{Date, month_named, words};
use crate::input::field::{Word, meaning};

/// What else a field is called, the surest first. A name that starts with `?` is only a guess.
const SYNONYMS: &[(&str, &str)] = &[
    (
        "name",
        "item name,product name,item,sku,product,article,artikel,part,part number,part no,item no,item number,item code,item id,product code,product id,material,produit,producto,bezeichnung,?code,?id,?description",
    ),
    (
        "demand",
        "demand rate,usage,consumption,requirement,gross requirement,bedarf,jahresbedarf,nachfrage,verbrauch,demande,demanda,sold,unit sold,sales volume,?sales,?forecast,?volume,?quantity,?qty",
    ),
    (
        "ordering_cost",
        "order cost,setup cost,set up cost,cost per order,cost per setup,fixed cost,fixed order cost,reorder cost,bestellkosten,rüstkosten,coût de commande,coût de passation,costo de pedido,coste de pedido,?setup,?ordering,?s,?co",
    ),
    (
        "holding_cost",
        "carrying cost,carry cost,storage cost,inventory holding cost,inventory carrying cost,lagerkosten,coût de stockage,coût de possession,costo de mantenimiento,?holding,?carrying,?ch",
    ),
    (
        "holding_rate",
        "carrying rate,holding cost rate,carrying cost rate,carrying charge,lagerkostensatz,taux de possession,?interest rate",
    ),
    (
        "unit_cost",
        "cost per unit,purchase price,purchase cost,item cost,cost price,unit value,einkaufspreis,stückpreis,stückkosten,coût unitaire,prix unitaire,costo unitario,?unit price,?price per unit,?cost,?price,?preis,?prix,?precio",
    ),
    ("price", "sale price,sales price,retail price,unit price,verkaufspreis"),
    ("lead_time", "leadtime,lt,delivery time,lieferzeit,délai,plazo de entrega,?lead"),
    (
        "demand_sd",
        "sd,std,std dev,stdev,stddev,sigma,deviation,standard deviation,demand std,demand std dev,demand stdev,demand deviation,demand standard deviation,sd demand,std dev demand,std demand,stdev demand",
    ),
    ("cycle_service", "service level,cycle service level,csl,service,servicegrad"),
    ("shortage_cost", "backorder cost,backlog cost"),
    ("min_order", "moq,minimum order quantity,min order quantity,min order qty"),
    ("max_order", "maximum order quantity,max order qty"),
    ("pack_size", "pack,case pack,case size,order multiple"),
    ("salvage_value", "salvage"),
    ("production_rate", "production"),
    ("space", "area,floor space,storage space"),
    ("count", "frequency,probability,days"),
];

/// Something that a column can give.
pub struct Field<'a> {
    pub name: &'a str,
    /// With any subscript as a plain digit.
    symbol: String,
    /// What it is called, pared, and how far from sure each name is.
    names: Vec<(String, usize)>,
}

impl<'a> Field<'a> {
    pub fn new(name: &'a str, meaning: &str, symbol: &str) -> Self {
        let others = SYNONYMS.iter().find(|entry| entry.0 == name).map_or("", |entry| entry.1);
        let ranked = |(rank, other): (usize, &str)| {
            // Of several columns of names, the order of the synonyms picks one.
            let doubt = if name == "name" { rank } else { usize::from(rank > 1) };
            (pared(&words(other)), 1 + 2 * doubt + if other.starts_with('?') { 100 } else { 0 })
        };
        let names = [name, meaning].into_iter().chain(others.split(',')).enumerate().map(ranked);
        Self {
            name,
            symbol: without_subscripts(symbol),
            names: names.filter(|name| !name.0.is_empty()).collect(),
        }
    }

    /// The field of the rows' names, which comes first among a table's fields.
    pub fn of_names() -> Self {
        Self::new("name", "", "")
    }
}

fn without_subscripts(text: &str) -> String {
    text.chars()
        .map(|sign| char::from_digit((sign as u32).wrapping_sub('₀' as u32), 10).unwrap_or(sign))
        .collect()
}

#[derive(Clone, Default)]
pub struct Heading {
    text: String,
    /// The words that are not part of the unit.
    words: Vec<String>,
    /// The unit's parts, as they would follow a number.
    pub scale: String,
    pub sign: String,
    pub time: String,
    /// Whether "per" came before the time.
    is_per: bool,
}

/// Words without those that say nothing, and without their plural.
fn pared(words: &[String]) -> String {
    let is_empty = |word: &&String| {
        "the of a in avg average mean est estimated expected".split(' ').any(|empty| empty == *word)
    };
    let kept: Vec<&str> = words
        .iter()
        .filter(|word| words.len() == 1 || !is_empty(word))
        .map(|word| word.strip_suffix('s').filter(|stem| stem.len() > 2).unwrap_or(word))
        .collect();
    kept.join(" ")
}

impl Heading {
    pub fn read(text: &str) -> Self {
        let (main, aside) = text.split_once(['(', '[', ',']).unwrap_or((text, ""));
        let mut heading = Self { text: main.trim().into(), ..Self::default() };
        heading.sign.extend(text.chars().find(|sign| {
            !sign.is_alphanumeric()
                && matches!(meaning(&sign.to_string()), Word::Percent | Word::Money(..))
        }));
        let [main, aside] =
            [main, aside].map(|part| words(&part.replace('/', " per ").replace("p.a", "pa")));
        let mut is_per = false;
        for (index, word) in main.iter().chain(&aside).enumerate() {
            let is_aside = index >= main.len();
            let is_word = word.len() > 2
                || is_per
                || ["pa", "yr", "wk", "sd"].contains(&&**word)
                || (is_aside && word == "k");
            let number = word.parse::<u32>().ok();
            let is_unit = match meaning(word) {
                _ if word == "000" || (number == Some(1000) && !is_per) => {
                    heading.set(0, "thousand")
                }
                _ if is_per && number.is_some() => heading.set(0, &format!("/ {word}")),
                _ if matches!(number, Some(1900..2200))
                    || (word == "s" && !heading.scale.is_empty()) =>
                {
                    true
                }
                _ if !is_word
                    || word == "std"
                    || (word == "min" && !is_aside)
                    || main.len() + aside.len() == 1 =>
                {
                    false
                }
                Word::Time(..) | Word::Every(..) => {
                    heading.is_per = is_per;
                    heading.set(2, word)
                }
                Word::Vague if word != "not" => heading.set(2, word),
                Word::Scale(_) => heading.set(0, word),
                Word::Percent | Word::Money(..) => heading.set(1, word),
                other => other == Word::Working || (other == Word::Period && is_per),
            };
            if is_unit && is_per && !is_aside {
                heading.words.pop();
            }
            heading.words.extend((!is_unit && !is_aside).then(|| word.clone()));
            is_per = meaning(word) == Word::Per;
        }
        heading.time.extend(text.chars().find(|power| matches!(power, '²' | '³')));
        heading
    }

    fn set(&mut self, part: usize, text: &str) -> bool {
        *[&mut self.scale, &mut self.sign, &mut self.time][part] = text.into();
        true
    }

    pub fn has_unit(&self) -> bool {
        !(self.scale.is_empty() && self.sign.is_empty() && self.time.is_empty())
    }

    /// Whether it is one month, as in "Jan", "Jan-25", "2025-01" or "Month 1".
    pub fn is_month(&self) -> bool {
        match &words(&self.text)[..] {
            [word] if month_named(word).is_some() => true,
            [word, number] if ["m", "month"].contains(&&**word) => number.parse::<u8>().is_ok(),
            all => {
                all.len() <= 3
                    && !all.contains(&"q".into())
                    && Date::read(&self.text, true).is_some()
            }
        }
    }

    /// The field that it names best, and how far from sure that is: 0 for its own name.
    pub fn field(&self, fields: &[Field]) -> Option<(usize, usize)> {
        let whole = pared(&self.words);
        let tails = [" per unit", " per item", " per order", " unit", " qty", " quantity"];
        let bare = tails
            .iter()
            .find_map(|tail| whole.strip_suffix(tail))
            .or(whole.strip_prefix("unit "))
            .unwrap_or(&whole);
        let text = without_subscripts(&self.text);
        let doubt = |field: &Field| {
            let named = field.names.iter().find(|name| name.0 == whole || name.0 == bare);
            let is_symbol = !text.is_empty() && text.eq_ignore_ascii_case(&field.symbol);
            (self.text == field.name)
                .then_some(0)
                .or(named.map(|(name, doubt)| doubt + usize::from(*name != whole)))
                .or(is_symbol.then_some(if text == field.symbol { 50 } else { 60 }))
        };
        fields
            .iter()
            .enumerate()
            .filter_map(|(index, field)| Some((index, doubt(field)?)))
            .min_by_key(|found| found.1)
    }

    /// A cell's text with the parts of the unit that it lacks. `power` is that of time in its field, and
    /// is absent where the heading's time only says what a period is.
    pub fn completed(&self, text: &str, power: Option<f64>) -> String {
        let kinds: Vec<Word> = words(text)
            .iter()
            .filter(|word| word.starts_with(char::is_alphabetic))
            .map(|word| meaning(word))
            .collect();
        let has_time = kinds.iter().any(|kind| matches!(kind, Word::Time(..) | Word::Every(..)));
        let has_sign = text.contains(['%', '$', '€', '£', '₹', '¥'])
            || kinds.iter().any(|kind| matches!(kind, Word::Percent | Word::Money(..)));
        let is_every = matches!(meaning(&self.time), Word::Every(..));
        let time = if has_time || self.time.is_empty() || power.is_none() {
            String::new()
        } else {
            format!(
                "{}{}",
                if (self.is_per || power < Some(0.0)) && !is_every { "per " } else { "" },
                self.time
            )
        };
        let sign = if has_sign { "" } else { &self.sign };
        let parts = if self.scale.starts_with('/') {
            [text, sign, &self.scale, &time]
        } else {
            [text, &self.scale, sign, &time]
        };
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ")
    }
}

/// The `power` of [`Heading::completed`] for a field. A season's or a period's demand may be "weekly".
pub fn power_of(name: &str, power: f64) -> Option<f64> {
    (power != 0.0 || !name.starts_with("demand")).then_some(power)
}
