# Three points cut a circle into arcs that make one turn, or two if they are named clockwise.
theorem "Arcs add up"
free O, A
semifree B, C on circle(O, A)
total = arc_measure(O, A, B) + arc_measure(O, B, C) + arc_measure(O, C, A)
prove total = 360 or total = 720

prove total = 180
expect disproved
