"""The one real figure of a case whose parameters all have values."""

from gtp.arithmetic.linear import minors
from gtp.compile import loci
from gtp.compile.cases.case import Case
from gtp.compile.numbers.surds import Writer
from gtp.compile.plan import BRANCHING
from gtp.compile.sample import Sample
from gtp.errors import Refused
from gtp.language.theorem import Term
from gtp.vocabulary.operators import SEMIFREE
from gtp.vocabulary.word import Kind


def sample_of(case: Case) -> Sample:
    if case.dimension or not all(term in case.values for term in case.sizes):
        raise Refused("a figure has coordinates without a value")
    labels, sample = case.plan.labels, Sample(case.plan.dimension)
    writer = Writer(case.ring, (x for term in case.sizes for x in case.values[term]))
    for term in case.sizes:
        *coordinates, weight = case.values[term]
        if term.word in BRANCHING:
            sample.picks[labels[term]] = _pick(case, term)
        elif term.word is SEMIFREE or not term.args:
            table = sample.points if term.args else sample.numbers
            table[labels[term]] = tuple(writer.number(x, weight) for x in coordinates)
    return sample


def _pick(case: Case, term: Term) -> int:
    for locus in term.args:
        case.value(locus)
    cut = loci.cut_circle if term.args[1].kind is Kind.CIRCLE else loci.cut_conic
    point, _ = cut(case.ring, *case.chord(term), 1)
    return 1 if all(map(case.ring.is_zero, minors(point, case.values[term]))) else -1
