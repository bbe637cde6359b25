# The distances from three corners of a rectangle fix that from the fourth.
theorem "The fourth corner of a rectangle"
free A, B, C, D, P
assume rectangle(A, B, C, D)
assume |PA| = 3 and |PB| = 4 and |PC| = 5
find |PD|
expect 3*sqrt(2)
