% Shows a proof as numbered steps, or hands it to library(drawing) as a graph.
% autoload: no
:- module(resolution_explain, [show_proof/2]).

:- use_module(library(apply)).
:- use_module(library(drawing)).
:- use_module(library(lists)).
:- use_module(library(option)).
:- use_module(library(logic/checks)).
:- use_module(library(logic/notation)).
:- use_module(instances).
:- use_module(presentation).

%!  show_proof(+Proof, +Options) is det.
%   The options are those of explain_proof/2.
show_proof(Proof, Options) :-
    (   option(format(Format), Options)
    ->  must_be_one_of(proof_format, [steps, text, dot, svg], Format)
    ;   option(to(_), Options)
    ->  Format = by_extension
    ;   Format = steps
    ),
    (   Format \== steps
    ->  proof_graph(Proof, Graph),
        exclude(is_names_option, Options, DrawingOptions),
        draw_graph(Graph, DrawingOptions)
    ;   option(to(File), Options)
    ->  with_output_to(string(Text), print_proof(Proof, Options)),
        setup_call_cleanup(open(File, write, Stream, [encoding(utf8)]),
                           write(Stream, Text),
                           close(Stream))
    ;   print_proof(Proof, Options)
    ).

is_names_option(variable_names(_)).

clause_text(step(N, Clause, _), Text) :-
    step_names(N, Clause, Names),
    notation_text(Names, disjunction(Clause), Text).

source_text(Source, Text) :-
    (   Source = negated_goal(_)
    ->  Text = 'negated goal'
    ;   Source =.. Words,
        maplist(word_text, Words, Texts),
        atomic_list_concat(Texts, ' ', Text)
    ).

word_text(Word, Text) :-
    format(atom(Text), '~w', [Word]).

rule_text(Rule, Text) :-
    atomic_list_concat(Words, '_', Rule),
    atomic_list_concat(Words, ' ', Text).

% Numbered steps.

print_proof(Proof, Options) :-
    Proof = proof(Steps, _),
    user_names(Options, UserNames),
    used_definitions(Proof, Definitions),
    maplist(print_definition, Definitions),
    maplist(clause_text, Steps, Texts),
    foldl(widest, Texts, 0, Width),
    length(Steps, Count),
    digit_count(Count, Digits),
    maplist(print_step(Digits, Width), Steps, Texts),
    witnesses(Proof, Witnesses),
    print_witnesses(Witnesses, UserNames).

print_definition(definition(Name, Formula)) :-
    step_names('', Name-Formula, Names),
    say(Names, '~w names ~w', [term(Name), formula(Formula)]).

digit_count(Number, Digits) :-
    number_codes(Number, Codes),
    length(Codes, Digits).

% The reasons line up, but a very long clause does not push them all to the right.
widest(Text, Width0, Width) :-
    string_length(Text, Length),
    (   Length =< 56
    ->  Width is max(Width0, Length)
    ;   Width = Width0
    ).

print_step(Digits, Width, step(N, _, Reason), Text) :-
    digit_count(N, Own),
    Indent is max(0, Digits - Own),
    string_length(Text, Length),
    Gap is max(0, Width - Length) + 3,
    format('~*c~d. ~w~*c', [Indent, 0'\s, N, Text, Gap, 0'\s]),
    print_reason(Reason).

print_reason(input(Source)) :-
    source_text(Source, Text),
    format('~w~n', [Text]).
print_reason(inference(Rule, Premises, Unifier)) :-
    rule_text(Rule, RuleText),
    maplist(arg(1), Premises, Numbers),
    (   Rule == paramodulation
    ->  format('~w from ~w into ~w', [RuleText|Numbers])
    ;   msort(Numbers, Ascending),
        atomic_list_concat(Ascending, ' and ', Parents),
        format('~w of ~w', [RuleText, Parents])
    ),
    (   Unifier == []
    ->  nl
    ;   inference_names(Premises, Unifier, Names),
        say(Names, ' with ~w', [equations(Unifier)])
    ).

print_witnesses(Witnesses, UserNames) :-
    name_variables(Witnesses, UserNames, Names),
    (   Witnesses = [Witness]
    ->  say(Names, 'Witness: ~w', [equations(Witness)])
    ;   Witnesses == []
    ->  true
    ;   say(Names, 'At least one of these is a witness:', []),
        forall(member(Witness, Witnesses), say(Names, '  ~w', [equations(Witness)]))
    ).

% The graph. The edge from a parent bears the part of the unifier that binds the
% variables of that parent.

proof_graph(proof(Steps, _), graph(Nodes, Edges)) :-
    maplist(step_node, Steps, Nodes),
    maplist(step_edges, Steps, EdgeLists),
    append(EdgeLists, Edges).

step_node(Step, node(N, Label, [style(Style), note(Note)])) :-
    Step = step(N, Clause, Reason),
    clause_text(Step, Text),
    format(string(Label), '~d. ~w', [N, Text]),
    (   Reason = input(Source)
    ->  source_text(Source, Note),
        Kind = start
    ;   Reason = inference(Rule, _, _),
        rule_text(Rule, Note),
        Kind = plain
    ),
    (   Clause == []
    ->  Style = result
    ;   Style = Kind
    ).

step_edges(step(N, _, Reason), Edges) :-
    (   Reason = inference(_, Premises, Unifier)
    ->  inference_names(Premises, Unifier, Names),
        maplist(premise_edge(N, Unifier, Names), Premises, Edges)
    ;   Edges = []
    ).

premise_edge(N, Unifier, Names, Parent-Clause, edge(Parent, N, Label)) :-
    unifier_part(Unifier, Clause, Part),
    (   Part == []
    ->  Label = ""
    ;   notation_text(Names, equations(Part), Label)
    ).
