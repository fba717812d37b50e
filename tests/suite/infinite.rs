//! `solve` on infinite sets: components, real points, and the conditions on them.

use serde_json::json;

use crate::shell::run;

#[test]
fn a_component_has_its_formulas_and_what_they_miss() {
    let answer = run("solve -e 'x^2 - y^2*z' --json").json();
    let solved = json!([{"variable": "z", "numerator": "x^2", "denominator": "y^2"}]);
    let expected = json!([{
        "dimension": 2, "free": ["x", "y"], "solved": solved, "equations": [], "nonzero": ["y"], "rest": [["y", "x"]],
    }]);
    assert_eq!(answer["components"], expected);
}

#[test]
fn isolated_points_come_over_every_field() {
    for field in ["QQ", "GF(2)", "GF(2305843009213693951)", "QQ(t)", "GF(5)(t)", "QQ[a]/(a^2 + 1)"] {
        let answer = run(&format!("solve -e 'x^2*(x*y - 1), y*(x*y - 1)' --field '{field}' --json")).json();
        assert_eq!(answer["components"][0]["solved"][0]["denominator"], "y", "{field}");
        assert_eq!((&answer["isolated"]["distinct"], &answer["isolated"]["degree"]), (&json!(1), &json!(2)), "{field}");
    }
}

#[test]
fn conditions_and_inequations_keep_the_guarantee() {
    let points = |rest: &str| run(&format!("solve {rest} --real --components --json")).json()["real_points"].clone();
    assert_eq!(points("-e 'x^2 + y^2'"), json!([["0", "0"]]));
    assert_eq!(points("-e 'x^2 + y^2, x != 0'"), json!([]));
    assert_eq!(points("-e '(x^2 + y^2)/x'"), json!([]));
    assert_eq!(points("-e 'x^2 - 4' --where 'x < 0'"), json!([["-2"]]));
    for (condition, expected) in [
        ("x >= 1", json!([["1", "0"]])),
        ("x <= -1", json!([["-1", "0"]])),
        ("x > 1", json!([])),
        ("x < -1", json!([])),
        ("y = 1", json!([["0", "1"]])),
        ("-1 <= 1/x < 0", json!([["-1", "0"]])),
        ("x >= 1, y != 0", json!([])),
    ] {
        assert_eq!(points(&format!("-e 'x^2 + y^2 - 1' --where '{condition}'")), expected, "{condition}");
    }
    run("solve -e 'x*y' --field 'GF(7)' --real --components").fails(2, "only over QQ");
}

#[test]
fn what_the_input_excludes_is_no_point_and_no_sample() {
    let points = |arguments: &str| run(&format!("solve --in-field --json {arguments}")).json()["points"].clone();
    assert_eq!(points("--field 'GF(5)' -e 'x*y = 1, x != 2'"), json!([["-2", "2"], ["-1", "-1"], ["1", "1"]]));
    assert_eq!(points("--field 'GF(2)' -e 'x != y, y != z, x != z'"), json!([]));
    assert_eq!(points("--field 'GF(3)' -e 'y = x^2/x'"), json!([["-1", "-1"], ["1", "1"]]));
    assert_eq!(points("--field 'GF(2)[a]/(a^2+a+1)' -e 'x*y = a'").as_array().unwrap().len(), 3);
    assert_eq!(run("solve -e 'x = y, x != 0' --samples 1 --json").json()["samples"][0]["values"], json!(["1"]));
}
