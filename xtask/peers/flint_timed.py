"""Times one gcd or factorization in FLINT. Input and output are those of crates/factor/examples/timed.rs."""

import sys
import time

import flint

characteristic, variables, *entries = open(sys.argv[1]).read().splitlines()
names = variables.split(",")
if characteristic == "0":
    context = flint.fmpz_mpoly_ctx.get(names, "lex")
    entries = [flint.fmpz_mpoly(entry, context) for entry in entries]
else:
    context = flint.nmod_mpoly_ctx.get(names, modulus=int(characteristic), ordering="lex")
    entries = [flint.nmod_mpoly(entry, context) for entry in entries]

start, best = time.perf_counter(), float("inf")
while True:
    call = time.perf_counter()
    answer = entries[0].factor()[1] if len(entries) == 1 else [(entries[0].gcd(entries[1]), 1)]
    best = min(best, time.perf_counter() - call)
    if time.perf_counter() - start > 0.1:
        break
print(",".join(sorted(f"{f.total_degree()}:{len(f)}:{power}" for f, power in answer)))
print(best, file=sys.stderr)
