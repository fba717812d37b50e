//! What `solve` shows over parameters, and with `--radicals`.

use serde_json::json;

use crate::shell::run;

#[test]
fn the_quadratic_formula_is_the_school_one_in_each_format() {
    let line = "solve -e 'a*x^2 + b*x + c' --field 'QQ(a,b,c)'";
    let roots = ["(-b + sqrt(b^2 - 4*a*c))/(2*a)", "(-b - sqrt(b^2 - 4*a*c))/(2*a)"];
    let text = run(line).text();
    assert!(text.starts_with("2 solutions for generic a, b, c.") && roots.iter().all(|root| text.contains(root)));
    let answer = run(&format!("{line} --json")).json();
    assert_eq!(answer["formulas"], json!({"definitions": [], "solutions": [[roots[0]], [roots[1]]]}));
    assert_eq!((&answer["points"], &answer["triangular"][0]["count"]), (&json!([]), &json!(2)));
    assert!(run(&format!("{line} --format latex")).text().contains(r"\frac{-b + \sqrt{b^{2} - 4 a c}}{2 a}"));
}

#[test]
fn a_system_without_formulas_is_shown_however_long() {
    for (field, constant) in [("QQ(a,b)", "(a + b + 1)^9"), ("QQ[a]/(a^2+1)", "7^200*a")] {
        let line = format!("solve -e 'x^5 - x - {constant}' --field '{field}'");
        assert!(run(&line).text().contains("5 solutions, given by\n  x^5 - x"));
        assert!(run(&format!("{line} --json")).json().get("formulas").is_none());
    }
}

#[test]
fn new_names_are_unlike_those_of_the_problem() {
    let answer = run("solve -e 'w1^3 + r1*w1 + R' --field 'QQ(r1,R)' --json").json();
    let definitions = answer["formulas"]["definitions"].as_array().unwrap();
    assert_eq!(definitions.iter().map(|pair| &pair[0]).collect::<Vec<_>>(), ["rad1", "W1"]);
}

#[test]
fn numbers_are_written_in_radicals_only_on_request() {
    assert!(run("solve -e 'x^4 - 10*x^2 + 1' --json").json().get("formulas").is_none());
    assert!(run("solve -e 'x^4 - 10*x^2 + 1' --radicals").text().contains("x = sqrt(5 + 2*sqrt(6))"));
    run("solve -e 'x^2 - 2' --radicals --real").fails(2, "cannot be used with");
}

#[test]
fn undeclared_letters_are_offered_as_parameters() {
    for (field, suggested) in [
        ("QQ", "QQ(a,b)"),
        ("GF(7)", "GF(7)(a,b)"),
        ("QQ(t)", "QQ(t,a,b)"),
        ("GF(7)(b)", "GF(7)(b,a)"),
        ("QQ[i]/(i^2+1)", "QQ[i]/(i^2+1)(a,b)"),
    ] {
        let line = |field| format!("solve -e 'b*x^2 - y, ay = 1' --vars x,y --field '{field}'");
        run(&line(field)).fails(2, &format!("--field '{suggested}'"));
        assert!(run(&line(suggested)).text().starts_with("2 solutions"));
    }
}
