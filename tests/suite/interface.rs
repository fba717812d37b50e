//! What all commands share: help, usage errors and the output file.

use std::fs;

use crate::shell::{examples, root, run, run_in};

#[test]
fn every_command_has_an_example_that_runs() {
    let manual = fs::read_to_string(root().join("docs/cli.md")).unwrap();
    let completions = run("completions fish").text();
    for example in examples() {
        assert!(!run_in(&root(), &format!("{example} -o -")).text().is_empty(), "{example}");
        let command = example.split(' ').next().unwrap();
        assert!(completions.contains(&format!("-a \"{command}\"")), "{command}");
        assert!(
            manual.contains(&format!("| `{command} ")) || manual.contains(&format!("| `{command}`")),
            "docs/cli.md lacks {command}"
        );
    }
}

#[test]
fn bad_usage_has_status_2_and_names_the_cause() {
    run("gb").fails(2, "FILE");
    run("gb a.ideal -e x").fails(2, "cannot be used with");
    run("gb nowhere.ideal").fails(2, "cannot read nowhere.ideal");
    run("gb x^2-1").fails(2, "put -e before");
    run("gb -e x+*y").fails(2, "-e:1:3");
    run("gb -e x --field 'GF(6)'").fails(2, "not prime");
    run("gb -e x --algorithm bucberger").fails(2, "did you mean `buchberger`");
    run("gb -e x --timeout soon").fails(2, "positive time");
    run("reduce -e x --poly x --format msolve").fails(2, "no ideal to export");
}

#[test]
fn messages_go_to_standard_error_and_only_if_asked_for() {
    let (plain, verbose) = (run("gb -e x*y-1"), run("gb -e x*y-1 --verbose"));
    assert_eq!((plain.messages.as_str(), &plain.output), ("", &verbose.output));
    assert!(verbose.messages.contains("the answer is proved"));
}

#[test]
fn an_output_file_is_replaced_whole_or_not_at_all() {
    let folder = tempfile::tempdir().unwrap();
    let (folder, file) = (folder.path(), folder.path().join("out"));
    fs::write(&file, "precious").unwrap();
    run_in(folder, "gb -e x^ -o out").fails(2, "exponent");
    run_in(folder, "reduce -e x --poly x --format msolve -o out").fails(2, "export");
    run_in(folder, "gb -e x -o missing/out").fails(2, "cannot write missing/out");
    run_in(folder, "gb -e x -o missing/").fails(2, "cannot write missing/");
    run_in(folder, "gb -e x -o .").fails(2, "cannot write .");
    assert_eq!(fs::read_to_string(&file).unwrap(), "precious");

    assert_eq!(run_in(folder, "gb -e x -o out").text(), "");
    assert_eq!(run_in(folder, "gb out -o out").text(), "");
    assert_eq!(fs::read_to_string(&file).unwrap(), run("gb -e x").text());
    assert_eq!(folder.read_dir().unwrap().count(), 1);
}

#[cfg(unix)]
#[test]
fn an_output_file_keeps_its_link_and_permissions_and_may_be_a_device() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = tempfile::tempdir().unwrap();
    let (file, link) = (folder.path().join("file"), folder.path().join("link"));
    fs::write(&file, "").unwrap();
    fs::set_permissions(&file, fs::Permissions::from_mode(0o600)).unwrap();
    symlink(&file, &link).unwrap();
    run_in(folder.path(), "reduce -e x --poly y -o link").text();
    assert_eq!((link.is_symlink(), file.metadata().unwrap().permissions().mode() & 0o777), (true, 0o600));
    assert_eq!(fs::read_to_string(file).unwrap(), "y\n");

    // A pipe of our own stands for the devices, which a fault here would replace.
    let pipe = folder.path().join("pipe");
    assert!(std::process::Command::new("mkfifo").arg(&pipe).status().unwrap().success());
    let reader = std::thread::spawn(move || fs::read_to_string(pipe).unwrap());
    run_in(folder.path(), "reduce -e x --poly y -o pipe").text();
    assert_eq!(reader.join().unwrap(), "y\n");
}
