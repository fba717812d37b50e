//! Notes on variables that nobody declared, where the writer may have meant something else by the word.

use nullstelle_poly::parse::{Calls, is_greek_name};

use super::draft::{Body, Draft};
use super::labels;
use super::scan::{content_lines, words};
use crate::note::listed;
use crate::{NoteKind, Source};

/// Adds the notes on `names`, the variables found in the drafts and expressions, to the drafts that use them.
pub(super) fn note(drafts: &mut [Draft], expressions: &[&Source], names: &[String]) {
    for position in 0..drafts.len() {
        let others = drafts.iter().enumerate().filter(|other| other.0 != position);
        let others = others.flat_map(|other| other.1.body.expressions()).map(|expression| &*expression.text);
        let labels = unused_labels(&drafts[position], others.chain(expressions.iter().map(|source| source.text())));
        if let Some(first) = labels.first() {
            let message = format!("`{first}` was read as a variable; if `{first} =` labels an entry, give --labels");
            drafts[position].note(NoteKind::LabelsAsVariables, message);
        }
    }

    let products: Vec<&String> = names.iter().filter(|name| reads_like_a_product(name, names)).collect();
    if let Some(first) = products.first() {
        let subject = if products.len() == 1 { "was read as one variable" } else { "were each read as one variable" };
        let remedy = "for a product, write `*` or declare the factors with `vars:` or --vars";
        user_of(first, drafts).note(NoteKind::ProductAsName, format!("{} {subject}; {remedy}", listed(&products)));
    }
    for name in names {
        let message = match &**name {
            "I" => "`I` was read as a variable; for sqrt(-1), write that in `solve`, or give --field 'QQ[I]/(I^2+1)'"
                .to_owned(),
            "Pi" | "pi" | "π" => {
                format!("`{name}` was read as a variable; to keep it a constant, give --field 'QQ({name})'")
            }
            _ => continue,
        };
        user_of(name, drafts).note(NoteKind::ConstantAsVariable, message);
    }

    drafts.iter_mut().for_each(note_count);
}

/// The draft that has the name. The first answers for a name that only an expression has.
fn user_of<'d, 's>(name: &str, drafts: &'d mut [Draft<'s>]) -> &'d mut Draft<'s> {
    let uses = |draft: &Draft| draft.body.expressions().iter().any(|f| words(&f.text).any(|word| word == name));
    let position = drafts.iter().position(uses);
    &mut drafts[position.unwrap_or_default()]
}

/// The labels, if every entry has one of its own that occurs nowhere else, and not all label numbers.
fn unused_labels<'t>(draft: &Draft, other_texts: impl Iterator<Item = &'t str>) -> Vec<String> {
    let Body::List(list) = &draft.body else { return Vec::new() };
    if !content_lines(&list.text).take(2).any(|line| line.contains('=')) {
        return Vec::new();
    }
    let labels = labels::find(list.place);
    if labels.is_empty() || labels.len() != entry_count(&list.text) {
        return Vec::new();
    }
    let values = labels::without(draft.source, list.place, &labels);
    let mut names: Vec<&String> = labels.iter().map(|label| &label.name).collect();
    names.sort();
    let repeated = names.windows(2).any(|pair| pair[0] == pair[1]);
    let only_numbers = Calls::variable_names(&values.text, &[]).is_ok_and(|names| names.is_empty());
    let used = labels::used_in(&labels, [&*values.text]).or(labels::used_in(&labels, other_texts));
    if repeated || only_numbers || used.is_some() {
        return Vec::new();
    }
    labels.into_iter().map(|label| label.name).collect()
}

/// The number of entries in a list, as far as signs and line breaks tell it.
fn entry_count(text: &str) -> usize {
    let outermost = isize::from(text.trim_start().starts_with(['[', '{']));
    let mut depth = 0;
    let mut count = 0;
    let mut inside = false;
    for line in labels::rows(text) {
        for c in line.chars() {
            depth += isize::from("([{".contains(c)) - isize::from(")]}".contains(c));
            if c.is_alphanumeric() && !inside {
                count += 1;
                inside = true;
            } else if ",;".contains(c) && depth <= outermost {
                inside = false;
            }
        }
        inside &= depth > 0 || line.ends_with(['+', '-', '−', '*', '/', '^', '=']);
    }
    count
}

/// Whether a name is several letters, each perhaps with an index or exponent, and no likely word.
fn reads_like_a_product(name: &str, names: &[String]) -> bool {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
    let letters: Vec<char> = stem.chars().filter(char::is_ascii_alphabetic).collect();
    let has_worded_index = name.split('_').skip(1).any(|index| !index.starts_with(|c: char| c.is_ascii_digit()));
    if !name.is_ascii() || letters.len() < 2 || has_worded_index || is_greek_name(stem) {
        return false;
    }
    let is_variable = |letter: &char| names.iter().any(|name| name.chars().eq([*letter]));
    letters.len() == 2
        || stem.contains(|c: char| c.is_ascii_digit())
        || letters.is_sorted()
        || letters.iter().all(|letter| ('s'..='z').contains(letter))
        || letters.len() == 3 && letters.iter().any(is_variable)
}

/// A first line that counts the others makes the unit ideal, which nobody asks about.
fn note_count(draft: &mut Draft) {
    let Body::List(list) = &draft.body else { return };
    let count = content_lines(&list.text).next().and_then(|line| line.parse::<usize>().ok());
    if let Some(count) = count.filter(|&count| count > 0 && count + 1 == entry_count(&list.text)) {
        let message = format!("the first line `{count}` was read as a generator; if it counts the others, remove it");
        draft.note(NoteKind::Convention, message);
    }
}
