"""Puts a verdict of the checker into words."""

from collections.abc import Iterator
from dataclasses import replace
from importlib import import_module

from gtp.checker.verdict import Equality, Failure, Verdict
from gtp.compile.conditions import key
from gtp.compile.logic import atoms, conjuncts, denied, has_order, is_negation
from gtp.compile.plan import Plan
from gtp.explain.conditions import with_conditions
from gtp.explain.exact import example_of
from gtp.formats.spelling import definition, english, geo
from gtp.language.theorem import Term, walk
from gtp.result import Options, Result, Status
from gtp.vocabulary import TWO_VALUED
from gtp.vocabulary.word import Kind

_UNEXAMINED = "it holds under these conditions; components not examined"


def explained(blank: Result, verdict: Verdict, options: Options, hints: bool = True) -> Result:
    """With `hints`, figures are sampled to describe a branch or to suggest a correction."""
    proof = verdict.proof
    is_by_cases = proof and (blank.certificate or {})["proof"]["method"] == "cases"
    has_kinds = bool(is_by_cases and verdict.witness and verdict.counterexample)
    is_exact = hints and (blank.certificate or {}).get("proved_if", {}).get("is_exact", False)
    result = replace(
        blank,
        status=verdict.status,
        checked=True,
        message=_message(verdict, options.seed if hints else None, has_kinds, is_exact),
        proved_if=geo(verdict.proved_if, verdict.plan.names) if verdict.proved_if else None,
        notes=tuple(_conventions(verdict)),
    )
    result = with_conditions(result, verdict, options, search=hints)
    if verdict.answer:
        from gtp.explain.answers import with_answer

        result = with_answer(result, verdict, options)
    if has_kinds and verdict.witness:
        result = replace(result, holding=example_of(verdict.witness, options.verbose))
    if verdict.counterexample:
        example = example_of(verdict.counterexample, options.verbose)
        notes = (*result.notes, *example.legend)
        result = replace(result, counterexample=example.exact, example=example, notes=notes)
    # The writers of bracket and Grassmann proofs also give `max_terms` and the message.
    if proof and proof.trace and blank.certificate and (options.proofs or not proof.by_coordinates):
        writer = import_module(f"gtp.explain.proofs.{blank.certificate['proof']['method']}")
        result = writer.with_proof(result, proof.trace, options)
    if not verdict.is_examined:
        message = "; ".join(filter(None, (result.message, _UNEXAMINED)))
        result = replace(result, message=message, components_examined=False)
    return replace(result, expected=_met(result))


def _met(result: Result) -> tuple[Status, ...]:
    """Files from before components were judged keep their exit status."""
    if result.status is Status.DISPROVED:  # its certificate's `proof` is not checked
        return result.expected
    expected, method = result.expected, (result.certificate or {}).get("proof", {}).get("method")
    if method not in ("cases", "order") or result.status in expected:
        return expected
    if result.status is Status.PARTIAL and Status.DISPROVED in expected:
        return (*expected, Status.PARTIAL)
    removes_failure = any(condition.needed for condition in result.conditions)
    return (
        (*expected, result.status) if removes_failure and Status.PARTIAL in expected else expected
    )


def _message(verdict: Verdict, seed: int | None, has_kinds: bool, is_exact: bool) -> str | None:
    if verdict.proof and verdict.proof.failure:
        return _failure(verdict.plan, verdict.proof.failure)
    if verdict.status is Status.PARTIAL:
        from gtp.explain.regions import branch_in_words, components_in_words

        if has_order(verdict.plan.goal.term) and not has_kinds:
            return "the goal is proved all over one branch of the figure, and fails on another"
        if has_kinds:
            return components_in_words(verdict, seed, is_exact)
        return branch_in_words(verdict, seed, is_exact)
    if verdict.status is Status.DISPROVED and not verdict.answer:
        from gtp.explain.hints import disproof_in_words

        return disproof_in_words(verdict, seed)
    if verdict.equality:
        return _equality(verdict, verdict.equality)
    own = {key(denial.atom) for denial in verdict.conditions if denial.origin == "proof"}
    negations = filter(is_negation, conjuncts(verdict.plan.goal.term))
    if any(key(atom) in own for part in negations for atom in atoms(part)):
        return "the goal is its own condition: it holds generically, and no more is shown"
    return None


def _equality(verdict: Verdict, equality: Equality) -> str:
    names = {
        t: name for t, name in verdict.plan.names.items() if t.kind is Kind.POINT or not t.args
    }
    cases = ", or ".join(english(case, names) for case in equality.cases)
    when = "just when" if equality.is_attained else "only if"
    listed = {key(denial.atom) for denial in verdict.conditions}
    is_further = any(d.origin == "proof" and key(d.atom) not in listed for d in equality.conditions)
    lead = "degenerate figures aside, " * is_further
    return lead + (f"equality holds {when} {cases}" if cases else "equality never holds")


def _failure(plan: Plan, failure: Failure) -> str:
    term, claim, names = failure.term, failure.claim, plan.names
    line, atom = _line_of(plan, term), claim and denied(claim)
    lines = sorted({_line_of(plan, claim) for claim in failure.claims if _is_assumed(plan, claim)})
    if len(lines) > 1:
        quoted = [f"`{plan.theorem.source_line(n)}`" for n in lines]
        if not plan.theorem.translated_from:  # its lines are not those of the file
            quoted = [f"line {n}, {source}" for n, source in zip(lines, quoted, strict=True)]
        return f"{'; '.join(quoted)}: these hypotheses contradict each other"
    if term is claim and (failure.claims or not atom):
        cause = "the hypotheses contradict each other"
    elif atom:
        cause = f"in every figure, {english(atom, names)}"
        if term is claim and (plan.theorem.translated_from or not term.line):
            line = max(arg.line for arg in atom.args)
    elif claim:
        cause = f"it needs that {english(claim, names)}, which the construction does not give"
    else:
        cause = " and ".join(english(arg, names) for arg in term.args[:2]) + " do not meet"
    source = plan.theorem.source_line(line)
    if plan.theorem.translated_from:  # the comment is the clause that the user wrote
        source = source.partition("#")[2].strip() or source
    return f"line {plan.theorem.file_line(line)}, `{source}`: {cause}"


def _is_assumed(plan: Plan, claim: Term) -> bool:
    return claim in walk(assumption.term for assumption in plan.theorem.assumptions)


def _line_of(plan: Plan, term: Term) -> int:
    theorem = plan.theorem
    built = [number for number, name in plan.absorbed if plan.names.get(term) == name]
    claim = plan.hypotheses[built[-1]] if built else term
    stating = [a.line for a in theorem.assumptions if claim in walk([a.term])]
    if claim.kind is Kind.CLAIM and stating:
        return stating[0]
    return claim.line or (theorem.assumptions or theorem.goals)[-1].line


def _conventions(verdict: Verdict) -> Iterator[str]:
    plan = verdict.plan
    avoided = verdict.proof.avoided if verdict.proof else {}
    if not verdict.proof and verdict.counterexample:
        avoided = verdict.counterexample.avoided
    for point, known in avoided.items():
        if point.word in TWO_VALUED and point in plan.names:
            loci = " and ".join(english(locus, plan.names) for locus in point.args)
            yield f"{plan.names[point]} is the point of {loci} other than {plan.names[known]}"
    uses_absorbed = verdict.proof and verdict.proof.denials
    for unknown, built in plan.overrides.items() if uses_absorbed else ():
        yield f"the assumptions make {plan.names[unknown]} {definition(built, plan.names)}"
