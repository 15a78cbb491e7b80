//! The cells of an xlsx workbook, from its zip archive and its XML.
//!
//! `calamine` would add 190 kB to the packed script, so three small libraries do the parsing.

use super::{Cell, LARGEST_UNPACKED, MOST_COLUMNS, Spreadsheet, date::Date, refusal};
use crate::digits::{exact, round_significant};
use crate::error::{Error, Result};
use xmlparser::{ElementEnd, Reference, Stream, Token, Tokenizer};

fn damaged() -> Error {
    refusal("The workbook is damaged or cut short. Save it again as .xlsx or CSV.")
}

/// The text of the part whose path ends in `name`, which is empty if there is no such part.
fn part(bytes: &[u8], name: &str, allowed: &mut u64) -> Result<String> {
    let archive = rawzip::ZipArchive::from_slice(bytes).map_err(|_| damaged())?;
    let mut entries = archive.entries();
    while let Some(header) = entries.next_entry().map_err(|_| damaged())? {
        let path = header.file_path();
        if !path.as_ref().ends_with(name.as_bytes()) {
            continue;
        }
        let size = header.uncompressed_size_hint();
        *allowed = allowed
            .checked_sub(size)
            .ok_or_else(|| Error::limit("file", "A workbook may unpack to at most 100 MB."))?;
        let data = archive.get_entry(header.wayfinder()).map_err(|_| damaged())?.data();
        let plain = match header.compression_method() {
            rawzip::CompressionMethod::STORE => data.to_vec(),
            _ => miniz_oxide::inflate::decompress_to_vec_with_limit(data, size as usize)
                .map_err(|_| damaged())?,
        };
        // CRC-32, since the library's own tables would add 16 kB to the script.
        let shifted = |sum: u32, _| (sum >> 1) ^ (0xedb8_8320 * (sum & 1));
        let table: Vec<u32> = (0..256).map(|byte| (0..8).fold(byte, shifted)).collect();
        let sum = plain
            .iter()
            .fold(!0, |sum: u32, byte| (sum >> 8) ^ table[usize::from(sum as u8 ^ byte)]);
        return super::decoded(&plain).filter(|_| !sum == header.crc32()).ok_or_else(damaged);
    }
    Ok(String::new())
}

/// An element, once it has ended.
struct Element<'a> {
    name: &'a str,
    parent: &'a str,
    attributes: &'a [(&'a str, &'a str)],
    text: &'a str,
}

impl Element<'_> {
    fn get(&self, name: &str) -> &str {
        self.attributes
            .iter()
            .find(|attribute| attribute.0 == name)
            .map_or("", |attribute| attribute.1)
    }

    /// Its text, if it is a run of a cell's text and no guide to pronunciation.
    fn run(&self) -> String {
        if self.name == "t" && self.parent != "rPh" { unescaped(self.text) } else { String::new() }
    }
}

fn each_element(xml: &str, visit: &mut dyn FnMut(&Element) -> Result<()>) -> Result<()> {
    let (mut open, mut attributes, mut text) = (Vec::new(), Vec::new(), "");
    for token in Tokenizer::from(xml) {
        match token.map_err(|_| damaged())? {
            Token::ElementStart { local, .. } => {
                open.push((local.as_str(), attributes.len()));
                text = "";
            }
            Token::Attribute { local, value, .. } => {
                attributes.push((local.as_str(), value.as_str()))
            }
            Token::Text { text: inner } | Token::Cdata { text: inner, .. } => text = inner.as_str(),
            Token::ElementEnd { end: ElementEnd::Close(..) | ElementEnd::Empty, .. } => {
                let (name, first) = open.pop().ok_or_else(damaged)?;
                let parent = open.last().map_or("", |parent| parent.0);
                visit(&Element { name, parent, attributes: &attributes[first..], text })?;
                attributes.truncate(first);
            }
            _ => {}
        }
    }
    if open.is_empty() { Ok(()) } else { Err(damaged()) }
}

fn unescaped(text: &str) -> String {
    let (mut plain, mut rest) = (String::new(), text);
    while let Some(at) = rest.find('&') {
        let mut stream = Stream::from(&rest[at..]);
        let Ok(Reference::Char(character)) = stream.consume_reference() else { break };
        plain.extend(rest[..at].chars().chain([character]));
        rest = &rest[at + stream.pos()..];
    }
    (plain + rest).replace("_x000D_", "")
}

/// Each style's number format, in lower case and without its literal parts.
fn formats(styles: &str) -> Result<Vec<String>> {
    let (mut own, mut formats) = (Vec::<(String, String)>::new(), Vec::new());
    each_element(styles, &mut |element| {
        let id = element.get("numFmtId");
        if element.name == "numFmt" {
            let code = unescaped(element.get("formatCode")).to_ascii_lowercase();
            let unescaped: String = code
                .split(['\\', '_', '*'])
                .enumerate()
                .flat_map(|(index, part)| part.chars().skip(index.min(1)))
                .collect();
            own.push((id.into(), unescaped.split(['"', '[', ']']).step_by(2).collect()));
        } else if element.parent == "cellXfs" {
            let built_in = match id.parse().unwrap_or(0) {
                9 | 10 => "%",
                14..=17 | 22 | 27..=31 | 34..=36 | 50..=58 => "d",
                _ => "",
            };
            formats.push(
                own.iter()
                    .find(|format| format.0 == id)
                    .map_or(built_in.into(), |format| format.1.clone()),
            );
        }
        Ok(())
    })?;
    Ok(formats)
}

