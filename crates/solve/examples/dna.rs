//! The maximum likelihood estimate for a model of DNA, from the Kaiserslautern slides.
//!
//! One of three dice is chosen, with probabilities a, b and 1 − a − b, and thrown to give a base.
//! Which a and b best explain a sequence with 10 A, 14 C, 15 G and 10 T?

use nullstelle_field::{Field, Rationals};
use nullstelle_ideal::Ideal;
use nullstelle_monomial::Grevlex;
use nullstelle_poly::Ring;
use nullstelle_solve::likelihood_critical_points;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let ring = Ring::new(Rationals, ["a", "b"], Grevlex)?;
    let mut terms = Vec::new();
    for (count, probability) in [
        (10, "0.15a + 0.27b + 0.25(1 - a - b)"),
        (14, "0.33a + 0.24b + 0.25(1 - a - b)"),
        (15, "0.36a + 0.23b + 0.25(1 - a - b)"),
        (10, "0.16a + 0.26b + 0.25(1 - a - b)"),
    ] {
        terms.push((Rationals.integer(count), ring.parse(probability)?));
    }
    let critical = likelihood_critical_points(&terms, &Ideal::zero(&ring))?.into_finite()?;
    println!("{} critical points", critical.distinct());

    let probabilities = ring.parse_list("a, b, 1 - a - b")?;
    for point in critical.real_solutions(12)? {
        let mut feasible = true;
        for probability in &probabilities {
            feasible &= point.sign_of(probability)?.is_gt();
        }
        let remark = if feasible { "  <- the estimate" } else { "" };
        println!("θ = ({}){remark}", point.decimals().join(", "));
    }
    Ok(())
}
