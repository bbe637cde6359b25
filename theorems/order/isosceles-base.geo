# Its distances to the legs add up to the altitude on a leg.
theorem "A point on the base of an isosceles triangle"
free B, C
semifree A on perpendicular_bisector(B, C)
semifree P on segment(B, C)
prove dist(P, AB) + dist(P, AC) = dist(B, AC)

prove dist(P, AB) - dist(P, AC) = dist(B, AC)
expect disproved
