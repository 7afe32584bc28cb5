:- use_module(library(csv)).

:- begin_tests(csv).

parses(`a,b c, d \r\n1,-2.5,"3"`, [], [row(a, 'b c', ' d '), row(1, -2.5, 3)]).
parses(`"a,""b""","c\nd",\n`, [], [row('a,"b"', 'c\nd', '')]).
parses(`a,b\rc,d\r`, [], [row(a, b), row(c, d)]).
parses(``, [], []).
parses(`a,b\n\nc\r\n\r\n`, [match_arity(false)], [row(a, b), row(''), row(c), row('')]).
parses(`1;é,b`, [separator(0';), convert(false), functor(r)], [r('1', 'é,b')]).
parses(` a , 1`, [strip(true), case(up)], [row('A', 1)]).
parses(`"a,b"`, [ignore_quotes(true)], [row('"a', 'b"')]).

test(parses, [forall(parses(Codes, Options, Expected)), Rows == Expected]) :- phrase(csv(Rows, Options), Codes).
test(ragged, error(domain_error(row_arity(2), 1))) :- phrase(csv(_), `a,b\nc\n`).
test(generates, Codes == `a,"b,c","d""e",1.5,s\r\n`) :- phrase(csv([row(a, 'b,c', 'd"e', 1.5, "s")]), Codes).

test(long_fields_round_trip, Read == Rows) :-
    format(atom(Long), "a\"~*c\n", [3000, 0x20AC]),
    Rows = [row(Long, 1), row('', Long)],
    tmp_file(csv, File), csv_write_file(File, Rows, [encoding(utf8)]), csv_read_file(File, Read, [encoding(utf8)]).
test(tab_separated, Text-Rows == "a\tb\r\n1\t2\r\n"-[1-row(a, b), 2-row(1, 2)]) :-
    tmp_file_stream(File, Out, [extension(tsv)]), close(Out),
    csv_write_file(File, [row(a, b), row(1, 2)]), read_file_to_string(File, Text, []),
    findall(Line-Row, csv_read_file_row(File, Row, [line(Line)]), Rows).
test(row_by_row, [A, B, C] == [row(a, 1), row('b\nc', 2), end_of_file]) :-
    csv_options(Settings, []), open_string("a,1\n\"b\nc\",2", In),
    csv_read_row(In, A, Settings), csv_read_row(In, B, Settings), csv_read_row(In, C, Settings).

:- end_tests(csv).

% Where SWI-Prolog 9.0 differs.
:- begin_tests(csv_own).

test(unclosed_quote, throws(error(syntax_error(csv(unclosed_quote)), stream(_, 2, 0, _)))) :-
    phrase(csv(_), `a\n"b\nc`).
test(blank_lines, Rows == [row(a, b), row(c, d)]) :- phrase(csv(Rows), `a,b\n \nc,d\n\n`).
test(skip_header, Rows == [row(a, b)]) :- phrase(csv(Rows, [skip_header(#)]), `# x\n\n# y\na,b\n`).
test(a_bad_row_spares_the_file, Rows == [row(a)]) :-
    tmp_file(csv, File), csv_write_file(File, [row(a)]),
    catch(csv_write_file(File, [row(b), row(f(x))]), error(type_error(_, f(x)), _), true),
    csv_read_file(File, Rows).

:- end_tests(csv_own).
