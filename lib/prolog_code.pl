/*  Taking goals, bodies and predicate indicators apart, and putting them together. */
:- module(prolog_code,
          [ comma_list/2, semicolon_list/2, mkconj/3, mkdisj/3,
            pi_head/2, head_name_arity/3, most_general_goal/2, extend_goal/3,
            is_control_goal/1, is_predicate_indicator/1, body_term_calls/2,
            predicate_label/2, predicate_sort_key/2
          ]).

:- meta_predicate(body_term_calls(:, -)).

%!  comma_list(?Conjunction, ?List) is nondet.
%   List holds the goals of Conjunction. Deterministic if List is proper or no goal is unbound.
comma_list(Conjunction, List) :- operands(',', Conjunction, List).

%!  semicolon_list(?Disjunction, ?List) is nondet.
%   As comma_list/2, for a disjunction.
semicolon_list(Disjunction, List) :- operands(;, Disjunction, List).

operands(Operator, Term, List) :-
    (   var(Term), is_list(List)
    ->  List = [First|Rest],
        nest(Rest, First, Operator, Term)
    ;   unnest(Operator, Term, List, [])
    ).

nest([], Last, _, Last).
nest([Next|Rest], First, Operator, Term) :-
    Term =.. [Operator, First, Others],
    nest(Rest, Next, Operator, Others).

unnest(Operator, Term, List, Tail) :-
    (   var(Term)
    ->  List = [First|More],
        append(Rest, Tail, More),
        nest(Rest, First, Operator, Term)
    ;   Term =.. [Operator, Left, Right]
    ->  unnest(Operator, Left, List, Middle),
        unnest(Operator, Right, Middle, Tail)
    ;   List = [Term|Tail]
    ).

%!  mkconj(?A, ?B, -Conjunction) is det.
%   Conjunction is (A, B), nested to the right and without a needless true.
mkconj(A, B, Conjunction) :-
    (   A == true
    ->  Conjunction = B
    ;   B == true
    ->  Conjunction = A
    ;   nonvar(A), A = (First, Rest)
    ->  mkconj(Rest, B, Later),
        mkconj(First, Later, Conjunction)
    ;   Conjunction = (A, B)
    ).

%!  mkdisj(?A, ?B, -Disjunction) is det.
%   Disjunction is (A ; B), nested to the right and without a needless false.
mkdisj(A, B, Disjunction) :-
    (   is_false(A)
    ->  Disjunction = B
    ;   is_false(B)
    ->  Disjunction = A
    ;   nonvar(A), A = (First ; Rest)
    ->  mkdisj(Rest, B, Later),
        mkdisj(First, Later, Disjunction)
    ;   Disjunction = (A ; B)
    ).

is_false(Goal) :- ( Goal == false -> true ; Goal == fail ).

