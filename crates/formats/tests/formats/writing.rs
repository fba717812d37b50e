//! The exact text of each format.

use super::*;

fn converted(format: Format, text: &str) -> Result<String, Error> {
    let problem = read("a", text)?;
    write(format, problem.ring(), &problem.equations())
}

const AWKWARD: &str = "vars: size, α, R, x_1\norder: weights(2,1,1,1)\nsize^2 - α/2 + R*x_1\n1";

#[test]
fn singular() {
    let expected = "// renamed: size0 = size, alpha = α\n\
                    ring R0 = 0, (size0, alpha, R, x_1), M(2, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, -1, 0, 0, -1, 0);\n\
                    ideal I =\n  size0^2 + R*x_1 - 1/2*alpha,\n  1;\n";
    assert_eq!(converted(Format::Singular, AWKWARD).unwrap(), expected);
}

#[test]
fn macaulay2() {
    let expected = "-- renamed: x1 = x_1, pi0 = pi\nR = (ZZ/3)[x, x1, y_1, pi0, MonomialOrder => GRevLex];\n\
                    I = ideal(\n  x*x1 + y_1 + pi0,\n  0_R\n);\n";
    let text = "field: GF(3)\nvars: x, x_1, y_1, pi\nx*x_1 + y_1 + pi\n0";
    assert_eq!(converted(Format::Macaulay2, text).unwrap(), expected);
}

#[test]
fn long_sums_are_grouped_for_macaulay2() {
    let text = "vars: x, y\n-(x - y + 1)^20";
    let script = converted(Format::Macaulay2, text).unwrap();
    assert_eq!(script.matches(") +\n").count(), 1);
    assert_eq!(read("a", script).unwrap().equations(), read("a", text).unwrap().equations());
}

#[test]
fn msolve() {
    assert_eq!(converted(Format::Msolve, AWKWARD).unwrap(), "size,alpha,R,x_1\n0\nsize^2+R*x_1-1/2*alpha,\n1\n");
    let too_large = converted(Format::Msolve, "field: GF(2305843009213693951)\nx");
    assert!(matches!(too_large, Err(Error::UnsupportedField { .. })));
}

#[test]
fn latex() {
    let expected = "\\begin{align*}\n& \\mathit{size}^{2} + R x_{1} - \\frac{1}{2} \\alpha \\\\\n& 1\n\\end{align*}\n";
    assert_eq!(converted(Format::Latex, AWKWARD).unwrap(), expected);
    let f = &read("a", "field: QQ(a,b)\n(a + 1)/(a*b - 2)*x^2 + (a - b)*x + a/b").unwrap().equations()[0];
    assert_eq!(nullstelle_formats::latex(f), r"\frac{a + 1}{a b - 2} x^{2} + \left(a - b\right) x + \frac{a}{b}");
}
