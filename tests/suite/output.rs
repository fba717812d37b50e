//! Answers for other programs. Where one is installed, it reads them.

use std::fs;
use std::io::ErrorKind;
use std::process::Command;

use crate::shell::run;

/// What a program prints when given a file with this text, or `None` if it is not installed.
fn output_of(program: &str, flags: &[&str], file: &str, text: &str) -> Option<String> {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join(file), text).unwrap();
    match Command::new(program).args(flags).arg(file).current_dir(&folder).output() {
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        output => Some(String::from_utf8_lossy(&output.unwrap().stdout).into_owned()),
    }
}

#[test]
fn components_are_a_list_in_one_ring() {
    let script = run("primary -e 'u^2*v, u*v^2' --format singular").text();
    assert_eq!((script.matches("ring ").count(), script.matches("ideal ").count()), (1, 6));
    let check = "ideal J = std(intersect(L[1][2], L[2][2], L[3][2])); string(J); quit;";
    if let Some(printed) = output_of("Singular", &["-q"], "a.sing", &(script + check)) {
        assert_eq!(printed.trim(), "uv2,u2v");
    }
    assert!(run("primes -e 'u*v' --format macaulay2").text().ends_with("L = {prime1, prime2};\n"));
    run("primes -e 'u*v' --format msolve").fails(2, "one ideal, not 2");
    run("convert -e 'u^70000' --format msolve").fails(2, "65535");
}

#[test]
fn latex_compiles_and_fits_the_page() {
    let lines = [
        "solve -e 'α^2 - 2, β_1 - α'",
        "solve -e 'u^5 - u - 1, v^3 - u, w - u*v'",
        "solve -e 'u^60 - u - 1'",
        "solve -e 'u^2 - 2' --digits 150",
        "solve -e 'u, u - 1'",
        "solve -e 'u - α^12/(α + 1)' --field 'QQ(α)'",
        "solve -e 'a*u^4 + b*u^3 + c*u^2 + d*u + α' --field 'QQ(a,b,c,d,α)'",
        "solve -e '(u^3 - (a + b + 1)^4 - a)*(u^5 - u - (a + b)^9)' --field 'QQ(a,b)'",
        "dim -e 'α*β - ж' --vars α,β,ж",
        "convert -e '(u + v + w + 1)^9, u - 7^200/11^150'",
        "convert -e '(a + b + 1)^9/(a - b)^8*u + (a + b)^20' --field 'QQ(a,b)'",
        "divide -e 'u*v - w - 1' --poly '(u + v + w)^5' --steps",
        "factor -e 'u^105 - 1'",
        "hilbert -e 'u^9, v^11, w^13'",
        "primary -e 'u^2*((u + v + w)^4 - 1), u*v*(w^3 - u - 1)'",
        "compare -e 'u^2 - v' -w 'buchberger criteria=chain,product strategy=sugar'",
        "plugins",
    ];
    let body: String = lines.iter().map(|line| run(&format!("{line} --format latex")).text() + "\n").collect();
    assert!(!body.contains(['α', 'β', 'ж']) && body.lines().all(|line| line.len() < 300), "{body}");
    let document =
        format!("\\documentclass{{article}}\\usepackage{{amsmath}}\\begin{{document}}\n{body}\\end{{document}}");
    if let Some(log) = output_of("pdflatex", &["-interaction=nonstopmode", "-halt-on-error"], "a.tex", &document) {
        assert!(log.contains("Output written") && !log.contains("Overfull"), "{log}");
    }
}
