/*  A clause with the names of its variables. Loading keeps only its file and line, so the clause is
    read again when it is asked for. Text typed at `[user]` has no file, and is kept as it is read.
*/
:- module('$clause_sources', ['$clause_source'/2, '$keeping_typed_terms'/1]).

:- use_module(rules, []).
:- use_module(shared/expansions).
:- use_module(shared/files).
:- use_module(shared/showing).

:- meta_predicate('$keeping_typed_terms'(0)).

% known_source(Reference, Source)
% typed_term(Line, File, Term, Names)
:- dynamic((known_source/2, typed_term/4)).

%   '$clause_source'(+Reference, -Source)
%   Source is source(Module, Head, Body, Names, Written, Place), with new variables. Head and Body
%   are as stored, and Names holds Name = Variable for them. Written is the term as it was read, and
%   Place is File:Line or `none`. If the text is gone or has changed, Names is empty and Written is
%   the stored clause. Fails if the clause has been erased.
'$clause_source'(Reference, Source) :-
    '$clause_origin'(Reference, Module:Head, Origin, _),
    (   known_source(Reference, Known)
    ->  Source = Known
    ;   clause(Module:Head, Body, Reference),
        ( Origin = _:_ -> Place = Origin ; Place = none ),
        Found = source(Module, Head, Body, Names, Written, Place),
        (   \+ ( Body == true, ground(Head) ),
            as_written(Place, Module, (Head :- Body), Written, Names)
        ->  true
        ;   Names = [],
            ( Body == true -> Written = Head ; Written = (Head :- Body) )
        ),
        ( Place == none -> true ; assertz(known_source(Reference, Found)) ),
        Source = Found
    ).

% Several clauses may start on one line. The one that is stored as it was written is preferred.
as_written(File:Line, Module, Stored, Written, Names) :-
    findall(Term-TermNames, term_at(File, Line, Module, Term, TermNames), Terms),
    member(Likeness, [exact, expanded]),
    member(Written-Given, Terms),
    counterparts(Written, Stored, Given, Read, Kept, All),
    is_like(Likeness, Read, Kept),
    !,
    share_variables(Read, Kept),
    term_variables(Stored, Variables),
    include(is_name_among(Variables), All, Names).

is_name_among(Variables, _ = Variable) :-
    contains_var(Variable, Variables).

% A lambda is stored as a clause of its own, at the line of the clause that it stands in.
counterparts(Written, Stored, Given, Read, Kept, Names) :-
    Stored = (Head :- _),
    functor(Head, Name, _, _),
    (   is_lambda_name(Name)
    ->  lambda_parts(Stored, _, Bindings, StoredBody),
        maplist(arg(2), Bindings, StoredParameters),
        Kept = (lambda(StoredParameters) :- StoredBody),
        sub_term(Lambda, Written),
        subsumes_term(_>>_, Lambda),
        Lambda = Left>>Body,
        ( subsumes_term(_/_, Left) -> Left = _/Parameters ; Parameters = Left ),
        Read = (lambda(Parameters) :- Body),
        Names = Given
    ;   Kept = Stored,
        comparable(Written, Stored, Given, Read, Names)
    ).

term_at(File, Line, Module, Term, Names) :-
    (   typed_term(_, File, _, _)
    ->  typed_term(Line, File, Term, Names)
    ;   \+ has_changed(File),
        catch('$open_program'(File, In, _), error(_, _), fail),
        call_cleanup(( skip_to_line(In, Line), term_on_line(In, Line, Module, Term, Names) ),
                     close(In))
    ).

% The line may start with the end of another clause, which is a syntax error by itself.
term_on_line(In, Line, Module, Term, Names) :-
    repeat,
    (   ( line_count(In, Current), Current > Line ; at_end_of_stream(In) )
    ->  !,
        fail
    ;   catch(read_term(In, Term, [module(Module), variable_names(Names), term_position(Start)]),
              error(syntax_error(_), _),
              fail),
        stream_position_data(line_count, Start, Line)
    ).

%   comparable(+Written, +Stored, +Given, -Clause, -Names)
%   Clause is `Head :- Body` for Written, as loading has it before goals are expanded.
comparable(Written, Stored, Given, (Head :- Body), Names) :-
    strip_module(Written, _, Plain),
    callable(Plain),
    (   Plain = (_ --> _)
    ->  catch(dcg_translate_rule(Plain, (Qualified :- Body)), error(_, _), fail),
        with_list_names(Plain, Qualified, Body, Given, Names)
    ;   Names = Given,
        (   Plain = (_ => _)
        ->  unfolded_rule(Plain, Stored, Qualified, Body)
        ;   Plain = (Qualified :- Body)
        ->  true
        ;   Qualified = Plain,
            Body = true
        )
    ),
    strip_module(Qualified, _, Head).

