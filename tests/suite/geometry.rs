//! The commands of geometry and fans: what they refuse, and what they pipe into each other.

use serde_json::json;

use crate::shell::run;

#[test]
fn a_parametrization_implicitizes_to_its_curve() {
    for (curve, field, point) in
        [("x^2 + x*y - 2", "QQ", "1,1"), ("x^3 + y^3 - 3*x*y", "GF(7)", "0,0"), ("x*y - a", "QQ(a)", "a,1")]
    {
        let problem = format!("-e '{curve}' --field '{field}'");
        let back = run(&format!("parametrize {problem} --through {point} | implicitize - --params t --json")).json();
        assert_eq!(back["basis"], run(&format!("gb {problem} --json")).json()["basis"]);
    }
}

#[test]
fn what_has_no_pencil_is_refused() {
    run("parametrize -e 'x^2 + y^2 - 1' --through 0,0").fails(2, "multiplicity 1");
    run("parametrize -e 'x^2 + y^2 - 1' --through 1").fails(2, "two elements");
    run("parametrize -e 'x, y' --through 0,0").fails(2, "plane curve");
    run("parametrize -e 's*t - 1' --through 1,1").fails(2, "--param");
}

#[test]
fn an_initial_ideal_takes_one_weight_of_any_sign_for_each_variable() {
    assert_eq!(run("degenerate -e 'y^2 - x^3 - x^2' --weights -1,-1 --json").json()["basis"], json!(["x^2 - y^2"]));
    run("degenerate -e 'x - y' --weights 1").fails(2, "expected 2 weights");
}
