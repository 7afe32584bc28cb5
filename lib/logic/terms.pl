% Terms as data: helpers that look at variables and never bind them.
% autoload: no
:- module(logic_terms,
          [ identical_member/2,
            occurs_in/2,
            same_symbol/2,
            symbol/2,
            arguments/2,
            argument/3,
            symbols/2,
            replace_variables/3,
            binding_sides/3,
            bindings/3,
            read_unifier/3,
            with_occurs_check/2
          ]).

:- use_module(library(apply)).
:- use_module(library(lists)).

:- meta_predicate with_occurs_check(+, 0).

%!  identical_member(+Term, +List) is semidet.
%   Like memberchk/2, but compares with ==/2.
identical_member(Term, [First|Rest]) :-
    (   Term == First
    ->  true
    ;   identical_member(Term, Rest)
    ).

%!  occurs_in(+Var, +Term) is semidet.
occurs_in(Var, Term) :-
    term_variables(Term, Vars),
    identical_member(Var, Vars).

%!  same_symbol(+Term1, +Term2) is semidet.
%   The terms are the same variable or constant, or have one name and arity.
same_symbol(Term1, Term2) :-
    (   compound(Term1)
    ->  compound(Term2),
        compound_name_arity(Term1, Name, Arity),
        compound_name_arity(Term2, Name, Arity)
    ;   Term1 == Term2
    ).

%!  symbol(+Term, -Symbol) is det.
%   Symbol is the Name/Arity of a Term that is no variable.
symbol(Term, Name/Arity) :-
    (   compound(Term)
    ->  compound_name_arity(Term, Name, Arity)
    ;   Name = Term,
        Arity = 0
    ).

%!  arguments(+Term, -Arguments) is det.
%   Variables and constants have no arguments.
arguments(Term, Arguments) :-
    (   compound(Term)
    ->  compound_name_arguments(Term, _, Arguments)
    ;   Arguments = []
    ).

%!  argument(?N, +Term, -Argument) is nondet.
%   As arg/3, which under --iso does not enumerate.
argument(N, Term, Argument) :-
    compound(Term),
    compound_name_arity(Term, _, Arity),
    between(1, Arity, N),
    arg(N, Term, Argument).

%!  symbols(+Terms, -Symbols) is det.
%   Symbols has a Name/Arity for each occurrence of a symbol in the list Terms.
symbols(Terms, Symbols) :-
    phrase(symbols(Terms), Symbols).

symbols([]) --> [].
symbols([Term|Terms]) -->
    (   { var(Term) }
    ->  []
    ;   { symbol(Term, Symbol), arguments(Term, Arguments) },
        [Symbol],
        symbols(Arguments)
    ),
    symbols(Terms).

%!  replace_variables(+Substitution, +Term, -Result) is det.
%   subst_apply/3 without its checks. A copy of Term has a fresh hole for each
%   variable. Filling the holes replaces all variables at once, since what goes
%   into one hole holds no other hole. A variable that the substitution does not
%   mention fills its own hole.
replace_variables(Substitution, Term, Result) :-
    binding_sides(Substitution, Domain, Range),
    term_variables(Domain-Term, Vars),
    append(Domain, Untouched, Vars),
    append(Range, Untouched, Images),
    copy_term_nat(Vars-Term, Holes-Copy),
    Holes = Images,
    Result = Copy.

%!  binding_sides(?Bindings, ?Lefts, ?Rights) is det.
binding_sides([], [], []).
binding_sides([Left=Right|Bindings], [Left|Lefts], [Right|Rights]) :-
    binding_sides(Bindings, Lefts, Rights).

%!  bindings(+Vars, +Images, -Substitution) is det.
%   Substitution maps each of Vars to its image, and leaves out any X = X.
bindings([], [], []).
bindings([Var|Vars], [Image|Images], Substitution) :-
    (   Var == Image
    ->  Substitution = Rest
    ;   Substitution = [Var=Image|Rest]
    ),
    bindings(Vars, Images, Rest).

%!  read_unifier(+Vars, ?Images, -Unifier) is det.
%   Images are copies of Vars that Prolog has unified, and Unifier says the same
%   of Vars themselves. An image that is still unbound stands for a group of Vars
%   that were made equal. It is bound to the last of the group, so that X and Y
%   unify by X = Y.
read_unifier(Vars, Images, Unifier) :-
    binding_sides(Pairs, Vars, Images),
    include(unbound_image, Pairs, Unbound),
    reverse(Unbound, LastFirst),
    sort(2, @<, LastFirst, OnePerGroup),
    binding_sides(OnePerGroup, Originals, Originals),
    bindings(Vars, Images, Unifier).

unbound_image(_ = Image) :-
    var(Image).

%!  with_occurs_check(+Value, :Goal) is semidet.
%   Runs Goal once with the flag occurs_check at Value.
with_occurs_check(Value, Goal) :-
    current_prolog_flag(occurs_check, Old),
    (   Old == Value
    ->  once(Goal)
    ;   setup_call_cleanup(set_prolog_flag(occurs_check, Value),
                           once(Goal),
                           set_prolog_flag(occurs_check, Old))
    ).
