% Turns a proof into a tree of words.
% autoload: no
:- module(explain_proof, [proof_tree/5]).

:- use_module(library(apply)).
:- use_module(library(lists)).
:- use_module(clauses).
:- use_module(fit).
:- use_module(goals).
:- use_module(options).
:- use_module(pen).
:- use_module(proving).
:- use_module(tables).

%!  proof_tree(+Goal, +Proof, +Pen, +Settings, -Tree) is det.
proof_tree(Goal, Proof, Pen, Settings, Tree) :-
    (   Proof = [Only]
    ->  Root = Only
    ;   Root = step(Goal, inside(Proof))
    ),
    setting(max_depth, Settings, MaxDepth),
    setting(max_nodes, Settings, MaxNodes),
    setting(max_inferences, Settings, Limit),
    Share is Limit // 4,
    with_tables(Share, Tables,
                fitted(premises(Tables), node(Root, _), MaxDepth, MaxNodes, Shown)),
    tree(Shown, Tree, Pen-[], _).

% A node is node(Step, Reason). Opening it finds the Reason, which for a table takes a search.
premises(Tables, node(step(Goal, How), Reason), Nodes) :-
    (   How = table(Call, Answer),
        table_proof(Tables, Call, Answer, Found)
    ->  ignore(Answer = _:Goal),
        Reason = tabled(Found),
        substeps(Found, All)
    ;   Reason = How,
        Found = How,
        substeps(How, All)
    ),
    (   Found = clause(Reference, _, _),
        is_grammar_rule(Reference)
    ->  exclude(is_unification, All, Steps)
    ;   Steps = All
    ),
    maplist(step_node, Steps, Nodes).

% In a grammar rule these read the terminals, which its two lists show well enough.
is_unification(step(_ = _, _)).

step_node(Step, node(Step, _)).

% The state is the pen, and the clauses whose text has been given.
tree(shown(node(step(Goal, _), Reason), Children, Cut), tree(Label, Attributes, Trees),
     Pen0-Quoted0, State) :-
    goal_text(Goal, Label, Pen0, Pen1),
    phrase(( reason(Reason, Pen1-Quoted0, State1), left_out(Cut, Children) ), Attributes),
    foldl(tree, Children, Trees, State1, State).

reason(How, State0, State) -->
    (   { How = tabled(Found) }
    ->  reason(Found, State0, State),
        [note(tabled)]
    ;   { How = clause(Reference, Names, _) }
    ->  { State0 = Pen0-Quoted0,
          State = Pen-Quoted,
          add_free_names(Names, Pen0, Pen),
          clause_place(Reference, Place)
        },
        [note(Place)],
        quotation(Reference, Quoted0, Quoted)
    ;   { State0 = Pen-_,
          State = State0
        },
        remark(How, Pen)
    ).

quotation(Reference, Quoted0, Quoted) -->
    (   { \+ memberchk(Reference, Quoted0),
          \+ is_plain_fact(Reference),
          clause_text(Reference, Text)
        }
    ->  { Quoted = [Reference|Quoted0] },
        [detail(Text)]
    ;   { Quoted = Quoted0 }
    ).

remark(leaf(Origin), _) -->
    { origin_text(Origin, Text) },
    [note(Text)].
remark(unexplored, _) -->
    [note('not followed further'), style(unfinished)].
remark(cut, _) -->
    [note(cut)].
remark(else, _) -->
    [note('the condition fails, so the else branch runs')].
remark(negation, _) -->
    [note('the negated goal fails')].
remark(inside(_), _) -->
    [].
remark(caught(Ball, _), Pen) -->
    { term_text(Ball, BallText, Pen, _),
      text('caught ~w', [BallText], Text)
    },
    [note(Text)].
remark(solutions(Record), _) -->
    (   { nonvar(Record) }
    ->  { solutions_text(Record, Text) },
        [note(Text)]
    ;   remark(unexplored, _)
    ).
remark(table(_, _), _) -->
    [note('an answer from its table')].
remark(repeated, _) -->
    [note('proved elsewhere in this tree')].

solutions_text(samples(Count, Kept), Text) :-
    length(Kept, Shown),
    (   Count =:= 1
    ->  Text = '1 solution'
    ;   Count =:= Shown
    ->  text('~D solutions', [Count], Text)
    ;   text('~D solutions, of which the first ~d follow', [Count, Shown], Text)
    ).

left_out(whole, _) -->
    [].
left_out(left_out(Count, Limit), Shown) -->
    { (   Shown == []
      ->  text('its steps are left out (~w)', [Limit], Text)
      ;   text('~D more of its steps are left out (~w)', [Count, Limit], Text)
      )
    },
    [note(Text), style(unfinished)].
