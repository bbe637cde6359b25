# Heron's problem: from A to the river, and on to B. The least length is 5.
theorem "The shortest way by a river"
A = point(0, 1)
B = point(4, 2)
semifree P on line(point(0, 0), point(1, 0))
find range of |PA| + |PB|
