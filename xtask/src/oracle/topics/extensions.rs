//! Bases and factorizations over rational function fields and algebraic extensions.

use anyhow::{Context, Result};
use fastrand::Rng;

use crate::oracle::problem::{Problem, Shape};
use crate::oracle::singular::{ideal, polynomial};
use crate::oracle::{Case, Check, Topic};
use crate::peer::SINGULAR;

pub const GB: Topic = Topic { name: "extension-gb", peers: &[SINGULAR], pose: basis };
pub const FACTOR: Topic = Topic { name: "extension-factor", peers: &[SINGULAR], pose: factors };

/// The characteristic, the generators, and the modulus if the extension is algebraic.
const FIELDS: &[(u64, &str, Option<&str>)] = &[
    (0, "a", None),
    (0, "a,b", None),
    (0, "a,b,c", None),
    (3, "a", None),
    (32003, "a,b", None),
    (0, "a", Some("a^2+1")),
    (0, "a", Some("a^3-a-1")),
    (2, "a", Some("a^3+a+1")),
    (7, "a", Some("a^2+1")),
];

/// A random ring over one of the fields.
struct Setting {
    header: String,
    singular: String,
    /// Draws polynomials in the variables and the generators together.
    joint: Problem,
    shape: Shape,
}

impl Setting {
    fn random(rng: &mut Rng, degree: u32) -> Self {
        let (characteristic, names, modulus) = FIELDS[rng.usize(..FIELDS.len())];
        let shape = Shape { variables: 1..=3, degree, ..Shape::default() };
        let mut joint = Problem { characteristic, ..Problem::random(rng, &shape) };
        let (variables, order) = (joint.variables.join(", "), &joint.order);
        let base = if characteristic == 0 { "QQ".to_owned() } else { format!("GF({characteristic})") };
        let field = modulus.map_or(format!("{base}({names})"), |m| format!("{base}[{names}]/({m})"));
        let header = format!("field: {field}\nvars: {variables}\norder: {}\n", order.ours);
        let minpoly = modulus.map_or(String::new(), |m| format!("minpoly = {m};"));
        let singular = format!("ring R = ({characteristic}, {names}), ({variables}), {}; {minpoly}", order.singular);
        joint.variables.extend(names.split(',').map(String::from));
        Self { header, singular, joint, shape }
    }

    fn polynomial(&self, rng: &mut Rng) -> String {
        self.joint.random_polynomial(rng, &self.shape)
    }
}

fn basis(case: &mut Case) -> Result<Check> {
    let setting = Setting::random(&mut case.rng, 3);
    let generators: Vec<_> = (0..case.rng.usize(1..=3)).map(|_| setting.polynomial(&mut case.rng)).collect();
    let file = case.file(setting.header + &generators.join("\n"))?;
    let ours = ideal(&case.ask(&["gb", &file])?["basis"])?;
    Ok(Check::Singular(format!(
        r#"{}
        expect(isBasisOf({ours}, ideal({})), "the basis");"#,
        setting.singular,
        generators.join(", ")
    )))
}

/// Our factors multiply to the input, and are as many as Singular's, with and without repetition.
fn factors(case: &mut Case) -> Result<Check> {
    let setting = Setting::random(&mut case.rng, 2);
    let [f, g, h] = [(); 3].map(|()| format!("({} + x^3)", setting.polynomial(&mut case.rng)));
    let product = format!("({f}^2 + ({})^2) * {g} * {h}^{}", setting.polynomial(&mut case.rng), case.rng.u32(..3));
    let file = case.file(setting.header + &product)?;
    let answer = &case.ask(&["factor", &file])?["factorizations"][0];
    let factors = answer["factors"].as_array().context("expected factors")?;
    let (mut ours, mut total) = (format!("({})", polynomial(&answer["unit"])?), 0);
    for factor in factors {
        ours += &format!(" * ({})^{}", polynomial(&factor["factor"])?, factor["multiplicity"]);
        total += factor["multiplicity"].as_u64().context("expected a multiplicity")?;
    }
    Ok(Check::Singular(format!(
        r#"{}
        poly f = {product}; list theirs = factorize(f, 2); int i, total;
        for (i = 1; i <= size(theirs[2]); i++) {{ total = total + theirs[2][i]; }}
        expect(f == {ours}, "the product");
        expect(size(theirs[1]) == {} && total == {total}, "the number of factors");"#,
        setting.singular,
        factors.len()
    )))
}
