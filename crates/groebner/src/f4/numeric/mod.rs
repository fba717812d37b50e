//! The half of F4 that handles coefficients: it carries out the plan of a matrix in some arithmetic.

mod binary;
mod block;
mod echelon;
mod numbers;
mod search;
mod sparse;
mod sweep;
mod vanishing;

pub(super) use block::{Block, Echelon, fill, layout};
pub(super) use echelon::{Method, echelon, remainders};

pub(super) use numbers::Numbers;
pub(super) use vanishing::{combinations_pay, combinations_vanish, quotients};
