//! `solve` with square roots and angles.

use serde_json::{Value, json};

use crate::shell::run;

fn points(line: &str) -> Value {
    let answer = run(&format!("solve {line} --json --digits 6")).json();
    answer["solutions"].as_array().unwrap().iter().map(|solution| solution["point"].clone()).collect()
}

#[test]
fn every_spelling_means_the_same() {
    for text in [
        "2*sin(u)^2 = sqrt(2)*cos(u + pi/4)",
        "2 sin²(u) = √2 cos(u + π/4)",
        r"2\sin^{2} u = \sqrt{2}\cos\left(u + \frac{\pi}{4}\right)",
        "Solve[{2 Sin[u]^2 == Sqrt[2] Cos[u + Pi/4]}, {u}]",
        "f := 2*sin(u)^2: solve({f = sqrt(2)*cos(u + Pi/4)}, {u});",
        "sp.solve([Eq(2*sp.sin(u)**2, sp.sqrt(2)*sp.cos(u + sp.pi/4))], [u])",
    ] {
        assert_eq!(points(&format!("-e '{text}'")), points("-e '2*sin(u)*sin(u) = cos(u) - sin(u)'"), "{text}");
    }
}

#[test]
fn zero_and_pi_are_exact() {
    assert_eq!(points("-e 'sin(u)'"), json!([[["0", "0"]], [["3.14159", "0"]]]));
    assert_eq!(points("-e 'cos(u) = -2'"), json!([[["3.14159", "-1.31696"]], [["3.14159", "1.31696"]]]));
    assert_eq!(points("-e 'cos(u) = 10^50'"), json!([[["0", "-115.822"]], [["0", "115.822"]]]));
    assert_eq!(points("-e 'sin(u) = -10^-90'"), json!([[["-3.14159", "0"]], [["-1e-90", "0"]]]));
    assert_eq!(points("-e 'x^2 = sqrt(-2)*sqrt(-8)'"), json!([[["0", "-2"]], [["0", "2"]]]));
    assert_eq!(points("-e '(x - 1)*(x - sqrt(-1))' --real"), json!([[["1", "0"]]]));
}

#[test]
fn poles_are_no_solutions() {
    assert_eq!(points("-e 'tan(u)*cos(u) = 1'"), json!([]));
    assert_eq!(points("-e 'tan(u) = sqrt(-1)'"), json!([]));
    assert_eq!(points("-e 'tan(u/2)*sin(u) = 0'"), json!([[["0", "0"]]]));
}

#[test]
fn conditions_are_decided_exactly() {
    for (conditions, kept) in [
        ("0 < u < pi/2", 2),
        ("u >= pi/3", 5),
        ("u > pi/3", 4),
        ("u = pi", 1),
        ("u < 1", 7),
        ("u > x", 5),
        ("tan(u) >= 0", 6),
        ("x*sqrt(2) >= sqrt(6)", 3),
        ("x*sqrt(2) > sqrt(6) + sqrt(5) - sqrt(7)", 3),
        ("sin(u + pi/12) = sqrt(1/2)", 2),
    ] {
        let found = points(&format!("-e 'sin(6u), x = 2*cos(u)' --where '{conditions}'"));
        assert_eq!(found.as_array().unwrap().len(), kept, "{conditions}");
    }
    let symmetric = "-e 'cos(u) = 1/3, cos(v) = 1/3' --where";
    assert_eq!(points(&format!("{symmetric} 'u = v, u > 0'")), json!([[["1.23096", "0"], ["1.23096", "0"]]]));
    assert_eq!(points(&format!("{symmetric} 'sin(u) = sqrt(8)/3, u + v >= 0'")).as_array().unwrap().len(), 2);
    assert_eq!(points("-e 'x^2 = 2' --where 'x >= sqrt(2)'"), json!([[["1.41421", "0"]]]));
}

#[test]
fn infinite_sets_have_their_dimension() {
    for (text, dimension) in
        [("sin(u) = x*sqrt(2)", 1), ("sin(u)^2 + cos(u)^2 = 1", 1), ("x*(√2*√3 - √6) + y", 1), ("√2 = 1", -1)]
    {
        assert_eq!(run(&format!("solve -e '{text}' --json")).json()["dimension"], dimension, "{text}");
    }
}

#[test]
fn a_declared_name_is_no_function() {
    assert_eq!(points("-e 'sin(sin - 1)' --vars sin"), json!([[["0", "0"]], [["1", "0"]]]));
}

#[test]
fn refusals_say_what_to_do() {
    for (line, words) in [
        ("solve -e 'sin(u) = u/2'", "both inside and outside"),
        ("solve -e 'sqrt(x) = 2'", "r^2 = x"),
        ("solve -e 'sin(u/2) = 1'", "`2*t` for `u`"),
        ("solve -e 'sin(u*v) = 1'", "name of its own"),
        ("solve -e 'x = sin(1)'", "not algebraic"),
        ("solve -e 'x = sin(pi/7)'", "pi/12"),
        ("solve -e 'x = sqrt(2 + sqrt(2))'", "inside a function"),
        (r"solve -e 'x = \sqrt[3]{2}'", "only square roots"),
        (r"solve -e '\sin 2u = 1'", "in brackets"),
        ("solve -e 'sin^-1(x) = 1'", "inverse"),
        ("solve -e 'x = 1/(sqrt(8) - 2*sqrt(2))'", "division by zero"),
        ("solve -e 'x = tan(pi/2)'", "pole"),
        ("solve -e 'x = sqrt(2)' --field 'GF(7)'", "r^2 = 2"),
        ("solve -e 'sin(u) = a' --field 'QQ(a)'", "s^2 + c^2 = 1"),
        ("solve -e 'x = sqrt(2)' --triangular", "--triangular needs polynomials"),
        ("solve -e 'x = sqrt(2)' --where 'x > sqrt(-1)'", "not real"),
        ("solve -e 'sin(u)' --where 'u^2 > 1'", "cannot decide"),
        ("gb -e 'x = sqrt(2)'", "`solve`"),
    ] {
        run(line).fails(2, words);
    }
}
