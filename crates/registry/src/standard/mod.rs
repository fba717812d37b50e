//! The built-in entries.

mod engine;
mod fields;
mod orders;

pub(crate) use fields::extend;

use crate::{Error, Registry};

pub(crate) fn register(registry: &mut Registry) -> Result<(), Error> {
    fields::register(registry)?;
    orders::register(registry)?;
    engine::register(registry)
}
