//! Reads real solutions as floats, from our answers and from msolve's.

use anyhow::{Context, Result, ensure};
use serde_json::Value;

/// The real parts of the points in a `solve --json` answer.
pub fn our_points(answer: &Value) -> Result<Vec<Vec<f64>>> {
    let coordinate = |parts: &Value| parts[0].as_str()?.parse().ok();
    let point = |solution: &Value| solution["point"].as_array()?.iter().map(coordinate).collect();
    let points = answer["solutions"].as_array().and_then(|all| all.iter().map(point).collect());
    points.context("the answer has no list of points")
}

/// The midpoints of the boxes in an answer `[0, [1, [[[lower, upper], …], …]]]:`.
pub fn msolve_points(answer: &str) -> Result<Vec<Vec<f64>>> {
    let answer: String = answer.split_whitespace().collect();
    ensure!(answer.starts_with("[0,[1,"), "msolve found no finite set: {answer:.40}");
    let boxes = answer["[0,[1,".len()..].split("]],[[").filter(|text| text.contains(','));
    let midpoint = |side: &str| {
        let (lower, upper) = side.trim_matches(['[', ']', ':']).split_once(',')?;
        Some((dyadic(lower)? + dyadic(upper)?) / 2.0)
    };
    let points = boxes.map(|sides| sides.split("],[").map(midpoint).collect());
    points.collect::<Option<_>>().context("cannot read msolve's boxes")
}

/// A number `n`, `n/2` or `n/2^k`, either of whose parts may be beyond the range of a float.
fn dyadic(text: &str) -> Option<f64> {
    let whole_or_half = || text.strip_suffix("/2").map_or((text, "0"), |numerator| (numerator, "1"));
    let (numerator, exponent) = text.split_once("/2^").unwrap_or_else(whole_or_half);
    let (head, tail) = numerator.split_at(numerator.len().min(20));
    let scale = tail.len() as f64 * 10f64.log2() - exponent.parse::<f64>().ok()?;
    Some(head.parse::<f64>().ok()? * scale.exp2())
}
