//! One typed numeral: its digits, and which of its marks is the decimal one.

use super::{locale::Locale, unreadable};
use crate::error::Result;
use crate::formula::{Formula, Meaning};

/// The zeros of the Arabic, Persian, Devanagari, Bengali and full-width digits.
const OTHER_ZEROS: [u32; 5] = [0x660, 0x6f0, 0x966, 0x9e6, 0xff10];

/// Makes digits, spaces and signs ASCII, and drops the "/-" and ",-" that close a round price.
pub fn plain(text: &str) -> String {
    let plain: String = (text.chars())
        .filter(|c| !matches!(c, '\u{200b}'..='\u{200f}' | '\u{feff}'))
        .map(|character| {
            let digit = |zero: &u32| char::from_digit((character as u32).checked_sub(*zero)?, 10);
            match character {
                '−' | '‐' | '‑' => '-',
                '’' => '\'',
                '．' | '٫' => '.',
                '，' => ',',
                '％' => '%',
                _ if character.is_whitespace() => ' ',
                _ => OTHER_ZEROS.iter().find_map(digit).unwrap_or(character),
            }
        })
        .collect();
    let closes_price = |&(at, _): &(usize, &str)| {
        plain[..at].ends_with(|c: char| c.is_ascii_digit())
            && !plain[at + 2..].trim_start().starts_with(|c: char| c.is_ascii_digit() || c == '(')
    };
    match plain.match_indices("/-").chain(plain.match_indices(",-")).find(closes_price) {
        Some((at, _)) => format!("{} {}", &plain[..at], &plain[at + 2..]),
        None => plain,
    }
}

/// Lower case for the Latin letters of the known words, without Unicode's tables in the wasm.
pub fn lower_case(text: &str) -> String {
    let lower = |letter: char| match letter {
        'À'..='Þ' if letter != '×' => char::from(letter as u8 + 0x20),
        _ => letter.to_ascii_lowercase(),
    };
    text.chars().map(lower).collect()
}

/// The number at the start of `text` and its length in bytes, if there is one.
pub fn numeral(text: &str, locale: Locale) -> Result<Option<(f64, usize)>> {
    let length = numeral_length(text);
    if length == 0 {
        return Ok(None);
    }
    let signed = text[length..].strip_prefix(['e', 'E']).unwrap_or_default();
    let unsigned = signed.strip_prefix(['+', '-']).unwrap_or(signed);
    let after = unsigned.trim_start_matches(|c: char| c.is_ascii_digit());
    let end = if after.len() < unsigned.len() { text.len() - after.len() } else { length };
    let number = canonical(&text[..length], end > length, locale)? + &text[length..end];
    let number =
        number.parse().map_err(|_| unreadable(format!("“{}” is not a number.", &text[..end])))?;
    Ok(Some((number, end)))
}

/// A text that is one number and nothing else.
pub fn plain_number(text: &str, locale: Locale) -> Option<f64> {
    let is_sure = !locale.groups_with('.') || text.bytes().nth_back(3) != Some(b'.');
    if is_sure && text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') {
        return text.parse().ok().filter(|number: &f64| number.is_finite());
    }
    let text = plain(text);
    let digits = text.strip_prefix('-').unwrap_or(&text);
    let (number, length) = numeral(digits, locale).ok()??;
    (length == digits.len() && number.is_finite()).then_some(if digits == text {
        number
    } else {
        -number
    })
}

/// The text with its numerals rewritten so that every locale reads them alike.
pub fn in_plain_marks(text: &str, locale: Locale) -> String {
    let text = plain(text);
    let (mut rewritten, mut rest) = (String::new(), &*text);
    while let Some(first) = rest.chars().next() {
        let (part, length) = match numeral(rest, locale) {
            Ok(Some((number, length))) if number.is_finite() => (sure_numeral(number), length),
            Ok(_) => (first.into(), first.len_utf8()),
            Err(_) => (rest.into(), rest.len()),
        };
        rewritten += &part;
        rest = &rest[length..];
    }
    rewritten
}