/// `epoch` is the day that a date counts from, in days after 1970.
fn shown(number: f64, format: &str, epoch: i64) -> Cell {
    let text = match () {
        () if format.contains(['d', 'y']) && (0.0..3e6).contains(&number) => {
            return Cell::of(&Date::of_day(epoch + number as i64).to_string());
        }
        () if format.contains('%') => exact(round_significant(100.0 * number, 15)) + "%",
        () if number.fract() == 0.0 && number.abs() < 1e15 => {
            let zeros =
                if format.bytes().all(|byte| byte == b'0') { format.len().min(30) } else { 0 };
            format!("{:0zeros$}", number as i64)
        }
        () => exact(number),
    };
    Cell { text, number: Some(number) }
}

fn cells(xml: &str, strings: &[String], formats: &[String], epoch: i64) -> Result<Spreadsheet> {
    let (mut sheet, mut row, mut value, mut line) =
        (Spreadsheet::default(), Vec::new(), String::new(), 0);
    let (mut is_formula, mut hidden) = (false, 0);
    each_element(xml, &mut |element| {
        match element.name {
            "v" => value = unescaped(element.text),
            "f" => is_formula = true,
            "c" => {
                let letters = element.get("r").bytes().take_while(u8::is_ascii_uppercase).take(4);
                let column =
                    letters.fold(0, |column, letter| 26 * column + usize::from(letter - b'@'));
                let style = element.get("s").parse().unwrap_or(0);
                let format = formats
                    .get(style)
                    .map(String::as_str)
                    .or((style == 0).then_some(""))
                    .ok_or_else(damaged)?;
                let cell = match (element.get("t"), value.parse::<f64>()) {
                    ("s", Ok(index)) => Cell::of(strings.get(index as usize).ok_or_else(damaged)?),
                    ("b", Ok(truth)) => Cell::of(if truth == 0.0 { "FALSE" } else { "TRUE" }),
                    ("n" | "", Ok(number)) if number.is_finite() => shown(number, format, epoch),
                    ("n" | "", _) if is_formula => Cell::of("#formula with no saved value"),
                    _ => Cell::of(&value),
                };
                if !cell.text.is_empty() || column == 0 {
                    row.resize(
                        row.len().max(column.saturating_sub(1).min(MOST_COLUMNS)),
                        Cell::default(),
                    );
                    row.push(cell);
                }
                (value, is_formula) = (String::new(), false);
            }
            "row" => {
                line = element.get("r").parse().unwrap_or(line + 1).min(1 << 30);
                hidden +=
                    usize::from(matches!(element.get("hidden"), "1" | "true") && !row.is_empty());
                sheet.push(line, std::mem::take(&mut row))?;
            }
            _ => value += &element.run(),
        }
        Ok(())
    })?;
    sheet.notes.extend((hidden > 0).then(|| format!("Hidden rows are read too: {hidden}.")));
    Ok(sheet)
}

pub fn read(bytes: &[u8], is_wanted: &dyn Fn(&Spreadsheet) -> bool) -> Result<Spreadsheet> {
    let mut allowed = LARGEST_UNPACKED;
    let mut part = |name: &str| part(bytes, name, &mut allowed);
    let (mut paths, mut sheets, mut epoch) = (Vec::new(), Vec::new(), -25_569);
    each_element(&(part("workbook.xml.rels")?), &mut |link| {
        paths.push([link.get("Id"), link.get("Target")].map(String::from));
        Ok(())
    })?;
    each_element(&part("workbook.xml")?, &mut |element| {
        if matches!(element.get("date1904"), "1" | "true") {
            epoch = -24_107;
        }
        let path =
            paths.iter().find(|path| element.name == "sheet" && path[0] == element.get("id"));
        let path = path.filter(|_| matches!(element.get("state"), "" | "visible"));
        sheets.extend(
            path.map(|path| (unescaped(element.get("name")), path[1].trim_start_matches('/'))),
        );
        Ok(())
    })?;
    let (mut strings, mut string) = (Vec::new(), String::new());
    each_element(&part("sharedStrings.xml")?, &mut |element| {
        string += &element.run();
        strings.extend((element.name == "si").then(|| std::mem::take(&mut string)));
        Ok(())
    })?;
    let (formats, mut first) = (formats(&part("styles.xml")?)?, None::<Spreadsheet>);
    for (name, path) in sheets.iter().take(100) {
        let mut sheet = cells(&part(path)?, &strings, &formats, epoch)?;
        sheet.notes.extend(
            (sheets.len() > 1)
                .then(|| format!("Of {} sheets, only “{name}” is read.", sheets.len())),
        );
        if is_wanted(&sheet) {
            return Ok(sheet);
        }
        first = first.filter(|first| !first.rows.is_empty()).or(Some(sheet));
    }
    first.ok_or_else(|| refusal("This is no .xlsx workbook. Save it as .xlsx or CSV."))
}
