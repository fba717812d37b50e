//! Tells the format of a file and reads it.

mod draft;
mod json;
mod merge;
mod msolve;
mod problem_file;
mod script;
mod symbolicdata;
mod variables;

use nullstelle_field::AnyField;
use nullstelle_poly::parse::{Entry, Parser};
use nullstelle_registry::Registry;

pub use variables::MAX_VARIABLES;

use crate::{Error, Problem, Source};
use draft::{Draft, Setting};
use script::Language;

/// Reads problem files, JSON, msolve files, SymbolicData records, and the first ring and ideal of
/// a Singular, Macaulay2 or CoCoA script.
///
/// The format is told by the content and the extension of the name.
#[derive(Clone, Debug)]
pub struct Reader<'r> {
    registry: &'r Registry,
    field: Option<Source>,
    variables: Option<Source>,
    order: Option<Source>,
}

impl<'r> Reader<'r> {
    /// A reader that looks up fields and orders in `registry`.
    pub fn new(registry: &'r Registry) -> Self {
        Self { registry, field: None, variables: None, order: None }
    }

    /// Uses this field, written as in a `field:` header, whatever the files say.
    #[must_use]
    pub fn with_field(self, text: &str) -> Self {
        Self { field: Some(Source::new("--field", text.trim())), ..self }
    }

    /// Uses these variables, written as in a `vars:` header, whatever the files say.
    #[must_use]
    pub fn with_vars(self, text: &str) -> Self {
        Self { variables: Some(Source::new("--vars", text.trim())), ..self }
    }

    /// Uses this order, written as in an `order:` header, whatever the files say.
    #[must_use]
    pub fn with_order(self, text: &str) -> Self {
        Self { order: Some(Source::new("--order", text.trim())), ..self }
    }

    /// Reads one file.
    ///
    /// # Errors
    ///
    /// If the file is malformed, ambiguous or past a limit.
    pub fn read(&self, source: &Source) -> Result<Problem, Error> {
        let draft = [self.draft(source)?];
        draft[0].evaluate(&merge::ring(self.registry, &draft, &[])?)
    }

    /// Reads files, and expressions of one entry each, into one ring.
    ///
    /// What one file leaves open it takes from the others. Lists of variables are merged if only one
    /// ranking agrees with them all. If none is given, the ring has every name that is used.
    ///
    /// # Errors
    ///
    /// If a text is malformed, ambiguous or past a limit, or the rings of the files conflict.
    pub fn read_together(
        &self,
        files: &[&Source],
        expressions: &[&Source],
    ) -> Result<(Vec<Problem>, Vec<Entry<AnyField>>), Error> {
        let mut drafts = files.iter().map(|file| self.draft(file)).collect::<Result<Vec<_>, _>>()?;
        let nothing = Source::new("", "0");
        if files.is_empty() {
            drafts.push(self.draft(&nothing)?);
        }
        let ring = merge::ring(self.registry, &drafts, expressions)?;
        let problems = drafts[..files.len()].iter().map(|draft| draft.evaluate(&ring));
        let parser = Parser::new(&ring);
        let entries = expressions
            .iter()
            .map(|source| parser.entry(source.text()).map_err(|error| source.parse_error(source.text(), &error)));
        Ok((problems.collect::<Result<_, _>>()?, entries.collect::<Result<_, _>>()?))
    }

    fn draft<'s>(&'s self, source: &'s Source) -> Result<Draft<'s>, Error> {
        let mut draft = read_any(source)?;
        if let Some(flag) = &self.field {
            draft.field = Some(Setting::verbatim(flag, flag.text()));
        }
        if let Some(flag) = &self.variables {
            draft.variables = Some(variables::list(flag, flag.text())?);
        }
        if let Some(flag) = &self.order {
            draft.order = Some(Setting::verbatim(flag, flag.text()));
        }
        Ok(draft)
    }
}

/// Content that only one format has decides first, so a result saved under any name reads back.
fn read_any(source: &Source) -> Result<Draft<'_>, Error> {
    let text = source.text();
    let first = content_lines(text).next().unwrap_or_default();
    let extension = source.extension();
    if first.is_empty() || problem_file::starts_like_a_header(first) {
        problem_file::read(source)
    } else if first.starts_with('<') && (extension == "xml" || text.contains("</")) {
        symbolicdata::read(source)
    } else if json::recognizes(text) {
        json::read(source)
    } else if msolve::recognizes(&extension, text) {
        msolve::read(source)
    } else if let Some(language) = Language::of(&extension, text) {
        script::read(source, language)
    } else if extension == "ms" {
        msolve::read(source)
    } else {
        problem_file::read(source)
    }
}

/// The lines that are more than space and comment, without either.
fn content_lines(text: &str) -> impl Iterator<Item = &str> {
    let is_space = |c: char| c.is_whitespace() || c == '\u{feff}' || c == '\u{200b}';
    let lines = text.split('\n').flat_map(|line| line.split('\r'));
    let content = lines.map(move |line| {
        let line = line.split_once('#').map_or(line, |parts| parts.0);
        line.split_once("//").map_or(line, |parts| parts.0).trim_matches(is_space)
    });
    content.filter(|line| !line.is_empty())
}

/// The name of the prime field of a characteristic.
pub(crate) fn prime_field(characteristic: &str) -> String {
    if characteristic == "0" { "QQ".to_owned() } else { format!("GF({characteristic})") }
}
