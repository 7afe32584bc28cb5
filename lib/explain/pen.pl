% Writes terms and goals in the variable names of the query and the source.
%
% A pen is pen(Depth, Names, Taken). Names lists Name = Variable, oldest first, so that
% of two aliased variables the query's name wins. Taken counts the uses of each name.
% Writing threads the pen, as it names the variables that have no name yet.
% autoload: no
:- module(explain_pen,
          [ new_pen/4, brief_pen/2, add_names/3, add_free_names/3, new_bindings/3,
            term_text/4, goal_text/4, goals_text/4, bindings_text/4, constraints_text/4,
            source_text/3, text/3
          ]).

:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(system/shared/written), [as_written/5]).
:- use_module(library(system/shared/showing), [anonymous/2, letter/2, name_of/3]).
:- use_module(abridge).

%!  new_pen(+Depth, +Names, +Goal, -Pen) is det.
new_pen(Depth, Names, Goal, Pen) :-
    empty_assoc(Taken),
    add_names(Names, pen(Depth, [], Taken), Named),
    goal_text(Goal, _, Named, Pen).

%!  brief_pen(+Pen, -Brief) is det.
%   Brief writes half as much, for a term that is shown elsewhere too.
brief_pen(pen(Depth, Names, Taken), pen(Half, Names, Taken)) :-
    Half is (Depth + 1) // 2.

%!  add_names(+Names, +Pen0, -Pen) is det.
%   Adds the variables of a clause. A name that another variable has had gets a number: X_2.
%   One that the head has bound already is seen only once, and so keeps its name if it can.
add_names(Names, Pen0, Pen) :-
    foldl(add_name, Names, Pen0, Pen).

add_name(Base = Value, pen(Depth, Old, Taken0), pen(Depth, All, Taken)) :-
    (   var(Value),
        name_of(Value, Old, Known),
        Known == Base
    ->  All = Old,
        Taken = Taken0
    ;   ( nonvar(Value) ; name_of(Value, Old, _) ),
        \+ memberchk(Base = _, Old)
    ->  append(Old, [Base = Value], All),
        Taken = Taken0
    ;   unused_name(Base, Taken0, Name, Taken),
        append(Old, [Name = Value], All)
    ).

unused_name(Base, Taken0, Name, Taken) :-
    (   get_assoc(Base, Taken0, Last)
    ->  Number is Last + 1,
        put_assoc(Base, Taken0, Number, Taken1),
        atomic_list_concat([Base, '_', Number], Numbered),
        unused_name(Numbered, Taken1, Name, Taken)
    ;   Name = Base,
        put_assoc(Base, Taken0, 1, Taken)
    ).

%!  add_free_names(+Names, +Pen0, -Pen) is det.
%   As add_names/3, for those that are still unbound and have no name.
add_free_names(Names, Pen0, Pen) :-
    Pen0 = pen(_, Known, _),
    settled(Names, Known, Free, _),
    add_names(Free, Pen0, Pen).

%!  new_bindings(-Bindings, +Pen0, -Pen) is det.
%   Bindings holds Name = Value for the variables that have been bound, or aliased to
%   older ones. Pen forgets them.
new_bindings(Bindings, pen(Depth, Names, Taken), pen(Depth, Free, Taken)) :-
    settled(Names, [], Free, Bindings).

settled([], _, [], []).
settled([Name = Value|Names], Older, Free, Bound) :-
    (   var(Value),
        \+ name_of(Value, Older, _)
    ->  Free = [Name = Value|MoreFree],
        settled(Names, [Name = Value|Older], MoreFree, Bound)
    ;   Bound = [Name = Value|MoreBound],
        settled(Names, Older, Free, MoreBound)
    ).

name_variable(Variable, Name = Variable, Pen0, Pen) :-
    Pen0 = pen(_, Names, Taken),
    (   name_of(Variable, Names, Name)
    ->  Pen = Pen0
    ;   between(0, inf, Number),
        letter(Number, Letter),
        atom_concat('_', Letter, Name),
        \+ get_assoc(Name, Taken, _)
    ->  add_name(Name = Variable, Pen0, Pen)
    ).

%!  text(+Format, +Arguments, -Text) is det.
text(Format, Arguments, Text) :-
    format(string(Text), Format, Arguments).

%!  term_text(+Term, -Text, +Pen0, -Pen) is det.
term_text(Term, Text) -->
    written(699, Term, Plain),
    {   atom(Term),
        current_op(_, _, user:Term)
    ->  text('(~w)', [Plain], Text)
    ;   Text = Plain
    }.

