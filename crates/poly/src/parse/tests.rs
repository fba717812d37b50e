use nullstelle_field::{PrimeField, Rationals};
use nullstelle_monomial::Lex;

use super::ParseErrorKind::{self, *};
use super::limits::MAX_NESTING;
use super::{Parser, variable_names};
use crate::Ring;

fn ring(names: &str) -> Ring<Rationals> {
    Ring::new(Rationals, names.split(' '), Lex).unwrap()
}

#[track_caller]
fn check(names: &str, text: &str, expected: &str) {
    let read = ring(names).parse_list(text).unwrap_or_else(|error| panic!("{text}: {error}"));
    assert_eq!(read.iter().map(ToString::to_string).collect::<Vec<_>>().join(", "), expected);
}

#[track_caller]
fn refused(names: &str, text: &str, kind: ParseErrorKind, place: &str) {
    let error = Parser::new(&ring(names)).entries(text).expect_err(text);
    assert_eq!((error.kind(), &text[error.span()]), (kind, place), "{error}");
}

#[test]
fn precedence() {
    check("x y", "-x^2/4 + -3^2 - y*-2", "-1/4*x^2 + 2*y - 9");
    check("x y", "x/2/3*y = x**(1+1) - 2^-1", "-x^2 + 1/6*x*y + 1/2");
    check("x y", "3xy^2 + 1/2x + (x)(y)x^0 + 2[y - 1]", "3*x*y^2 + x*y + 1/2*x + 2*y - 2");
    check("x", "(2x - 1)^3, (x - x)^0, (x - x)^2, (x + x)^2", "8*x^3 - 12*x^2 + 6*x - 1, 1, 0, 4*x^2");
    check("x", ".25x + 2.5E+2 - 3e-1x^2", "-3/10*x^2 + 1/4*x + 250");
}

#[test]
fn pasted_text_and_latex() {
    check("x y", "2·x³\u{a0}− 𝑦 × y¹⁰", "2*x^3 - y^11");
    check("x1 x2 α", "x₁x₂ + x_{1}^{2}\\alpha + x[2]", "x1^2*α + x1*x2 + x2");
    check("x y", "$\\frac{x}{3} \\cdot \\left(y + 1\\right)$", "1/3*x*y + 1/3*x");
    check("x y", "\\begin{align*}\nx &= 1 \\\\\ny &= 2\n\\end{align*}", "x - 1, y - 2");
}

#[test]
fn fractions_and_rows_as_documents_have_them() {
    check("x y", "½x - ¾, \\frac23 y.", "1/2*x - 3/4, 2/3*y");
    let rows = "\\left\\{\\begin{array}{rl} x &= 1, \\label{a} \\\\[2mm] y~&= x \\tag{2} \\end{array}\\right.";
    check("x y", rows, "x - 1, -x + y");
    check("x y", "\\[ x - 1 \\] \\[ -y \\] $$x$$ $$y$$", "x - 1, -y, x, y");
    check("x y", "x == 1 && y == 2", "x - 1, y - 2");
    check("x y", "[\"x - 1\", \"y\"]", "x - 1, y");
    check("x y", "x \\\r\n - y", "x - y");
}

#[test]
fn labels_and_columns_are_no_factors() {
    refused("x y", "1. x - y", Ambiguous, "1.");
    refused("x y", "(2) x - y", Ambiguous, "(");
    refused("x y", "x - y = 5 (2)\ny", Ambiguous, "(");
    for gap in ["\t", "     ", "$ $", " \\quad ", " & "] {
        refused("x y", &format!("x - 1{gap}y - 2"), Ambiguous, "y");
    }
    refused("x _1", "x^2_1", Ambiguous, "_1");
    refused("x", "2\\frac{1}{2} - x", Ambiguous, "\\frac");
    refused("x", "x - 3//4", Ambiguous, "//");
    refused("x y", "x + y\n  - 5", Ambiguous, "-");
    refused("x y I", "I = [x, y]", Syntax, ",");
    check("x y", "  x + 2. y\n  - (2)(3) x^2\\frac{1}{2}", "x + 2*y, -3*x^2");
}

#[test]
fn lists() {
    check("x y", "x # one\r\n\r\n-y; x -\n1, (x\n+ y),", "x, -y, x - 1, x + y");
    check("x y", "\n{x\n + 1,\n y == 2};\n", "x + 1, y - 2");
    check("x y", "[x + 1] * [y], x-1,2*y", "x*y + y, x - 1, 2*y");
    check("x", "[]", "");
}

#[test]
fn exponents_are_not_reduced_modulo_the_characteristic() {
    let ring = Ring::new(PrimeField::new(5).unwrap(), ["x"], Lex).unwrap();
    assert_eq!(ring.parse("(x + 1)^(2 + 3) + 0.5").unwrap(), ring.parse("x^5 + 4").unwrap());
    assert_eq!(ring.parse("0.2x").unwrap_err().kind(), DivisionByZero);
}

