% Groups of numbers separated by blank lines.
:- use_module(library(readutil)).

groups([], [[]]).
groups([""|Ls], [[]|Gs]) :- !, groups(Ls, Gs).
groups([L|Ls], [[N|G]|Gs]) :- number_string(N, L), groups(Ls, [G|Gs]).

main :-
    read_file_to_string("input/calories.txt", Text, []),
    split_string(Text, "\n", "\r ", Lines),
    groups(Lines, Groups0),
    exclude(==([]), Groups0, Groups),
    maplist(sum_list, Groups, Sums),
    max_list(Sums, Part1),
    sort(0, @>=, Sums, Sorted),
    length(Top, 3), prefix(Top, Sorted),
    sum_list(Top, Part2),
    min_list(Sums, Least), nth1(Who, Sums, Least),
    format("Part 1: ~d~nPart 2: ~d~nLightest: elf ~w of ~w~n", [Part1, Part2, Who, Groups]).
