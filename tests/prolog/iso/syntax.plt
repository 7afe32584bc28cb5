% Reading and writing terms as the standard says.

written(Goal, Text) :-
    with_output_to(atom(Text), Goal).

error_of(Goal, Formal) :-
    catch(( Goal, Formal = none ), error(Formal, _), true).

% Runs Goal once with some operators of its own.
with_operators(Goal) :-
    Operators = [fy-pre, yf-post, yfx-left, xfy-right, xf-e3, xfx-'in to'],
    setup_call_cleanup(forall(member(Type-Name, Operators), op(50, Type, Name)),
                       once(Goal),
                       forall(member(Type-Name, Operators), op(0, Type, Name))).

converted(Pairs, Text, Term) :-
    setup_call_cleanup(forall(member(From-To, Pairs), char_conversion(From, To)),
                       term_to_atom(Term, Text),
                       forall(member(From-_, Pairs), char_conversion(From, From))).

:- begin_tests(iso_reading).

reads('- 7', -7).
reads('\'-\' 7', -7).
reads('- (7)', -(7)).
reads('- 7^2', ^(-7, 2)).
reads('5 - 7', -(5, 7)).
reads('5 \'+\' 7', +(5, 7)).
reads('(<) = (>)', =(<, >)).
reads('g(+, [-|*])', g(+, '.'(-, *))).
reads('p = table', =(p, table)).
reads('g(table - 1, dynamic-p)', g(-(table, 1), -(dynamic, p))).
reads('table p/1', table(p/1)).
reads('{ }(p)', {p}).
reads('[](p)', '[]'(p)).
reads('/* one /* still one */ p', p).
reads('"hi"', [104, 105]).
reads('0\'\'\'', 39).
reads('0\' ', 32).
reads('0o7mod 4', mod(7, 4)).
reads('16\'rem\'3', rem(16, 3)).
reads('0\'\\\n*\'2', *(0, 2)).
reads('2e3', e3(2)).
reads('2.0e3', 2000.0).
reads('pre p post', pre(post(p))).
reads('p right q left r', right(p, left(q, r))).
reads('\'\\101\\\\x42\\\'', 'AB').

rejects('g(p :- q)').
rejects('[p, q ; r]').
rejects('< = >').
rejects('p = mod').
rejects('- - ').
rejects('(p | q)').
rejects('g()').
rejects('_{k:1}').
rejects('X.key').
rejects('1_000').
rejects('1 000').
rejects('1e9').
rejects('1r3').
rejects('1.0Inf').
rejects('16\'ff').
rejects('0\'\'').
rejects('`hi`').
rejects('\'two\nlines\'').
rejects('\'a\ttab\'').
rejects('\'\\e\'').
rejects('\'\\s\'').
rejects('\'\\u0041\'').
rejects('\'\\x41\'').
rejects('\'\\x110000\\\'').
rejects('p e3 e3').

test(term, [forall(reads(Text, Expected)), true(Term == Expected)]) :-
    with_operators(term_to_atom(Term, Text)).

test(error, [forall(rejects(Text)), error(syntax_error(_))]) :-
    with_operators(term_to_atom(_, Text)).

test(conversion, Term == g(p, '&', 38, [38])) :-
    converted([(&)-(','), 'Ｐ'-p], 'g(Ｐ&\'&\'&0\'&&"&")', Term).

test(conversion_to_a_quote, Term == 'p q''s') :-
    converted(['’'-''''], '’p q’’s’', Term).

test(a_converted_quote_protects_nothing, Term == g(p, 'Ｐ')) :-
    converted(['’'-'''', 'Ｐ'-p], 'g(’Ｐ’, \'Ｐ\')', Term).

test(extra_operators_read_back, [forall(member(Term, [table(-1), table(-p), table-1])), Read == Term]) :-
    written(writeq(Term), Text),
    term_to_atom(Read, Text).

test(current_conversion, all(To == [p])) :-
    current_char_conversion(p, To).

:- end_tests(iso_reading).

:- begin_tests(iso_writing).

writes(-(7), '- (7)').
writes(-(-7), '- -7').
writes(-(p), '-p').
writes(-(^(p, 2)), '- (p^2)').
writes(-({p}), '-{p}').
writes(=(<, >), '(<)=(>)').
writes(=(@, p), '@ =p').
writes(post(pre(p)), '(pre p)post').
writes(pre(post(p)), 'pre p post').
writes(left(right(p, q), r), '(p right q)left r').
writes('in to'(0, 'A'), '0 \'in to\' \'A\'').
writes(e3(2.0), '2.0 e3').
writes('|'(p, q), '\'|\'(p,q)').
writes(['$VAR'(27), '$VAR'('B'), '$VAR'(-3)], '[B1,\'$VAR\'(\'B\'),\'$VAR\'(-3)]').
writes('$VAR'(2600000000000000000001), 'B100000000000000000000').
writes('it''s\33\', '\'it\'\'s\\33\\\'').
writes([1.0e100, 1.0e-7], '[1.0e100,1.0e-7]').

test(writeq, [forall(writes(Term, Text)), true(Written == Text)]) :-
    with_operators(written(writeq(Term), Written)).

test(write_canonical, Text == '\'.\'({}(+(p,1)),[])') :-
    written(write_canonical([{p+1}]), Text).

:- end_tests(iso_writing).

:- begin_tests(iso_syntax_errors).

raises(op(_, xfx, p), instantiation_error).
raises(op(1, xfx, [p, _]), instantiation_error).
raises(op(high, xfx, p), type_error(integer, high)).
raises(op(1201, xfx, p), domain_error(operator_priority, 1201)).
raises(op(1, xxx, p), domain_error(operator_specifier, xxx)).
raises(op(1, xfx, g(p)), type_error(list, g(p))).
raises(op(1, xfx, [p, 1]), type_error(atom, 1)).
raises(op(1, xfx, [p, ',']), permission_error(modify, operator, ',')).
raises(op(1000, xfy, '|'), permission_error(create, operator, '|')).
raises(op(1100, fy, '|'), permission_error(create, operator, '|')).
raises(op(1, fy, {}), permission_error(create, operator, {})).
raises(op(1, fy, []), permission_error(create, operator, [])).
raises(op(1, fy, [[]]), permission_error(create, operator, [])).
raises(op(1, xf, mod), permission_error(create, operator, mod)).
raises(current_op(high, _, _), domain_error(operator_priority, high)).
raises(current_op(_, xxx, _), domain_error(operator_specifier, xxx)).
raises(current_op(_, _, 1), type_error(atom, 1)).
raises(char_conversion(_, p), instantiation_error).
raises(char_conversion(pq, p), representation_error(character)).
raises(current_char_conversion(1, _), type_error(character, 1)).
raises(write_term(p, [quoted(_)]), instantiation_error).
raises(write_term(p, [quoted(on)]), domain_error(write_option, quoted(on))).
raises(write_term(p, [unheard_of(1)]), domain_error(write_option, unheard_of(1))).
raises(write_term(p, [variable_names([p])]), domain_error(write_option, variable_names([p]))).
raises(read_term(_, [unheard_of(1)]), domain_error(read_option, unheard_of(1))).
raises(read_term(_, p), type_error(list, p)).
raises(read(user_output, _), permission_error(input, stream, user_output)).

test(error, [forall(raises(Goal, Expected)), true(Formal == Expected)]) :-
    error_of(Goal, Formal).

test(a_refused_list_defines_nothing, fail) :-
    error_of(op(1, xfx, [fresh, ',']), _),
    current_op(_, _, fresh).

:- end_tests(iso_syntax_errors).
