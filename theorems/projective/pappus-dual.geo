# If a hexagon's sides pass by turns through two points, its main diagonals share a point.
theorem "The dual of Pappus' theorem"
free U, V, A, C, E
B = UA ∩ VC
D = UC ∩ VE
F = UE ∩ VA
prove concurrent(AD, BE, CF)

prove concurrent(AD, BE, UV)
expect disproved
