//! A basis is serialized without its certification: whoever loads it checks it anew.

use nullstelle_field::Field;
use serde::{Serialize, Serializer};

use crate::GroebnerBasis;

impl<F: Field> Serialize for GroebnerBasis<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.ring().serialize_list("basis", self, serializer)
    }
}
