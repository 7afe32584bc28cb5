% The entry point of a benchmark compiled by gplc, whose executables take no goal.
:- initialization((run_benchmark, halt)).
