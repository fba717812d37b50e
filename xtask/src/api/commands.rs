//! The surface of the binary: its commands, their flags, the registered names, and the JSON keys that the lecture examples bring out.

use std::path::Path;

use anyhow::{Context, Result};
use serde_json::Value;
use xtask::lectures;
use xtask::shell::run_binary;

use super::Surface;
use crate::workspace;

pub fn surface(binary: &Path) -> Result<Surface> {
    let mut surface = Surface::new();
    add_help(binary, "", &Surface::new(), &mut surface);
    let plugins = run_binary(binary, &workspace::root(), "plugins --json").json();
    for plugin in plugins["plugins"].as_array().context("no plugins")? {
        surface.insert(format!("plugins has the {} {}", plugin["kind"], plugin["name"]));
    }
    for example in lectures::files(&workspace::root(), "ideal") {
        for line in lectures::command_lines(&example)? {
            let command = line.rsplit(" | ").next().and_then(|stage| stage.split(' ').next()).context("no command")?;
            let run = run_binary(binary, example.parent().context("no folder")?, &format!("{line} --json"));
            // A line that names another format has no answer in JSON.
            if let Ok(answer) = serde_json::from_str(&run.output) {
                add_keys(&format!("{command} prints "), &answer, &mut surface);
            }
        }
    }
    Ok(surface)
}

/// Adds the flags of a command that it does not inherit, and then its subcommands.
fn add_help(binary: &Path, command: &str, inherited: &Surface, surface: &mut Surface) {
    let help = run_binary(binary, &workspace::root(), &format!("{command} -h")).text();
    let options = help.lines().map(str::trim_start).filter(|line| line.starts_with('-'));
    let names = options.flat_map(|line| line.split([',', ' ']).filter(|word| !word.is_empty()).take(2));
    let flags: Surface = names.filter(|word| word.starts_with('-')).map(str::to_owned).collect();
    surface.extend(flags.difference(inherited).map(|flag| format!("{command} {flag}").trim().to_owned()));

    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    for name in listed.filter_map(|line| line.strip_prefix("  ")?.split(' ').next()) {
        if !["", "help"].contains(&name) {
            let subcommand = format!("{command} {name}").trim().to_owned();
            add_help(binary, &subcommand, &flags, surface);
            surface.insert(subcommand);
        }
    }
}

fn add_keys(path: &str, value: &Value, surface: &mut Surface) {
    match value {
        Value::Array(items) => items.iter().for_each(|item| add_keys(&format!("{path}[]"), item, surface)),
        Value::Object(members) => {
            for (key, member) in members {
                let path = format!("{path}.{key}");
                add_keys(&path, member, surface);
                surface.insert(path);
            }
        }
        _ => {}
    }
}
