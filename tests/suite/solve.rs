//! The `solve` command: its conditions, fields and refusals.

use serde_json::json;

use crate::shell::run;

#[test]
fn conditions_are_decided_exactly() {
    for (conditions, kept) in [
        ("x^2 >= 2", 2),
        ("x^2 > 2", 0),
        ("0 < x <= 1", 1),
        ("x != 0, x^2 = 2", 2),
        ("1/x < 1", 2),
        ("1/(1/x) >= 0", 2),
    ] {
        let answer = run(&format!("solve -e 'x*(x - 1)*(x^2 - 2)' --where '{conditions}' --json")).json();
        assert_eq!(answer["solutions"].as_array().unwrap().len(), kept, "{conditions}");
    }
}

#[test]
fn an_inseparable_equation_has_one_solution() {
    let answer = run("solve -e 'x^3 - t, y^2 - x^6' --field 'GF(3)(t)' --json").json();
    assert_eq!((&answer["degree"], &answer["distinct"]), (&json!(6), &json!(2)));
    assert_eq!(answer["points"], json!([]));
}

#[test]
fn real_samples_skip_the_values_without_real_points() {
    let answer = run("solve -e 'x^2 + (y - 2)^2 = 1' --real --samples 3 --json").json();
    let samples = answer["samples"].as_array().unwrap();
    assert_eq!((&answer["dimension"], samples.len()), (&json!(1), 3));
    assert!(samples.iter().all(|sample| sample["real_count"] != 0));
}

#[test]
fn questions_without_meaning_are_refused() {
    run("solve -e 'x^2 - 2' --field 'GF(7)' --real").fails(2, "only over QQ");
    run("solve -e 'x^2 - 2' --where 'x'").fails(2, "expected a comparison");
    run("solve -e 'x^2 - 2' --where 'y > 0'").fails(2, "y > 0");
    run("solve -e 'x^1000000 - 2'").fails(3, "more than 131072 solutions");
}
