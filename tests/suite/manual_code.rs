//! The Rust blocks of the README and the manual, as `build.rs` has extracted them.

type Outcome = Result<(), Box<dyn std::error::Error>>;

include!(concat!(env!("OUT_DIR"), "/manual_code.rs"));
