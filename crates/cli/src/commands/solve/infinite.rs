//! The answer of `solve` for infinitely many solutions: their components or real points, and samples.

use nullstelle::field::{AnyField, Field};
use nullstelle::formats::{Format, Problem};
use nullstelle::solve::{Component, InfiniteSet, real_points, solve};

use super::components::{self, Notation};
use super::{Answer, Conditions, Report, Result, Sample, Session, Solve, json, table, text};
use crate::answer::Value;
use crate::failure::Failure;
use crate::{Ideal, Polynomial};

pub struct Infinite<'a> {
    flags: &'a Solve,
    set: InfiniteSet<AnyField>,
    /// What the input forbids to vanish. The components are closures, and so ignore it.
    nonzero: Vec<Polynomial>,
    detail: Detail,
    samples: Vec<Sample>,
}

enum Detail {
    Components {
        infinite: Vec<Component<AnyField>>,
        isolated: Option<Report>,
    },
    /// A report whose real solutions meet every connected component.
    RealPoints(Report),
    TooCostly,
}

impl<'a> Infinite<'a> {
    pub fn new(
        flags: &'a Solve,
        session: &Session,
        problem: &Problem,
        set: InfiniteSet<AnyField>,
        conditions: &Conditions,
    ) -> Result<Self> {
        let nonzero = problem.nonzero();
        let detail = if flags.wants_real_points() {
            Detail::RealPoints(connected(flags, &session.equations_of(problem)?, &nonzero, conditions)?)
        } else if let Some(found) = if flags.components { Some(set.components()?) } else { set.components_if_cheap()? }
        {
            let isolated = found.isolated().map(|points| Report::new(flags, points.clone(), conditions));
            Detail::Components { infinite: found.infinite().to_vec(), isolated: isolated.transpose()? }
        } else {
            Detail::TooCostly
        };
        let samples = samples(flags, &set, &nonzero, conditions)?;
        let has_points = !samples.is_empty() || matches!(detail, Detail::Components { isolated: Some(_), .. });
        for (flag, _) in flags.for_finite_sets().into_iter().filter(|flag| flag.1 && !has_points) {
            session
                .notes()
                .add(format!("{flag} had no effect, since it needs finitely many solutions; --samples gives some"));
        }
        Ok(Self { flags, set, nonzero, detail, samples })
    }

    pub fn add_to(&self, answer: Answer, format: Format) -> Result<Answer> {
        Ok(match format {
            Format::Problem => answer.with_text(self.sections(Notation::Text)?.join("\n")),
            Format::Latex => answer.with_latex(self.sections(Notation::Latex)?.concat()),
            _ => self.facts()?.into_iter().fold(answer, |answer, (key, value)| answer.with(key, value)),
        })
    }

    fn facts(&self) -> Result<Vec<(&'static str, Value)>> {
        let mut facts = vec![("independent", Value::list(self.independent()))];
        match &self.detail {
            Detail::Components { infinite, isolated } => {
                facts.push(("components", Value::list(infinite.iter().map(components::record))));
                if let Some(report) = isolated {
                    facts.push(("isolated", Value::record(json::finite(self.flags, report)?)));
                }
            }
            Detail::RealPoints(report) => facts.push(("real_points", decimals(report))),
            Detail::TooCostly => {}
        }
        if self.flags.samples > 0 {
            let field = self.set.ideal().ring().field();
            let sample = |sample: &Sample| {
                let values = Value::list(sample.values.iter().map(|value| field.format(value)));
                Ok(Value::record([("values", values)].into_iter().chain(json::finite(self.flags, &sample.report)?)))
            };
            facts.push(("samples", self.samples.iter().map(sample).collect::<Result<Vec<_>>>()?.into()));
        }
        Ok(facts)
    }

    fn sections(&self, notation: Notation) -> Result<Vec<String>> {
        let mut sections = vec![notation.sentence(&self.headline())];
        match &self.detail {
            Detail::Components { infinite, isolated } => {
                sections.extend(infinite.iter().map(|component| components::section(component, notation)));
                if !self.nonzero.is_empty() {
                    sections.push(components::proviso(&self.nonzero, notation));
                }
                if let Some(report) = isolated {
                    sections.push(self.finite("Isolated", report, notation)?);
                }
            }
            Detail::RealPoints(report) => sections.extend(self.real_points(report, notation)?),
            Detail::TooCostly => {}
        }
        let field = self.set.ideal().ring().field();
        for Sample { values, report } in &self.samples {
            let fixed = self.independent().zip(values).map(|(name, value)| format!("{name} = {}", field.format(value)));
            sections.push(self.finite(&format!("At {}", fixed.collect::<Vec<_>>().join(", ")), report, notation)?);
        }
        if self.samples.len() < self.flags.samples {
            sections.push(notation.sentence("The other values tried gave no sample."));
        }
        if notation == Notation::Text {
            sections.extend(self.advice());
        }
        Ok(sections)
    }

