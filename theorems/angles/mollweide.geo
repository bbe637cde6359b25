theorem "Mollweide's formula"
free A, B, C
prove (|BC| + |CA|)*sin(∠ACB/2) = |AB|*cos((∠BAC - ∠ABC)/2)

prove (|BC| + |CA|)*cos(∠ACB/2) = |AB|*cos((∠BAC - ∠ABC)/2)
expect disproved
