# In an acute triangle it is at most half of the whole.
theorem "The perimeter of the orthic triangle"
free A, B, C
s = perimeter(A, B, C)/2
assume acute(A, B, C)
prove perimeter(foot(A, BC), foot(B, CA), foot(C, AB)) <= s

prove perimeter(foot(A, BC), foot(B, CA), foot(C, AB)) <= 0.99*s
expect disproved
