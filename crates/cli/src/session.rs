//! What a command works with: the control that the flags describe, and its problems, read and checked.

use std::time::Instant;

use nullstelle::control::{Certification, Control};
use nullstelle::field::AnyField;
use nullstelle::formats::{Format, Problem, Reader, Source};
use nullstelle::groebner;
use nullstelle::poly::parse::Entry;
use nullstelle::registry::Registry;

use crate::failure::{Failure, Result};
use crate::input::{Input, PolyFlag, TwoInputs};
use crate::notes::Notes;
use crate::options::Options;
use crate::supervisor::Supervisor;
use crate::{Ideal, Polynomial, Ring};

pub struct Session<'a> {
    options: &'a Options,
    registry: Registry,
    control: Control,
    deadline: Option<Instant>,
    notes: Notes,
}

impl<'a> Session<'a> {
    pub fn new(options: &'a Options, registry: Registry, supervisor: &Supervisor, notes: Notes) -> Result<Self> {
        let mut control = Control::new().with_seed(options.seed);
        if options.engine.are_given() {
            control = control.with_setting(options.engine.apply(groebner::Options::new(), &registry)?);
        }
        if let Some(threads) = options.threads {
            control = control.with_threads(threads.into());
        }
        if options.certify {
            control = control.with_certification(Certification::Proved);
        }
        if let Some(observer) = supervisor.observer(options.verbose) {
            control = control.with_observer(observer);
        }
        // The supervisor keeps the deadline, which saves the computation from reading the clock.
        let deadline = options.timeout.and_then(|timeout| Instant::now().checked_add(timeout));
        Ok(Self { options, registry, control, deadline, notes })
    }

    pub fn control(&self) -> &Control {
        &self.control
    }

    pub fn notes(&self) -> &Notes {
        &self.notes
    }

    pub fn registry(&self) -> &Registry {
        &self.registry
    }

    /// The engine's options as the flags set them, for a command with defaults of its own.
    pub fn engine_options(&self, defaults: groebner::Options) -> Result<groebner::Options> {
        // Reading the control's copy records that the flags were used.
        self.control.setting::<groebner::Options>();
        self.options.engine.apply(defaults, &self.registry)
    }

    /// When the process will be ended, if `--timeout` is given.
    pub fn deadline(&self) -> Option<Instant> {
        self.deadline
    }

    pub fn format(&self) -> Format {
        if self.options.json { Format::Json } else { self.options.format.unwrap_or_default() }
    }

    pub fn ideal(&self, input: &Input) -> Result<Ideal> {
        self.ideal_of(&self.problem(input)?)
    }

    /// The problem's ideal and the polynomial of `--poly`, in one ring.
    pub fn ideal_and_poly(&self, input: &Input, poly: &PolyFlag) -> Result<(Ideal, Polynomial)> {
        let (problem, f) = self.problem_and_poly(input, poly)?;
        Ok((self.ideal_of(&problem)?, f))
    }

    /// The ideals of two problems, in one ring.
    pub fn two_ideals(&self, inputs: &TwoInputs) -> Result<(Ideal, Ideal)> {
        let ([first, second], []) = self.read(inputs.sources()?.each_ref(), [])?;
        Ok((self.ideal_of(&first)?, self.ideal_of(&second)?))
    }

    /// What a problem denotes: the ideal of its equations, saturated by its denominators and
    /// inequations. Without those, its generators are the equations as written.
    pub fn ideal_of(&self, problem: &Problem) -> Result<Ideal> {
        Ok(self.equations_of(problem)?.saturate_by_all(&problem.nonzero())?)
    }

    /// The ideal of the equations alone, for a command that treats denominators and inequations itself.
    pub fn equations_of(&self, problem: &Problem) -> Result<Ideal> {
        Ok(Ideal::new(problem.ring(), problem.equations())?.with_control(self.control.clone()))
    }

    /// The entries as written, for a command that works on a list and not on its ideal.
    pub fn entries(&self, input: &Input) -> Result<(Ring, Vec<Polynomial>)> {
        let problem = self.problem(input)?;
        Ok((problem.ring().clone(), problem.polynomials()?))
    }

    /// The entries as written and the polynomial of `--poly`, in one ring.
    pub fn entries_and_poly(&self, input: &Input, poly: &PolyFlag) -> Result<(Vec<Polynomial>, Polynomial)> {
        let (problem, f) = self.problem_and_poly(input, poly)?;
        Ok((problem.polynomials()?, f))
    }

    pub fn problem(&self, input: &Input) -> Result<Problem> {
        let ([problem], []) = self.read([&input.source()?], [])?;
        Ok(problem)
    }

    /// A problem that may have square roots and angles.
    pub fn problem_with_calls(&self, input: &Input) -> Result<Problem> {
        let problem = self.reader().with_calls().read(&input.source()?)?;
        self.announce(std::slice::from_ref(&problem));
        Ok(problem)
    }

    pub fn problem_and_poly(&self, input: &Input, poly: &PolyFlag) -> Result<(Problem, Polynomial)> {
        let ([problem], [entry]) = self.read([&input.source()?], [&poly.source()])?;
        if entry.is_inequation() || !entry.divisors().is_empty() {
            return Err(Failure::refusal(
                "--poly takes a polynomial here, with no variable in a denominator and no `!=`",
            ));
        }
        Ok((problem, entry.into_numerator()))
    }

    /// Problems and single expressions, which may be fractions, all in one ring.
    pub fn read<const P: usize, const E: usize>(
        &self,
        problems: [&Source; P],
        expressions: [&Source; E],
    ) -> Result<([Problem; P], [Entry<AnyField>; E])> {
        let (problems, entries) = self.reader().read_together(&problems, &expressions)?;
        self.announce(&problems);
        Ok((problems.try_into().expect("one for each source"), entries.try_into().expect("one for each source")))
    }

    fn announce(&self, problems: &[Problem]) {
        problems.iter().for_each(|problem| self.notes.on_reading(problem));
        // From the first report on, a terminal shows the time and memory, even if the computation reports nothing.
        self.control.report("input", &[("entries", problems.iter().map(|p| p.entries().len() as u64).sum())]);
    }

    /// A reader that knows `--field`, `--vars`, `--order`, `--ideal` and `--labels`.
    pub fn reader(&self) -> Reader<'_> {
        let mut reader = self.options.ring.apply(Reader::new(&self.registry));
        if let Some(name) = &self.options.ideal {
            reader = reader.with_ideal(name);
        }
        if self.options.labels { reader.with_labels() } else { reader }
    }
}
