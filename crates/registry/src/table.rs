//! The entries of one kind, and how a text finds its entry.

use std::fmt;
use std::sync::Arc;

use crate::arguments::split_name;
use crate::{Arguments, Error, Kind, Plugin, Registry, Rejection};

/// Builds a `T` from its arguments and a `C` that the place of use supplies.
type Builder<T, C> = dyn Fn(&mut Arguments<'_>, C) -> Result<T, Rejection> + Send + Sync;

#[derive(Clone)]
pub(crate) struct Table<T, C = ()> {
    kind: Kind,
    entries: Vec<(Plugin, Arc<Builder<T, C>>)>,
}

/// Entries may be built from entries, so the nesting of a text bounds the depth of recursion.
const MAX_NESTING: usize = 16;

/// The most characters of a rejected text that its error repeats.
const MAX_QUOTED: usize = 80;

impl<T, C> Table<T, C> {
    pub(crate) fn new(kind: Kind) -> Self {
        Self { kind, entries: Vec::new() }
    }

    pub(crate) fn add(&mut self, plugin: Plugin, build: Arc<Builder<T, C>>) -> Result<(), Error> {
        for (position, name) in plugin.spellings().enumerate() {
            if !name.starts_with(char::is_alphabetic) || split_name(name).0 != name {
                return Err(Error::BadName(name.to_owned()));
            }
            if self.spellings().chain(plugin.spellings().take(position)).any(|taken| taken == name) {
                return Err(Error::Duplicate { kind: self.kind, name: name.to_owned() });
            }
        }
        self.entries.push((plugin, build));
        Ok(())
    }

    pub(crate) fn plugins(&self) -> impl Iterator<Item = (Kind, &Plugin)> {
        self.entries.iter().map(|(plugin, _)| (self.kind, plugin))
    }

    /// Builds what `text` names. `suffix` may read what the entry's builder leaves.
    pub(crate) fn build(
        &self,
        registry: &Registry,
        text: &str,
        context: C,
        suffix: impl FnOnce(T, &mut Arguments<'_>) -> Result<T, Rejection>,
    ) -> Result<T, Error> {
        let text = text.trim();
        let (name, rest) = split_name(text);
        let (plugin, builder) =
            self.find(name).ok_or_else(|| self.unknown(if name.is_empty() { text } else { name }))?;
        let mut arguments = Arguments { registry, rest };
        let built = check_nesting(rest).and_then(|()| {
            let built = suffix(builder(&mut arguments, context)?, &mut arguments)?;
            arguments.finish().map(|()| built)
        });
        built.map_err(|reason| match reason.downcast::<Error>() {
            // The part that is at fault says more than the whole would.
            Ok(inner) => *inner,
            Err(reason) => {
                let (reason, example) = (reason.to_string(), plugin.example().to_owned());
                Error::Invalid { kind: self.kind, text: quote(text), reason, example }
            }
        })
    }

    /// Letter case matters only where it tells two entries apart, as it does `dp` and `Dp`.
    fn find(&self, name: &str) -> Option<&(Plugin, Arc<Builder<T, C>>)> {
        let exact = self.entries.iter().find(|(plugin, _)| plugin.spellings().any(|known| known == name));
        let mut loose = self.entries.iter();
        let mut next = || loose.find(|(plugin, _)| plugin.spellings().any(|known| known.eq_ignore_ascii_case(name)));
        exact.or_else(|| next().filter(|_| next().is_none()))
    }

    fn unknown(&self, name: &str) -> Error {
        let name = quote(name);
        let distance = |known: &&str| strsim::osa_distance(&known.to_lowercase(), &name.to_lowercase());
        let nearest = self.spellings().min_by_key(distance).filter(|known| 3 * distance(known) <= known.len());
        let known = self.plugins().map(|(_, plugin)| plugin.example().to_owned()).collect();
        Error::Unknown { kind: self.kind, nearest: nearest.map(str::to_owned), name, known }
    }

    fn spellings(&self) -> impl Iterator<Item = &str> {
        self.entries.iter().flat_map(|(plugin, _)| plugin.spellings())
    }
}

impl<T, C> fmt::Debug for Table<T, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.spellings()).finish()
    }
}

fn check_nesting(text: &str) -> Result<(), Rejection> {
    let mut depth = 0;
    for character in text.chars() {
        depth = (depth + usize::from(character == '(')).saturating_sub(usize::from(character == ')'));
        if depth > MAX_NESTING {
            return Err(format!("brackets are nested more than {MAX_NESTING} deep").into());
        }
    }
    Ok(())
}

fn quote(text: &str) -> String {
    text.char_indices().nth(MAX_QUOTED).map_or(text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
}
