% Queries over a school's records: findall/3, bagof/3, setof/3, negation and sorting.

rounds(320).
expected(report(86-41, 48-marie, 696, 42,
                [ arts/0-20, arts/1-52, humanities/0-21, humanities/1-51,
                  science/0-40, science/1-104 ])).

benchmark(report(Best, Busiest, PairCount, Clean, Bands)) :-
    setof(Mean-Student, mean_mark(Student, Mean), Means),
    last(Means, Best),
    findall(Size-Teacher, class_size(Teacher, Size), Sizes),
    keysort(Sizes, BySize),
    last(BySize, Busiest),
    setof(A-B, classmates(A, B), Pairs),
    length(Pairs, PairCount),
    findall(S, never_failed(S), Students),
    length(Students, Clean),
    findall(Band-N, band_size(Band, N), Bands).

course(logic, ada, science).
course(algebra, emmy, science).
course(geometry, emmy, science).
course(physics, lise, science).
course(chemistry, marie, science).
course(biology, marie, science).
course(poetry, emily, arts).
course(drama, aphra, arts).
course(music, clara, arts).
course(history, anna, humanities).
course(ethics, mary, humanities).
course(latin, anna, humanities).

student(S) :- between(1, 60, S).

mark(Student, Course, Mark) :-
    student(Student),
    course(Course, _, _),
    atom_length(Course, Length),
    (Student * 7 + Length * Length) mod 5 < 2,
    Mark is 30 + (Student * 37 + Length * 11) mod 70.

mean_mark(Student, Mean) :-
    bagof(Mark, Course^mark(Student, Course, Mark), Marks),
    sum_list(Marks, Sum),
    length(Marks, Count),
    Mean is Sum // Count.

class_size(Teacher, Size) :-
    setof(S, C^F^M^( course(C, Teacher, F), mark(S, C, M) ), Students),
    length(Students, Size).

classmates(A, B) :-
    bagof(S, M^mark(S, _Course, M), Class),
    member(A, Class),
    member(B, Class),
    A @< B.

never_failed(Student) :-
    student(Student),
    \+ ( mark(Student, _, Mark), Mark < 40 ).

band_size(Faculty/Band, Size) :-
    bagof(S, C^T^M^( mark(S, C, M), course(C, T, Faculty), Band is M // 50 ), Students),
    msort(Students, Sorted),
    length(Sorted, Size).
