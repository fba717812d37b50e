//! The half of F4 that handles monomials. It never sees a coefficient, so one run of it serves every prime.

mod column_order;
mod divisors;
mod failure;
mod grading;
mod matrix;
mod monomials;
mod preprocessing;
mod products;
mod shape;

pub(super) use column_order::ColumnOrder;
pub(super) use divisors::Reducers;
pub(super) use failure::Failure;
pub(super) use grading::Grading;
pub(super) use matrix::{Matrix, PASS_ROWS, Row};
pub(super) use monomials::{Monomials, Packing};
pub(super) use preprocessing::{Prepared, Task, Terms, prepare};
pub(super) use shape::{Layout, Shape};
