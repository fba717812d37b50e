//! A basis computation as a straight-line program in the parameters.
//!
//! The engine runs once over a large finite field that notes how each value arose. At a random
//! point, equal values are almost surely equal functions of the parameters, so a value can stand
//! for its function. Only what the result depends on is kept: every reduction to zero and all
//! handling of monomials is gone, and what remains runs at any point, and over ℚ modulo any prime.

use std::fmt;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use hashbrown::HashMap;
use nullstelle_control::Cancellation;
use nullstelle_field::{BigInt, BigUint, Field};

use super::ground::Values;
use crate::cost;

/// How a value arose from others, which are named by `T`.
#[derive(Clone, Copy, Debug)]
enum Operation<T> {
    Constant(usize),
    Parameter(usize),
    /// The first times the second, plus the third.
    MulAdd([T; 3]),
    Inverse(T),
}

impl<T> Operation<T> {
    fn operands(&mut self) -> &mut [T] {
        match self {
            Self::MulAdd(operands) => operands,
            Self::Inverse(operand) => std::slice::from_mut(operand),
            _ => &mut [],
        }
    }
}

/// A finite field that records its operations, and throws a switch when it has seen too many.
#[derive(Clone, Debug)]
pub(super) struct Recorder<F> {
    field: F,
    log: Arc<Mutex<Log>>,
    capacity: usize,
    pub full: Cancellation,
}

#[derive(Debug, Default)]
struct Log {
    /// Each value with its first origin, in the order of appearance.
    values: Vec<(u64, Operation<u64>)>,
    positions: HashMap<u64, u32>,
    constants: Vec<BigInt>,
}

impl<F: Values> Recorder<F> {
    /// A recorder in which the coordinates of `point` stand for the parameters.
    pub fn new(field: F, point: &[u64], capacity: usize) -> Self {
        let recorder = Self { field, log: Arc::default(), capacity, full: Cancellation::new() };
        for constant in [0, 1, -1] {
            recorder.integer(constant);
        }
        for (index, &value) in point.iter().enumerate() {
            recorder.note(value, |_| Operation::Parameter(index));
        }
        recorder
    }

    pub fn length(&self) -> usize {
        self.log().values.len()
    }

    /// Frees the record, which rings over this field would otherwise keep alive.
    pub fn forget(&self) {
        *self.log() = Log::default();
    }

    fn log(&self) -> MutexGuard<'_, Log> {
        self.log.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn note(&self, value: u64, origin: impl FnOnce(&mut Vec<BigInt>) -> Operation<u64>) -> u64 {
        let Log { values, positions, constants } = &mut *self.log();
        if values.len() >= self.capacity {
            self.full.cancel();
        } else if positions.try_insert(value, values.len() as u32).is_ok() {
            values.push((value, origin(constants)));
        }
        value
    }

    fn mul_add(&self, a: u64, b: u64, c: u64) -> u64 {
        self.note(self.field.add(&self.field.mul(&a, &b), &c), |_| Operation::MulAdd([a, b, c]))
    }

    /// The program for these values, unless the record is incomplete.
    pub fn tape(&self, outputs: &[u64]) -> Option<Tape> {
        let log = self.log();
        // Going backwards, a value gets a slot at its last use and frees it where it is made.
        let (mut slots, mut free, mut width) = (vec![None; log.values.len()], Vec::new(), 0);
        let mut slot_of = |value: u64, slots: &mut [Option<u32>], free: &mut Vec<u32>| {
            let slot = slots[*log.positions.get(&value)? as usize].get_or_insert_with(|| {
                free.pop().unwrap_or_else(|| {
                    width += 1;
                    width - 1
                })
            });
            Some(*slot)
        };
        let outputs = outputs.iter().map(|&v| slot_of(v, &mut slots, &mut free)).collect::<Option<_>>()?;
        let mut steps = Vec::new();
        for (position, &(_, mut operation)) in log.values.iter().enumerate().rev() {
            let Some(target) = slots[position] else { continue };
            for operand in operation.operands() {
                *operand = slot_of(*operand, &mut slots, &mut free)?.into();
            }
            free.push(target);
            steps.push((target, operation));
        }
        steps.reverse();
        Some(Tape { steps, width: width as usize, outputs, constants: log.constants.clone() })
    }
}

