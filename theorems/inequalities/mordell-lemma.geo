# The step from which the Erdős-Mordell inequality follows.
theorem "Mordell's lemma"
free A, B, C, P
assume inside(P, A, B, C)
prove |BC|*|PA| >= |CA|*dist(P, AB) + |AB|*dist(P, CA)

prove |BC|*|PA| >= |CA|*dist(P, AB) + |BC|*dist(P, CA)
expect disproved
