# Regiomontanus' problem: from the floor, the picture AB is seen under at most 30°.
theorem "The widest view of a picture"
A = point(0, 1)
B = point(0, 3)
semifree P on ray(point(0, 0), point(1, 0))
find range of ∠APB
