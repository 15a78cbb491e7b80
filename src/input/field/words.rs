//! The words and signs that a field understands. Any other word is taken for the name of the goods.

use crate::units::TimeUnit::{self, Day, Hour, Month, Quarter, Week, Year};
use std::collections::HashMap;
use std::sync::LazyLock;

/// What a word means.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Word {
    /// This many of a unit of time: a fortnight is two weeks.
    Time(TimeUnit, f64),
    /// Once in that time, as "weekly" is.
    Every(TimeUnit, f64),
    /// The calendar's own unit, whichever that is.
    Period,
    /// A time with no fixed length, or a word with several meanings.
    Vague,
    /// "Working", as of days.
    Working,
    Per,
    /// A currency's sign, and the word's worth in it: a cent is a hundredth.
    Money(&'static str, f64),
    /// Money or a weight.
    Pound,
    Percent,
    /// A factor such as "thousand".
    Scale(f64),
    Count(f64),
    /// "Unit" or "item", which can only mean the goods.
    Unit,
    /// A weight, volume or length, by its usual sign.
    Measure(&'static str),
    /// What an ordering cost is paid for.
    Order,
    /// "Supply" in "two weeks' supply".
    Cover,
    /// The "off" of a discount.
    Off,
    Of,
    And,
    To,
    Sign(char),
    /// A power of the unit before it.
    Power(i32),
    Filler,
    Noun,
}

/// Each meaning with its spellings, in lower case, without points, and with spaces between them.
/// A plural s is understood.
const WORDS: &[(Word, &str)] = &[
    (
        Word::Time(Year, 1.0),
        "year yr y annum jahr jahre jahren ans année annee año ano anno anni jaar",
    ),
    (Word::Time(Quarter, 1.0), "quarter qtr qr quartal quartale trimestre vierteljahr kwartaal"),
    (
        Word::Time(Month, 1.0),
        "month mo mth mon mnth monat monate monaten mois mes meses mese mesi mês maand maanden",
    ),
    (Word::Time(Week, 1.0), "week wk w woche wochen semaine sem semana settimana settimane weken"),
    (Word::Time(Week, 2.0), "fortnight"),
    (
        Word::Time(Day, 1.0),
        "day d dy workday weekday tag tage tagen arbeitstag arbeitstage arbeitstagen werktag werktage werktagen jour j journée día dia giorno giorni dag dagen",
    ),
    (Word::Time(Hour, 1.0), "hour hr h stunde stunden std heure hora"),
    (Word::Time(Hour, 1.0 / 60.0), "minute min minuten minuto"),
    (Word::Time(Hour, 1.0 / 3600.0), "second sec"),
    (Word::Time(Month, 6.0), "halbjahr semestre"),
    (
        Word::Every(Year, 1.0),
        "yearly annually annual pa py apr jährlich jaehrlich annuel annuelle annuellement anual anuales anualmente annuo jaarlijks",
    ),
    (
        Word::Every(Month, 6.0),
        "semiannually semiannual halfyearly halbjährlich semestriel semestral",
    ),
    (
        Word::Every(Quarter, 1.0),
        "quarterly vierteljährlich quartalsweise trimestriel trimestrielle trimestral trimestrales",
    ),
    (
        Word::Every(Month, 1.0),
        "monthly pm pcm monatlich mtl mensuel mensuelle mensuellement mensual mensuales mensualmente mensile maandelijks",
    ),
    (Word::Every(Week, 2.0), "fortnightly"),
    (
        Word::Every(Week, 1.0),
        "weekly pw wöchentlich woechentlich hebdomadaire hebdo semanal semanales semanalmente settimanale wekelijks",
    ),
    (
        Word::Every(Day, 1.0),
        "daily pd täglich taeglich quotidien quotidienne quotidiennement journalier journalière diario diaria diariamente dagelijks",
    ),
    (Word::Every(Hour, 1.0), "hourly ph stündlich"),
    (Word::Period, "period periode période periodo período"),
    (
        Word::Vague,
        "m q semester term season seasonally shift decade century night nightly weekend biweekly bimonthly biannual biannually biennial biennially semimonthly semiweekly quincena quincenal quinzaine saison temporada schicht gross not",
    ),
    (
        Word::Working,
        "working business work trading operating ouvré ouvrable hábil hábiles laborable laboral laborales",
    ),
    (Word::Per, "per every each pro je im am par chaque por al cada"),
    (Word::Money("$", 1.0), "$ dollar dólar dólares buck"),
    (Word::Money("¢", 0.01), "¢ c ct cent centime céntimo centavo"),
    (Word::Money("€", 1.0), "€ eur euro"),
    (Word::Money("£", 1.0), "£ gbp sterling"),
    (Word::Money("£", 0.01), "p pence penny"),
    (Word::Money("₹", 1.0), "₹ ₨ rs re inr rupee"),
    (Word::Money("₹", 0.01), "paise paisa"),
    (Word::Money("¥", 1.0), "¥ ￥"),
    (Word::Money("JPY", 1.0), "jpy yen"),
    (Word::Money("CNY", 1.0), "cny rmb yuan"),
    (Word::Money("USD", 1.0), "usd us$"),
    (Word::Money("CAD", 1.0), "cad c$ ca$"),
    (Word::Money("AUD", 1.0), "aud a$ au$"),
    (Word::Money("NZD", 1.0), "nzd nz$"),
    (Word::Money("SGD", 1.0), "sgd s$"),
    (Word::Money("HKD", 1.0), "hkd hk$"),
    (Word::Money("MXN", 1.0), "mxn mx$"),
    (Word::Money("pesos", 1.0), "peso"),
    (Word::Money("BRL", 1.0), "brl r$ reais"),
    (Word::Money("CHF", 1.0), "chf franc franken"),
    (Word::Money("kr", 1.0), "kr sek nok dkk krona kronor krone kroner"),
    (Word::Money("zł", 1.0), "zł pln"),
    (Word::Money("Kč", 1.0), "kč czk"),
    (Word::Money("Rp", 1.0), "rp idr rupiah"),
    (Word::Money("RM", 1.0), "rm myr ringgit"),
    (Word::Money("ZAR", 1.0), "zar rand"),
    (Word::Money("KES", 1.0), "kes ksh sh shilling"),
    (Word::Money("AED", 1.0), "aed dirham"),
    (Word::Money("BDT", 1.0), "৳ bdt tk taka"),
    (Word::Money("₦", 1.0), "₦ ngn naira"),
    (Word::Money("₱", 1.0), "₱ php"),
    (Word::Money("₩", 1.0), "₩ krw won"),
    (Word::Money("₽", 1.0), "₽ rub rouble ruble"),
    (Word::Money("₺", 1.0), "₺ tl lira"),
    (Word::Money("₪", 1.0), "₪ ils shekel"),
    (Word::Money("₫", 1.0), "₫ vnd"),
    (Word::Money("₴", 1.0), "₴ uah"),
    (Word::Money("฿", 1.0), "฿ thb baht"),
    (Word::Pound, "pound"),
    (Word::Percent, "% percent pct prozent pourcent porciento"),
    (Word::Scale(12.0), "dozen doz dutzend douzaine docena"),
    (Word::Scale(1e2), "hundred"),
    (Word::Scale(1e3), "k thousand grand tausend tsd mille mil"),
    (Word::Scale(1e5), "lakh lac"),
    (Word::Scale(1e6), "million mn mln mio millionen millón millon millones"),
    (Word::Scale(1e7), "crore cr"),
    (Word::Scale(1e9), "billion bn milliard milliarde milliarden mrd"),
    (Word::Count(0.5), "half"),
    (Word::Count(std::f64::consts::PI), "pi π"),
    (
        Word::Unit,
        "unit u item piece pc pce ea stück stk st einheit einheiten me unité pièce unidad unidades ud pieza",
    ),
    (Word::Measure("kg"), "kg kilo kilogram kilogramme"),
    (Word::Measure("g"), "g gram gramme"),
    (Word::Measure("tonnes"), "t ton tonne tonnen tonelada"),
    (Word::Measure("quintals"), "quintal cwt"),
    (Word::Measure("lb"), "lb"),
    (Word::Measure("oz"), "oz ounce"),
    (Word::Measure("litres"), "litre liter litro ltr"),
    (Word::Measure("ml"), "ml"),
    (Word::Measure("gallons"), "gallon gal"),
    (Word::Measure("metres"), "metre meter"),
    (Word::Measure("feet"), "foot feet ft"),
    (Word::Measure("yards"), "yard yd"),
    (
        Word::Order,
        "order setup run batch lot cycle delivery shipment consignment replenishment changeover bestellung auftrag commande pedido orden",
    ),
    (Word::Cover, "supply demand usage consumption cover worth"),
    (Word::Off, "off discount reduction rebate rabatt remise descuento"),
    (Word::Of, "of von vom des de du del"),
    (Word::And, "and und et"),
    (Word::To, "to bis à"),
    (Word::Sign('+'), "plus"),
    (Word::Sign('-'), "minus less"),
    (Word::Sign('*'), "x"),
    (Word::Power(2), "squared"),
    (Word::Power(3), "cubed"),
    (
        Word::Filler,
        "the l la le el its is about approx approximately around roughly ca circa between from on average avg lead time",
    ),
];

/// These have no plural: "tens" and "twos" are no figures.
const COUNTS: &[(&str, f64)] = &[
    ("zero", 0.0),
    ("one", 1.0),
    ("two", 2.0),
    ("three", 3.0),
    ("four", 4.0),
    ("five", 5.0),
    ("six", 6.0),
    ("seven", 7.0),
    ("eight", 8.0),
    ("nine", 9.0),
    ("ten", 10.0),
    ("eleven", 11.0),
    ("twelve", 12.0),
    ("once", 1.0),
    ("twice", 2.0),
];

/// The times whose misspellings are caught.
const COMMON_TIMES: &[&str] = &[
    "year",
    "month",
    "week",
    "quarter",
    "yearly",
    "annually",
    "annum",
    "monthly",
    "weekly",
    "daily",
    "quarterly",
    "hourly",
];
/// Goods that are one slip away from one of those times.
const GOODS_LIKE_TIMES: &[&str] =
    &["gear", "pear", "bear", "wear", "leek", "quart", "quarts", "dairy"];
/// The currencies that are written with "$".
const DOLLARS: &[&str] = &["USD", "CAD", "AUD", "NZD", "SGD", "HKD", "MXN", "pesos"];

static MEANINGS: LazyLock<HashMap<&str, Word>> = LazyLock::new(|| spellings().collect());

fn spellings() -> impl Iterator<Item = (&'static str, Word)> {
    WORDS.iter().flat_map(|&(word, list)| list.split(' ').map(move |spelling| (spelling, word)))
}

/// The meaning of a word in lower case.
pub fn meaning(word: &str) -> Word {
    let singular = word.strip_suffix('s').filter(|stem| stem.len() > 1);
    if let Some(known) = MEANINGS.get(word).or_else(|| MEANINGS.get(singular?)) {
        return *known;
    }
    let count = COUNTS.iter().find(|(spelling, _)| *spelling == word);
    count.map_or(Word::Noun, |&(_, count)| Word::Count(count))
}

/// The time that an unknown word is one slip away from. Passed over, it would give a wrong rate.
pub fn misspelt_time(word: &str) -> Option<&'static str> {
    if GOODS_LIKE_TIMES.contains(&word) {
        return None;
    }
    COMMON_TIMES.iter().copied().find(|time| is_within_one_slip(word.as_bytes(), time.as_bytes()))
}

