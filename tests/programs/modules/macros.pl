% Code that writes code: term and goal expansion, and a user-defined function.
:- use_module(library(arithmetic)).
:- use_module(library(apply_macros)).
:- op(1150, fx, enum).
:- op(1200, xfx, <-).

term_expansion((enum Type = Values), Facts) :-
    findall(Fact, ( nth0(I, Values, V), Fact =.. [Type, V, I] ), Facts).
term_expansion((Head <- Body), (Head :- Body)).
term_expansion(struct(Template), Clauses) :-
    Template =.. [Name|Fields], length(Fields, N),
    findall(Getter, ( nth1(I, Fields, Field), functor(T, Name, N), arg(I, T, V),
                      atomic_list_concat([Name, Field], '_', G), Getter =.. [G, T, V] ),
            Clauses).

goal_expansion(inc(X, Y), Y is X + 1).
goal_expansion(log(_), true).

enum day = [mon, tue, wed, thu, fri].
struct(point(x, y)).

tomorrow(D, E) <- day(D, I), log(looking_up(D)), inc(I, J), day(E, J).

:- arithmetic_function(triangle/1).
triangle(N, T) :- T is N * (N + 1) // 2.

main :-
    tomorrow(tue, D), writeln(D),
    point_y(point(3, 4), Y), writeln(Y),
    forall(inc(Y, Z), writeln(Z)),
    T is triangle(Y) * 2, writeln(T),
    maplist(succ, [1, 2], L), writeln(L),
    listing(point_x/2),
    dcg_translate_rule((greeting --> [hello], name), (Head :- _)),
    functor(Head, F, A), writeln(F/A).
