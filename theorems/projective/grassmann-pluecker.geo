# The three-term identity between the brackets of any five points of the plane.
theorem "The Grassmann-Plücker relation"
free A, B, C, D, E
prove [A B C]*[A D E] - [A B D]*[A C E] + [A B E]*[A C D] = 0

prove [A B C]*[A D E] + [A B D]*[A C E] + [A B E]*[A C D] = 0
expect disproved
