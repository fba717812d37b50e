//! Tells the format of a file and reads it.

mod definition;
mod doubts;
mod draft;
mod expression;
mod gfan;
mod json;
mod labels;
mod merge;
mod msolve;
mod parameters;
mod phcpack;
mod printed;
mod problem_file;
mod scan;
mod script;
mod symbolicdata;
mod variables;
mod wrapping;

use nullstelle_field::AnyField;
use nullstelle_poly::parse::{Calls, Entry, variable_names};
use nullstelle_registry::Registry;

pub use variables::MAX_VARIABLES;

use crate::{Error, Problem, Source};
use draft::{Body, Draft, Setting};
use scan::content_lines;
use script::Language;
use wrapping::Unwrapped;

/// Reads problem files, JSON, SymbolicData records, the input of msolve, gfan, PHCpack and Bertini, the first ideal of
/// a Singular, Macaulay2, CoCoA, Sage or Magma script, and lists as Maple, Mathematica and SymPy name them.
///
/// The format is told by the content and the extension of the name.
#[derive(Clone, Debug)]
pub struct Reader<'r> {
    registry: &'r Registry,
    field: Option<Source>,
    variables: Option<Source>,
    order: Option<Source>,
    ideal: Option<Source>,
    labels: bool,
    calls: bool,
}

