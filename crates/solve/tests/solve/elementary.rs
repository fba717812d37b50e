//! Systems with square roots and angles, built around known solutions and checked in floating point.

use std::f64::consts::PI;

use nullstelle_control::{Certification, Control, Rng};
use nullstelle_field::{Rational, Rationals};
use nullstelle_monomial::Grevlex;
use nullstelle_poly::Ring;
use nullstelle_solve::{Disc, ElementarySet, ElementarySolution, ElementarySystem};

type Complex = [f64; 2];

fn add(a: Complex, b: Complex) -> Complex {
    [a[0] + b[0], a[1] + b[1]]
}

fn mul(a: Complex, b: Complex) -> Complex {
    [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]]
}

fn sin([x, y]: Complex) -> Complex {
    [x.sin() * y.cosh(), x.cos() * y.sinh()]
}

fn is_near(a: Complex, b: Complex) -> bool {
    (a[0] - b[0]).hypot(a[1] - b[1]) < 1e-7
}

fn floats(solution: &ElementarySolution) -> Vec<Complex> {
    solution.decimals().iter().map(|parts| parts.clone().map(|part| part.parse().unwrap())).collect()
}

fn solved(names: &[&str], text: &str, certification: Certification) -> ElementarySet {
    let system = ElementarySystem::parse(&Ring::new(Rationals, names, Grevlex).unwrap(), text).unwrap();
    system.with_control(Control::new().with_certification(certification)).solve().unwrap()
}

/// A multiple of a product of two roots, which depend on each other in many ways.
fn constant(rng: &mut Rng, radicands: &[(i32, i32)]) -> (String, Complex) {
    let multiple = [-2, -1, 1, 3][rng.below(4) as usize];
    (0..2).fold((format!("({multiple})"), [f64::from(multiple), 0.0]), |(text, value), _| {
        let (above, below) = radicands[rng.below(radicands.len() as u64) as usize];
        let root = (f64::from(above.abs()) / f64::from(below)).sqrt();
        (format!("{text}*sqrt({above}/{below})"), mul(value, if above < 0 { [0.0, root] } else { [root, 0.0] }))
    })
}

#[test]
fn planted_sums_of_roots_come_back_with_their_multiplicities() {
    let radicands = [(1, 1), (2, 1), (3, 1), (6, 1), (8, 1), (2, 3), (-2, 1), (-3, 1), (-1, 4), (45, 1), (7, 5)];
    for seed in 0..40 {
        let rng = &mut Rng::new(seed);
        // The multiple solutions get fewer roots, since they are found among those of all conjugate systems.
        let (radicands, highest) = if seed % 2 == 0 { (&radicands[..9], 2) } else { (&radicands[..], 1) };
        let mut planted: Vec<(Complex, usize)> = Vec::new();
        let mut factors = Vec::new();
        for _ in 0..=rng.below(3) {
            let [a, b] = [(); 2].map(|()| constant(rng, radicands));
            let multiplicity = 1 + rng.below(highest) as usize;
            if !planted.iter().any(|known| is_near(known.0, add(a.1, b.1))) {
                factors.push(format!("(x - {} - {})^{multiplicity}", a.0, b.0));
                planted.push((add(a.1, b.1), multiplicity));
            }
        }
        let (divisor, value) = constant(rng, radicands);
        let text = format!("{}, y/({divisor}) = x", factors.join("*"));
        let set = solved(&["x", "y"], &text, Certification::Probable);
        assert_eq!(set.degree(), Some(planted.iter().map(|point| point.1).sum()), "{text}");
        let found = set.complex_solutions(15).unwrap();
        assert_eq!(found.len(), planted.len(), "{text}");
        for (x, multiplicity) in planted {
            let solution = found.iter().find(|solution| is_near(floats(solution)[0], x)).expect(&text);
            assert_eq!(solution.multiplicity(), multiplicity, "{text}");
            let parts = floats(solution).into_iter().flatten().zip([x, mul(x, value)].into_iter().flatten());
            for (part, expected) in parts {
                assert!((part - expected).abs() < 1e-9 && (part == 0.0) == (expected.abs() < 1e-9), "{text}");
            }
        }
        let real = found.iter().filter(|solution| solution.is_real()).count();
        assert_eq!(set.real_solutions(5).unwrap().len(), real, "{text}");
    }
}

