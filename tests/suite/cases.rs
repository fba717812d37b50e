//! `cases`, and the exact image of `implicitize`.

use serde_json::{Value, json};

use crate::shell::run;

/// The `zero`, `nonzero` and `basis` of each case.
fn cases(field: &str, entries: &str) -> Value {
    let answer = run(&format!("cases --field '{field}' -e '{entries}' --json")).json();
    let cases = answer["cases"].as_array().unwrap().iter();
    cases.map(|case| json!([case["zero"], case["nonzero"], case["basis"]])).collect()
}

#[test]
fn entries_are_taken_as_written() {
    let except_at_zero = |basis: Value| json!([[[], ["a"], ["x"]], [["a"], ["1"], basis]]);
    for field in ["QQ(a,b)", "GF(2)(a,b)", "GF(2^61-1)(a)", "QQ[i]/(i^2+1)(a,b)", "QQ(a)(b)", "QQ(b)(a)"] {
        assert_eq!(cases(field, "a*x"), except_at_zero(json!([])), "{field}");
        for entries in ["x/a", "a*x/a", "x, a != 0", "x, 1/(1/a) != 0", "x/(a*x + a)", "x, a*x != a"] {
            assert_eq!(cases(field, entries), except_at_zero(json!(["1"])), "{entries} over {field}");
        }
        assert_eq!(cases(field, "x, a != a"), json!([[[], ["1"], ["1"]]]), "{field}");
        assert_eq!(cases(field, "x - x"), json!([[[], ["1"], []]]), "{field}");
    }
}

#[test]
fn a_denominator_may_lose_its_leading_coefficient() {
    let at_zero = |entries| {
        let all = cases("QQ(a)", entries);
        let holds = |case: &&Value| case[0] == json!(["a"]) || case[0] == json!([]) && case[1] == json!(["1"]);
        all.as_array().unwrap().iter().find(holds).unwrap()[2].clone()
    };
    assert_eq!(at_zero("x = 1/(a*x + 1)"), json!(["x - 1"]));
    assert_eq!(at_zero("x = 2/(1 + 1/(a*x + 1))"), json!(["x - 1"]));
    assert_eq!(at_zero("a/(a*x + 1)"), json!([]));
    assert_eq!(at_zero("x = 1/(x/a + 1)"), json!(["1"]));
    assert_eq!(at_zero("x = 1/(a*x)"), json!(["1"]));
}

#[test]
fn conditions_are_factored_over_the_base() {
    let text = run("cases --field 'QQ[i]/(i^2+1)(a)' -e '(a^2 + 1)^2*x = 1'").output;
    assert!(text.contains("if (a + (-i))*(a + (i)) = 0: no solutions"), "{text}");
}

#[test]
fn solutions_are_counted() {
    let answer = run("cases --field 'QQ(a,b)' -e 'a*x^2 = b' --json").json();
    let counts =
        answer["cases"].as_array().unwrap().iter().map(|case| json!([case["dimension"], case["solution_count"]]));
    assert_eq!(counts.collect::<Value>(), json!([[0, 2], [null, 0], [1, null]]));
    assert_eq!(answer["parameters"], json!(["a", "b"]));
    assert!(run("cases --field 'QQ(a,b)' -e 'a*x^2 = b' --format latex").output.contains("b \\neq 0"));
}

#[test]
fn parameters_that_take_no_values_are_named() {
    run("cases -e 'a*x = 1'").fails(2, "--field");
    run("cases --field 'QQ(t)[s]/(s^2-t)' -e 's*x = 1'").fails(2, "below an adjoined root");
    assert!(run("cases --field 'QQ(t)[s]/(s^2-t)(a)' -e 'a*s*x = 1'").messages.contains("generic in t"));
    assert_eq!(run("cases --field 'QQ(a)' -e 'a*x = 1' --certify").messages, "");
    assert!(run("gb --field 'QQ(a)' -e 'a*x = 1'").messages.contains("`cases`"));
}

#[test]
fn the_image_is_exact_and_the_missed_points_are_a_closure() {
    let answer = run("implicitize -e 'x = u, y = u*v' --params u,v --image --missed --json").json();
    assert_eq!(answer["image"], json!([{"zero": [], "nonzero": ["x"]}, {"zero": ["x", "y"], "nonzero": ["1"]}]));
    assert_eq!(answer["missed"], json!(["x"]));
    let onto = "implicitize -e 'x = t^2' --params t --image --missed";
    assert!(run(onto).output.starts_with("# missed: no point\n# image: every point\n"));
    assert_eq!(run(&format!("{onto} --json")).json()["missed"], json!(["1"]));
    assert!(run("implicitize -e 'x = t, t != t' --params t --image").output.starts_with("# image: no point\n"));
}
