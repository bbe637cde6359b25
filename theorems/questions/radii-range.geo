# Euler's inequality, and that it is sharp: from 0, not attained, to 1/2.
theorem "The ratio of the radii"
free A, B, C
find range of radius(incircle(A, B, C))/radius(circumcircle(A, B, C))