written(Priority, Term, Text, Pen0, Pen) :-
    Pen0 = pen(Depth, _, _),
    abridged(Depth, Term, Stored),
    uncompiled(Stored, Short),
    term_variables(Short, Variables),
    foldl(name_variable, Variables, Names, Pen0, Pen),
    Options = [quoted(true), priority(Priority), variable_names(Names), spacing(next_argument)],
    text('~W', [Short, Options], Text).

% Puts back the lambdas and constraints that were compiled when they were loaded.
uncompiled(Stored, Written) :-
    (   ( current_module(yall) ; current_module(clpfd) )
    ->  as_written(term(Stored), user, user, term(Written), _)
    ;   Written = Stored
    ).

%!  goal_text(+Goal, -Text, +Pen0, -Pen) is det.
goal_text(Goal, Text) -->
    body_text(Goal, 1000, 12, Text).

%!  goals_text(+Goals, -Text, +Pen0, -Pen) is det.
goals_text(Goals, Text) -->
    foldl(goal_text, Goals, Texts),
    { atomic_list_concat(Texts, ', ', Text) }.

% Control constructs and comparisons get spaces, as in a well laid out source.
body_text(Body, Priority, Room, Text) -->
    { Less is Room - 1 },
    (   { var(Body) }
    ->  written(999, Body, Text)
    ;   { Room =:= 0 ; Room =:= 1, connective(Body, _, _, _, _) }
    ->  { Text = "..." }
    ;   { disguise(Body, Shown) }
    ->  body_text(Shown, Priority, Less, Text)
    ;   { connective(Body, Left, Right, Own, Format) }
    ->  { Tighter is Own - 1 },
        body_text(Left, Tighter, Less, LeftText),
        body_text(Right, Own, Less, RightText),
        { text(Format, [LeftText, RightText], Plain),
          bracketed(Own, Priority, Plain, Text)
        }
    ;   { Body = (\+ Negated) }
    ->  body_text(Negated, 900, Less, Inner),
        { text('\\+ ~w', [Inner], Text) }
    ;   { compound(Body),
          compound_name_arity(Body, Name, 2),
          current_op(700, xfx, user:Name)
        }
    ->  { Body =.. [_|Sides] },
        foldl(term_text, Sides, [LeftText, RightText]),
        { text('~w ~q ~w', [LeftText, Name, RightText], Text) }
    ;   written(999, Body, Text)
    ).

disguise('$expanded'(Written, _), Written).
disguise('$neck', !).
disguise('$call_det'(Goal, _, _), Goal).
disguise(Module:Goal, Goal) :- Module == user.

connective((A, B), A, B, 1000, '~w, ~w').
connective((A -> B), A, B, 1050, '~w -> ~w').
connective((A *-> B), A, B, 1050, '~w *-> ~w').
connective((A ; B), A, B, 1100, '~w ; ~w').
connective((A :- B), A, B, 1200, '~w :- ~w').
connective((A --> B), A, B, 1200, '~w --> ~w').
connective('=>'(A, B), A, B, 1200, '~w => ~w').

bracketed(Own, Priority, Plain, Text) :-
    (   Own > Priority
    ->  text('(~w)', [Plain], Text)
    ;   Text = Plain
    ).

%!  bindings_text(+Bindings, -Text, +Pen0, -Pen) is det.
bindings_text(Bindings, Text) -->
    foldl(binding_text, Bindings, Texts),
    { atomic_list_concat(Texts, ', ', Text) }.

binding_text(Name = Value, Text) -->
    term_text(Value, ValueText),
    { text('~w = ~w', [Name, ValueText], Text) }.

%!  constraints_text(+Term, -Text, +Pen0, -Pen) is semidet.
%   Text gives the first goals that wait on the variables of Term. Fails if there are none.
constraints_text(Term, Text) -->
    { term_variables(Term, Variables),
      include(attvar, Variables, [First|Others]),
      copy_term([First|Others], Copies, Qualified),
      Copies = [First|Others],
      '$unqualified_goals'(Qualified, All),
      (   All = [A, B, C, D, _|_]
      ->  Goals = [A, B, C, D, '...']
      ;   All = [_|_],
          Goals = All
      )
    },
    goals_text(Goals, Text).

%!  source_text(+Clause, +Names, -Text) is det.
%   Text is Clause on one line, with `_` for the variables that have no name.
source_text(Clause, Names, Text) :-
    term_variables(Clause, Variables),
    maplist(anonymous, Variables, Anonymous),
    append(Names, Anonymous, All),
    empty_assoc(Taken),
    body_text(Clause, 1200, 100, Line, pen(12, All, Taken), _),
    (   sub_string(Line, 0, 240, Left, Front),
        Left > 0
    ->  text('~w ...', [Front], Text)
    ;   text('~w.', [Line], Text)
    ).
