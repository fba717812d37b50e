//! Descriptions of components, against minimal primes and by substitution.

use nullstelle_control::{Control, Rng};
use nullstelle_field::{Field, PrimeField, Rationals};
use nullstelle_ideal::Ideal;
use nullstelle_monomial::Grevlex;
use nullstelle_poly::Ring;
use nullstelle_solve::{Component, InfiniteSet, SolutionSet, solve};

fn infinite<F: Field>(ideal: &Ideal<F>) -> InfiniteSet<F> {
    let SolutionSet::Infinite(set) = solve(ideal).unwrap() else { panic!("{ideal} is finite") };
    set
}

/// The formulas have the prime as their closure, and the rest is all that they miss.
fn check_description<F: Field>(component: &Component<F>) {
    let prime = component.prime();
    let ring = prime.ring();
    let graph = component.solved().iter().map(|x| ring.variable(x.variable()) * x.denominator() - x.numerator());
    let described = Ideal::new(ring, graph.chain(component.equations().iter().cloned())).unwrap();
    assert!(described.saturate_by_all(component.nonzero()).unwrap().equals(prime).unwrap(), "{prime}");
    assert_eq!(prime.dimension().unwrap(), Some(component.dimension()));

    let missed = prime.adjoin([ring.product(component.nonzero()).unwrap()]).unwrap();
    let rest = Ideal::unit(ring).intersect_all(component.rest()).unwrap();
    assert!(rest.equals(&missed.radical().unwrap()).unwrap(), "{prime}");
}

/// Random values of the free variables give a solution of the system.
fn check_by_substitution<F: Field>(component: &Component<F>, ideal: &Ideal<F>, rng: &mut Rng) {
    let field = ideal.ring().field();
    assert_eq!(component.free_variables().len(), component.dimension());
    let free: Vec<_> = (0..ideal.ring().variable_count()).map(|_| field.integer(rng.between(-50, 50))).collect();
    let mut point = free.clone();
    for x in component.solved() {
        let value = field.div(&x.numerator().evaluate(&free).unwrap(), &x.denominator().evaluate(&free).unwrap());
        let Some(value) = value else { return };
        point[x.variable()] = value;
    }
    assert!(ideal.generators().iter().all(|f| field.is_zero(&f.evaluate(&point).unwrap())), "{ideal}");
}

fn check_random_systems<F: Field>(field: F) {
    let ring = Ring::new(field, ["x", "y", "z"], Grevlex).unwrap();
    let mut rng = Rng::new(4);
    let mut with_denominators = 0;
    for round in 0..30 {
        let equations: Vec<_> = (0..=round % 2).map(|_| ring.random(&mut rng, 3, 3)).collect();
        let point = Ideal::parse(&ring, "(x - 1)^2, y - 2, z + 1").unwrap();
        let ideal = Ideal::new(&ring, equations).unwrap().product(&point).unwrap();
        let SolutionSet::Infinite(set) = solve(&ideal).unwrap() else { continue };
        let components = set.components().unwrap();

        let primes = ideal.minimal_primes().unwrap();
        let (large, points) = primes.split_at(components.infinite().len());
        for (component, prime) in components.infinite().iter().zip(large) {
            assert!(component.prime().equals(prime).unwrap());
            check_description(component);
            if component.equations().is_empty() {
                check_by_substitution(component, &ideal, &mut rng);
            }
            with_denominators += component.nonzero().len().min(1);
        }
        let counts = components.isolated().map(|set| (set.distinct(), set.degree()));
        assert_eq!(counts, (!points.is_empty()).then_some((1, 2)), "{ideal}");
    }
    assert!(with_denominators >= 3);
}

#[test]
fn components_are_the_minimal_primes() {
    check_random_systems(Rationals);
    check_random_systems(PrimeField::new(2).unwrap());
    check_random_systems(PrimeField::new(32003).unwrap());
}

#[test]
fn the_one_variable_that_can_be_free_is_found() {
    let ring = Ring::new(Rationals, ["t", "x", "y"], Grevlex).unwrap();
    for equations in ["t - x - y, x - t^2", "x - t^4 - t^3, y - t^5 - t^2", "x*(t^2 + 1) - t, y*(t^2 + 1) - t^4"] {
        let components = infinite(&Ideal::parse(&ring, equations).unwrap()).components().unwrap();
        assert_eq!(components.infinite()[0].free_variables(), [0], "{equations}");
        check_description(&components.infinite()[0]);
    }
}

#[test]
fn a_large_linear_system_has_its_general_solution() {
    let ring = Ring::new(Rationals, (0..300).map(|i| format!("x{i}")), Grevlex).unwrap();
    let mut rng = Rng::new(5);
    let mut term = |_| ring.variable(rng.below(300) as usize) * ring.integer(rng.between(1, 9));
    let equations: Vec<_> = (0..200).map(|_| ring.sum((0..4).map(&mut term)).unwrap() - ring.one()).collect();
    let ideal = Ideal::new(&ring, equations).unwrap();
    let components = infinite(&ideal).components_if_cheap().unwrap().unwrap();
    check_by_substitution(&components.infinite()[0], &ideal, &mut rng);
}

#[test]
fn a_costly_decomposition_is_given_up_but_an_interruption_is_reported() {
    let ring = Ring::new(PrimeField::new(32003).unwrap(), (0..7).map(|i| format!("x{i}")), Grevlex).unwrap();
    let cyclic = |length: usize| {
        let product = |start: usize| ring.product((start..start + length).map(|x| ring.variable(x % 7))).unwrap();
        ring.sum((0..7).map(product)).unwrap()
    };
    let switch = nullstelle_control::Cancellation::new();
    let control = Control::new().with_cancellation(switch.clone());
    let set = infinite(&Ideal::new(&ring, (1..7).map(cyclic)).unwrap().with_control(control));
    assert!(set.components_if_cheap().unwrap().is_none());
    switch.cancel();
    assert!(set.components_if_cheap().is_err());
}