impl<'r> Reader<'r> {
    /// A reader that looks up fields and orders in `registry`.
    pub fn new(registry: &'r Registry) -> Self {
        Self { registry, field: None, variables: None, order: None, ideal: None, labels: false, calls: false }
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

    /// Takes the ideal or list of this name from a script, instead of the first.
    ///
    /// ```
    /// use nullstelle_formats::{Reader, Source};
    /// use nullstelle_registry::Registry;
    ///
    /// let script = Source::new("a.sing", "ring r = 0,(x,y),dp; ideal line = x - y; ideal points = line, x2 - 2;");
    /// let problem = Reader::new(&Registry::standard()).with_ideal("points").read(&script)?;
    /// assert_eq!(format!("{:?}", problem.equations()), "[x - y, x^2 - 2]");
    /// # Ok::<(), nullstelle_formats::Error>(())
    /// ```
    #[must_use]
    pub fn with_ideal(self, name: &str) -> Self {
        Self { ideal: Some(Source::new("--ideal", name.trim())), ..self }
    }

    /// Reads `name = f` in a problem file as the entry `f`.
    ///
    /// ```
    /// use nullstelle_formats::{Reader, Source};
    /// use nullstelle_registry::Registry;
    ///
    /// let source = Source::new("a", "e1 = x^2 - 2, e2 = x - y");
    /// let problem = Reader::new(&Registry::standard()).with_labels().read(&source)?;
    /// assert_eq!(problem.ring().names(), ["x", "y"]);
    /// # Ok::<(), nullstelle_formats::Error>(())
    /// ```
    #[must_use]
    pub fn with_labels(self) -> Self {
        Self { labels: true, ..self }
    }

    /// Also reads `sqrt`, `sin`, `cos` and `tan`, as the [`calls`](Problem::calls) of the problem.
    ///
    /// ```
    /// use nullstelle_formats::{Reader, Source};
    /// use nullstelle_registry::Registry;
    ///
    /// let source = Source::new("a", "Solve[{x Sin[u + Pi/4] == Sqrt[2], x^2 == 4}, {u, x}]");
    /// let problem = Reader::new(&Registry::standard()).with_calls().read(&source)?;
    /// assert_eq!(problem.calls().unknowns().names(), ["u", "x"]);
    /// # Ok::<(), nullstelle_formats::Error>(())
    /// ```
    #[must_use]
    pub fn with_calls(self) -> Self {
        Self { calls: true, ..self }
    }

    /// Reads one file.
    ///
    /// # Errors
    ///
    /// If the file is malformed, ambiguous or past a limit.
    pub fn read(&self, source: &Source) -> Result<Problem, Error> {
        let (mut problems, _) = self.read_together(&[source], &[])?;
        Ok(problems.pop().expect("one for the one file"))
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
        let nothing = Source::new("", "0");
        let sources = if files.is_empty() { &[&nothing] } else { files };
        let texts: Vec<Unwrapped> = sources.iter().map(|source| wrapping::unwrap(source)).collect();
        let mut drafts = texts.iter().map(|text| self.draft(text)).collect::<Result<Vec<_>, _>>()?;
        if let Some(flag) = self.ideal.as_ref().filter(|_| !drafts.iter().any(|draft| draft.is_script)) {
            return Err(flag.error(flag.text(), "the input is no script that names ideals", "leave out `--ideal`"));
        }
        let infer = if self.calls { Calls::variable_names } else { variable_names };
        let ring = merge::ring(self.registry, &drafts, expressions, infer)?;
        if drafts.iter().all(|draft| draft.variables.is_none()) {
            doubts::note(&mut drafts, expressions, ring.names());
        }
        let mut calls = Calls::new(&ring);
        if self.calls {
            drafts.iter().try_for_each(|draft| draft.scan(&mut calls))?;
            for source in expressions {
                calls.scan(source.text()).map_err(|error| source.parse_error(source.text(), &error))?;
            }
        }
        let problems = drafts[..files.len()].iter().map(|draft| {
            let problem = draft.evaluate(&calls, self.registry);
            // Roots and angles are not read over parameters.
            if calls.is_empty() {
                problem.map_err(|error| parameters::suggest(error, draft, &ring, self.registry))
            } else {
                problem
            }
        });
        let parser = calls.parser();
        let entries = expressions
            .iter()
            .map(|source| parser.entry(source.text()).map_err(|error| source.parse_error(source.text(), &error)));
        Ok((problems.collect::<Result<_, _>>()?, entries.collect::<Result<_, _>>()?))
    }

    fn draft<'s>(&'s self, text: &'s Unwrapped) -> Result<Draft<'s>, Error> {
        let mut draft = self.read_any(&text.source)?;
        draft.notes.extend(text.note.clone());
        if let Some(flag) = &self.field {
            draft.field = Some(Setting::verbatim(flag, flag.text()));
        }
        if let Some(flag) = &self.variables {
            draft.variables = Some(variables::list(flag, flag.text())?);
        }
        if let Some(flag) = &self.order {
            draft.order = Some(Setting::verbatim(flag, flag.text()));
        }
        if let Body::List(list) = &draft.body {
            let text = list.place;
            if printed::is_unnamed(text) || self.labels && printed::is_named(text) {
                printed::read(&mut draft, text).map_err(|error| error.within("output of Singular"))?;
            } else if self.labels {
                draft.body = Body::List(labels::remove(draft.source, text)?);
            }
        }
        Ok(draft)
    }

    /// Content that only one format has decides first, so a result saved under any name reads back.
    fn read_any<'s>(&self, source: &'s Source) -> Result<Draft<'s>, Error> {
        let text = source.text();
        let first = content_lines(text).next().unwrap_or_default();
        let extension = source.extension();
        if problem_file::assigned_key(first).is_some() && script::is_worksheet(source, text) {
            // Mathematica's users call their list of unknowns `vars`.
            script::read(source, text, Language::Worksheet, self.ideal_name()).or_else(|_| problem_file::read(source))
        } else if first.is_empty() || problem_file::starts_like_a_header(first) {
            self.read_problem_file(source)
        } else if first.starts_with('<') && (extension == "xml" || text.contains("</")) {
            symbolicdata::read(source)
        } else if json::recognizes(text) {
            json::read(source)
        } else if msolve::recognizes(&extension, text) {
            msolve::read(source)
        } else if gfan::recognizes(source) {
            gfan::read(source).map_err(|error| error.within("gfan input"))
        } else if phcpack::recognizes(text) {
            phcpack::read(source).map_err(|error| error.within("PHCpack system"))
        } else if let Some(language) = Language::of(&extension, text) {
            script::read(source, text, language, self.ideal_name())
        } else if extension == "ms" {
            msolve::read(source)
        } else if !self.declares_ideal(None) && script::is_worksheet(source, text) {
            script::read(source, text, Language::Worksheet, self.ideal_name())
        } else {
            self.read_problem_file(source)
        }
    }

    /// Headers, then entries or a named list.
    fn read_problem_file<'s>(&self, source: &'s Source) -> Result<Draft<'s>, Error> {
        let headers = problem_file::read(source)?;
        let Body::List(list) = &headers.body else { return Ok(headers) };
        if self.declares_ideal(headers.variables.as_ref()) || !script::is_worksheet(source, list.place) {
            return Ok(headers);
        }
        let draft = script::read(source, list.place, Language::Worksheet, self.ideal_name())?;
        Ok(Draft {
            field: headers.field.or(draft.field),
            variables: headers.variables.or(draft.variables),
            order: headers.order.or(draft.order),
            ..draft
        })
    }

    /// Whether `ideal` is a variable, which makes `ideal(x + y)` a product.
    fn declares_ideal(&self, header: Option<&Setting<Vec<String>>>) -> bool {
        let flag = self.variables.iter().flat_map(|flag| variables::items(flag.text()));
        let header = header.into_iter().flat_map(|list| &list.value).map(String::as_str);
        flag.chain(header).any(|name| name.eq_ignore_ascii_case("ideal"))
    }

    fn ideal_name(&self) -> Option<&str> {
        self.ideal.as_ref().map(Source::text)
    }
}
