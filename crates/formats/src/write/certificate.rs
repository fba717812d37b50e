//! Certificates for other programs to check. Both forms are over the prime field, so a checker needs no other arithmetic.

use nullstelle_control::Control;
use nullstelle_field::{Field, Kind};
use nullstelle_ideal::Certificate;
use serde_json::json;

use super::lean;
use crate::Error;
use crate::conventions::JSON_VERSION;

/// A file for Lean 4 with Mathlib, which states what the certificate proves and proves it by `linear_combination`.
///
/// ```
/// use nullstelle_formats::{Control, certificate_lean, field::Rationals, ideal::Ideal, monomial::Lex, poly::Ring};
///
/// let ring = Ring::new(Rationals, ["x", "y"], Lex)?;
/// let proof = Ideal::parse(&ring, "x - y")?.certificate(&ring.parse("x^2 - y^2")?, &[])?.expect("a member");
/// assert!(certificate_lean(&proof, &Control::new())?.contains("linear_combination (x + y) * h1"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the field is a plugin's, or if interrupted.
pub fn certificate_lean(certificate: &Certificate, control: &Control) -> Result<String, Error> {
    Ok(lean::example(&over_prime_field(certificate, "Lean", control)?, control)?)
}

/// One JSON object with `version`, `field`, `vars`, `conclusion`, `power`, `nonzero` and `generators`.
///
/// # Errors
/// As for [`certificate_lean`].
pub fn certificate_json(certificate: &Certificate, control: &Control) -> Result<String, Error> {
    let certificate = over_prime_field(certificate, "a certificate", control)?;
    let text = |value: &dyn ToString| json!(value.to_string());
    let number = |index: Option<usize>| json!(index.map(|index| index + 1));
    let nonzero = certificate.multipliers().iter().map(|g| {
        format!(r#"{{"input":{},"polynomial":{},"power":{}}}"#, number(g.index), text(&g.polynomial), g.power)
    });
    let generators = certificate.summands().iter().map(|f| {
        format!(
            r#"{{"input":{},"polynomial":{},"cofactor":{}}}"#,
            number(f.index),
            text(&f.generator),
            text(&f.cofactor)
        )
    });
    let members = [
        format!(r#""version":{JSON_VERSION}"#),
        format!(r#""field":{}"#, text(certificate.ring().field())),
        format!(r#""vars":{}"#, json!(certificate.ring().names())),
        format!(r#""conclusion":{}"#, text(certificate.conclusion())),
        format!(r#""power":{}"#, certificate.power()),
        format!(r#""nonzero":[{}]"#, nonzero.collect::<Vec<_>>().join(",")),
        format!(r#""generators":[{}]"#, generators.collect::<Vec<_>>().join(",")),
    ];
    Ok(format!("{{{}}}", members.join(",")))
}

fn over_prime_field(certificate: &Certificate, system: &'static str, control: &Control) -> Result<Certificate, Error> {
    let flat = certificate.flattened(control)?;
    if flat.ring().field().kind() == Kind::Other {
        let supported = "prime fields, with any parameters and algebraic numbers";
        return Err(Error::UnsupportedField { field: certificate.ring().field().to_string(), system, supported });
    }
    Ok(flat)
}
