//! `--certificate`: what is printed is read back and multiplied out.

use nullstelle::prelude::*;
use serde_json::{Value, json};

use crate::shell::run;

const CLAIMS: [&str; 13] = [
    "member -e 'x*y - z, x^3 - y^2, w - 1' -p 'y^5 - z^3'",
    "member -e 'x^3, y^2' -p 'x + 3*y' --radical",
    "member -e 'x^2*(y - 1)/z, 2*x != 0' -p 'y - 1'",
    "member -e 'x' -p 0",
    "member -e 'at - K, h1*K - key, hp - θ' -p 'at*h1 - key + hp - θ' --vars at,K,h1,key,hp,θ",
    "prove -e 'a*(x - b)^2, c*y = c' -p '(x - b)*y + y - 1' --free a,b,c",
    "prove -e 'a*b*c*d*e*f*g*(x - 1), x*y, 2*x != 0' -p y*z+x-1 --free a,b,c,d,e,f,g",
    "prove -e 'x = 0, x = 1' -p 'y'",
    "solve -e 'x^2 + y^2 = 1, x = y, x*y = 1/5, z = 1, x = 4'",
    "solve -e 'x*y, x != 0, y != 0'",
    "solve -e 'x != x'",
    "solve -e 'x, 1'",
    "solve -e '1/x'",
];

const OVER_EXTENSIONS: [&str; 5] = [
    "member --field 'QQ(a,b)' -e 'a^2*x - y/b, (a + b)*y' -p 'x/(2*a + 3)'",
    "solve --field 'GF(5)(t)' -e 'x^2 = t, x = 1/t'",
    "member --field 'QQ[i]/(i^2+1)' -e 'x - i*y' -p 'x^2 + y^2'",
    "prove --field 'QQ(t)[s]/(s^2-1/t)' -e '(x - s)^2*y/t, s*y/(t + 1) != 0' -p 't*x^2 - 1'",
    "solve --field 'GF(2)[w]/(w^2+w+1)(t)' -e 'x = w*t, x^3 = 1'",
];

fn claims() -> impl Iterator<Item = String> {
    let fields = ["QQ", "GF(3)", "GF(2^89-1)"];
    let plain = fields.into_iter().flat_map(|field| CLAIMS.map(|claim| format!("{claim} --field '{field}'")));
    plain.chain(OVER_EXTENSIONS.map(String::from))
}

#[test]
fn the_json_identity_holds() {
    for claim in claims() {
        let certificate: Value = serde_json::from_str(&run(&format!("{claim} --certificate json")).text()).unwrap();
        let field = Registry::standard().field(certificate["field"].as_str().unwrap()).unwrap();
        let list = |key: &str| certificate[key].as_array().unwrap().iter();
        let ring = Ring::new(field, list("vars").map(|name| name.as_str().unwrap()), Grevlex).unwrap();
        let read = |text: &Value| ring.parse(text.as_str().unwrap()).unwrap();
        let power = |base: &Value, power: &Value| read(base).pow(power.as_u64().unwrap() as u32).unwrap();
        let left = ring.product(list("nonzero").map(|g| power(&g["polynomial"], &g["power"]))).unwrap();
        let right = ring.sum(list("generators").map(|f| read(&f["cofactor"]) * read(&f["polynomial"]))).unwrap();
        assert_eq!(left * power(&certificate["conclusion"], &certificate["power"]), right, "{claim}");
    }
}

/// As `linear_combination` does, this puts each hypothesis's left side for its name, and computes over ℚ.
#[test]
fn the_lean_term_gives_its_goal() {
    for claim in claims() {
        let file = run(&format!("{claim} --certificate lean")).text();
        let example = &file[file.find("example {").unwrap()..];
        let field = example["example {".len()..].split(' ').next().unwrap();
        let example = example.replace(&format!(" : {field})"), ")");
        let (statement, proof) = example.split_once(" := by\n").unwrap();
        let variables = statement.lines().next().unwrap().split(['(', ')']).nth(1).unwrap_or_default();
        let ring = Ring::new(Rationals, variables.split_whitespace(), Grevlex).unwrap();
        let left_side = |name: &str| {
            let (_, rest) =
                example.split_once(&format!("({name} : ")).or(example.split_once(&format!("have {name} : ")))?;
            Some(ring.parse(rest.split_once(" = 0").unwrap().0).unwrap())
        };
        let stated = || ring.parse(statement.lines().last().unwrap()).unwrap();
        let goal = left_side("key'").or_else(|| left_side("key")).unwrap_or_else(stated);
        let term = proof.split_once("linear_combination").map_or("", |(_, term)| term);
        let summands = term.lines().filter(|line| !line.starts_with("  exact")).map(|line| {
            let (cofactor, name) = line.rsplit_once(" * ").unwrap();
            ring.parse(cofactor.trim_start_matches([' ', '+'])).unwrap() * left_side(name).unwrap()
        });
        assert_eq!(ring.sum(summands).unwrap(), goal, "{file}");
    }
}

#[test]
fn only_the_entries_that_are_used_appear_as_they_were_written() {
    let answer = run("solve -e 'z = 1, w != 0, 2*x*y = 0, 3*x != 0, 1/y = w' --certificate json --json").json();
    assert_eq!((&answer["dimension"], &answer["certified"]), (&json!(-1), &json!(true)));
    let certificate = &answer["certificate"];
    assert_eq!(certificate["generators"][0]["input"], 2);
    assert_eq!(certificate["generators"][0]["polynomial"], "2*x*y");
    assert_eq!(certificate["nonzero"][0], json!({"input": 2, "polynomial": "3*x", "power": 1}));
    assert!(!certificate.to_string().contains("z - 1"));
}

#[test]
fn what_is_false_has_no_certificate() {
    for (claim, cause) in [
        ("solve -e 'x^2 + 1'", "has solutions"),
        ("member -e 'x^2' -p x", "--radical"),
        ("member -e 'x^2' -p y --radical", "no power"),
        ("prove -e 'a*x' -p x", "--generic"),
        ("prove -e 'a*x' -p 'x - 1' --generic", "even generically"),
        ("solve -e 'x, x - 1' --format latex", "--format"),
        ("solve -e 'x^2 + 1' --real", "--real"),
    ] {
        let run = run(&format!("{claim} --certificate lean"));
        assert!(run.output.is_empty() && run.messages.contains(cause), "{claim}: {}", run.messages);
    }
}
