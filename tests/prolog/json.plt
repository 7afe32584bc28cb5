:- use_module(library(http/json)).
:- use_module(library(http/json_convert)).

:- json_object point(x:integer, y:integer),
               circle(centre:point/2, radius:number=1) + [type=circle],
               note(tags:list(atom), done:boolean).

:- begin_tests(json).

parses('{"b":[1,2.5,"x",true,null],"a":{}}', [], json([b=[1, 2.5, x, @(true), @(null)], a=json([])])).
parses('[12345678901234567890123,-1e3,-0]', [], [12345678901234567890123, -1000.0, 0]).
parses('"\\u00e9\\n\\/"', [], 'é\n/').
parses('["x",null]', [value_string_as(string), null(nil)], ["x", nil]).
parses('{"a":[1,],}', [], json([a=[1]])).

test(parses, [forall(parses(Text, Options, Expected)), Term == Expected]) :- atom_json_term(Text, Term, Options).
test(rejects, [forall(member(Text, ['', '[1', '{a:1}', tru, '"\\x"', '[1 2]', '[é]'])), error(syntax_error(json(_)))]) :-
    atom_json_term(Text, _, []).
test(takes_one_value, [A, B, C] == [1, [2], x]) :-
    open_string("1 [2]x", In), json_read(In, A), json_read(In, B), get_char(In, C).
test(end_of_file, Value == done) :- open_string(" \n", In), json_read_dict(In, Value, [end_of_file(done)]).
test(dicts, Dict =@= _{a:[_{b:"x"}, true], c:null}) :- atom_json_dict('{"c":null,"a":[{"b":"x"},true]}', Dict, []).
test(tags, Dict == x{b:t{}}) :- atom_json_dict('{"type":"x","b":{}}', Dict, [tag(type), default_tag(t)]).
test(duplicate_key, error(duplicate_key(a))) :- atom_json_dict('{"a":1,"a":2}', _, []).

writes(json([a=1, b-[1, 2], c(json([d="s"]))]), [], '{"a":1, "b": [1, 2 ], "c": {"d":"s"}}').
writes([json([]), [], true, @(true)], [], '[ {},  [], "true", true ]').
writes('a"\\\n\e</é', [], '"a\\"\\\\\\n\\u001b<\\/é"').
writes(json([a=1, bb=xy]), [width(20)], '{"a":1, "bb":"xy"}').
writes(json([a=1, bb=xy]), [width(19)], '{\n  "a":1,\n  "bb":"xy"\n}').
writes([[1, 2, 3]], [width(8), step(4)], '[\n    [\n\t1,\n\t2,\n\t3\n    ]\n]').
writes(f(x), [serialize_unknown(true)], '"f(x)"').

test(writes, [forall(writes(Term, Options, Expected)), Text == Expected]) :-
    with_output_to(atom(Text), json_write(current_output, Term, Options)).
test(writes_dicts, Text == "{\"type\":\"t\", \"a\":true, \"b\":\"x\"}") :-
    atom_json_dict(Text, t{b:x, a:true}, [tag(type), as(string)]).
test(unknown_term, error(type_error(json_term, f(x)))) :- atom_json_term(_, [f(x)], []).
test(is_json_term) :- is_json_term(json([a=[1, "s"]])), \+ is_json_term(f(x)).

converts(point(1, 2), json([x=1, y=2])).
converts([circle(point(1, 2), 3), a], [json([centre=json([x=1, y=2]), radius=3, type=circle]), a]).
converts(note([a], true), json([tags=[a], done= @(true)])).

test(to_json, [forall(converts(Term, Expected)), JSON == Expected]) :- user:prolog_to_json(Term, JSON).
test(from_json, [forall(converts(Expected, JSON)), Term == Expected]) :- user:json_to_prolog(JSON, Term).
test(default_and_unknown, Term == json([it=circle(point(1, 2), 1)])) :-
    user:json_to_prolog(json([it=json([type=circle, centre=json([y=2, x=1])])]), Term).
test(wrong_type, error(type_error(json_term, point(a, b)))) :- user:prolog_to_json(point(a, b), _).

:- end_tests(json).

% Where SWI-Prolog 9.0 differs.
:- begin_tests(json_own).

test(surrogate_pair, Term == '😀') :- atom_json_term('"\\ud83d\\ude00"', Term, []).
test(place, throws(error(syntax_error(json(illegal_json)), stream(_, 2, _, _)))) :- atom_json_term('[1,\n?]', _, []).
test(infinity, error(type_error(json_term, _))) :- Infinity is inf, atom_json_term(_, Infinity, []).
test(deep, Text == Expected) :-
    format(string(Expected), "~*c1~*c", [100000, 0'[, 100000, 0']]),
    atom_json_term(Expected, Term, []),
    term_string(Term, Text).

:- end_tests(json_own).
