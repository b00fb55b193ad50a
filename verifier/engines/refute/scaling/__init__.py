"""The scaled search: counterexamples and worst instances of up to a thousand items, with no optimum ever solved for.

To show that σ is far from the best, one policy that beats it will do. So an instance has two kinds of items: *baits*,
which σ picks one after another, and the items of a *rival* order. Each bait takes a slice of what the rival's items
cover, and is priced so that σ just prefers it.

Callers need only `search.ScaledSearch`. The size of its question's family plays no part, but the family's `targets`
cap the ranking targets, unless they are `MAX_SIZE`.

    search = ScaledSearch(Question(claim, family), seed, folder)    # `search.obstacle` says if it cannot take the claim
    result = search.run(pool, deadline)                             # `refuted`, with a counterexample and its rival
    result = search.shrink(pool, deadline) or result

With `maximizes=True` the claim is `implies(conditions, expression <= anything)`, and the expression is made large:

    search.run(pool, deadline)                       # the sizes 4, 8, 16, ..., for as long as they gain
    search.run(pool, deadline, restarts=inf)         # and then other shapes and starts, until the deadline
    for elite, value in search.best_by_size():       # `elite.items` rises, and so does the value, a float
        reached = search.reach(pool, elite, deadline)    # `.instance`, and `.lower` from the trusted replay

`ladders.best_at` tunes one given size, in the calling process. Floats hold Q/η only up to e⁶⁰⁰, so a value that needs a
large ratio at every pick, as greedy's factor n does, falls behind its true growth beyond about 128 items.

Read on in `two_orders`, which holds such instances in floats. A few dozen numbers describe one at any size (`designs`,
`pricing`). `roles` says which policy takes which order, `evaluation` reads the claim, `objectives` turns it into
something to minimise, and `tuning` does that with SciPy's SLSQP. `ladders` and `progress` choose the sizes. `rounding`
and `documents` make an exact instance, and in `confirming` the trusted replay says what it shows.
"""
