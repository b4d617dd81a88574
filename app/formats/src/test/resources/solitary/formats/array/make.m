% Makes Octave's fixtures beside it, with the values of make.py.
save_header_format_string("# Created by Octave");
x = -2:1;
y = [-0.75; 0; 0.5];
real_u = 10 * (0:3)' + (1:3);
u = real_u - 0.5i * real_u;
note = "hi";
options = struct("u", [1 2 3], "inner", {{[4 5], "text"}});
mu = 1.5;
save -text octave-text.mat options u x y note mu
save -v6 v6.mat options u x y note mu
save -v7 v7.mat options u x y note mu
save -v4 v4.mat u x y note mu
nothing = [];
save -hdf5 octave.h5 options u x y note mu nothing

cube = cat(3, real_u, real_u + 100);
narrow = int16(real_u);
thin = sparse(real_u);
save -text octave-kinds.txt cube narrow thin
save -v7 kinds.mat cube narrow thin