impl<F: Values> Field for Recorder<F> {
    type Element = u64;

    fn zero(&self) -> u64 {
        0
    }

    fn one(&self) -> u64 {
        1
    }

    fn add(&self, a: &u64, b: &u64) -> u64 {
        self.mul_add(*a, 1, *b)
    }

    fn sub(&self, a: &u64, b: &u64) -> u64 {
        self.mul_add(*b, self.field.neg(&1), *a)
    }

    fn neg(&self, a: &u64) -> u64 {
        self.sub(&0, a)
    }

    fn mul(&self, a: &u64, b: &u64) -> u64 {
        self.mul_add(*a, *b, 0)
    }

    fn add_mul(&self, sum: &mut u64, a: &u64, b: &u64) {
        *sum = self.mul_add(*a, *b, *sum);
    }

    fn inv(&self, a: &u64) -> Option<u64> {
        Some(self.note(self.field.inv(a)?, |_| Operation::Inverse(*a)))
    }

    fn big_integer(&self, n: &BigInt) -> u64 {
        self.note(self.field.big_integer(n), |constants| {
            constants.push(n.clone());
            Operation::Constant(constants.len() - 1)
        })
    }

    fn characteristic(&self) -> BigUint {
        self.field.characteristic()
    }

    fn write(&self, a: &u64, out: &mut dyn fmt::Write) -> fmt::Result {
        self.field.write(a, out)
    }
}

impl<F> PartialEq for Recorder<F> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.log, &other.log)
    }
}

impl<F: Values> fmt::Display for Recorder<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.field, f)
    }
}

/// A straight-line program. No step writes to a slot that it reads.
pub(super) struct Tape {
    steps: Vec<(u32, Operation<u64>)>,
    width: usize,
    outputs: Vec<u32>,
    constants: Vec<BigInt>,
}

impl Tape {
    /// What it costs at one point.
    pub fn work(&self) -> usize {
        cost::of_tape(self.steps.len(), self.width)
    }

    /// For each output its values at the points, or `None` if a step divides by zero.
    pub fn run(&self, field: &impl Values, points: &[Vec<u64>]) -> Option<Vec<Vec<u64>>> {
        let mut slots = vec![vec![0; points.len()]; self.width];
        for &(target, operation) in &self.steps {
            let mut values = std::mem::take(&mut slots[target as usize]);
            match operation {
                Operation::Constant(index) => values.fill(field.big_integer(&self.constants[index])),
                Operation::Parameter(index) => values.iter_mut().zip(points).for_each(|(v, point)| *v = point[index]),
                Operation::MulAdd(operands) => {
                    let [a, b, c] = operands.map(|slot| &slots[slot as usize]);
                    for (((value, a), b), c) in values.iter_mut().zip(a).zip(b).zip(c) {
                        *value = field.add(&field.mul(a, b), c);
                    }
                }
                Operation::Inverse(slot) => invert_all(field, &slots[slot as usize], &mut values)?,
            }
            slots[target as usize] = values;
        }
        Some(self.outputs.iter().map(|&slot| slots[slot as usize].clone()).collect())
    }
}

/// Montgomery's trick: one inversion and three products for each value.
fn invert_all(field: &impl Values, values: &[u64], inverses: &mut [u64]) -> Option<()> {
    let mut product = 1;
    for (prefix, value) in inverses.iter_mut().zip(values) {
        (*prefix, product) = (product, field.mul(&product, value));
    }
    let mut rest = field.inv(&product)?;
    for (inverse, value) in inverses.iter_mut().zip(values).rev() {
        (*inverse, rest) = (field.mul(inverse, &rest), field.mul(&rest, value));
    }
    Some(())
}
