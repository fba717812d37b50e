"""Times one gcd or factorization in FLINT. Input and output are those of crates/factor/examples/timed.rs."""

import sys
import time

import flint


def read(text):
    """The polynomials of a file, in FLINT's dense type if there is only one variable."""
    characteristic, variables, *entries = text.splitlines()
    names, p = variables.split(","), int(characteristic)
    if p:
        context = flint.nmod_mpoly_ctx.get(names, modulus=p, ordering="lex")
        entries = [flint.nmod_mpoly(entry, context) for entry in entries]
    else:
        context = flint.fmpz_mpoly_ctx.get(names, "lex")
        entries = [flint.fmpz_mpoly(entry, context) for entry in entries]
    if len(names) > 1:
        return entries
    dense = [[f[(power,)] for power in range(f.total_degree() + 1)] for f in entries]
    return [flint.nmod_poly(f, p) if p else flint.fmpz_poly(f) for f in dense]


def solve(entries):
    return entries[0].factor()[1] if len(entries) == 1 else [(entries[0].gcd(entries[1]), 1)]


def shape(answer):
    def degree(f):
        return f.total_degree() if hasattr(f, "total_degree") else f.degree()

    return ",".join(sorted(f"{degree(f)}:{sum(c != 0 for c in f.coeffs())}:{m}" for f, m in answer))


if __name__ == "__main__":
    with open(sys.argv[1]) as file:
        problem = read(file.read())
    start, best = time.perf_counter(), float("inf")
    while best == float("inf") or time.perf_counter() - start < 0.1:
        call = time.perf_counter()
        found = solve(problem)
        best = min(best, time.perf_counter() - call)
    print(shape(found))
    print(best, file=sys.stderr)
