//! Sizes and colours. The inks are Okabe and Ito's colour-blind-safe set, darkened on white and
//! lightened on black until each has a contrast of at least 3 to 1.

use super::backend::{CHARACTER_WIDTH, SUBPIXELS, fine};
use crate::present::chart::figure::{Figure, Ink, Trace};
use plotters::prelude::*;
use serde::Deserialize;
use tsify::Tsify;

/// Stops of the viridis colour map, from the best level to the worst.
const LEVEL_COLOURS: [[f64; 3]; 5] = [
    [253.0, 231.0, 37.0],
    [94.0, 201.0, 98.0],
    [33.0, 145.0, 140.0],
    [59.0, 82.0, 139.0],
    [68.0, 40.0, 104.0],
];

/// The shortest side that leaves room for a frame.
const SHORTEST_SIDE: f64 = 16.0;
/// Longer than any screen's side, and within what a browser allows a canvas.
const LONGEST_SIDE: f64 = 8000.0;
const TYPE_SIZE: f64 = 12.5;
/// For a projector.
const LARGE_TYPE_SIZE: f64 = 18.0;
/// How much thicker lines are beside large type.
const LARGE_THICKENING: f64 = 1.7;
/// The size of one of two charts on a projector of 1366 by 768, which large type is chosen for.
const PROJECTED_SIZE: [f64; 2] = [640.0, 480.0];
const MOST_GROWTH: f64 = 1.5;

/// How to draw a chart.
#[derive(Clone, Debug, Default, Deserialize, Tsify)]
#[serde(default)]
pub struct Style {
    /// The width in CSS pixels.
    pub width: f64,
    /// The height in CSS pixels.
    pub height: f64,
    /// Whether the background is dark.
    pub dark: bool,
    /// Whether type is large and lines are thick.
    pub large: bool,
    /// Whether to paint the background, the title and the legend, as an exported image needs.
    pub captioned: bool,
    /// Whether to leave out the axes, for a small picture beside a field.
    pub thumbnail: bool,
    /// How far a solid is turned from its usual view, sideways and upward, in radians.
    pub turn: [f64; 2],
    #[serde(skip)]
    pub(super) type_correction: Option<f64>,
}

impl Style {
    /// A light, captioned style of the given size.
    pub fn for_export(width: f64, height: f64) -> Self {
        Self { width, height, captioned: true, ..Self::default() }
    }

    pub(super) fn size(&self) -> [f64; 2] {
        [self.width, self.height].map(|side| {
            if side.is_nan() { SHORTEST_SIDE } else { side.clamp(SHORTEST_SIDE, LONGEST_SIDE) }
        })
    }

    /// An exported image shows the present alone.
    pub(super) fn trace_of<'a>(&self, figure: &'a Figure) -> Option<&'a Trace> {
        figure.trace.as_ref().filter(|_| !self.captioned)
    }

    /// The type size in CSS pixels.
    pub(super) fn em(&self) -> f64 {
        if self.large { LARGE_TYPE_SIZE * self.growth() } else { TYPE_SIZE }
    }

    /// A projector with more pixels is no nearer to the class, so large type grows with the chart.
    fn growth(&self) -> f64 {
        let [width, height] = self.size();
        (width / PROJECTED_SIZE[0]).min(height / PROJECTED_SIZE[1]).clamp(1.0, MOST_GROWTH)
    }

    pub(super) fn text_width(&self, text: &str) -> f64 {
        CHARACTER_WIDTH * self.em() * text.chars().count() as f64
    }

    /// A line width or radius in drawing units, thickened for presentation.
    pub(super) fn thick(&self, pixels: f64) -> u32 {
        fine(if self.large { LARGE_THICKENING * self.growth() * pixels } else { pixels }) as u32
    }

    fn themed(&self, light: u32, dark: u32) -> RGBColor {
        let [_, red, green, blue] = if self.dark { dark } else { light }.to_be_bytes();
        RGBColor(red, green, blue)
    }

    pub(super) fn background(&self) -> RGBColor {
        self.themed(0xffffff, 0x1b2029)
    }

    pub(super) fn grid(&self) -> RGBColor {
        self.themed(0xe8ebf0, 0x2e3542)
    }

    pub(super) fn colour(&self, ink: Ink) -> RGBColor {
        match ink {
            Ink::Main => self.themed(0x17202e, 0xf0f3f8),
            Ink::Muted => self.themed(0x5c6677, 0xa5afc0),
            Ink::Faint => self.themed(0x8b94a3, 0x8490a4),
            Ink::Blue => self.themed(0x0072b2, 0x5aa9f0),
            Ink::Orange => self.themed(0xc98300, 0xf0b030),
            Ink::Green => self.themed(0x008f68, 0x35c79a),
            Ink::Purple => self.themed(0xb8568f, 0xe596c4),
            Ink::Sky => self.themed(0x3a9cc9, 0x9fdcf5),
            Ink::Red => self.themed(0xc94f00, 0xff8550),
        }
    }

    /// The colour of a level, from 0 for the best to 1 for the worst.
    pub(super) fn level_colour(share: f64) -> RGBColor {
        let last = LEVEL_COLOURS.len() - 1;
        let position = share.clamp(0.0, 1.0) * last as f64;
        let index = (position as usize).min(last - 1);
        let (from, to) = (LEVEL_COLOURS[index], LEVEL_COLOURS[index + 1]);
        let [red, green, blue] = [0, 1, 2]
            .map(|part| (from[part] + (position - index as f64) * (to[part] - from[part])) as u8);
        RGBColor(red, green, blue)
    }

    pub(super) fn font(&self, ink: Ink, scale: f64) -> TextStyle<'static> {
        let size = scale * self.em() * SUBPIXELS * self.type_correction.unwrap_or(1.0);
        FontDesc::new(FontFamily::Name("system-ui, sans-serif"), size, FontStyle::Normal)
            .color(&self.colour(ink))
    }
}
