% Pelletier's problem 72: 5 pigeons do not fit in 4 holes.
% Status: Unsatisfiable
cnf(a1, axiom, in1_1 | in1_2 | in1_3 | in1_4).
cnf(a2, axiom, in2_1 | in2_2 | in2_3 | in2_4).
cnf(a3, axiom, in3_1 | in3_2 | in3_3 | in3_4).
cnf(a4, axiom, in4_1 | in4_2 | in4_3 | in4_4).
cnf(a5, axiom, in5_1 | in5_2 | in5_3 | in5_4).
cnf(a6, axiom, ~in1_1 | ~in2_1).
cnf(a7, axiom, ~in1_1 | ~in3_1).
cnf(a8, axiom, ~in1_1 | ~in4_1).
cnf(a9, axiom, ~in1_1 | ~in5_1).
cnf(a10, axiom, ~in2_1 | ~in3_1).
cnf(a11, axiom, ~in2_1 | ~in4_1).
cnf(a12, axiom, ~in2_1 | ~in5_1).
cnf(a13, axiom, ~in3_1 | ~in4_1).
cnf(a14, axiom, ~in3_1 | ~in5_1).
cnf(a15, axiom, ~in4_1 | ~in5_1).
cnf(a16, axiom, ~in1_2 | ~in2_2).
cnf(a17, axiom, ~in1_2 | ~in3_2).
cnf(a18, axiom, ~in1_2 | ~in4_2).
cnf(a19, axiom, ~in1_2 | ~in5_2).
cnf(a20, axiom, ~in2_2 | ~in3_2).
cnf(a21, axiom, ~in2_2 | ~in4_2).
cnf(a22, axiom, ~in2_2 | ~in5_2).
cnf(a23, axiom, ~in3_2 | ~in4_2).
cnf(a24, axiom, ~in3_2 | ~in5_2).
cnf(a25, axiom, ~in4_2 | ~in5_2).
cnf(a26, axiom, ~in1_3 | ~in2_3).
cnf(a27, axiom, ~in1_3 | ~in3_3).
cnf(a28, axiom, ~in1_3 | ~in4_3).
cnf(a29, axiom, ~in1_3 | ~in5_3).
cnf(a30, axiom, ~in2_3 | ~in3_3).
cnf(a31, axiom, ~in2_3 | ~in4_3).
cnf(a32, axiom, ~in2_3 | ~in5_3).
cnf(a33, axiom, ~in3_3 | ~in4_3).
cnf(a34, axiom, ~in3_3 | ~in5_3).
cnf(a35, axiom, ~in4_3 | ~in5_3).
cnf(a36, axiom, ~in1_4 | ~in2_4).
cnf(a37, axiom, ~in1_4 | ~in3_4).
cnf(a38, axiom, ~in1_4 | ~in4_4).
cnf(a39, axiom, ~in1_4 | ~in5_4).
cnf(a40, axiom, ~in2_4 | ~in3_4).
cnf(a41, axiom, ~in2_4 | ~in4_4).
cnf(a42, axiom, ~in2_4 | ~in5_4).
cnf(a43, axiom, ~in3_4 | ~in4_4).
cnf(a44, axiom, ~in3_4 | ~in5_4).
cnf(a45, axiom, ~in4_4 | ~in5_4).
