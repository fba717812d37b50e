//! The sheet every picture is drawn on: a title, a square plotting area and a legend below it.
//!
//! Positions are given in the unit square, with the origin at the bottom left, and sizes in
//! pixels. All text passes through [`escape`].

use std::fmt;

/// A position in the unit square.
pub(crate) type Position = [f64; 2];

/// The side of the plotting area in pixels.
pub(crate) const SIDE: f64 = 480.0;
const LEFT: f64 = 80.0;
const TOP: f64 = 64.0;
const WIDTH: f64 = LEFT + SIDE + 64.0;
const LEGEND_LINE: f64 = 20.0;
/// How many characters fit across the sheet.
const LINE_LENGTH: usize = 68;

pub(crate) const INK: &str = "#222222";
pub(crate) const FAINT: &str = "#e3e3e3";
pub(crate) const GREY: &str = "#8a8a8a";
pub(crate) const PAPER: &str = "#ffffff";

/// Okabe and Ito's colours, which stay distinct under colour blindness.
pub(crate) fn colour(index: usize) -> &'static str {
    ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"][index % 6]
}

/// Light shades of [`colour`], to write on.
pub(crate) fn tint(index: usize) -> &'static str {
    ["#c2ddee", "#f6d3b8", "#bfe7db", "#f0d7e5", "#f9eab0", "#dcd8f2"][index % 6]
}

/// A standalone SVG document. Print it to get the text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture(String);

impl fmt::Display for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Stroke<'a> {
    /// A colour and a width.
    Solid(&'a str, f64),
    Dashed(&'a str),
}

#[derive(Clone, Copy)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
}

