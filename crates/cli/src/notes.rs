//! Notes: what an answer rests on, or where it does not hold. Each names its remedy.

use std::sync::{Mutex, MutexGuard};

use nullstelle::control::Control;
use nullstelle::field::{AnyField, Field};
use nullstelle::formats::{Format, NoteKind, Problem};

use crate::options::Options;
use crate::stderr::say;

/// The notes that say nothing about a command's answer.
#[derive(Clone, Copy, Default)]
pub struct Exemptions {
    /// Its input is expected to be `x = …, y = …`.
    pub labels: bool,
    /// Its answer holds for all values of the parameters, or says for which.
    pub generic: bool,
}

/// The notes of one run. They go to standard error as they arise, since a misread problem may never finish.
pub struct Notes {
    quiet: bool,
    exemptions: Exemptions,
    given: Mutex<Given>,
}

#[derive(Default)]
struct Given {
    notes: Vec<String>,
    /// The engine's notes that are part of one of those.
    attributed: Vec<String>,
    /// Those of the field that the problems were read in.
    parameters: Vec<String>,
}

impl Notes {
    pub fn new(options: &Options, exemptions: Exemptions) -> Self {
        Self { quiet: options.quiet, exemptions, given: Mutex::default() }
    }

    pub fn on_reading(&self, problem: &Problem) {
        let notes = problem.notes().iter();
        let relevant = notes.filter(|note| !(self.exemptions.labels && note.kind() == NoteKind::LabelsAsVariables));
        relevant.for_each(|note| self.add(note.to_string()));
        self.given().parameters = parameters(problem.ring().field());
    }

    /// The notes on the answer, to be [`show`](Self::show)n after it.
    pub fn on_answer(&self, format: Format, control: &Control) -> Vec<String> {
        let given = [self.list(), self.given().attributed.clone()].concat();
        let mut notes: Vec<String> = control.notes().into_iter().filter(|note| !given.contains(note)).collect();
        if !control.unread_settings().is_empty() {
            notes.push("the engine's flags had no effect, since it computed no basis for this answer".to_owned());
        }
        let parameters = self.given().parameters.join(", ");
        if !parameters.is_empty() && !self.exemptions.generic {
            notes.push(format!(
                "the answer is generic, and may fail in special cases of {parameters}; \
                 `gb --condition` tells where the basis holds"
            ));
        }
        // JSON has a key for it.
        if format != Format::Json && !control.is_proved() {
            notes.push("randomized steps were taken, so the answer is not proved; --certify proves it".to_owned());
        }
        notes
    }

    /// The notes given so far.
    pub fn list(&self) -> Vec<String> {
        self.given().notes.clone()
    }

    pub fn show(&self, note: &str) {
        if !self.quiet {
            say(format_args!("note: {note}"));
        }
    }

    /// Gives a note of the engine as that of one configuration of `compare`.
    pub fn add_for(&self, configuration: &str, note: &str) {
        self.add(format!("with '{configuration}': {note}"));
        self.given().attributed.push(note.to_owned());
    }

    /// Gives a note now, unless it has been given.
    pub fn add(&self, note: String) {
        let mut given = self.given();
        if !given.notes.contains(&note) {
            self.show(&note);
            given.notes.push(note);
        }
    }

    fn given(&self) -> MutexGuard<'_, Given> {
        self.given.lock().expect("no panic while noting")
    }
}

/// The generators that the field's name lists in round brackets, as in `QQ(a,b)`. Algebraic ones stand in square ones.
pub fn parameters(field: &AnyField) -> Vec<String> {
    let name = field.to_string().replace(' ', "");
    let generators = field.generators().into_iter().map(|generator| generator.0);
    let is_listed = |generator: &String| {
        let lists = name.split('(').skip(1).filter_map(|rest| Some(rest.split_once(')')?.0));
        lists.flat_map(|list| list.split(',')).any(|listed| listed == generator)
            && !name.contains(&format!("[{generator}]"))
    };
    generators.filter(is_listed).collect()
}

#[cfg(test)]
mod tests {
    use nullstelle::registry::Registry;

    use super::*;

    #[test]
    fn only_transcendental_generators_are_parameters() {
        let of = |name| parameters(&Registry::standard().field(name).unwrap()).join(" ");
        assert_eq!(["GF(7)", "QQ(a,b)", "QQ[i]/(i^2+1)", "QQ(t)[s]/(s^2-t)"].map(of), ["", "a b", "", "t"]);
    }
}
