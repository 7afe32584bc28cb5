% Turns the terse notes of the search into a proof about the user's own clauses,
% by applying the same rules at the same places.
%
% A derived clause is node(N, Shown, Literals): step N of the proof shows the
% clause Shown, and Literals is the same as the search saw it, with signs. Only an
% input clause can show a repeated literal that the search has merged.
% autoload: no
:- module(resolution_replay, [replay/3]).

:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(lists)).
:- use_module(library(logic/terms)).
:- use_module(condense).
:- use_module(rules).
:- use_module(signature).

%!  replay(+Inputs, +Derivation, -Steps) is det.
%   Inputs is a list of Source-Clause, and Derivation comes from continue_search/3. Steps
%   starts with the input clauses that are used, in their order.
replay(Inputs, Derivation, Steps) :-
    findall(N, ( member(_-History, Derivation), last(History, input(N)) ), Found),
    sort(Found, Used),
    Table =.. [inputs|Inputs],
    empty_assoc(Empty),
    phrase(( input_steps(Used, Table, Empty-0, State),
             derived_steps(Derivation, State)
           ),
           Steps).

input_steps([], _, State, State) --> [].
input_steps([Input|Inputs], Table, Nodes0-Last, State) -->
    { arg(Input, Table, Original),
      copy_term(Original, Source-Clause),
      maplist(signed_literal, Clause, Literals),
      N is Last + 1,
      put_assoc(input(Input), Nodes0, node(N, Clause, Literals), Nodes)
    },
    [step(N, Clause, input(Source))],
    input_steps(Inputs, Table, Nodes-N, State).

derived_steps([], _) --> [].
derived_steps([Id-History|Derivation], Nodes0-Last0) -->
    { reverse(History, Events) },
    events(Events, Nodes0, none, Node, Last0, Last),
    { put_assoc(Id, Nodes0, Node, Nodes) },
    derived_steps(Derivation, Nodes-Last).

events([], _, Node, Node, Last, Last) --> [].
events([Event|Events0], Nodes, Node0, Node, Last0, Last) -->
    (   { without_a_step(Event, Nodes, Node0, Node1) }
    ->  { N = Last0,
          Events = Events0
        }
    ;   { N is Last0 + 1,
          inference(Event, Nodes, Node0, Rule, Parents),
          derive(Rule, Parents, Conclusion, Inference),
          merges(Events0, Events, Conclusion, Literals),
          maplist(signed_literal, Shown, Literals),
          Node1 = node(N, Shown, Literals)
        },
        [step(N, Shown, Inference)]
    ),
    events(Events, Nodes, Node1, Node, N, Last).

% Merging repeated literals is part of the step that made them.
merges(Events0, Events, Literals0, Literals) :-
    (   Events0 = [merge(J)|Events1]
    ->  literal_at(J, Literals0, _, Literals1),
        merges(Events1, Events, Literals1, Literals)
    ;   Events = Events0,
        Literals = Literals0
    ).

without_a_step(input(Input), Nodes, _, Node) :-
    get_assoc(input(Input), Nodes, Node).
without_a_step(kept(Id), Nodes, _, Node) :-
    get_assoc(Id, Nodes, Node).
without_a_step(merge(J), _, node(N, Shown, Literals), node(N, Shown, Fewer)) :-
    literal_at(J, Literals, _, Fewer).

inference(unary(Rule, Id), Nodes, _, Rule, [Parent]) :-
    get_assoc(Id, Nodes, Parent).
inference(binary(Rule, Id1, Id2), Nodes, _, Rule, [Parent1, Parent2]) :-
    get_assoc(Id1, Nodes, Parent1),
    get_assoc(Id2, Nodes, Parent2).
inference(reflect(J), _, Node, reflect(J), [Node]).
inference(condense(Moves), _, Node, condense(Moves), [Node]).
inference(cut(J, Id), Nodes, Node, cut(J), [Cutter, Node]) :-
    get_assoc(Id, Nodes, Cutter).
inference(rewrite(J, Reversed, Id, Side), Nodes, Node, paramodulate(1, Side, J, Path),
          [Equation, Node]) :-
    get_assoc(Id, Nodes, Equation),
    reverse(Reversed, Path).

% The premises are copies of the parents, and so renamed apart. The rule binds a
% second copy, and comparing the two gives the unifier.
derive(Rule, Parents, Conclusion, inference(Name, Premises, Unifier)) :-
    maplist(copy_term, Parents, Copies),
    maplist(node_premise, Copies, Premises, Clauses),
    term_variables(Clauses, Vars),
    copy_term(Vars-Clauses, Images-Instances),
    once(conclude(Rule, Instances, Conclusion)),
    read_unifier(Vars, Images, Unifier),
    rule_name(Rule, Name).

node_premise(node(N, Shown, Literals), N-Shown, Literals).

conclude(Rule, [Premise], Conclusion) :-
    unary_rule(Rule, Premise, Conclusion).
conclude(Rule, [Premise1, Premise2], Conclusion) :-
    binary_rule(Rule, Premise1, Premise2, Conclusion).
conclude(condense(Moves), [Premise], Conclusion) :-
    maplist(move_literal(Premise), Moves),
    unmoved(Premise, Moves, Conclusion).
conclude(cut(J), [Cutter, Premise], Conclusion) :-
    literal_at(J, Premise, lit(Sign, Atom), Conclusion),
    opposite(Sign, Opposite),
    term_variables(Conclusion, Vars),
    select(lit(Opposite, Pivot), Cutter, Others),
    same_atom(Pivot, Turned),
    unify_with_occurs_check(Turned, Atom),
    all_among(Others, Conclusion, Vars).

move_literal(Clause, J-I) :-
    unary_rule(factor(I, J), Clause, _).

% The literals match ones of Clause, whose variables Vars stay apart and unbound.
all_among(Literals, Clause, Vars) :-
    term_variables(Vars, Still),
    Still == Vars,
    (   Literals = [lit(Sign, Atom)|Rest]
    ->  same_atom(Atom, Same),
        member(lit(Sign, Found), Clause),
        unify_with_occurs_check(Same, Found),
        all_among(Rest, Clause, Vars)
    ;   true
    ).

rule_name(resolve(_, _), resolution).
rule_name(cut(_), resolution).
rule_name(factor(_, _), factoring).
rule_name(condense(_), factoring).
rule_name(paramodulate(_, _, _, _), paramodulation).
rule_name(reflect(_), equality_resolution).
rule_name(equality_factor(_, _, _, _), equality_factoring).
