% Reading and writing terms in the default dialect.

:- op(200, xf, !), op(200, yf, post), op(700, xfx, 'is in').

:- dynamic portray/1.

written(Goal, Text) :-
    with_output_to(atom(Text), Goal).

syntax_error_in(Text, Cause) :-
    catch(( term_to_atom(_, Text), Cause = none ), error(syntax_error(Cause), _), true).

% What each read gives, up to the end of Text.
terms_in(Text, Terms) :-
    setup_call_cleanup(open_string(Text, In), read_all(In, Terms), close(In)).

read_all(In, Terms) :-
    catch(read(In, Term), error(syntax_error(_), _), Term = bad),
    (   Term == end_of_file
    ->  Terms = []
    ;   Terms = [Term|Rest],
        read_all(In, Rest)
    ).

with_portray(Clause, Goal, Text) :-
    setup_call_cleanup(assertz(user:Clause), written(Goal, Text), retractall(user:portray(_))).

:- begin_tests(reading).

reads('- 7', -(7)).
reads('-(7)', -(7)).
reads('-7^2', ^(-7, 2)).
reads('- 7^2', -(^(7, 2))).
reads('5 -7', -(5, 7)).
reads('5- -7', -(5, -7)).
reads('+7', +(7)).
reads('p-(q)', -(p, q)).
reads('p=(q,r)', =(p, ','(q, r))).
reads('p:-(q;r)', :-(p, ;(q, r))).
reads('p= -(q,r)', =(p, -(q, r))).
reads('\\+ (p,q)', \+(','(p, q))).
reads('\\+(p,q)', \+(p, q)).
reads('p mod(q)', mod(p, q)).
reads('p-q-r', -(-(p, q), r)).
reads('p^q^r', ^(p, ^(q, r))).
reads('- - p', -(-(p))).
reads('- = +', =(-, +)).
reads('- * p', *(-, p)).
reads('\\+ -', \+(-)).
reads('- = g(p)', =(-, g(p))).
reads('\\+ mod = g(p)', \+(=(mod, g(p)))).
reads('p = dynamic', =(p, dynamic)).
reads('\'dynamic\' - 1', -(dynamic, 1)).
reads('p \'is in\' q', 'is in'(p, q)).
reads('3! + p post post', +(!(3), post(post(p)))).
reads('g(p:-q, r)', g(:-(p, q), r)).
reads('[p:-q|r]', [:-(p, q)|r]).
reads('(p|q)', '|'(p, q)).
reads('{p,q}', {}(','(p, q))).
reads('[ ]', []).
reads('g(X, Y, X, _, _)', g(A, _, A, _, _)).
reads('p /* q */ + % r\n s', +(p, s)).
reads('/* one /* two */ one */ p', p).
reads('12_345_678', 12345678).
reads('12 345 678', 12345678).
reads('12_\n  345', 12345).
reads('0xff + 0o17 + 0b101', 255 + 15 + 5).
reads('16\'ff + 36\'Z', 255 + 35).
reads('2e3 + 2.5E-1', 2000.0 + 0.25).
reads('[0\'a, 0\' , 0\'\'\', 0\'\\n, 0\'\\s, 0\'\\e, 0\'é, 0\'%]', [97, 32, 39, 10, 32, 27, 233, 37]).
reads('\'\\x41\\\\102\\\\u0043\\U00000044\'', 'ABCD').
reads('\'one \\c\n   line\'', 'one line').
reads('\'one \\\nline\'', 'one line').
reads('\'two\nlines\'', 'two\nlines').
reads('"say ""hi"""', "say \"hi\"").
reads('`hi`', [104, 105]).
reads('größe(Ünit, Ünit, 数)', 'größe'(A, A, '数')).
reads('g(→, ≤=)', g('→', '≤=')).
reads('p\u00a0+\u2003q', p + q).

rejects('p q', operator_expected).
rejects('p = q = r', operator_clash).
rejects('p = \\+ q', operator_clash).
rejects('p =', operator_balance).
rejects('g(p,)', cannot_start_term).
rejects('g(,)', quoted_punctuation).
rejects('[p|q|r]', list_rest).
rejects('X(p)', operator_expected).
rejects('\'open', end_of_file_in_quoted('\'')).
rejects('p /* open', end_of_file_in_block_comment).
rejects('\'\\q\'', undefined_char_escape(q)).
rejects('1r0', illegal_number).
rejects('1.0e999', float_overflow).
rejects('_{k:1, k:2}', duplicate_key(k)).
rejects('_{k}', colon_expected).
rejects('_{"k":1}', key_expected).

