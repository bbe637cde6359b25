"""What a proof by cases, by signs or by angles tells its reader."""

from support import prove_one


def written(statements):
    sections = prove_one(statements, backend="coordinate").proof
    lines = (f"{line.formula} {' '.join(line.rules)}" for own in sections for line in own.lines)
    return " ".join([*lines, *(f"{own.heading} {own.remark}" for own in sections)])


def test_cases_without_figures_are_those_of_a_failing_goal():
    start = "free A, B, C; assume ∠ACB = 90; H = foot(C, AB); "
    assert "that the goal fails: |AB| + |CH| <" in written(
        f"{start}prove |AC| + |BC| < |AB| + |CH|"
    )


def test_coordinates_that_meet_only_some_hypotheses_say_so():
    start, goal = "free A, B, C; assume |AB| = 3", "prove |AB|^2 = 9"
    assert "not needed" in written(f"{start}, |AC| = 4; {goal}")
    assert "not needed" not in written(f"{start}; {goal}")
    assert "both sides are 9" in written(f"{start}; {goal}")


def test_a_definite_factor_shows_its_discriminant():
    proof = written("scalar x, y; prove x^2 - x*y + y^2 >= 0")
    assert "discriminant in x, which is -3*y^2" in proof


def test_a_distance_from_a_line_is_written_as_it_was_stated():
    assert "dist(C, AB) = 2" in written(
        "free A, B, C; assume |AB| = 3, area(A, B, C) = 3; prove dist(C, AB) = 2"
    )


def test_a_case_of_angles_that_has_no_figure_is_headed_so():
    start = "free A, B, C; assume |AB| = |AC| and ∠BAC = 40; D = angle_bisector(A, B, C) & AC"
    assert "which cannot occur" in written(f"{start}; prove ∠BDC = 75")
