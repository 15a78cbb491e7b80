//! Finds a workbook's visible sheets and what they share, and chooses the sheet to read.

use super::archive::Archive;
use super::format::{Epoch, formats_of_styles};
use super::worksheet::{self, Shared};
use super::xml::{each_element, unescaped};
use crate::error::Result;
use crate::input::spreadsheet::cells::{Found, Spreadsheet, refusal};
use std::collections::HashMap;

/// Each sheet that is tried costs a search through the archive.
const MOST_SHEETS_TRIED: usize = 100;

/// What `workbook.xml` says.
struct Contents {
    visible_sheets: Vec<SheetEntry>,
    epoch: Epoch,
}

struct SheetEntry {
    name: String,
    /// The end of its path in the archive.
    path: String,
}

/// The first visible sheet in which `find` finds something, or else the first that is not empty.
pub fn search<T>(bytes: &[u8], find: impl Fn(&Spreadsheet) -> Option<T>) -> Result<Found<T>> {
    let mut archive = Archive::open(bytes)?;
    let paths = paths_by_id(&archive.part("workbook.xml.rels")?)?;
    let Contents { visible_sheets, epoch } = contents(&archive.part("workbook.xml")?, &paths)?;
    let shared = Shared {
        strings: shared_strings(&archive.part("sharedStrings.xml")?)?,
        formats: formats_of_styles(&archive.part("styles.xml")?)?,
        epoch,
    };
    let count = visible_sheets.len();
    let mut fallback: Option<Spreadsheet> = None;
    for SheetEntry { name, path } in visible_sheets.iter().take(MOST_SHEETS_TRIED) {
        let mut sheet = worksheet::read(&archive.part(path)?, &shared)?;
        if count > 1 {
            sheet.notes.push(format!("Of {count} sheets, only “{name}” is read."));
        }
        let found = find(&sheet);
        if found.is_some() {
            return Ok(Found { sheet, found });
        }
        if fallback.as_ref().is_none_or(|earlier| earlier.rows.is_empty()) {
            fallback = Some(sheet);
        }
    }
    let sheet =
        fallback.ok_or_else(|| refusal("This is no .xlsx workbook. Save it as .xlsx or CSV."))?;
    Ok(Found { sheet, found: None })
}

fn paths_by_id(xml: &str) -> Result<HashMap<String, String>> {
    let mut paths = HashMap::new();
    each_element(xml, |relationship| {
        let path = relationship.attribute("Target").trim_start_matches('/');
        paths.entry(relationship.attribute("Id").into()).or_insert_with(|| path.into());
        Ok(())
    })?;
    Ok(paths)
}

fn contents(xml: &str, paths: &HashMap<String, String>) -> Result<Contents> {
    let mut contents = Contents { visible_sheets: Vec::new(), epoch: Epoch::Year1900 };
    each_element(xml, |element| {
        if element.has_flag("date1904") {
            contents.epoch = Epoch::Year1904;
        }
        if element.name == "sheet"
            && matches!(element.attribute("state"), "" | "visible")
            && let Some(path) = paths.get(element.attribute("id"))
        {
            let name = unescaped(element.attribute("name"));
            contents.visible_sheets.push(SheetEntry { name, path: path.clone() });
        }
        Ok(())
    })?;
    Ok(contents)
}

fn shared_strings(xml: &str) -> Result<Vec<String>> {
    let mut strings = Vec::new();
    let mut string = String::new();
    each_element(xml, |element| {
        if element.is_text_run() {
            string += &unescaped(element.text);
        } else if element.name == "si" {
            strings.push(std::mem::take(&mut string));
        }
        Ok(())
    })?;
    Ok(strings)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn hidden_sheets_are_passed_over() {
        let links = r#"<r><l Id="a" Target="one.xml"/><l Id="b" Target="/xl/two.xml"/></r>"#;
        let book =
            r#"<w><sheet name="Old" r:id="a" state="hidden"/><sheet name="R&amp;D" r:id="b"/></w>"#;
        let sheets = contents(book, &paths_by_id(links).unwrap()).unwrap().visible_sheets;
        assert_eq!(sheets.len(), 1);
        assert_eq!([&sheets[0].name, &sheets[0].path], ["R&D", "xl/two.xml"]);
    }

    #[test]
    fn an_empty_shared_string_keeps_its_place() {
        let xml = "<sst><si/><si><r><t>M</t></r><r><t>8</t></r></si></sst>";
        assert_eq!(shared_strings(xml).unwrap(), ["", "M8"]);
    }
}
