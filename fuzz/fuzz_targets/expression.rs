//! Any text is refused at a place inside it, or gives polynomials that print and read back equal.

#![no_main]

use std::sync::LazyLock;

use nullstelle_poly::Ring;
use nullstelle_poly::parse::{Parser, variable_names};
use nullstelle_registry::Registry;

static REGISTRY: LazyLock<Registry> = LazyLock::new(Registry::standard);

const FIELDS: [&str; 4] = ["QQ", "GF(5)", "QQ(a)", "GF(3)[a]/(a^2+1)"];

libfuzzer_sys::fuzz_target!(|text: &str| {
    let field = REGISTRY.field(FIELDS[text.len() % FIELDS.len()]).unwrap();
    let ring = Ring::new(field, ["x", "y", "x_1", "α"], REGISTRY.order("grevlex", 4).unwrap()).unwrap();
    if let Err(error) = variable_names(text, &["a"]) {
        assert!(text.get(error.span()).is_some());
    }
    match Parser::new(&ring).entries(text) {
        Err(error) => assert!(text.get(error.span()).is_some()),
        Ok(entries) => {
            for f in entries.iter().flat_map(|entry| [entry.numerator(), entry.denominator()]) {
                assert_eq!(&ring.parse(&f.to_string()).unwrap(), f);
            }
        }
    }
});