    fn headline(&self) -> String {
        let field = self.set.ideal().ring().field();
        let mut clauses = vec![format!("dimension {}", self.set.dimension())];
        if self.flags.samples > 0 || matches!(self.detail, Detail::TooCostly) {
            clauses.push(format!("with {} independent", self.independent().collect::<Vec<_>>().join(", ")));
        }
        if let Detail::Components { infinite, isolated } = &self.detail {
            clauses.push(match (infinite.len(), isolated) {
                (1, None) => format!("irreducible over {field}"),
                (count, None) => format!("in {count} components over {field}"),
                (1, Some(_)) => format!("in 1 component over {field} and isolated points"),
                (count, Some(_)) => format!("in {count} components over {field} and isolated points"),
            });
        }
        format!("Infinitely many solutions over the algebraic closure: {}.", clauses.join(", "))
    }

    fn real_points(&self, report: &Report, notation: Notation) -> Result<Vec<String>> {
        let meant = match self.flags.conditions.join(", ") {
            conditions if conditions.is_empty() => "real solutions".to_owned(),
            conditions => format!("real solutions with {conditions}"),
        };
        let sentence = match report.real.len() {
            0 => return Ok(vec![notation.sentence(&format!("There are no {meant}."))]),
            1 => format!("The {meant} are connected, and this is one of them."),
            count => format!(
                "Every connected component of the {meant} has at least one of these {count} points; one may have several."
            ),
        };
        let table = table::solutions(self.flags, report)?;
        let table = if notation == Notation::Text { table.text() } else { table.latex(report.ring()) };
        Ok(vec![notation.sentence(&sentence), table])
    }

    fn finite(&self, label: &str, report: &Report, notation: Notation) -> Result<String> {
        Ok(match notation {
            Notation::Text => format!("{label}: {}", text::finite(self.flags, report)?),
            Notation::Latex => {
                notation.sentence(&format!("{label}:")) + text::latex(self.flags, report)?.trim_end() + "\n"
            }
        })
    }

    /// The flags that would tell more.
    fn advice(&self) -> Option<String> {
        let mut lines = String::new();
        if matches!(self.detail, Detail::TooCostly) {
            lines += "The components take longer to find: `nullstelle primes` lists them, as --components does here.\n";
            if self.flags.samples == 0 {
                lines += "--samples N solves at N choices of the independent variables.\n";
            }
        }
        if self.flags.only_real() && !self.flags.components {
            lines += "This is about all complex solutions. With --components, the answer says whether some are as asked for.\n";
        }
        (!lines.is_empty()).then_some(lines)
    }

    fn independent(&self) -> impl Iterator<Item = &str> {
        self.set.independent_variables().iter().map(|&variable| self.set.ideal().ring().names()[variable].as_str())
    }
}

/// The real solutions of a report, each as a list of decimals.
pub fn decimals(report: &Report) -> Value {
    Value::list(report.real.iter().map(|point| point.decimals()))
}

/// Points that meet every connected component. They solve no one finite system, so they go in the report of an empty one.
fn connected(flags: &Solve, ideal: &Ideal, nonzero: &[Polynomial], conditions: &Conditions) -> Result<Report> {
    let (equations, inequalities) = conditions.constraints(nonzero)?;
    let real = real_points(&ideal.adjoin(equations)?, &inequalities, flags.digits())?;
    let empty = solve(&ideal.with_generators([ideal.ring().one()])?)?.into_finite()?;
    Ok(Report { real, ..Report::new(flags, empty, conditions)? })
}

/// The first slices that have a solution of the kind asked for, and none that the input excludes.
fn samples(
    flags: &Solve,
    set: &InfiniteSet<AnyField>,
    nonzero: &[Polynomial],
    conditions: &Conditions,
) -> Result<Vec<Sample>> {
    let mut samples = Vec::new();
    let mut slices = set.slices();
    while samples.len() < flags.samples
        && let Some(slice) = slices.next().transpose()?
    {
        let closed = slice.solutions.ideal();
        if !nonzero.iter().try_fold(true, |all, f| Ok::<_, Failure>(all && closed.adjoin([f.clone()])?.is_unit()?))? {
            continue;
        }
        let report = Report::new(flags, slice.solutions, conditions)?;
        if !flags.only_real() || !report.real.is_empty() {
            samples.push(Sample { values: slice.values, report });
        }
    }
    Ok(samples)
}
