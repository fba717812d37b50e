//! Problem files, encodings, msolve, SymbolicData, JSON, and several files in one ring.

use super::*;

#[test]
fn headers() {
    let text = "# cusp\n ORDER : lp // first\nVars: (t; y x)\nfield: GF(5);\n\nx = t^2, y = 6t^3";
    check("a", text, "GF(5) t,y,x lex: [-t^2 + x, -t^3 + y]");
    check("a", "vars: a..c, u_{1,1}..u_{2,2}", "QQ a,b,c,u_1_1,u_1_2,u_2_1,u_2_2 grevlex: []");
    check("a", "vars: x08..x10\nx09", "QQ x08,x09,x10 grevlex: [x09]");
    refused("a", "x - 1\r\norder: lex\r\n", (1, 1), "before the header at a:2");
    refused("a", "order: lex\norder: lex\nx", (2, 1), "second");
    refused("a", "feild: QQ\nx", (1, 1), "unknown header");
    refused("a", "vars: x, 2y\nx", (1, 10), "not the name");
    refused("a", "vars: x1..x99999999\nx1", (1, 7), "limit");
    refused("a", "# nothing\n", (1, 1), "no polynomials");
}

#[test]
fn a_header_may_take_several_lines() {
    let text = "vars: u, v, # first\n  w1..w2,\norder: block(lex(1), # u\n  dp(3));\nuv";
    check("a", text, "QQ u,v,w1,w2 block(lex(1),grevlex(3)): [u*v]");
    check("a", "vars: u, v,\nuv\nv", "QQ u,v grevlex: [u*v, v]");
    refused("a", "order = lex\nx", (1, 1), "header or an equation");
    refused("a", "vars: x\nfield = GF(7)\nx", (2, 1), "header or an equation");
    check("a", "vars: order\norder = 1", "QQ order grevlex: [order - 1]");
}

#[test]
fn entries_may_be_indented_or_stand_in_angle_brackets() {
    check("a", "  x - 1\n  - y", "QQ x,y grevlex: [x - 1, -y]");
    check("a", "<x - 1,\n y>\n", "QQ x,y grevlex: [x - 1, y]");
    check("a", "y = ideal1 + x", "QQ ideal1,x,y grevlex: [-ideal1 - x + y]");
}

#[test]
fn flags_replace_headers_unread() {
    let registry = Registry::standard();
    let reader = Reader::new(&registry).with_field("GF(3)").with_vars("y,x").with_order("lex");
    let source = Source::new("a", "field: GF(4)\norder: none\nx^2 + 4y");
    assert_eq!(summary(&reader.read(&source).unwrap()), "GF(3) y,x lex: [y + x^2]");
    assert_eq!(diagnostic(reader.with_order("lexx").read(&source)).file(), "--order");
}

#[test]
fn encodings_read_alike() {
    let (text, expected) = ("# Möbius\r\n2·u² = v\r\n", "QQ u,v grevlex: [2*u^2 - v]");
    for text in [text.to_owned(), format!("\u{feff}{text}")] {
        check("a", &text, expected);
        check("a", text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>(), expected);
        check("a", text.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>(), expected);
    }
    check("a", b"2\xb7u\xb2 \x96 v", expected);
    check("a", b"2\xa0\xd7\xa0u\xb2 - v", expected);
    check("a", b"2u\xc2\xb2 - v # M\xf6bius", expected);
    check("a", "\x1b[1;32m2u^2\x1b[0m - v", expected);
    refused("a", b"u\xfd - v", (1, 1), "encoding");
    refused("a", b"\x1f\x8b\x08\0\0\0\0\0\x02\x03", (1, 1), "not a text file");
}

#[test]
fn an_error_shows_place_and_remedy() {
    let expected = "a.ideal:3:6: unknown variable `zz`\n  |\n3 | x² + zz\n  |      ^^\n  \
                    = help: add it to the variables, or use one of x, y; \
                    to make zz a parameter, use `--field 'QQ(zz)'`";
    assert_eq!(read("a.ideal", "vars: x, y\r\rx²\t+ zz\r").unwrap_err().to_string(), expected);
    let long = format!("{0} ? {0}", "x + ".repeat(10_000));
    assert!(read("a", long).unwrap_err().to_string().len() < 400);
}

#[test]
fn denominators_and_inequations() {
    let problem = read("a", "y = 1/(2x - 2)\n3x != 3\n2 != 0\nx/y != 0").unwrap();
    assert_eq!(format!("{:?} {:?}", problem.equations(), problem.nonzero()), "[x*y - y - 1/2] [x - 1, y, x]");
    assert_eq!(diagnostic(problem.polynomials()).line(), 1);
}

