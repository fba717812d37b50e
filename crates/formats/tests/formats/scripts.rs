//! Singular, Macaulay2 and CoCoA. The names have no extension, so each text is also recognised.

use super::*;

#[test]
fn singular() {
    let script = "LIB \"primdec.lib\"; option(redSB); int n = 3; int t = timer;\n/* ring */ \
                  ring r = 7, (x(1..n), y), (dp(3), lp, C);\npoly f = x(n-1)**2; // f\n\
                  ideal i = f*y, 2y3 - x(1);\ni = std(i); for (int k = 1; k <= size(i); k++) { i[k]; } quit;";
    check("a", script, "GF(7) x_1,x_2,x_3,y block(grevlex(3),lex(1)): [x_2^2*y, -x_1 + 2*y^3]");
    check("a", "ring r; ideal j = (xz, y);", "GF(32003) x,y,z grevlex: [x*z, y]");
    check("a", "ring r = 0,(x,y),wp(2,3); ideal i = ideal(x2+y2);", "QQ x,y matrix([2,3],[0,-1]): [y^2 + x^2]");
    check("a", "ring r=0,x,lp; ideal i=x; ring s=0,y,dp; ideal i=y; i=i^2;", "QQ x lex: [x]");
}

#[test]
fn definitions_in_steps_or_with_indices() {
    let script = "ring r=0,(x,y),dp; poly f; f = x2; poly g(1) = f + y; ideal i; i = g(1), y;";
    check("a", script, "QQ x,y grevlex: [x^2 + y, y]");
    check("a", "R = QQ[x,y]\nf_1 = x^2\nI = trim ideal(f_1, y)", "QQ x,y grevlex: [x^2, y]");
    check("a", "R = QQ[x]\nsystem = {x, 1}\nI = ideal system", "QQ x grevlex: [x, 1]");
    check("a", "system(\"--random\", 1); ring r; ideal i = x;", "GF(32003) x,y,z grevlex: [x]");
    refused("a", "R = QQ[x_1]\nx_1 = 2\nI = ideal(x_1)", (2, 1), "second meaning");
}

#[test]
fn the_older_notations() {
    check("a", "R = QQ[x,y]\nI = ideal\"-x2y + 3, 2xy3\"", "QQ x,y grevlex: [-x^2*y + 3, 2*x*y^3]");
    check("a", "use QQ[x,y];\nI := ***Ideal(xy^2, x(y + 1))***;", "QQ x,y grevlex: [x*y^2, x*y + x]");
}

#[test]
fn a_monomial_of_singular_is_one_operand() {
    let script = "ring r = 0,(x,y),dp; ideal i = 3x^2, xy^2, 3/2x2y, 3*x^2/4, (x+1)/2;";
    check("a", script, "QQ x,y grevlex: [9*x^2, x^2*y^2, 3/2*x^2*y, 3/4*x^2, 1/2*x + 1/2]");
}

#[test]
fn macaulay2() {
    let script = "-- twisted\nrestart\nkk = ZZ/11; n = 2\nR = kk[a..b, x_0..x_n, MonomialOrder => Lex]\n\
                  f = a^2 -\n  x_1^2 -* note *-\nI = ideal{f*b, 1_R}\nJ = I + ideal a\nnumgens source gens I\nend\nI = (";
    check("a", script, "GF(11) a,b,x_0,x_1,x_2 lex: [a^2*b - b*x_1^2, 1]");
    check("a", "QQ[x_(1,1)..x_(2,1)]\nL = {x_(2,1), 2}\ngens gb ideal L", "QQ x_1_1,x_2_1 grevlex: [x_2_1, 2]");
    let script = "R = QQ[t,x,MonomialOrder=>Eliminate 1]; I = ideal matrix{{x^2-t}}";
    check("a", script, "QQ t,x matrix([1,0],[1,1],[0,-1]): [-t + x^2]");
    check("a", "R = QQ[t,x,Degrees=>{3,1}]; I = ideal(x^2-t)", "QQ t,x matrix([3,1],[0,-1]): [-t + x^2]");
}

#[test]
fn cocoa() {
    let script = "P ::= ZZ/(5)[x[1..2], y, z], Lex; -- ring\nuse P;\nF := 2yz^2;\nI := ideal(P, [F - x[2], z]);\nIf dim(P/I) = 0 Then MinPoly(z, I); EndIf;";
    check("a", script, "GF(5) x_1,x_2,y,z lex: [-x_2 + 2*y*z^2, z]");
    check("a", "use QQ[x,y];\nI := Ideal(x^2y);", "QQ x,y grevlex: [x^2*y]");
}

#[test]
fn what_could_change_the_ideal_is_refused() {
    let singular = [
        "ideal i = x; i = i + y;",
        "ideal i = x; i[2] = y;",
        "ideal i = x; if (1) { i = y; }",
        "ideal i = x; execute(\"i = y\");",
        "ideal i = cyclic(2);",
        "ideal i = x/y;",
        "ideal i = 3 / 2*x;",
        "ideal i = (1+2)/2*x;",
        "ideal i = x*(y % x);",
        "ideal i; i[1] = x;",
        "ideal i = x,,y;",
        "poly f = x; f = f + 1; ideal i = f;",
        "poly xy = diff(x, x); ideal i = xy;",
        "qring q = std(x2); ideal i = x;",
        "ring s = 0,(x,y),lp; ideal i = x;",
    ];
    let macaulay2 = [
        "I = ideal(x) + ideal(y)",
        "I = ideal(x)^2",
        "I = ideal(x^2//x)",
        "I = ideal x; I = I^2",
        "I = ideal x; (I, J) = (I^2, I)",
        "S = R/(x^2); I = ideal y",
        "x = 2; I = ideal(x - y)",
        "f = x + y; I = ideal(f(1))",
        "I = minors(1, matrix{{x}})",
        "load \"more.m2\"; I = ideal x",
    ];
    let scripts = singular.iter().map(|rest| format!("ring r = 0,(x,y),dp;\n{rest}"));
    for script in scripts.chain(macaulay2.iter().map(|rest| format!("R = QQ[x,y]\n{rest}"))) {
        assert_eq!(diagnostic(read("a", &script)).line(), 2, "{script}");
    }
}

#[test]
fn a_fault_keeps_its_place_through_translation() {
    refused("a", "ring r = 0,(x(1..2),y),dp;\nideal i = y,  2y3*x(1) /* c */\n - y/(y - y);", (3, 6), "zero");
}

#[test]
fn only_polynomial_rings_over_fields_are_read() {
    for script in [
        "ring r = 0,(x,y),ds;\nideal i = x;",
        "ring r = real,x,dp;\nideal i = x;",
        "ring r = integer,x,dp;\nideal i = x;",
        "ring r = (9,a),x,dp;\nideal i = x;",
        "R = ZZ[x]\nI = ideal x",
        "R = QQ[x]/(x^2)\nI = ideal x",
        "R = QQ[a][x]\nI = ideal x",
        "R = QQ[x, y, SkewCommutative => true]\nI = ideal x",
        "use R ::= QQ[x,y], Elim(x);\nI := ideal(x);",
    ] {
        assert_eq!(diagnostic(read("a", script)).line(), 1, "{script}");
    }
}
