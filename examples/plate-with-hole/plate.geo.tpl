// A quarter of the plate, in millimetres. It is pulled along x.
r = {{plate/hole in mm}} / 2;
l = {{plate/length in mm}} / 2;
w = {{plate/width in mm}} / 2;
fine = {{mesh/fine in mm}};
coarse = {{mesh/coarse in mm}};

Point(1) = {0, 0, 0};
Point(2) = {r, 0, 0, fine};
Point(3) = {l, 0, 0, coarse};
Point(4) = {l, w, 0, coarse};
Point(5) = {0, w, 0, coarse};
Point(6) = {0, r, 0, fine};
Line(1) = {2, 3};
Line(2) = {3, 4};
Line(3) = {4, 5};
Line(4) = {5, 6};
Circle(5) = {6, 1, 2};
Curve Loop(1) = {1:5};
Plane Surface(1) = {1};

Physical Curve("AXIS") = {1};
Physical Curve("END") = {2};
Physical Curve("MIDDLE") = {4};
Physical Surface("PLATE") = {1};
Mesh.ElementOrder = 2;
Mesh.SaveGroupsOfNodes = 1;
