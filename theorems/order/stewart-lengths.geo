# For a cevian to a point of the side.
theorem "Stewart's theorem, with lengths"
free A, B, C
semifree D on segment(B, C)
prove |AB|^2*|DC| + |AC|^2*|BD| = |BC|*(|AD|^2 + |BD|*|DC|)

prove |AB|^2*|BD| + |AC|^2*|DC| = |BC|*(|AD|^2 + |BD|*|DC|)
expect disproved
