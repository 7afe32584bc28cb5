/*  Prints clauses and predicates as source text. */
:- module(prolog_listing,
          [listing/0, listing/1, listing/2, portray_clause/1, portray_clause/2, portray_clause/3]).

:- use_module(listing/clause).
:- use_module(listing/source).

:- meta_predicate((listing(:), listing(:, +), portray_clause(+, +, :))).
:- module_transparent(listing/0).

%!  portray_clause(@Clause) is det.
%   Writes Clause as it would be laid out in a program, with a full stop and a new line.
%   Variables are named A, B and so on, or _ if they occur once.
portray_clause(Clause) :-
    current_output(Stream),
    write_clause(Stream, Clause, user, []).

%!  portray_clause(+Stream, @Clause) is det.
%   As portray_clause/1, on Stream.
portray_clause(Stream, Clause) :- write_clause(Stream, Clause, user, []).

%!  portray_clause(+Stream, @Clause, :Options) is det.
%   As portray_clause/2, with the options of write_term/3 and indent(Columns).
portray_clause(Stream, Clause, Caller:Options) :-
    must_be(list, Options),
    option(module(Module), Options, Caller),
    write_clause(Stream, Clause, Module, Options).

%!  listing is det.
%   Lists every predicate that the calling module defines.
listing :-
    context_module(Module),
    prolog_listing:list_module(Module).

list_module(Module) :-
    findall(Head, ( own_predicate(Module, _, _, Head), \+ hidden(Module:Head) ), Heads),
    call_cleanup(forall(member(Head, Heads), ( nl, list_predicate(Module:Head, Module, []) )),
                 forget_sources).

hidden(Module:Head) :-
    (   functor(Head, Name, _), sub_atom(Name, 0, _, _, '$')
    ->  true
    ;   predicate_property(Module:Head, multifile),
        predicate_property(Module:Head, number_of_clauses(0))
    ).

%!  listing(:What) is det.
%   Lists the declarations and clauses of Name, Name/Arity or Name//Arity, the clauses whose
%   head unifies with a term, the clause with a given reference, or a list of these.
listing(What) :- listing(What, []).

%!  listing(:What, +Options) is det.
%   As listing/1. With variable_names(generated), variables are named A, B and so on, not as in
%   the source file. With source(true), clauses are copied from the source file.
listing(Module:What, Options) :-
    must_be(list, Options),
    call_cleanup(list_each(What, Module, Options), forget_sources).

list_each(What, Context, Options) :-
    (   is_list(What)
    ->  forall(member(Qualified, What),
               ( strip_module(Context:Qualified, Module, One), list_each(One, Module, Options) ))
    ;   blob(What, clause)
    ->  clause(Qualified, _, What),
        strip_module(Context:Qualified, Module, _),
        list_clause(Module, What, Context, Options)
    ;   matching_predicates(What, Context, Predicates),
        forall(member(Predicate, Predicates),
               ( list_predicate(Predicate, Context, Options), nl ))
    ).

matching_predicates(What, Context, Predicates) :-
    pattern(What, Name, Arity, Head),
    (   findall(Arity-(Module:Head), visible_predicate(Context, Name, Arity, Module, Head), Found),
        Found \== []
    ->  true
    ;   nonvar(Name),
        findall(Arity-(Module:Head),
                ( current_module(Module), own_predicate(Module, Name, Arity, Head) ),
                Found),
        Found \== []
    ->  true
    ;   var(Name)
    ->  Found = []
    ;   existence_error(procedure, What)
    ),
    keysort(Found, Sorted),
    pairs_values(Sorted, Predicates).

pattern(What, Name, Arity, Head) :-
    (   var(What)
    ->  true
    ;   What = Name/Arity
    ->  true
    ;   What = Name//Shorter
    ->  ( integer(Shorter) -> Arity is Shorter + 2 ; true )
    ;   atom(What)
    ->  Name = What
    ;   compound(What)
    ->  Head = What,
        functor(Head, Name, Arity)
    ;   type_error(predicate_indicator, What)
    ).

visible_predicate(Context, Name, Arity, Module, Head) :-
    (   var(Name)
    ->  Module = Context,
        own_predicate(Context, Name, Arity, Head),
        \+ hidden(Context:Head)
    ;   (   integer(Arity)
        ->  functor(Head, Name, Arity),
            predicate_property(Context:Head, defined)
        ;   current_predicate(Name, Context:Head),
            functor(Head, Name, Arity)
        ),
        ( predicate_property(Context:Head, imported_from(Module)) -> true ; Module = Context )
    ).

own_predicate(Module, Name, Arity, Head) :-
    current_predicate(Name, Module:Head),
    \+ predicate_property(Module:Head, imported_from(_)),
    functor(Head, Name, Arity).

list_predicate(Module:Head, Context, Options) :-
    functor(Head, Name, Arity),
    (   predicate_property(Module:Head, foreign)
    ->  format("%   Foreign: ~q~n", [Module:Name/Arity])
    ;   in_context(Module:(Name/Arity), Context, Indicator),
        findall(Line, declaration(Module:Head, Context, Indicator, Line), Lines),
        forall(member(Keyword-Subject, Lines), format(":- ~w ~q.~n", [Keyword, Subject])),
        ( Lines == [] -> true ; nl ),
        forall(rule(Module:Head, _, Reference), list_clause(Module, Reference, Context, Options))
    ).

in_context(Module:Term, Context, Shown) :-
    ( Module == Context -> Shown = Term ; Shown = Module:Term ).

declaration(Predicate, _, Indicator, (table)-as(Indicator, variant)) :-
    predicate_property(Predicate, tabled).
declaration(Predicate, _, Indicator, Keyword-Indicator) :-
    member(Keyword, [thread_local, dynamic, volatile, multifile, public]),
    predicate_property(Predicate, Keyword).
declaration(Module:Head, Context, Indicator, Line) :-
    (   predicate_property(Module:Head, meta_predicate(Specifiers))
    ->  in_context(Module:Specifiers, Context, Shown),
        Line = (meta_predicate)-Shown
    ;   predicate_property(Module:Head, transparent),
        Line = (module_transparent)-Indicator
    ).

list_clause(Module, Reference, Context, Options) :-
    (   option(source(true), Options),
        source_text(Reference, Module, File, Line, Text)
    ->  format("% From ~w:~d~n~s~n", [File, Line, Text])
    ;   rule(Module:_, Rule, Reference),
        shown_clause(Rule, Module, Clause),
        (   \+ option(variable_names(generated), Options),
            source_names(Reference, Module, Clause, Names)
        ->  true
        ;   Names = []
        ),
        Clause =.. [Neck, Left, Body],
        in_context(Module:Left, Context, Shown),
        Listed =.. [Neck, Shown, Body],
        current_output(Stream),
        write_clause(Stream, Listed, Context, [variable_names(Names)])
    ).

% A grammar rule shows the terminals that it starts with in its head, as the textbooks do.
shown_clause(Rule, Module, Clause) :-
    (   Rule = (Head :- Body),
        predicate_property(Module:Head, non_terminal),
        ( Body = (First, Rest) -> true ; First = Body, Rest = true ),
        First = (Input = [Terminal|Tail]),
        functor(Head, _, Arity),
        Position is Arity - 1,
        arg(Position, Head, Argument),
        Argument == Input
    ->  Input = [Terminal|Tail],
        Clause = (Head :- Rest)
    ;   ( Rule = (_ :- _) ; Rule = '=>'(_, _) )
    ->  Clause = Rule
    ;   Clause = (Rule :- true)
    ).