/// What stands before a line of the legend.
#[derive(Clone, Copy)]
pub(crate) enum Key<'a> {
    Line(Stroke<'a>),
    /// A fill and an outline.
    Dot(&'a str, &'a str),
    Area(&'a str),
    Blank,
}

/// A coordinate axis: its name, and the labelled positions along it.
pub(crate) struct Axis {
    pub(crate) name: String,
    pub(crate) ticks: Vec<(f64, String)>,
}

pub(crate) struct Canvas {
    title: String,
    elements: Vec<String>,
    legend_lines: usize,
}

impl Canvas {
    pub(crate) fn new(title: &str) -> Self {
        Self { title: shorten(title), elements: Vec::new(), legend_lines: 0 }
    }

    pub(crate) fn grid(&mut self, [horizontal, vertical]: &[Axis; 2]) {
        for &(x, _) in &horizontal.ticks {
            self.line(&[[x, 0.0], [x, 1.0]], Stroke::Solid(FAINT, 1.0));
        }
        for &(y, _) in &vertical.ticks {
            self.line(&[[0.0, y], [1.0, y]], Stroke::Solid(FAINT, 1.0));
        }
    }

    pub(crate) fn axes(&mut self, [horizontal, vertical]: &[Axis; 2]) {
        let (pen, tick) = (Stroke::Solid(INK, 1.0), -5.0 / SIDE);
        self.line(&[[0.0, 1.0], [0.0, 0.0], [1.0, 0.0]], pen);
        for (x, label) in &horizontal.ticks {
            self.line(&[[*x, 0.0], [*x, tick]], pen);
            self.text(moved([*x, 0.0], 0.0, -16.0), Anchor::Middle, 12.0, label);
        }
        for (y, label) in &vertical.ticks {
            self.line(&[[0.0, *y], [tick, *y]], pen);
            self.text(moved([0.0, *y], -9.0, 0.0), Anchor::End, 12.0, label);
        }
        self.text(moved([1.0, 0.0], 0.0, -36.0), Anchor::End, 14.0, &horizontal.name);
        self.text(moved([0.0, 1.0], -8.0, 16.0), Anchor::Start, 14.0, &vertical.name);
    }

    pub(crate) fn line(&mut self, positions: &[Position], stroke: Stroke) {
        let style = match stroke {
            Stroke::Solid(colour, width) => format!(r#"stroke="{colour}" stroke-width="{width}""#),
            Stroke::Dashed(colour) => format!(r#"stroke="{colour}" stroke-dasharray="5 4""#),
        };
        let points = points(positions);
        self.elements.push(format!(r#"<polyline points="{points}" fill="none" {style}/>"#));
    }

    pub(crate) fn area(&mut self, corners: &[Position], fill: &str) {
        self.elements.push(format!(r#"<polygon points="{}" fill="{fill}"/>"#, points(corners)));
    }

    pub(crate) fn dot(&mut self, at: Position, radius: f64, fill: &str, outline: &str) {
        let [x, y] = pixels(at);
        self.elements.push(format!(
            r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius:.1}" fill="{fill}" stroke="{outline}" stroke-width="1.5"/>"#
        ));
    }

    /// Writes `text`, centred vertically on `at`.
    pub(crate) fn text(&mut self, at: Position, anchor: Anchor, size: f64, text: &str) {
        let [x, y] = pixels(moved(at, 0.0, -0.35 * size));
        let anchor = match anchor {
            Anchor::Start => "start",
            Anchor::Middle => "middle",
            Anchor::End => "end",
        };
        self.elements.push(format!(
            r#"<text x="{x:.1}" y="{y:.1}" font-size="{size}" text-anchor="{anchor}">{}</text>"#,
            escape(text)
        ));
    }

    pub(crate) fn legend(&mut self, key: Key, text: &str) {
        let row = moved([0.0, 0.0], 0.0, -58.0 - LEGEND_LINE * self.legend_lines as f64);
        let at = |x, y| moved(row, x, y);
        match key {
            Key::Line(stroke) => self.line(&[at(-30.0, 0.0), at(-8.0, 0.0)], stroke),
            Key::Dot(fill, outline) => self.dot(at(-19.0, 0.0), 4.0, fill, outline),
            Key::Area(fill) => {
                self.area(&[at(-30.0, -7.0), at(-8.0, -7.0), at(-8.0, 7.0), at(-30.0, 7.0)], fill);
            }
            Key::Blank => {}
        }
        self.text(row, Anchor::Start, 13.0, &shorten(text));
        self.legend_lines += 1;
    }

    pub(crate) fn finish(mut self) -> Picture {
        let title = std::mem::take(&mut self.title);
        self.text(moved([0.5, 1.0], 0.0, 42.0), Anchor::Middle, 16.0, &title);
        let height = TOP + SIDE + 56.0 + LEGEND_LINE * self.legend_lines as f64;
        Picture(format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" viewBox="0 0 {WIDTH} {height}" font-family="sans-serif" fill="{INK}" stroke-linejoin="round" stroke-linecap="round">
<title>{}</title>
<rect width="100%" height="100%" fill="{PAPER}"/>
{}
</svg>
"#,
            escape(&title),
            self.elements.join("\n")
        ))
    }
}

/// `position`, moved right and up by so many pixels.
pub(crate) fn moved([x, y]: Position, right: f64, up: f64) -> Position {
    [x + right / SIDE, y + up / SIDE]
}

/// The distance in pixels.
pub(crate) fn distance(a: Position, b: Position) -> f64 {
    // Unlike `hypot`, the square root is rounded alike on every platform.
    SIDE * ((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1])).sqrt()
}

fn pixels([x, y]: Position) -> [f64; 2] {
    [LEFT + SIDE * x, TOP + SIDE * (1.0 - y)]
}

fn points(positions: &[Position]) -> String {
    let pair = |&position: &Position| {
        let [x, y] = pixels(position);
        format!("{x:.1},{y:.1}")
    };
    let mut pairs: Vec<String> = positions.iter().map(pair).collect();
    pairs.dedup();
    if let [only] = &pairs[..] {
        // A line of length zero shows as its round cap, but only if it has two ends.
        return format!("{only} {only}");
    }
    pairs.join(" ")
}

fn shorten(text: &str) -> String {
    match text.char_indices().nth(LINE_LENGTH) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

/// Text as XML character data. Characters that XML forbids are replaced.
fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        match character {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\0'..='\x1f' | '\u{fffe}' | '\u{ffff}' => escaped.push('\u{fffd}'),
            _ => escaped.push(character),
        }
    }
    escaped
}
