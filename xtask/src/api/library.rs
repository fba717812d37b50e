//! The surface of a library crate, read from rustdoc's pages, which are its only description on stable Rust.

use std::fs;
use std::path::Path;

use anyhow::{Result, ensure};

use super::Surface;
use crate::workspace;

/// The features of the crate in `folder`, and the items of its documentation.
pub fn surface(library: &str, folder: &Path) -> Result<Surface> {
    let mut surface = Surface::new();
    add_module(library, &workspace::target().join("doc").join(library), "", &mut surface)?;
    ensure!(!surface.is_empty(), "rustdoc's pages of {library} were not understood");
    let manifest = fs::read_to_string(folder.join("Cargo.toml"))?;
    let features = manifest.lines().skip_while(|line| *line != "[features]").skip(1);
    let names = features.take_while(|line| !line.starts_with('[')).filter_map(|line| line.split_once(" = "));
    surface.extend(names.filter(|(name, _)| !name.starts_with("unstable")).map(|(name, _)| format!("feature {name}")));
    Ok(surface)
}

fn add_module(library: &str, folder: &Path, module: &str, surface: &mut Surface) -> Result<()> {
    for path in workspace::entries(folder)? {
        let file = path.file_name().unwrap_or_default().to_string_lossy();
        if path.is_dir() {
            add_module(library, &path, &format!("{module}{file}::"), surface)?;
            continue;
        }
        let page = fs::read_to_string(&path)?;
        // Pages without content redirect from private paths.
        let Some((_, page)) = page.split_once("<main") else { continue };
        match file.split('.').collect::<Vec<_>>()[..] {
            ["index", "html"] => {
                let names = page.split("id=\"reexport.").skip(1).filter_map(|rest| rest.split('"').next());
                surface.extend(names.map(|name| format!("{module}{name}")));
            }
            [_, name, "html"] if between(page, "sub-heading", "</span>").contains(&format!("src/{library}/")) => {
                surface.extend(item(page).into_iter().map(|line| format!("{module}{name}: {line}")));
            }
            [_, name, "html"] => _ = surface.insert(format!("{module}{name}")),
            _ => {}
        }
    }
    Ok(())
}

/// What a page declares: the item, its members and its implementations.
fn item(page: &str) -> Vec<String> {
    let mut lines = vec![declaration(page)];
    for section in page.split("<h2 id=\"").skip(1) {
        let members =
            section.split("<section id=").skip(1).filter(|member| !opening_tag(member).contains("trait-impl"));
        let header = |member: &str| text(between(member, "class=\"code-header\">", "</h"));
        let headers = members.map(header);
        match section.split('"').next().unwrap_or_default() {
            "blanket-implementations" => {}
            name if name.starts_with("deref-methods") => {}
            "synthetic-implementations" => {
                lines.extend(headers.filter(|line| line.contains(" Send for") || line.contains(" Sync for")));
            }

            "trait-implementations" => {
                for block in section
                    .split("<section id=\"impl-")
                    .skip(1)
                    .filter(|block| !block.starts_with("StructuralPartialEq"))
                {
                    let types = block.split("<section id=\"associatedtype.").skip(1);
                    lines.extend(
                        types.map(|member| format!("{}: {}", header(block), header(member))).chain([header(block)]),
                    );
                }
            }
            "fields" => {
                lines.extend(section.split("id=\"structfield.").skip(1).map(|f| text(between(f, "<code>", "</code>"))))
            }
            "variants" => {
                let field = |rest: &str| {
                    format!("{}.{}", between(rest, "variant.", "."), text(between(rest, "<code>", "</code>")))
                };
                lines.extend(headers.chain(section.split("sub-variant-field").skip(1).map(field)));
            }
            _ => lines.extend(headers),
        }
    }
    lines
}

/// The declaration, as far as adding to it would break a program: a trait's required members, or an exhaustive type's all.
fn declaration(page: &str) -> String {
    let whole = text(between(page, "item-decl\">", "</pre>"));
    let head = whole.split('{').next().unwrap_or_default().trim();
    if head.contains("pub trait ") {
        let sections = page.split("<h2 id=\"required-").skip(1).filter_map(|rest| rest.split("<h2").next());
        let members = sections.flat_map(|section| section.split("<section id=\"").skip(1));
        let names: Vec<_> = members.map(|member| between(member, ".", "\"")).collect();
        let objects = if page.contains("is <b>not</b> <a") { "" } else { "; is dyn compatible" };
        format!("{head} requires {{{}}}{objects}", names.join(", "))
    } else if head.starts_with("pub const ") && !head.starts_with("pub const fn ") {
        // A limit may be raised.
        head.split(" = ").next().unwrap_or_default().to_owned()
    } else if head.contains("non_exhaustive") || whole.contains("private fields") {
        head.to_owned()
    } else {
        whole
    }
}

fn opening_tag(element: &str) -> &str {
    element.split('>').next().unwrap_or_default()
}

fn between<'a>(html: &'a str, start: &str, end: &str) -> &'a str {
    html.split_once(start).and_then(|(_, rest)| rest.split(end).next()).unwrap_or_default()
}

/// Code without its markup, on one line.
fn text(html: &str) -> String {
    let html = html.replace("<div", " <div").replace("</div>", " ");
    let bare: String = html
        .split('<')
        .enumerate()
        .map(|(i, part)| if i == 0 { part } else { part.split_once('>').unwrap_or_default().1 })
        .collect();
    let line = bare.split_whitespace().collect::<Vec<_>>().join(" ");
    let edits = [("&lt;", "<"), ("&gt;", ">"), ("&#39;", "'"), ("&amp;", "&"), ("( ", "("), (", )", ")"), (" ⓘ", "")];
    edits.iter().fold(line, |line, (from, to)| line.replace(from, to)).trim_end_matches(',').to_owned()
}

#[cfg(test)]
mod tests {
    use super::item;

    #[test]
    fn a_variant_changes_the_line_of_an_exhaustive_enum_only() {
        let page = |attribute: &str, variants: &[&str]| {
            let section = |name| format!(r#"<section id="variant.{name}"><h3 class="code-header">{name}</h3>"#);
            let (list, sections) = (variants.join(", "), variants.iter().map(section).collect::<String>());
            item(&format!(r#"item-decl">{attribute}pub enum <a>E</a> {{ {list} }}</pre><h2 id="variants">{sections}"#))
        };
        let is_kept =
            |attribute| page(attribute, &["A"]).iter().all(|line| page(attribute, &["A", "B"]).contains(line));
        assert!(is_kept("<div>#[non_exhaustive]</div>") && !is_kept(""));
        assert_eq!(page("", &["A"]), ["pub enum E { A }", "A"]);
    }
}
