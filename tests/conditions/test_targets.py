"""A slice of the restated problems has few conditions, which are plain and can fail."""

from random import Random

import restating
from benchmarks.conditions import can_hold, rows, tally
from support import read, shared_data

from gtp.compile.plan import Plan


def test_a_slice_meets_the_targets():
    shared_data("alphageometry")
    chosen = list(restating.alphageometry())[6:230:24]
    tallies = [found for stated in chosen if (found := tally(stated.text(Random(0))))]
    assert len(tallies) >= 7
    assert [row for row in rows(tallies) if row.met is False] == []


def test_the_search_breaks_no_condition_that_cannot_fail():
    theorem = read("free A, B, C; assume |AB| = 1; prove A = B; prove A = C")
    plan = Plan(theorem, theorem.goals[0])
    assert [can_hold(plan, goal.term) for goal in theorem.goals] == [False, True]
