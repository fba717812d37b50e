//! `solve` for a system with square roots, sines, cosines or tangents.

use nullstelle::formats::{Format, Problem};
use nullstelle::poly::parse::Call;
use nullstelle::solve::{ElementarySet, ElementarySolution, ElementarySystem};

use super::conditions::{Conditions, calls_in};
use super::flags::Solve;
use super::table::{Solutions, complex};
use super::wording::{census, selection};
use crate::answer::{Answer, Value, display, words};
use crate::failure::{Failure, Result};
use crate::session::Session;

/// A finite set, before it is put in any format.
struct Listing {
    distinct: usize,
    degree: usize,
    /// Before any conditions.
    real_count: usize,
    solutions: Vec<ElementarySolution>,
}

/// Whether the problem or its conditions have a root or an angle.
pub fn applies(flags: &Solve, problem: &Problem) -> Result<bool> {
    Ok(!problem.calls().is_empty() || !calls_in(&flags.conditions, problem.ring())?.is_empty())
}

pub fn answer(flags: &Solve, session: &Session, problem: &Problem) -> Result<Answer> {
    refuse_flags(flags)?;
    let unknowns = problem.calls().unknowns();
    let calls = calls_in(&flags.conditions, unknowns)?.with_pi();
    let conditions = Conditions::read(&flags.conditions, &calls.parser())?;
    let system = ElementarySystem::new(problem.calls(), problem.entries())?;
    let set = system.with_control(session.control().clone()).solve()?;
    let answer = Answer::new()
        .with("vars", Value::list(unknowns.names()))
        .with("dimension", set.dimension().map_or(-1, |d| d as i64));
    let (Some(distinct), Some(degree)) = (set.distinct(), set.degree()) else {
        return Ok(infinite(answer, &set));
    };
    let is_angle = |call: &Call| !matches!(call, Call::Root(_) | Call::Pi);
    if !flags.conditions.is_empty() && problem.calls().list().iter().any(is_angle) {
        session
            .notes()
            .add("--where sees each angle in (-π, π]; for another range, add 2π to the negative ones".into());
    }
    let digits = flags.digits();
    let found = if flags.only_real() { set.real_solutions(digits)? } else { set.complex_solutions(digits)? };
    let real_count = found.iter().filter(|solution| solution.is_real()).count();
    let mut solutions = Vec::new();
    for solution in found {
        if conditions.hold(&|f| Ok(solution.sign_of(&calls, f)?))? {
            solutions.push(solution);
        }
    }
    let listing = Listing { distinct, degree, real_count, solutions };
    if !matches!(session.format(), Format::Problem | Format::Latex) {
        return Ok(listing.facts(answer));
    }
    let headline = listing.headline(flags);
    let table = listing.table(flags, &set)?;
    Ok(if table.is_empty() {
        answer.with_latex(display(&words(&headline))).with_text(headline)
    } else {
        answer.with_latex(table.latex(unknowns)).with_text(format!("{headline}\n\n{}", table.text()))
    })
}

fn refuse_flags(flags: &Solve) -> Result<()> {
    let others = [("--in-field", flags.in_field), ("--components", flags.components), ("--samples", flags.samples > 0)];
    match flags.for_finite_sets().into_iter().chain(others).find(|flag| flag.1) {
        None => Ok(()),
        Some((flag, _)) => Err(Failure::refusal(format_args!(
            "{flag} needs polynomials, and here are square roots or angles\n\
             help: write variables for them, with equations such as `r^2 = 2` or `s^2 + c^2 = 1`"
        ))),
    }
}

fn infinite(answer: Answer, set: &ElementarySet) -> Answer {
    let names: Vec<&str> = set.independent_variables().iter().map(|&v| &*set.unknowns().names()[v]).collect();
    let text = format!(
        "Infinitely many solutions over the complex numbers: dimension {}, with {} independent.\n\
         To get points, add an equation for each independent variable. To get the components, write a root as the \
         generator of a field such as 'QQ[r]/(r^2-2)', and a sine and a cosine as variables.",
        names.len(),
        names.join(", ")
    );
    answer.with("independent", Value::list(names)).with_text(text)
}

impl Listing {
    fn facts(&self, answer: Answer) -> Answer {
        answer
            .with("degree", self.degree)
            .with("distinct", self.distinct)
            .with("real_count", self.real_count)
            .with("solutions", Value::list(self.solutions.iter().map(record)))
    }

    fn headline(&self, flags: &Solve) -> String {
        let Self { distinct, degree, real_count, .. } = *self;
        if distinct == 0 {
            return "No solutions.".into();
        }
        let selected = selection(flags, self.solutions.len());
        format!("{}, {real_count} real{selected}.", census(distinct, degree))
    }

    fn table(&self, flags: &Solve, set: &ElementarySet) -> Result<Solutions> {
        let mut table = Solutions::of_points(set.unknowns(), std::iter::empty());
        for solution in &self.solutions {
            let exact = flags.digits.is_none().then(|| solution.exact()).transpose()?;
            table.push(solution.decimals().iter().map(complex).collect(), exact, solution.multiplicity());
        }
        Ok(table)
    }
}

fn record(solution: &ElementarySolution) -> Value {
    let discs = solution.discs().iter();
    let enclosure = if solution.is_real() {
        let sides = discs.map(|z| z.real_parts()).map(|side| [side.lower(), side.upper()].map(|x| x.to_string()));
        ("box", Value::list(sides.map(Value::list)))
    } else {
        ("discs", Value::list(discs.map(|z| Value::list([z.re(), z.im(), z.radius()].map(|x| x.to_string())))))
    };
    Value::record([
        ("real", solution.is_real().into()),
        ("multiplicity", solution.multiplicity().into()),
        ("point", Value::list(solution.decimals().into_iter().map(Value::list))),
        enclosure,
    ])
}
