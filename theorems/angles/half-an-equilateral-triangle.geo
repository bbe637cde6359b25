theorem "The side that faces 30° is half the hypotenuse"
free A, B, C
assume ∠ACB = 90 and ∠BAC = 30
prove |AB| = 2*|BC|

prove |AB| = 2*|AC|
expect disproved
