# Four points of a conic are seen in the same cross ratio from any two others.
theorem "Chasles' theorem on conics"
free A, B, C, D, E
semifree F on conic(A, B, C, D, E)
prove [E A C]*[E B D]*[F B C]*[F A D] = [F A C]*[F B D]*[E B C]*[E A D]

prove [E A C]*[E B D]*[F B C]*[F A D] = -[F A C]*[F B D]*[E B C]*[E A D]
expect disproved
