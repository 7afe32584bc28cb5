% char_type/2 and code_type/2.

:- begin_tests(char_type).

answers(char_type(X, upper(a)), X, ['A']).
answers(char_type(X, lower('A')), X, [a]).
answers(char_type('A', upper(X)), X, [a]).
answers(char_type(a, lower(X)), X, ['A']).
answers(char_type(X, to_lower(a)), X, [a]).
answers(char_type(X, to_lower('A')), X, [a]).
answers(char_type(X, to_upper(a)), X, ['A']).
answers(char_type(X, to_upper('A')), X, ['A']).
answers(char_type(a, to_lower(X)), X, ['A']).
answers(char_type('A', to_lower(X)), X, ['A']).
answers(char_type(a, to_upper(X)), X, [a]).
answers(char_type('A', to_upper(X)), X, [a]).
answers(char_type(a, to_lower('A')), yes, [yes]).
answers(char_type(a, to_lower(a)), yes, [yes]).
answers(char_type('A', to_lower('A')), yes, [yes]).
answers(char_type('A', to_upper(a)), yes, [yes]).
answers(char_type(a, to_upper(a)), yes, [yes]).
answers(char_type('A', to_upper('A')), yes, [yes]).
answers(char_type('1', to_lower(X)), X, ['1']).
answers(char_type(X, to_upper('1')), X, ['1']).
answers(code_type(a, to_upper(X)), X, [97]).
answers(code_type(X, upper(a)), X, [65]).
answers(char_type(X, upper(97)), X, ['A']).
answers(char_type('A', upper(97)), yes, [yes]).
answers(code_type(65, upper(a)), yes, [yes]).
answers(char_type(X, digit(3)), X, ['3']).
answers(char_type(X, xdigit(11)), X, [b]).
answers(char_type(X, end_of_file), X, [end_of_file]).
answers(code_type(X, end_of_file), X, [-1]).
answers(char_type(end_of_file, end_of_file), yes, [yes]).
answers(char_type(-1, end_of_file), yes, [yes]).
answers(char_type("a", alpha), yes, [yes]).
answers(char_type(97, alpha), yes, [yes]).
answers(char_type([a], alpha), yes, [yes]).
answers(char_type(ß, lower(X)), X, [ß]).
answers(char_type(X, lower('S')), X, [s]).
answers(char_type(X, paren(Y)), X+Y, ['('+')', '['+']', '{'+'}']).
answers(char_type(X, paren(']')), X, ['[']).

test(answers, [forall(answers(Goal, Template, Expected)), true(Found =@= Expected)]) :-
    findall(Template, Goal, Found).

fails(char_type(_, upper('A'))).
fails(char_type(_, lower(a))).
fails(char_type(a, upper(_))).
fails(char_type('A', to_lower(a))).
fails(char_type(a, to_upper('A'))).
fails(char_type(_, digit(11))).
fails(char_type(_, digit(a))).
fails(char_type('1', digit(a))).
fails(char_type('1', digit('1'))).
fails(code_type(-1, alpha)).
fails(char_type(end_of_file, alpha)).
fails(char_type(1, digit)).
fails(char_type(')', paren(_))).
fails(char_type(«, paren(_))).
fails(char_type('_', alpha)).

test(fails, [forall(fails(Goal)), fail]) :-
    call(Goal).

raises(char_type(ab, alpha), type_error(character, ab)).
raises(char_type(f(x), alpha), type_error(character, f(x))).
raises(char_type(a, foo), type_error(char_type, foo)).
raises(char_type(a, foo(x)), type_error(char_type, foo(x))).
raises(char_type(a, 1), type_error(char_type, 1)).
raises(char_type(_, _), instantiation_error).
raises(char_type(-2, alpha), type_error(character, -2)).
raises(char_type(1114112, alpha), domain_error(character, 1114112)).
raises(char_type("", alpha), type_error(character, "")).
raises(char_type(_, code(97)), type_error(char_type, code(97))).
raises(char_type(a, code(_)), type_error(char_type, code(_))).
raises(char_type(a, width(_)), type_error(char_type, width(_))).
raises(char_type(a, alpha(x)), type_error(char_type, alpha(x))).
raises(char_type(_, quote(_)), type_error(char_type, quote(_))).

test(raises, [forall(raises(Goal, Expected)), true(Formal =@= Expected)]) :-
    catch(Goal, error(Formal, _), true).

test(types_of_a_digit, Weights == [decimal(7), digit(7), xdigit(7)]) :-
    findall(Type, ( char_type('7', Type), Type =.. [_, 7] ), Weights).
test(unicode, [forall(member(Char-Type, [ 'é'-lower, 'Ж'-upper('ж'), '中'-alpha, '٣'-decimal(3),
                                          '€'-punct, '\u2003'-space, '\u00a0'-graph ]))]) :-
    char_type(Char, Type).
test(other_systems_names) :-
    char_type(' ', whitespace),
    char_type('4', decimal_digit).
test(enumerates, Letters == `ABCDEFGHIJKLMNOPQRSTUVWXYZ`) :-
    findall(Code, limit(26, code_type(Code, upper)), Letters).
test(surrogate, fail) :-
    code_type(0xd800, _).
test(quotes, all(Char == ['"', '\'', '`'])) :-
    char_type(Char, quote).

:- end_tests(char_type).