% The lists that a grammar rule hides are called S0, S1, ... and S.
with_list_names(Rule, Qualified, Body, Given, Names) :-
    term_variables(Rule, Own),
    term_variables(Own-Qualified-Body, All),
    append(Own, [First, Last|Between], All),
    numbered_lists([First|Between], 0, Numbered),
    append(Numbered, ['S' = Last], Lists),
    exclude(is_name_in(Given), Lists, Added),
    append(Given, Added, Names).

numbered_lists([], _, []).
numbered_lists([List|Lists], Number, [Name = List|Names]) :-
    atomic_list_concat(['S', Number], Name),
    Next is Number + 1,
    numbered_lists(Lists, Next, Names).

% A `=>` rule is stored with goals that match its head. This is that form, with Rule's variables.
unfolded_rule(Rule, Stored, Head, Body) :-
    copy_term(Stored, (Head :- Body)),
    term_variables(Head-Body, Variables),
    copy_term(Variables-Head-Body, Images-Pattern-Goals),
    '$rules':single_sided_rule(Goals, Pattern, Folded),
    share_variables(Folded, Rule),
    maplist(adopt_variable, Images, Variables).

adopt_variable(Image, Variable) :-
    ( var(Image) -> Variable = Image ; true ).

% The name is left out, since the clauses of a tabled predicate are stored under another.
is_like(Likeness, (Head :- Body), (StoredHead :- StoredBody)) :-
    Head =.. [Name|Args],
    StoredHead =.. [StoredName|StoredArgs],
    sub_atom(StoredName, 0, _, _, Name),
    (   Likeness == exact
    ->  Args-Body =@= StoredArgs-StoredBody
    ;   same_length(Args, StoredArgs),
        maplist(has_same_shape, Args, StoredArgs)
    ).

% Quoted text and dicts may be stored in another form than they are read in now.
has_same_shape(Written, Stored) :-
    (   var(Written)
    ->  var(Stored)
    ;   ( string(Written) ; string(Stored) ; is_list(Written) ; var(Stored) )
    ->  true
    ;   functor(Written, Name, Arity),
        functor(Stored, Name, Arity)
    ).

%   share_variables(?Term, +Model)
%   Makes each variable of Term the first variable of Model that stands in the same place.
share_variables(Term, Model) :-
    term_variables(Model, Variables),
    maplist(mark, Variables),
    share(Term, Model),
    maplist(unmark, Variables).

mark(Variable) :- put_attr(Variable, '$clause_sources', model).

unmark(Variable) :- del_attr(Variable, '$clause_sources').

share(Term, Model) :-
    (   var(Term)
    ->  ( attvar(Model), \+ attvar(Term) -> Term = Model ; share_called(Term, Model) )
    ;   compound(Term),
        compound(Model),
        compound_name_arguments(Term, _, Args),
        compound_name_arguments(Model, _, ModelArgs),
        same_length(Args, ModelArgs),
        \+ is_rewritten(Term, Model)
    ->  maplist(share, Args, ModelArgs)
    ;   share_rewritten(Term, Model)
    ).

% A goal that is a variable is stored as a call of it.
share_called(Variable, Model) :-
    ( nonvar(Model), Model = call(Goal), var(Goal) -> share(Variable, Goal) ; true ).

is_rewritten(Term, Model) :-
    compound_name_arity(Term, Name, _),
    compound_name_arity(Model, ModelName, _),
    \+ sub_atom(ModelName, 0, _, _, Name).

% A comparison of library(clpfd) is stored as a conditional.
share_rewritten(Term, Model) :-
    (   inlined_constraint(Model, Constraint)
    ->  share(Term, Constraint)
    ;   true
    ).

%   '$keeping_typed_terms'(:Load)
%   Calls Load, which reads from `user_input`, and keeps each term that it reads from there.
'$keeping_typed_terms'(Load) :-
    setup_call_cleanup(
        asserta((system:term_expansion(Term, _) :- keep_typed_term(Term), fail), Hook),
        Load,
        erase(Hook)).

keep_typed_term(Term) :-
    source_location(File, Line),
    is_typed_text(File),
    prolog_load_context(variable_names, Names),
    assertz(typed_term(Line, File, Term, Names)).