%!  pi_head(?Indicator, ?Head) is det.
%   Head is a most general goal for the predicate Indicator. Either may name a module.
pi_head(Indicator, Head) :-
    (   ( nonvar(Indicator), Indicator = _:_ ; nonvar(Head), Head = _:_ )
    ->  Indicator = Module:PlainIndicator,
        Head = Module:PlainHead,
        pi_head(PlainIndicator, PlainHead)
    ;   nonvar(Indicator), Indicator = (Module:Name)/Arity
    ->  pi_head(Module:(Name/Arity), Head)
    ;   nonvar(Indicator), Indicator = (Module:Name)//Arity
    ->  pi_head(Module:(Name//Arity), Head)
    ;   Indicator = Name/Arity
    ->  head_name_arity(Head, Name, Arity)
    ;   Indicator = Name//Shorter
    ->  plus(Shorter, 2, Arity),
        head_name_arity(Head, Name, Arity)
    ;   type_error(predicate_indicator, Indicator)
    ).

%!  head_name_arity(?Head, ?Name, ?Arity) is det.
%   As functor/3, for callable terms only, f() included.
head_name_arity(Head, Name, Arity) :-
    (   compound(Head)
    ->  compound_name_arity(Head, Name, Arity)
    ;   ( var(Head) -> must_be(atom, Name) ; must_be(callable, Head) ),
        functor(Head, Name, Arity)
    ).

%!  most_general_goal(+Goal, -General) is det.
%   General is Goal with fresh variables as its arguments.
most_general_goal(Goal, General) :-
    must_be(callable, Goal),
    (   Goal = Module:Plain
    ->  General = Module:PlainGeneral,
        most_general_goal(Plain, PlainGeneral)
    ;   same_functor(Goal, General)
    ).

%!  extend_goal(?Closure, +Extra, -Goal) is det.
%   Goal is Closure with the arguments Extra added, or a goal for call/N if Closure is unbound.
extend_goal(Closure, Extra, Goal) :-
    (   var(Closure)
    ->  Goal =.. [call, Closure|Extra]
    ;   Closure = Module:Plain
    ->  Goal = Module:Extended,
        extend_goal(Plain, Extra, Extended)
    ;   atom(Closure)
    ->  Goal =.. [Closure|Extra]
    ;   compound_name_arguments(Closure, Name, Given),
        append(Given, Extra, Arguments),
        compound_name_arguments(Goal, Name, Arguments)
    ).

%!  is_control_goal(@Goal) is semidet.
%   Goal is a conjunction, a disjunction, an if-then or a negation.
is_control_goal(Goal) :-
    nonvar(Goal),
    memberchk(Goal, [(_, _), (_ ; _), '|'(_, _), (_ -> _), (_ *-> _), \+ _]).

%!  is_predicate_indicator(@Term) is semidet.
%   Term is Name/Arity or Name//Arity, perhaps with a module.
is_predicate_indicator(Term) :-
    ground(Term),
    (   Term = Module:Plain
    ->  atom(Module),
        is_predicate_indicator(Plain)
    ;   ( Term = Name/Arity -> true ; Term = Name//Arity ),
        atom(Name),
        is_of_type(nonneg, Arity)
    ).

%!  body_term_calls(:Body, -Goal) is nondet.
%   Goal is Body or a goal that it calls, through control structures and meta-predicates.
body_term_calls(Module:Body, Goal) :- called(Body, Module, Module, Goal).

called(Body, Module, Context, Goal) :-
    (   nonvar(Body), Body = Inner:Plain, atom(Inner)
    ->  called(Plain, Inner, Context, Goal)
    ;   ( Module == Context -> Goal = Body ; Goal = Module:Body )
    ;   compound(Body),
        called_argument(Body, Module, Argument),
        called(Argument, Module, Context, Goal)
    ).

called_argument(Body, Module, Goal) :-
    (   is_control_goal(Body)
    ->  genarg(_, Body, Goal)
    ;   predicate_property(Module:Body, meta_predicate(Declaration)),
        genarg(Index, Declaration, Specifier),
        arg(Index, Body, Argument),
        argument_goal(Specifier, Argument, Goal)
    ).

argument_goal(Specifier, Argument, Goal) :-
    (   Specifier == 0
    ->  Goal = Argument
    ;   Specifier == (^)
    ->  ( nonvar(Argument), Argument = _^Inner -> argument_goal(^, Inner, Goal) ; Goal = Argument )
    ;   callable(Argument),
        (   Specifier == (//)
        ->  dcg_translate_rule((body --> Argument), (_ :- Goal))
        ;   integer(Specifier),
            length(Extra, Specifier),
            extend_goal(Argument, Extra, Goal)
        )
    ).

%!  predicate_label(+Indicator, -Label) is det.
%   Label is an atom that names the predicate for a reader, with its module unless that is user,
%   or the predicate can be called from user without it.
predicate_label(Indicator, Label) :-
    strip_module(user:Indicator, Module, Plain),
    pi_head(Plain, Head),
    (   ( Module == user ; predicate_property(user:Head, imported_from(Module)) ; Module == system )
    ->  format(atom(Label), "~q", [Plain])
    ;   format(atom(Label), "~q", [Module:Plain])
    ).

%!  predicate_sort_key(+Indicator, -Key) is det.
%   Key is the name of the predicate.
predicate_sort_key(Indicator, Key) :-
    pi_head(Indicator, Qualified),
    strip_module(Qualified, _, Head),
    head_name_arity(Head, Key, _).
