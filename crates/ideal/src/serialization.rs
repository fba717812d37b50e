//! An ideal is serialized by its generators, without the bases it has cached.

use nullstelle_field::Field;
use serde::{Serialize, Serializer};

use crate::Ideal;

impl<F: Field> Serialize for Ideal<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.ring().serialize_list("generators", self.generators(), serializer)
    }
}
