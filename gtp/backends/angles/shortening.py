"""Makes a chase short. The first one found takes each step that happened to come early."""

from collections.abc import Iterable, Iterator

from gmpy2 import mpq

from gtp.arithmetic.forms import Form, combination, substituted
from gtp.backends.angles.search import Closing, Node, Search, advanced, signed, used_steps
from gtp.backends.angles.steps import Move
from gtp.compile.angles.chase import Chase, Step
from gtp.compile.angles.givens import Fact

_FEW = 3  # steps, which are left as they are


def pruned(start: Chase, node: Node, closing: Closing) -> Node:
    """Searches again among the steps that were used, until all are."""
    while not (used := used_steps(node)).issuperset(node.all_steps()):
        kept = list(dict.fromkeys(_move(step) for step in node.all_steps() if step in used))
        again = Search(closing, 40 * len(kept)).proof(start, kept)
        if not again or again.size() >= node.size():
            break
        node = again
    return node


def with_shortcuts(
    start: Chase, node: Node, goal: Form, moves: Iterable[Move], closing: Closing
) -> Node:
    """Pruned, and if it has no cases, with those of the moves that save steps."""
    end, node = node.end, pruned(start, node, closing)
    if not (end and goal) or node.cases or _shown(node) < _FEW:
        return node
    chosen = _fewest(_sources(end, goal), list(_dependencies(end, moves)))
    wanted = [_move(x.source) if type(x) is Fact else x for x in chosen if _is_step(x)]
    steps: list[Step] = []
    chase, left = advanced(start, wanted, steps)
    for step in node.steps:  # only for the senses that the others wait for
        if left and len(cases := chase.cases(again := Step(*_move(step)))) == 1:
            steps.append(again)
            chase, left = advanced(cases[0], left, steps)
    if (facts := closing(chase)) is None:
        return node
    return min(node, pruned(start, Node(steps, facts=facts), closing), key=_shown)


def _move(step: Step) -> Move:
    return step.cycle, step.corners


def _is_step(key: Fact | Move) -> bool:
    return not isinstance(key, Fact) or isinstance(key.source, Step)


def _shown(node: Node) -> int:
    """The equations that a reader has to follow."""
    return sum(isinstance(fact.source, Step) for fact in node.closing_facts())


def _sources(chase: Chase, form: Form) -> Form:
    """The multiples of facts that it differs by from what the table makes of it."""
    return {x: c for x, c in substituted(form, chase.sizes.solved).items() if type(x) is Fact}


def _dependencies(chase: Chase, moves: Iterable[Move]) -> Iterator[Form]:
    """For each step that the table implies, a sum of it and of other facts that is zero."""
    for cycle, corners in moves:
        turned = (corners[i:] + corners[:i] for i in range(len(corners)))
        form = {chase.angle(x)[1]: mpq(1) for x in turned} or signed(chase, cycle)
        if form and chase.sizes.reduced(form)[0].keys() <= {1}:
            yield {(cycle, corners): mpq(-1), **_sources(chase, form)}


def _fewest(total: Form, zeros: list[Form]) -> Form:
    """Adds multiples of them, singly or in pairs, while that leaves fewer summands."""

    def neighbours(form: Form) -> Iterator[Form]:
        for zero in zeros:
            if 2 * len(shared := [x for x in zero if x in form]) >= len(zero) - 1 and shared:
                for ratio in dict.fromkeys(form[x] / zero[x] for x in shared):
                    yield combination((1, form), (-ratio, zero))

    while True:
        near = sorted(neighbours(total), key=len)
        if not near or len(best := near[0]) >= len(total):
            best = min((x for form in near[:8] for x in neighbours(form)), key=len, default=total)
        if len(best) >= len(total):
            return total
        total = best
