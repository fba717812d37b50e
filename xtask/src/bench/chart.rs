//! A suite's ratios as bars on a logarithmic axis: wins to the right of 1, losses to the left.

use super::race::Row;

const LABELS: f64 = 280.0;
const BARS: f64 = 420.0;
const MARGIN: f64 = 60.0;
const LINE: f64 = 24.0;

/// The SVG picture, or `None` if no row has a ratio.
pub fn draw(title: &str, rows: &[Row]) -> Option<String> {
    let bars: Vec<_> = rows.iter().filter_map(|row| Some((row, row.ratio()?))).collect();
    let octaves = || bars.iter().map(|(_, ratio)| ratio.log2());
    let low = octaves().reduce(f64::min)?.min(0.0).floor();
    let high = octaves().reduce(f64::max)?.max(1.0).ceil();
    let x = |octave: f64| LABELS + BARS * (octave - low) / (high - low);
    let (top, bottom) = (2.0 * LINE, (bars.len() + 2) as f64 * LINE);
    let (width, height) = (LABELS + BARS + MARGIN, bottom + LINE);

    let heading = format!("{title}: times as fast as the fastest peer");
    let mut parts = vec![
        format!(r#"<rect width="{width}" height="{height}" fill="white"/>"#),
        text(width / 2.0, LINE, "middle", &heading),
    ];
    for octave in (low as i32..=high as i32).map(f64::from) {
        let (x, colour) = (x(octave), if octave == 0.0 { "black" } else { "#ddd" });
        parts.push(format!(r#"<path d="M{x:.1} {top}V{bottom}" stroke="{colour}"/>"#));
        let power = octave.abs().exp2();
        let tick = if octave < 0.0 { format!("1/{power}") } else { power.to_string() };
        parts.push(text(x, bottom + 16.0, "middle", &tick));
    }
    for (position, (row, ratio)) in bars.iter().enumerate() {
        let y = top + position as f64 * LINE + 4.0;
        let (left, right) = (x(ratio.log2().min(0.0)), x(ratio.log2().max(0.0)));
        let (length, colour) = (right - left, if *ratio < 1.0 { "#d55e00" } else { "#0072b2" });
        parts.push(format!(r#"<rect x="{left:.1}" y="{y}" width="{length:.1}" height="16" fill="{colour}"/>"#));
        parts.push(text(LABELS - 8.0, y + 13.0, "end", &row.label));
        parts.push(text(right + 5.0, y + 13.0, "start", &format!("{}{ratio:.2}", row.bound())));
    }
    Some(format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         font-family=\"sans-serif\" font-size=\"13\">\n{}\n</svg>\n",
        parts.join("\n")
    ))
}

fn text(x: f64, y: f64, anchor: &str, content: &str) -> String {
    let content = content.replace('&', "&amp;").replace('<', "&lt;");
    format!(r#"<text x="{x:.1}" y="{y}" text-anchor="{anchor}">{content}</text>"#)
}
