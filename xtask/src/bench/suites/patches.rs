//! The implicit equations of tensor-product Bézier patches with small random integer control points.

use std::path::Path;

use anyhow::Result;

use crate::bench::{Bench, Race, Suite, fingerprint};
use crate::peer::SINGULAR;

pub const IMPLICITIZE: Suite = Suite {
    name: "implicitize",
    title: "Implicit equations of Bézier patches over the rationals",
    peers: &[SINGULAR],
    races: |bench| [[1, 2], [2, 2], [2, 3], [3, 3]].into_iter().map(|degrees| race(bench, degrees)).collect(),
};

fn race(bench: &Bench, [m, n]: [u32; 2]) -> Result<Race> {
    let mut rng = fastrand::Rng::with_seed(1);
    let equations = ["x", "y", "z"].map(|coordinate| {
        let cells = (0..=m).flat_map(|i| (0..=n).map(move |j| (i, j)));
        let terms =
            cells.map(|(i, j)| format!("({})*{}*{}", rng.i32(-9..=9), bernstein("s", m, i), bernstein("t", n, j)));
        format!("{coordinate} - ({})", terms.collect::<Vec<_>>().join(" + "))
    });
    let equations = equations.join(",\n");
    let file = bench.file("ideal", format!("vars: s, t, x, y, z\n{equations}\n"))?;
    let script = format!(
        "ring R = 0, (s, t, x, y, z), dp; short = 0;\nideal I = {equations};\nprint(eliminate(I, s*t)[1]); quit;"
    );
    let mut singular = SINGULAR.command();
    singular.args(["-q", &bench.file("sing", script)?]);

    let equation = |output: &Path| fingerprint::basis(output, 0);
    let label = format!("bidegree ({m}, {n}), degree {}", 2 * m * n);
    Ok(Race::new(label, bench.nullstelle(&["implicitize", &file, "--params", "s,t"]), equation)
        .against(SINGULAR, singular, equation)
        .limit(15))
}

fn bernstein(variable: &str, degree: u32, index: u32) -> String {
    let binomial = (0..index).fold(1, |binomial, k| binomial * (degree - k) / (k + 1));
    format!("{binomial}*{variable}^{index}*(1 - {variable})^{}", degree - index)
}