/// weight·sin(a·u + b·v + quarters·π/2), which is written as a cosine for one quarter.
struct Wave {
    weight: i64,
    multiples: [i64; 2],
    quarters: i64,
}

impl Wave {
    fn text(&self, [u, v]: [&str; 2]) -> String {
        let Self { weight, multiples: [a, b], quarters } = self;
        match quarters {
            1 => format!("({weight})*cos(({a})*{u} + ({b})*{v})"),
            _ => format!("({weight})*sin(({a})*{u} + ({b})*{v} + {quarters}*pi/2)"),
        }
    }

    fn at(&self, angles: &[Complex]) -> Complex {
        let terms = self.multiples.iter().zip(angles).map(|(&n, &angle)| mul([n as f64, 0.0], angle));
        mul([self.weight as f64, 0.0], sin(terms.fold([self.quarters as f64 * PI / 2.0, 0.0], add)))
    }
}

#[test]
fn planted_angles_come_back_and_all_solutions_satisfy_the_equations() {
    let mut finite = 0;
    for seed in 0..30 {
        let rng = &mut Rng::new(seed);
        let twelfths = [(); 2].map(|()| rng.between(-11, 12));
        let planted = twelfths.map(|n| [n as f64 * PI / 12.0, 0.0]);
        let written = twelfths.map(|n| format!("({n}*pi/12)"));
        let mut wave = |multiples| Wave { weight: rng.between(1, 5), multiples, quarters: rng.between(0, 3) };
        let equations = [[[1, 0], [1, 1]], [[0, 1], [1, [-1, 2, 0][seed as usize % 3]]]].map(|sum| sum.map(&mut wave));
        let side = |waves: &[Wave; 2], angles| waves.each_ref().map(|wave| wave.text(angles)).join(" + ");
        let equation = |waves| format!("{} = {}", side(waves, ["u", "v"]), side(waves, [&written[0], &written[1]]));
        let text = equations.each_ref().map(equation).join(", ");
        let Ok(found) = solved(&["u", "v"], &text, Certification::Probable).complex_solutions(15) else { continue };
        finite += 1;
        let is_planted = |s: &&ElementarySolution| floats(s).into_iter().zip(planted).all(|(a, b)| is_near(a, b));
        let solution = found.iter().find(is_planted).expect(&text);
        assert!(solution.is_real() && solution.exact().unwrap().iter().all(Option::is_some), "{text}");
        for point in found.iter().map(floats) {
            assert!(point.iter().all(|angle| -PI + 1e-12 < angle[0] && angle[0] < PI + 1e-12), "{text}");
            let value = |[f, g]: &[Wave; 2], angles: &[Complex]| add(f.at(angles), g.at(angles));
            assert!(equations.iter().all(|waves| is_near(value(waves, &point), value(waves, &planted))), "{text}");
        }
    }
    assert!(finite > 25);
}