fn is_within_one_slip(typed: &[u8], meant: &[u8]) -> bool {
    let same = typed.iter().zip(meant).take_while(|(one, other)| one == other).count();
    let (typed, meant) = (&typed[same..], &meant[same..]);
    let typed_after = typed.get(1..).unwrap_or_default();
    let meant_after = meant.get(1..).unwrap_or_default();
    let is_replaced = typed_after == meant_after;
    let is_added = typed_after == meant;
    let is_dropped = typed == meant_after;
    let is_swapped = match (typed, meant) {
        ([a, b, typed_rest @ ..], [c, d, meant_rest @ ..]) => {
            a == d && b == c && typed_rest == meant_rest
        }
        _ => false,
    };
    is_replaced || is_added || is_dropped || is_swapped
}

/// The currency that two signs can both mean: "$" agrees with "USD", and a cent with most.
pub fn common_currency(one: &'static str, other: &'static str) -> Option<&'static str> {
    let covers = |loose: &str, exact: &str| match loose {
        "¢" => !matches!(exact, "£" | "₹"),
        "$" => DOLLARS.contains(&exact),
        "¥" => matches!(exact, "JPY" | "CNY"),
        _ => false,
    };
    if covers(one, other) {
        Some(other)
    } else if covers(other, one) || one == other {
        Some(one)
    } else {
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_spelling_has_two_meanings() {
        for (spelling, word) in spellings() {
            assert_eq!(meaning(spelling), word, "{spelling}");
        }
    }

    #[test]
    fn a_plural_is_understood_but_not_of_one_letter_or_of_a_count() {
        assert_eq!(meaning("weeks"), Word::Time(Week, 1.0));
        assert_eq!(meaning("ten"), Word::Count(10.0));
        assert_eq!([meaning("ds"), meaning("tens")], [Word::Noun; 2]);
    }

    #[test]
    fn one_slip_in_a_time_is_caught_unless_it_spells_goods() {
        for typed in ["mnoth", "monh", "moonth", "munth"] {
            assert_eq!(misspelt_time(typed), Some("month"), "{typed}");
        }
        assert_eq!([misspelt_time("pear"), misspelt_time("box")], [None; 2]);
    }

    #[test]
    fn a_loose_sign_gives_way_to_the_currency_that_it_can_mean() {
        assert_eq!(common_currency("$", "CAD"), Some("CAD"));
        assert_eq!(common_currency("€", "¢"), Some("€"));
        assert_eq!(common_currency("$", "€"), None);
    }
}
