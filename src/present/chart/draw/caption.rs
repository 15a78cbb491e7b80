//! The legend: as data for the page's HTML, and painted under the title in an exported image.

use super::backend::{Area, Painted, fine_point};
use super::{Style, plane};
use crate::digits::significant;
use crate::present::chart::figure::{Figure, Ink, Stroke};
use plotters::prelude::{Color, RGBColor};
use plotters::style::text_anchor::{HPos, Pos, VPos};
use serde::Serialize;
use tsify::Tsify;

/// One entry of a legend.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct LegendEntry {
    /// What it stands for.
    pub label: String,
    /// Red, green and blue.
    pub colour: [u8; 3],
    stroke: Stroke,
    #[serde(skip)]
    ink: Ink,
}

/// An entry for each labelled series, and for each contour level.
pub fn legend(figure: &Figure, style: &Style) -> Vec<LegendEntry> {
    let entry = |label: String, RGBColor(red, green, blue), stroke, ink| LegendEntry {
        label,
        colour: [red, green, blue],
        stroke,
        ink,
    };
    let labelled = figure.series.iter().filter(|series| !series.label.is_empty());
    let mut entries: Vec<_> = labelled
        .map(|series| {
            entry(series.label.clone(), style.colour(series.ink), series.stroke, series.ink)
        })
        .collect();
    if let Some(mesh) = &figure.mesh {
        let sign = if mesh.sign() > 0.0 { '≤' } else { '≥' };
        let levels = mesh.levels.iter().enumerate();
        entries.extend(levels.map(|(rank, level)| {
            entry(
                format!("{sign} {}", significant(*level, 8)),
                mesh.colour(rank as f64),
                Stroke::Bars,
                Ink::Main,
            )
        }));
    }
    entries
}

/// Each entry with the place of its swatch, flowing from left to right under the title.
fn placed(figure: &Figure, style: &Style) -> Vec<(LegendEntry, [f64; 2])> {
    let em = style.em();
    let [mut x, mut y] = [em, 3.4 * em];
    let place = |entry: LegendEntry| {
        let width = 3.2 * em + style.text_width(&entry.label);
        if x + width > style.size()[0] && x > em {
            [x, y] = [em, y + 1.5 * em];
        }
        x += width;
        (entry, [x - width, y])
    };
    legend(figure, style).into_iter().map(place).collect()
}

/// The room that the caption takes at the top.
pub fn height(figure: &Figure, style: &Style) -> f64 {
    if !style.captioned {
        return 0.0;
    }
    placed(figure, style).last().map_or(1.8 * style.em(), |last| last.1[1]) + style.em()
}

pub fn paint(figure: &Figure, style: &Style, area: &Area) -> Painted {
    let em = style.em();
    let heading = style.font(Ink::Main, 1.25).pos(Pos::new(HPos::Left, VPos::Center));
    area.draw_text(&figure.title, &heading, fine_point([em, 1.4 * em]))?;
    for (LegendEntry { label, colour: [red, green, blue], stroke, ink }, [x, y]) in
        placed(figure, style)
    {
        let (end, half) = (x + 1.6 * em, 0.4 * em);
        match stroke {
            Stroke::Dots | Stroke::Marker => style.dot(
                area,
                [x + 0.8 * em, y],
                if stroke == Stroke::Dots { 2.8 } else { 5.0 },
                ink,
            )?,
            Stroke::Area | Stroke::Band | Stroke::Bars => {
                let opacity = if stroke == Stroke::Bars {
                    1.0
                } else if stroke == Stroke::Area {
                    0.55
                } else {
                    0.2
                };
                Style::fill(
                    area,
                    &[[x, y - half], [end, y - half], [end, y + half], [x, y + half]],
                    RGBColor(red, green, blue).mix(opacity),
                )?;
            }
            _ => plane::stroke_line(area, style, &[[x, y], [end, y]], stroke, ink)?,
        }
        style.write(area, &label, [end + 0.5 * em, y], HPos::Left, Ink::Main)?;
    }
    Ok(())
}