#[test]
fn newton_agrees_with_the_proof_from_all_conjugates() {
    for text in [
        "x^2 = sqrt(2) - sqrt(3) - sqrt(5), y*(y - x)",
        "x^3 = sqrt(2)*x, y*(x + sqrt(3)) = sqrt(-1)*(x - 1)*sqrt(5) + x^2 + sqrt(5)",
        "cos(x) = sqrt(2) - sqrt(3) - sqrt(5), tan(y)^2 = sqrt(2)*tan(y)",
        "((1 + sqrt(2))^2 - 2*sqrt(2) - 3)*x^2 + x = sqrt(3), y/(x - sqrt(5)) = sqrt(2)",
        "x^2 = 2, x*y = sqrt(3) + sqrt(5), 2y = x*(sqrt(3) + sqrt(5)), (x - sqrt(2))*(y - sqrt(7))",
        "(x - sqrt(2))^2, y = sqrt(3) + sqrt(5)",
        "(x - sqrt(2))*(x - sqrt(2) - 10^-40), y = sqrt(3) + sqrt(5)",
    ] {
        let [probable, proved] = [Certification::Probable, Certification::Proved].map(|certification| {
            let found = solved(&["x", "y"], text, certification).complex_solutions(50).unwrap();
            found.iter().map(|solution| format!("{solution:?} {:?}", solution.exact().unwrap())).collect::<Vec<_>>()
        });
        assert_eq!(probable, proved, "{text}");
    }
}

#[test]
fn symmetric_angles_agree_with_the_same_system_in_disguise() {
    for equations in [
        "cos(x) + cos(y) = 3/2, cos(3x) + cos(3y) = 1/5",
        "sin(x)^2 = sqrt(-1)*cos(x) + 3, sin(y)^3 = sqrt(2)*cos(x)",
        "(2*cos(x) - 1)^2*(cos(x)^2 + 4), sin(3y)*tan(x)^2 = 3/sqrt(2)",
        "cos(x)^2 = cos(x), sin(y) = cos(x)/2",
    ] {
        // The inequation always holds, but has no symmetry.
        let texts = [equations.to_owned(), format!("{equations}, sin(x) + 2*cos(x) + 3*sin(y) + 5*cos(y) != 1000")];
        let [folded, whole] = texts.map(|text| {
            let set = solved(&["x", "y"], &text, Certification::Probable);
            format!("{set:?} {:?} {:?} {:?}", set.distinct(), set.real_solutions(9), set.complex_solutions(40).unwrap())
        });
        assert_eq!(folded, whole, "{equations}");
    }
}

#[test]
fn logarithms_and_exponentials_have_the_known_digits() {
    let found = solved(&["u"], "cos(u) = -5/4", Certification::Proved).complex_solutions(50).unwrap();
    let pi = "3.1415926535897932384626433832795028841971693993751";
    let log_of_two = "0.69314718055994530941723212145817656807550013436026";
    assert_eq!(found[1].decimals(), [[pi, log_of_two]]);
    for (half_turns, sine) in [(0, "0"), (1, "0.5"), (-1, "-0.5"), (3, "1")] {
        let direction = Disc::direction(&Rational::new(half_turns, 6).unwrap(), 400);
        assert_eq!(direction.im().to_decimal(110), sine);
    }
}

#[test]
fn twenty_independent_roots_are_no_obstacle() {
    let primes = (2..72).filter(|n| (2..*n).all(|d| n % d != 0));
    let sum: Vec<_> = primes.clone().map(|p| format!("sqrt({p})")).collect();
    let set = solved(&["x"], &format!("x^3 = {}", sum.join(" + ")), Certification::Probable);
    let [solution] = &set.real_solutions(15).unwrap()[..] else { panic!() };
    assert!(is_near(floats(solution)[0], [primes.map(|p| f64::from(p).sqrt()).sum::<f64>().cbrt(), 0.0]));
    assert_eq!(set.distinct(), Some(3));
}

#[test]
fn large_radicands_need_no_factoring() {
    let [p, q, r] = ["(2^521 - 1)", "(2^607 - 1)", "(2^1279 - 1)"];
    let text = format!("x*sqrt({p}*{q}^3)*sqrt({q}*{r}) = {q}^2*sqrt({p}*{r}), y*(sqrt({p}^2*{q}) - {p}*sqrt({q}))");
    assert_eq!(solved(&["x", "y"], &text, Certification::Probable).independent_variables(), [1]);
    let found = solved(&["x", "y"], &format!("{text}, y"), Certification::Probable).real_solutions(30).unwrap();
    assert_eq!(format!("{found:?}"), "[(1, 0) of multiplicity 1]");
}