test(term, [forall(reads(Text, Expected)), true(Term =@= Expected)]) :-
    term_to_atom(Term, Text).

test(error, [forall(rejects(Text, Expected)), true(Cause == Expected)]) :-
    syntax_error_in(Text, Cause).

% SWI-Prolog says only operator_expected.
test(curly_quotes, Cause == curly_quote('“')) :-
    syntax_error_in('write(“hi”)', Cause).

test(end_token, Terms == [p, 1, '.+', q, r]) :-
    terms_in("p.% one\n1.\t.+ . q. r.", Terms).

test(goes_on_after_an_error, Terms == [bad, p, bad, q, bad]) :-
    terms_in("g(x y, 'a. b'). p. g('\\q. '). q. r", Terms).

test(takes_nothing_past_the_end, Next == '\n') :-
    open_string("p.\nq", In),
    read(In, _),
    get_char(In, Next).

test(error_place, Line == 3) :-
    open_string("\ng(p,\n  q r).", In),
    catch(read(In, _), error(syntax_error(_), stream(In, Line, _, _)), true).

% SWI-Prolog counts the anonymous variable among the singletons.
test(variables, Found =@= [g(A, B, C, A), [A, B, C], ['X'=A, '_Y'=C], ['_Y'=C]]) :-
    Found = [Term, Variables, Names, Singletons],
    term_string(Term, "g(X, _, _Y, X)",
                [variables(Variables), variable_names(Names), singletons(Singletons)]).

test(many_variables, Counts == 40-40) :-
    findall(Name, ( between(1, 2, _), between(1, 40, N), atom_concat('V', N, Name) ), Names),
    format(atom(Text), '~w', [Names]),
    atom_to_term(Text, Term, Bindings),
    term_variables(Term, Variables),
    length(Variables, Distinct),
    length(Bindings, Named),
    Counts = Distinct-Named.

test(double_quotes, Terms == [[104, 105], [h, i], hi, "hi"]) :-
    findall(Term,
            ( member(As, [codes, chars, atom, string]),
              term_string(Term, "\"hi\"", [double_quotes(As)]) ),
            Terms).

test(position_and_comments, Line-Comment == 2-"% note") :-
    open_string("% note\n  p.", In),
    read_term(In, p, [term_position(Position), comments([_-Comment])]),
    stream_position_data(line_count, Position, Line).

test(quiet_error, Term == q) :-
    open_string("p p. q.", In),
    \+ read_term(In, _, [syntax_errors(quiet)]),
    read(In, Term).

test(cycles, Term == Expected) :-
    Expected = g(Expected),
    term_string(Term, "@(S, [S = g(S)])", [cycles(true)]).

:- end_tests(reading).

:- begin_tests(writing).

% Each is what writeq/1 makes of the term that it reads as.
stays('p:-q,r;s->t').
stays('g(p+q,(p:-q),(p,q),-,[-])').
stays('1-(2-3)-4*(5+6)').
stays('- 1').
stays('- -1').
stays('1- -1').
stays('- 1^2').
stays('(- 1)^2').
stays('- -p').
stays('- (p*q)').
stays('- (-)').
stays('-[p]').
stays('- {p}').
stays('\\+ (p,q)').
stays('(-)=(+)').
stays('p is q mod r').
stays('g(x)mod y').
stays('p mod [q]').
stays('@ = @').
stays('p|q').
stays('3!+p post post').
stays('p\'is in\'q').
stays('[p,q|r]').
stays('{p,q}').
stays('g()').
stays('[\'A\',\'a b\',\'\',\',\',\'|\',;,!,[],{},\'.\',\'/*\',é,→]').
stays('\'\\t\\n\\\\\\\'"\\x1\\\\xA0\\\'').
stays('"say \\"it\'s\\""').
stays('[0.1,100000000000000.0,1.0e+15,0.0001,1.0e-5,-0.0,5.0e-324]').
stays('[1.0Inf,-1.0Inf,1.5NaN,1r3,-2r7]').
stays('[123456789012345678901234567890,-1152921504606846977,-9223372036854775808]').
stays('table{table:g(p)}').
stays('point{1:z,x: -1,y:[p]}').