#[test]
fn powers_agree_with_repeated_products() {
    let ring = ring("x y z");
    let base = "(2/3x^2 - xy + 5z - 1)";
    assert_eq!(ring.parse(&format!("{base}^7")).unwrap(), ring.parse(&base.repeat(7)).unwrap());
    let digits = "9876543210".repeat(900);
    assert_eq!(ring.parse(&digits).unwrap().to_string(), digits);
}

#[test]
fn every_divisor_is_kept() {
    let ring = ring("x y");
    let entry = Parser::new(&ring).entry("1/x^2 + 1/(2x) != 1/(1/(2y - 2))").unwrap();
    assert!(entry.is_inequation());
    assert_eq!(*entry.numerator(), ring.parse("1 + x/2 - 2x^2(y - 1)").unwrap());
    assert_eq!(*entry.denominator(), ring.parse("x^2").unwrap());
    assert_eq!(entry.divisors(), ring.parse_list("x, y - 1").unwrap());
    assert_eq!(ring.parse("x^-1").unwrap_err().kind(), NotPolynomial);
}

#[test]
fn nothing_is_guessed() {
    refused("x y", "1/xy", Ambiguous, "xy");
    refused("x y", "x/2y", Ambiguous, "y");
    refused("x", "x^2^3", Ambiguous, "^");
    refused("x", "x(1) + x(2)", Ambiguous, "(");
    refused("x", "x = 2,75", Ambiguous, ",");
    refused("x y", "y = x + 1,5x", Ambiguous, ",");
    refused("x e", "2e-3", Ambiguous, "2e-3");
    refused("a b ab bc c", "abc", Ambiguous, "abc");
    refused("x y", "[x - 1\ny - 2]", Ambiguous, "y");
    refused("x y", "x^2\n-y,\nx", Ambiguous, "-");
    refused("s i n x", "sin(x)", NotPolynomial, "sin");
    refused("x", "x2 + 1", UnknownName, "x2");
    refused("x", "x - 1 000", Syntax, "000");
    refused("x", "x^1.5", NotPolynomial, "1.5");
    refused("x", "x >= 0", NotPolynomial, ">");
    refused("x", "1/(x - x)", DivisionByZero, "(x - x)");
    refused("x", "x*(x + 1\nx = 2", Syntax, "(");
}

#[test]
fn limits() {
    let nested = |depth| format!("1 + {}x{}", "(".repeat(depth), ")".repeat(depth));
    check("x", &nested(MAX_NESTING), "x + 1");
    refused("x", &nested(MAX_NESTING + 1), Limit, "(");
    check("x", "x^4294967295", "x^4294967295");
    refused("x", "x^4294967295*x", Limit, "x^4294967295*x");
    refused("x", "x^4294967296", Limit, "^4294967296");
    refused("x", "(x + 1)^4294967295", Limit, "(x + 1)^4294967295");
    refused("x", "(x^2 + 1)^2000000000", Limit, "(x^2 + 1)^2000000000");
    refused("x y z", "(x + y + z + 1)^5000", Limit, "(x + y + z + 1)^5000");
    refused("x", "x - 7^99999999", Limit, "7^99999999");
    refused("x", "x - 1e99999999999", Limit, "1e99999999999");
}

#[test]
fn ordinary_expansions_are_within_the_limit() {
    let names: Vec<_> = (0..100).map(|i| format!("x{i}")).collect();
    assert_eq!(ring(&names.join(" ")).parse(&format!("({})^2", names.join("+"))).unwrap().term_count(), 5050);
    let dense = ring("x y z t").parse("(1 + x + y + z + t)^12 * (2 + x + y + z + t)^12").unwrap();
    assert_eq!(dense.term_count(), 25 * 26 * 27 * 28 / 24);
}

#[test]
fn inferred_variables() {
    let names = variable_names("b(y + x_{10}) - x_2 \\beta + t # z", &["t"]).unwrap();
    assert_eq!(names, ["b", "beta", "x_2", "x_10", "y"]);
    assert_eq!(variable_names("x₁x₂ - \\lambda_1 vx*x", &[]).unwrap(), ["lambda_1", "vx", "x", "x_1", "x_2"]);
    assert!(variable_names("ax + 1", &["a"]).is_err());
    for text in ["x^2 + 3xy", "λx - 1", "x_1x_2", "Sqrt[2]", "x + \u{445}"] {
        assert!(variable_names(text, &[]).is_err(), "{text}");
    }
    for text in ["x1x2 + x1 + x2", "f(x) = x^2", "Some nice curves\nx", "x1 + x_1", "Exp[x]"] {
        assert!(variable_names(text, &[]).is_err(), "{text}");
    }
}