/// A numeral that no locale takes for another number, as it would 1.125.
pub fn sure_numeral(number: f64) -> String {
    let text = crate::digits::exact(number);
    if text.find('.').is_some_and(|at| at + 4 == text.len()) && !text.contains('e') {
        text + "0"
    } else {
        text
    }
}

pub fn is_function(name: &str) -> bool {
    "exp ln sqrt sin cos abs min max if".split(' ').any(|known| known.eq_ignore_ascii_case(name))
}

/// The value of a call such as `sqrt(2,5)`, which the formula parser works out.
pub fn call(text: &str, locale: Locale) -> Result<f64> {
    let (mut formula, mut rest) = (String::new(), text);
    while let Some(first) = rest.chars().next() {
        let (part, length) = match numeral(rest, locale)? {
            Some((number, length)) => (crate::digits::exact(number), length),
            None if first == '%' => ("/100 ".into(), 1),
            None => (first.into(), first.len_utf8()),
        };
        formula += &part;
        rest = &rest[length..];
    }
    let formula = Formula::parse(&formula, &mut |_| Meaning::Refused(String::new()));
    Ok(formula.map_err(|_| unreadable(format!("“{text}” is not a number.")))?.at(0.0, &[]))
}

/// The length of the digits and marks at the start. A space counts only before three digits.
fn numeral_length(text: &str) -> usize {
    let bytes = text.as_bytes();
    let digits_from =
        |at: usize| bytes[at..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    let belongs = |&at: &usize| match bytes[at] {
        b'0'..=b'9' => true,
        b'.' => bytes.get(at + 1) != Some(&b'.'),
        b',' => digits_from(at + 1) > 0 || (at > 0 && at + 1 == bytes.len()),
        b' ' | b'\'' | b'_' => at > 0 && digits_from(at + 1) == 3,
        _ => false,
    };
    (0..bytes.len()).take_while(belongs).count()
}

/// Rewrites a numeral with a decimal point and no grouping.
fn canonical(numeral: &str, has_exponent: bool, locale: Locale) -> Result<String> {
    let is_mark = |c: char| !c.is_ascii_digit();
    let decimal_at = numeral.rfind(['.', ',']).filter(|&at| {
        let (whole, mark, fraction) =
            (&numeral[..at], numeral.as_bytes()[at] as char, &numeral[at + 1..]);
        let could_group =
            fraction.len() == 3 && !whole.contains(is_mark) && is_grouped(numeral) && !has_exponent;
        let is_grouping = whole.contains(mark) || (could_group && locale.groups_with(mark));
        !is_grouping
    });
    let (whole, fraction) =
        decimal_at.map_or((numeral, ""), |at| (&numeral[..at], &numeral[at + 1..]));
    if fraction.contains(is_mark) || (whole.contains(is_mark) && !is_grouped(whole)) {
        return Err(unreadable(format!(
            "The marks in “{numeral}” fit neither decimals nor thousands."
        )));
    }
    let point = if decimal_at.is_some() { "." } else { "" };
    Ok(format!("{}{point}{fraction}", whole.replace(is_mark, "")))
}

/// Whether one mark groups the digits in threes, or in the Indian twos and a three.
fn is_grouped(whole: &str) -> bool {
    let Some(mark) = whole.chars().find(|c| !c.is_ascii_digit()) else { return false };
    let groups: Vec<&str> = whole.split(mark).collect();
    let [first, middle @ .., last] = &groups[..] else { return false };
    let regular = |size: usize| {
        (1..=size).contains(&first.len()) && middle.iter().all(|group| group.len() == size)
    };
    groups.iter().all(|group| group.bytes().all(|byte| byte.is_ascii_digit()))
        && !first.starts_with('0')
        && last.len() == 3
        && (regular(3) || (mark == ',' && regular(2)))
}