writes(g('A b', "s", 'it''s'), [], 'g(A b,s,it\'s)').
writes([p+q, {r}], [ignore_ops(true)], '[+(p,q),{r}]').
writes(['$VAR'(1), '$VAR'(27), '$VAR'('Foo'), '$VAR'(x)], [numbervars(true)], '[B,B1,Foo,$VAR(x)]').
writes('$VAR'(1), [quoted(true)], '\'$VAR\'(1)').
writes(g(p, [q, r], (s, t)), [spacing(next_argument)], 'g(p, [q, r], (s, t))').
writes([1, 2, 3, 4, 5], [max_depth(3)], '[1,2|...]').
writes(g(h(i(j)), 1+2+3), [max_depth(3)], 'g(h(i(...)),... + ... + 3)').
writes(p+q, [priority(499)], '(p+q)').
writes(+, [fullstop(true)], '+ . ').
writes(p, [fullstop(true), nl(true)], 'p.\n').
writes([p], [dotlists(true)], '.(p,[])').
writes('\x1\', [quoted(true)], '\'\\u0001\'').
writes(g(X, Y, X), [variable_names(['X'=X, 'Long'=Y])], 'g(X,Long,X)').
writes('A', [quoted=true, unheard_of(1)], '\'A\'').

test(writeq, [forall(stays(Text)), true(Written == Text)]) :-
    term_to_atom(Term, Text),
    written(writeq(Term), Written).

test(write_term, [forall(writes(Term, Options, Text)), true(Written == Text)]) :-
    written(write_term(Term, Options), Written).

test(write_canonical, Text == 'g(A,_,[+(A,1)],\'$VAR\'(1),h(B),h(B))') :-
    Shared = h(_),
    written(write_canonical(g(X, _, [X+1], '$VAR'(1), Shared, Shared)), Text).

test(canonical_braces, Text == '{}(\'数\')') :-
    written(write_canonical({'数'}), Text).

test(cyclic, Text == '@(S_1-S_2,[S_1=[p|S_1],S_2=g(S_2)])') :-
    List = [p|List],
    Term = g(Term),
    written(writeq(List-Term), Text).

test(cyclic_to_a_depth, Text == 'g(g(...))') :-
    Term = g(Term),
    written(write_term(Term, [max_depth(2)]), Text).

test(print, Text == '[\'A\',g(<hidden>),B]') :-
    with_portray(( portray(secret(_)) :- write('<hidden>') ),
                 print(['A', g(secret(1)), '$VAR'(1)]), Text).

test(write_ignores_portray, Text == 'secret(1)') :-
    with_portray(( portray(secret(_)) :- write(no) ), write(secret(1)), Text).

test(bad_option, error(type_error(bool, maybe))) :-
    write_term(p, [quoted(maybe)]).

test(term_to_atom, Atom-String == 'g(\'A\',"s")'-"p+1") :-
    term_to_atom(g('A', "s"), Atom),
    term_string(p+1, String).

test(write_length, Length == 6) :-
    write_length(g('A'), Length, [quoted(true)]),
    \+ write_length(g('A'), _, [max_length(3)]).

:- end_tests(writing).

:- begin_tests(operators).

test(define_and_remove, Before-After == 'p<~>q'-'<~>(p,q)') :-
    op(700, xfx, user:(<~>)),
    written(writeq(<~>(p, q)), Before),
    op(0, xfx, user:(<~>)),
    written(writeq(<~>(p, q)), After).

test(both_definitions, set(Priority-Type == [200-fy, 500-yfx])) :-
    current_op(Priority, Type, -).

test(local_to_a_module, Term-Cause == owns(p, q)-operator_expected) :-
    op(700, xfx, elsewhere:owns),
    term_string(Term, "p owns q", [module(elsewhere)]),
    syntax_error_in('p owns q', Cause).

test(hidden_in_a_module) :-
    op(0, yfx, sparse:mod),
    \+ current_op(_, _, sparse:mod),
    current_op(400, yfx, user:mod).

test(text_of_the_empty_list, A-B == []-[]) :- term_to_atom(A, '[]'), atom_to_term('[]', B, _).

:- end_tests(operators).
