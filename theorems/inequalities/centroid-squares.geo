# No point has a smaller sum of squared distances to the vertices.
theorem "The centroid minimises the squares"
free A, B, C, P
prove 3*(|PA|^2 + |PB|^2 + |PC|^2) >= |AB|^2 + |BC|^2 + |CA|^2

prove 2*(|PA|^2 + |PB|^2 + |PC|^2) >= |AB|^2 + |BC|^2 + |CA|^2
expect disproved
