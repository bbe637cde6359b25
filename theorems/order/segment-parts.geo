# A point of a segment cuts it into two parts that add up to it.
theorem "The parts of a segment"
free A, B
semifree P on segment(A, B)
prove |AP| + |PB| = |AB|

prove |AP| + |AB| = |PB|
expect disproved