#[test]
fn parameters_count_towards_the_limits_only_when_multiplied_out() {
    let sum = (1..=2500).map(|n| format!("a^{n}")).collect::<Vec<_>>().join("+");
    assert_eq!(read("a", format!("field: GF(2)(a)\n({sum})/({sum}+1)*x")).unwrap().equations()[0].term_count(), 1);
    refused("a", format!("field: GF(2)(a)\n({sum})*({sum})"), (2, 1), "limit");
    refused("a", "field: QQ(a)\n(a^4000)^4000", (2, 1), "exponent of a parameter");
    refused("a", "field: QQ(a)\n(1/99999)^99999", (2, 1), "denominator");
    check("a", "field: QQ(a)\n(-1)^4000000001*x", "QQ(a) x grevlex: [-x]");
    refused("a", "x - 1/7^300000", (1, 7), "denominator");
}

#[test]
fn msolve() {
    check("a", "b, a\n101\nb^2\n-a, # a, b\n3,\n", "GF(101) b,a grevlex: [b^2 - a, 3]");
    refused("a.ms", "x,y\nx^2,\ny", (2, 1), "characteristic");
    refused("a.ms", "x,y\n0\nx^2-1\ny", (4, 1), "new entry");
    check("a.ideal", "x\n0\ny", "QQ x,y grevlex: [x, 0, y]");
    check("a.ms", "vars: x\nx - 1", "QQ x grevlex: [x - 1]");
}

#[test]
fn symbolicdata() {
    let record =
        |inside: &str| format!("<?xml version='1.0'?>\n<INTPS createdAt='2001'><!-- a -->\n{inside}\n</INTPS>");
    let system = "<vars>v,u</vars><basis>\n<poly>u&#43;\n-v</poly></basis><Comment>a <b>b</b></Comment><ChangeLog/>";
    check("a", record(system), "QQ v,u grevlex: [-v + u]");
    check("a", record(&format!("<basedomain>GF(2)</basedomain>{system}")), "GF(2) v,u grevlex: [v + u]");
    refused("a", record(&format!("<parameters>u</parameters>{system}")), (3, 2), "not understood");
    refused("a", record("<vars>u</vars><basis><poly>u+w</poly></basis>"), (3, 30), "`w`");
    refused("a", record("<vars>u</vars><basis><poly>u</poly>"), (4, 2), "XML");
}

#[test]
fn json() {
    let text = r#"{"field": "QQ", "vars": ["y", "x"], "order": "lex", "basis": ["x - y"], "certified": true}"#;
    check("a", text, "QQ y,x lex: [-y + x]");
    refused("a", text.replace("\"certified\": true", "\"version\": 2"), (1, 73), "version 2");
    refused("a", text.replace("\"field\"", "\"domain\""), (1, 2), "`domain`");
    check("a", r#"{"vars": ["v", "u"], "generators": ["u - v^2"]}"#, "QQ v,u grevlex: [-v^2 + u]");
    check("a", r#"{"equations": ["v = u^2"], "field": "GF(3)"}"#, "GF(3) u,v grevlex: [-u^2 + v]");
}

fn together(files: [&str; 2], expression: &str) -> Result<String, Error> {
    let [a, b, f] = [("a", files[0]), ("b", files[1]), ("f", expression)].map(|(name, text)| Source::new(name, text));
    let (problems, entries) = Reader::new(&Registry::standard()).read_together(&[&a, &b], &[&f])?;
    assert!(problems[0].ring() == problems[1].ring() && entries[0].numerator().ring() == problems[0].ring());
    Ok(summary(&problems[1]))
}

#[test]
fn rings_merge_where_one_ring_fits() {
    assert_eq!(together(["y", "x10"], "x9").unwrap(), "QQ x9,x10,y grevlex: [x10]");
    assert_eq!(together(["vars: z, y\nz", "vars: y, x\nx"], "xz").unwrap(), "QQ z,y,x grevlex: [x]");
    assert_eq!(together(["field: GF(2)\nvars: y x", "order: lex\n3xy"], "1").unwrap(), "GF(2) y,x lex: [y*x]");
    for (files, cause) in [
        (["vars: x, y", "vars: y, x"], "y, x here, but x, y in a"),
        (["vars: x, y", "vars: x, z"], "x, z here, but x, y in a"),
        (["field: Q\nx", "field: GF(2)\nx"], "GF(2) here, but Q in a"),
        (["order: lex\nx", "order: grlex\nx"], "grlex here, but lex in a"),
        (["x + y", "xy"], "product `x*y`"),
    ] {
        let fault = diagnostic(together(files, "x"));
        assert!(fault.file() == "b" && fault.message().contains(cause), "{fault}");
    }
}
