# Two sides do not fix the third, but they keep it between 1 and 7.
theorem "Two sides alone"
free A, B, C
assume |AB| = 3 and |AC| = 4
find |BC|
expect disproved

find range of |BC|
