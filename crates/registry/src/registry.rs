//! The registry itself.

use std::sync::Arc;

use nullstelle_field::{AnyField, Field};
use nullstelle_monomial::Order;

use crate::table::Table;
use crate::{Arguments, Error, Kind, Plugin, Rejection, standard};

/// Maps names, with their arguments, to what they stand for. Cloning shares the builders.
///
/// Letter case in a name matters only where it tells two entries apart.
#[derive(Clone, Debug)]
pub struct Registry {
    fields: Table<AnyField>,
    pub(crate) orders: Table<Order, usize>,
}

impl Registry {
    /// A registry that knows no name.
    pub fn empty() -> Self {
        Self { fields: Table::new(Kind::Field), orders: Table::new(Kind::Order) }
    }

    /// A registry with the built-in entries, which are added by the same calls as anyone else's.
    pub fn standard() -> Self {
        let mut registry = Self::empty();
        standard::register(&mut registry).expect("the built-in names are valid and distinct");
        registry
    }

    /// Every entry, kind by kind, in the order of registration.
    pub fn plugins(&self) -> impl Iterator<Item = (Kind, &Plugin)> {
        self.fields.plugins().chain(self.orders.plugins())
    }

    /// Adds a field. Its `Display` should give a text that selects it, so that what is printed reads back.
    ///
    /// # Errors
    /// If a name is taken or malformed.
    pub fn add_field<F: Field>(
        &mut self,
        plugin: Plugin,
        build: impl Fn(&mut Arguments<'_>) -> Result<F, Rejection> + Send + Sync + 'static,
    ) -> Result<(), Error> {
        self.fields.add(plugin, Arc::new(move |arguments, ()| build(arguments).map(AnyField::new)))
    }

    /// Adds an order, whose builder is also told the number of variables. Its `Display` should give a text that
    /// selects it, so that what is printed reads back.
    ///
    /// # Errors
    /// If a name is taken or malformed.
    pub fn add_order<O: Into<Order>>(
        &mut self,
        plugin: Plugin,
        build: impl Fn(&mut Arguments<'_>, usize) -> Result<O, Rejection> + Send + Sync + 'static,
    ) -> Result<(), Error> {
        self.orders
            .add(plugin, Arc::new(move |arguments, count| build(arguments, count).map(Into::into)))
    }

    /// The field that `text` names, such as `QQ` or `GF(7)`.
    ///
    /// # Errors
    /// If the name is unknown or what follows it is wrong.
    pub fn field(&self, text: &str) -> Result<AnyField, Error> {
        self.fields.build(self, text, (), standard::extend)
    }

    /// The order that `text` names, such as `lex` or `weights(4,3,1)`, for so many variables.
    ///
    /// # Errors
    /// If the name is unknown, what follows it is wrong, or the order does not fit the number of variables.
    pub fn order(&self, text: &str, variable_count: usize) -> Result<Order, Error> {
        self.orders.build(self, text, variable_count, |order, arguments| {
            let stated =
                if arguments.rest.starts_with('(') { arguments.value()? } else { variable_count };
            if stated != variable_count {
                return Err(format!(
                    "it is for {stated} variables, but there are {variable_count}"
                )
                .into());
            }
            order.check(variable_count)?;
            Ok(order)
        })
    }
}

/// The same as [`Registry::standard`].
impl Default for Registry {
    fn default() -> Self {
        Self::standard()
    }
}
