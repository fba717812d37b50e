//! Bézier curves, theorems and singular points.

use anyhow::Result;

use crate::oracle::problem::{Order, Problem, Shape};
use crate::oracle::singular::ideal;
use crate::oracle::{Case, Check, Topic};
use crate::peer::SINGULAR;

pub const BEZIER: Topic = Topic { name: "geometry-bezier", peers: &[SINGULAR], pose: bezier };
pub const PROVE: Topic = Topic { name: "geometry-prove", peers: &[SINGULAR], pose: prove };
pub const SINGULAR_LOCUS: Topic = Topic { name: "geometry-singular", peers: &[SINGULAR], pose: singular_locus };

/// Control points on a coarse grid often coincide or lie on a line.
fn bezier(case: &mut Case) -> Result<Check> {
    let (coordinates, degree) = (&["x", "y", "z"][..case.rng.usize(2..=3)], case.rng.u32(..=4));
    let (reach, heaviest) = (case.rng.i32(1..=4), if case.rng.bool() { 1 } else { 3 });
    let points: Vec<Vec<String>> =
        (0..=degree).map(|_| coordinates.iter().map(|_| case.rng.i32(-reach..=reach).to_string()).collect()).collect();
    let weights: Vec<String> = (0..=degree).map(|_| case.rng.u32(1..=heaviest).to_string()).collect();
    let written: Vec<String> = points.iter().map(|point| point.join(",")).collect();
    let ours =
        ideal(&case.ask(&["bezier", "--points", &written.join(" "), "--weights", &weights.join(" ")])?["basis"])?;

    let blend = |value: &dyn Fn(usize) -> String| {
        let term = |i: u32| {
            let binomial = (0..i).fold(1, |binomial, k| binomial * (degree - k) / (k + 1));
            format!("({})*{}*{binomial}*t^{i}*(1 - t)^{}", value(i as usize), weights[i as usize], degree - i)
        };
        (0..=degree).map(term).collect::<Vec<_>>().join(" + ")
    };
    let equation = |(k, x)| format!("{x} - u*({})", blend(&|i| String::clone(&points[i][k])));
    let graph: Vec<String> = coordinates.iter().enumerate().map(equation).collect();
    Ok(Check::Singular(format!(
        r#"ring R = 0, (u, t, {}), dp;
        ideal I = {}, 1 - u*({});
        expect(isBasisOf({ours}, eliminate(I, u*t)), "the implicit equations");"#,
        coordinates.join(", "),
        graph.join(", "),
        blend(&|_| "1".into())
    )))
}

/// One hypothesis is a power of the conclusion times something that may vanish, so that about half the statements hold.
fn prove(case: &mut Case) -> Result<Check> {
    let shape = Shape { variables: 2..=6, generators: 0..=2, terms: 3, degree: 2, ..Shape::default() };
    let mut problem = Problem::random(&mut case.rng, &shape);
    let [conclusion, factor, other] = [(); 3].map(|()| problem.random_polynomial(&mut case.rng, &shape));
    problem.generators.push(format!("({conclusion})^{}*({factor})", case.rng.u32(1..=2)));
    let nonzero = if case.rng.u32(..3) == 0 { factor } else { other };
    let file = case.file(format_args!("{problem}{nonzero} != 0"))?;
    let holds = u8::from(case.ask(&["prove", &file, "--poly", &conclusion])?["holds"] == true);
    problem.variables.push("t".into());
    problem.order = Order::grevlex();
    Ok(Check::Singular(format!(
        r#"{}
        expect((dim(std(I + (1 - t*({conclusion})*({nonzero})))) == -1) == {holds}, "the verdict");"#,
        problem.singular()
    )))
}

fn singular_locus(case: &mut Case) -> Result<Check> {
    let shape = Shape { characteristics: &[0, 0, 32003], variables: 2..=3, generators: 1..=2, terms: 3, degree: 4 };
    let problem = Problem::random(&mut case.rng, &shape);
    let file = case.file(&problem)?;
    let ours = ideal(&case.ask(&["singular-locus", &file])?["basis"])?;
    Ok(Check::Singular(format!(
        r#"LIB "sing.lib";
        LIB "primdec.lib";
        {}
        ideal locus = 1;
        if (size(I) > 0 && dim(std(I)) >= 0) {{ locus = radical(slocus(radical(I))); }}
        expect(isBasisOf({ours}, locus), "the singular locus");"#,
        problem.singular()
    )))
}
