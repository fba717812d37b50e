//! Any JSON is refused, or gives a value that survives another round of serializing.

#![no_main]

use std::sync::LazyLock;
use std::time::Duration;

use nullstelle_control::Control;
use nullstelle_formats::Loader;
use nullstelle_registry::Registry;
use serde_json::{Value, to_value};

static REGISTRY: LazyLock<Registry> = LazyLock::new(Registry::standard);

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(data) = serde_json::from_slice::<Value>(bytes) else { return };
    // Checking a basis is a computation, and may rightly take any time.
    let control = Control::default().with_threads(1).with_timeout(Duration::from_millis(100));
    let loader = Loader::new(&REGISTRY).with_control(control);
    if let Ok(ring) = loader.ring(&data) {
        assert_eq!(loader.ring(to_value(&ring).unwrap()).unwrap(), ring);
    }
    if let Ok(f) = loader.polynomial(&data) {
        assert_eq!(loader.polynomial(to_value(&f).unwrap()).unwrap(), f);
    }
    if let Ok(ideal) = loader.ideal(&data) {
        assert_eq!(loader.ideal(to_value(&ideal).unwrap()).unwrap().generators(), ideal.generators());
    }
    if let Ok(basis) = loader.basis(&data) {
        assert!(basis.is_certified());
        assert!(loader.basis(to_value(&basis).unwrap()).map_or_else(|error| error.is_limit(), |again| again == basis));
    }
});
