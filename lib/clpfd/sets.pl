% autoload: no
:- module(clpfd_sets,
          [ (in_set)/2, fd_set/2, is_fdset/1, empty_fdset/1, fdset_parts/4, empty_interval/2,
            fdset_interval/3, fdset_singleton/2, fdset_min/2, fdset_max/2, fdset_size/2,
            list_to_fdset/2, fdset_to_list/2, range_to_fdset/2, fdset_to_range/2,
            fdset_add_element/3, fdset_del_element/3, fdset_disjoint/2, fdset_intersect/2,
            fdset_intersection/3, fdset_member/2, fdset_eq/2, fdset_subset/2, fdset_subtract/3,
            fdset_union/3, fdset_union/2, fdset_complement/2
          ]).

/** <module> FD sets: the domains of library(clpfd) as values

The form of an FD set is private. Make one with range_to_fdset/2, list_to_fdset/2 or fd_set/2.
*/

% A set is fdset(Intervals), with a `Min..Max` for each of its separate parts, ascending.
:- op(450, xfx, ..).

%!  in_set(?Var, +Set) is semidet.
%   Var is an integer in Set.
in_set(Var, Set) :- fdset_to_range(Set, Range), '$fd_ins'([Var], Range).

%!  fd_set(?Var, -Set) is det.
%   Set is the present domain of Var.
fd_set(Var, Set) :- '$fd_domain'(Var, Range), range_to_fdset(Range, Set).

%!  is_fdset(@Term) is semidet.
%   Term is an FD set.
is_fdset(Term) :- ground(Term), Term = fdset(Intervals), is_list(Intervals).

%!  empty_fdset(?Set) is semidet.
%   Set has no members.
empty_fdset(fdset([])).

%!  fdset_parts(?Set, ?Min, ?Max, ?Rest) is semidet.
%   Set is the interval `Min..Max` and, after a gap, Rest. Set or all the others must be given.
fdset_parts(Set, Min, Max, Rest) :-
    (   var(Set)
    ->  fdset_to_range(Rest, Range),
        range_to_fdset(Min..Max \/ Range, Set)
    ;   true
    ),
    Set = fdset([Min..Max|Intervals]),
    Rest = fdset(Intervals).

%!  empty_interval(+Min, +Max) is semidet.
%   No integer is in `Min..Max`.
empty_interval(Min, Max) :-
    ( ( Min == sup ; Max == inf ) -> true ; '$fd_intervals'(Min..Max, []) ).

%!  fdset_interval(?Set, ?Min, ?Max) is semidet.
%   Set is the interval `Min..Max`, which is not empty.
fdset_interval(Set, Min, Max) :- fdset_parts(Set, Min, Max, fdset([])).

%!  fdset_singleton(?Set, ?Member) is semidet.
%   Member is the only member of Set.
fdset_singleton(Set, Member) :- fdset_interval(Set, Member, Member).

%!  fdset_min(+Set, -Min) is semidet.
%   Min is the least member of Set, or `inf`.
fdset_min(Set, Min) :- intervals(Set, [Min.._|_]).

%!  fdset_max(+Set, -Max) is semidet.
%   Max is the greatest member of Set, or `sup`.
fdset_max(Set, Max) :- intervals(Set, Intervals), last(Intervals, _..Max).

%!  fdset_size(+Set, -Size) is det.
%   Size is the number of members of Set, or `sup`.
fdset_size(Set, Size) :- ( in_set(Var, Set) -> '$fd_size'(Var, Size) ; Size = 0 ).

%!  list_to_fdset(+Integers, -Set) is det.
%   Set has the members of the list Integers.
list_to_fdset(Integers, Set) :-
    must_be(list(integer), Integers),
    foldl(add_range, Integers, 1..0, Range),
    range_to_fdset(Range, Set).

add_range(Part, Range, Range \/ Part).

%!  fdset_to_list(+Set, -Integers) is semidet.
%   Integers lists the members of Set, ascending. Fails if Set is infinite.
fdset_to_list(Set, Integers) :-
    \+ fdset_size(Set, sup),
    findall(Member, fdset_member(Member, Set), Integers).

%!  range_to_fdset(+Domain, -Set) is det.
%   Set has the members of Domain, which is written as for in/2.
range_to_fdset(Domain, fdset(Intervals)) :- '$fd_intervals'(Domain, Intervals).

%!  fdset_to_range(+Set, -Domain) is det.
%   Domain is Set, written as for in/2.
fdset_to_range(Set, Domain) :-
    intervals(Set, Intervals),
    foldl(add_range, Intervals, 1..0, Range),
    ( '$fd_ins'([Var], Range) -> '$fd_domain'(Var, Domain) ; Domain = 1..0 ).

%!  fdset_add_element(+Set0, +Member, -Set) is det.
%   Set is Set0 with Member.
fdset_add_element(Set0, Member, Set) :- fdset_singleton(One, Member), fdset_union(Set0, One, Set).

%!  fdset_del_element(+Set0, +Member, -Set) is det.
%   Set is Set0 without Member.
fdset_del_element(Set0, Member, Set) :-
    fdset_singleton(One, Member), fdset_subtract(Set0, One, Set).

%!  fdset_disjoint(+Set1, +Set2) is semidet.
%   The sets have no member in common.
fdset_disjoint(Set1, Set2) :- fdset_intersection(Set1, Set2, fdset([])).

%!  fdset_intersect(+Set1, +Set2) is semidet.
%   The sets have a member in common.
fdset_intersect(Set1, Set2) :- \+ fdset_disjoint(Set1, Set2).

%!  fdset_intersection(+Set1, +Set2, -Set) is det.
%   Set has the members that are in both sets.
fdset_intersection(Set1, Set2, Set) :-
    fdset_complement(Set2, Others), fdset_subtract(Set1, Others, Set).

%!  fdset_member(?Member, +Set) is nondet.
%   Member is in Set, which must be finite if Member is unbound.
fdset_member(Member, Set) :- in_set(Member, Set), clpfd:indomain(Member).

%!  fdset_eq(+Set1, +Set2) is semidet.
%   The sets have the same members.
fdset_eq(Set1, Set2) :- intervals(Set1, Intervals), intervals(Set2, Intervals).

%!  fdset_subset(+Set1, +Set2) is semidet.
%   Every member of Set1 is in Set2.
fdset_subset(Set1, Set2) :- fdset_subtract(Set1, Set2, fdset([])).

%!  fdset_subtract(+Set1, +Set2, -Set) is det.
%   Set has the members of Set1 that are not in Set2.
fdset_subtract(Set1, Set2, Set) :-
    fdset_to_range(Set1, Range1),
    fdset_to_range(Set2, Range2),
    range_to_fdset(\ (\ Range1 \/ Range2), Set).

%!  fdset_union(+Set1, +Set2, -Set) is det.
%   Set has the members that are in either set.
fdset_union(Set1, Set2, Set) :- fdset_union([Set1, Set2], Set).

%!  fdset_union(+Sets, -Set) is det.
%   Set has the members that are in any of Sets.
fdset_union(Sets, Set) :-
    must_be(list, Sets),
    maplist(fdset_to_range, Sets, Ranges),
    foldl(add_range, Ranges, 1..0, Range),
    range_to_fdset(Range, Set).

%!  fdset_complement(+Set, -Others) is det.
%   Others has the integers that are not in Set.
fdset_complement(Set, Others) :- fdset_to_range(Set, Range), range_to_fdset(\ Range, Others).

intervals(Set, Intervals) :-
    (   is_fdset(Set)
    ->  Set = fdset(Intervals)
    ;   must_be(ground, Set),
        type_error(fdset, Set)
    ).
