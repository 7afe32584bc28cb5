:- begin_tests(streams).

file_of_bytes(Bytes, File) :-
    tmp_file(streams, File),
    setup_call_cleanup(open(File, write, Out, [type(binary)]), maplist(put_byte(Out), Bytes), close(Out)).
bytes_of_file(File, Bytes) :- read_file_to_codes(File, Bytes, [type(binary)]).

reading(Bytes, Options, In, Goal) :-
    file_of_bytes(Bytes, File),
    setup_call_cleanup(open(File, read, In, Options), once(Goal), close(In)).
writing(Options, Out, Goal, Bytes) :-
    tmp_file(streams, File),
    setup_call_cleanup(open(File, write, Out, Options), Goal, close(Out)),
    bytes_of_file(File, Bytes).

encoded(utf8, "aé😀", [97, 0xC3, 0xA9, 0xF0, 0x9F, 0x98, 0x80]).
encoded(iso_latin_1, "aé", [97, 0xE9]).
encoded(utf16be, "é😀", [0, 0xE9, 0xD8, 0x3D, 0xDE, 0]).
encoded(utf16le, "é😀", [0xE9, 0, 0x3D, 0xD8, 0, 0xDE]).

test(decodes, [forall(encoded(Encoding, Text, Bytes)), Read == Text]) :-
    reading(Bytes, [encoding(Encoding)], In, read_string(In, _, Read)).
test(encodes, [forall(encoded(Encoding, Text, Bytes)), Written == Bytes]) :-
    writing([encoding(Encoding)], Out, write(Out, Text), Written).
test(byte_order_mark, [forall(member(Bytes, [[0xEF, 0xBB, 0xBF, 97], [0xFF, 0xFE, 97, 0], [0xFE, 0xFF, 0, 97]])), Text == "a"]) :-
    reading(Bytes, [], In, read_string(In, _, Text)).
test(writes_byte_order_mark, Bytes == [0xEF, 0xBB, 0xBF, 97]) :-
    writing([encoding(utf8), bom(true)], Out, write(Out, a), Bytes).
test(encoding_changes_midway, A-B == é-é) :-
    reading([0xC3, 0xA9, 0xE9], [encoding(utf8)], In,
            ( get_char(In, A), set_stream(In, encoding(iso_latin_1)), get_char(In, B) )).
test(unrepresentable, error(io_error(write, _))) :- writing([encoding(ascii)], Out, write(Out, é), _).
test(escaped, Bytes == `&#233;`) :-
    writing([encoding(ascii)], Out, ( set_stream(Out, representation_errors(xml)), write(Out, é) ), Bytes).
test(keeps_returns, Text == "a\r\n") :- reading(`a\r\n`, [], In, read_string(In, _, Text)).
test(reads_dos, Text == "a\nb") :- reading(`a\r\nb`, [newline(dos)], In, read_string(In, _, Text)).
test(writes_dos, Bytes == `a\r\n`) :- writing([newline(dos)], Out, writeln(Out, a), Bytes).

test(characters_across_buffers, Read == Text) :-
    format(string(Text), "a~*c", [40000, 0x20AC]),
    tmp_file_stream(utf8, File, Out), write(Out, Text), close(Out),
    open(File, read, In, [encoding(utf8)]), peek_string(In, 30000, _), read_string(In, _, Read), close(In).

test(counts, Counts == [2, 9, 6, 7]) :-
    reading([97, 98, 10, 99, 9, 0xC3, 0xA9, 10], [encoding(utf8)], In,
            ( read_string(In, 6, _),
              maplist([Count, Value]>>call(Count, In, Value), [line_count, line_position, character_count, byte_count], Counts)
            )).
test(position_data, Line == 2) :-
    reading(`a\nb`, [], In, ( skip(In, 0'\n), stream_property(In, position(Position)) )),
    stream_position_data(line_count, Position, Line).
test(returns_to_a_position, Rest-Line == "b\nc"-2) :-
    reading([0xC3, 0xA9|`b\nc`], [encoding(utf8)], In,
            ( get_char(In, _), stream_property(In, position(Position)), read_string(In, _, _),
              set_stream_position(In, Position), read_string(In, _, Rest), line_count(In, Line) )).
test(seek, Found == [1, 3, 4, e]) :-
    Found = [A, B, C, Char],
    reading(`abcde`, [], In, ( seek(In, 1, bof, A), seek(In, 2, current, B), seek(In, -1, eof, C), get_char(In, Char) )).
test(seek_before_start, error(domain_error(position, -1))) :- reading(`a`, [], In, seek(In, -1, bof, _)).
test(truncates, Bytes == `ab`) :-
    writing([], Out, ( write(Out, abcd), seek(Out, 2, bof, _), set_end_of_stream(Out) ), Bytes).

test(modes, [forall(member(Mode-Expected, [write-`x`, append-`abx`, update-`xb`])), Bytes == Expected]) :-
    file_of_bytes(`ab`, File), open(File, Mode, Out), write(Out, x), close(Out), bytes_of_file(File, Bytes).
test(end_repeats, A-B == end_of_file-(-1)) :- reading([], [], In, ( get_char(In, A), get_code(In, B) )).
test(past_end, error(permission_error(input, past_end_of_stream, _))) :-
    reading([], [eof_action(error)], In, ( peek_char(In, _), get_char(In, _), get_char(In, _) )).
test(text_from_binary, Char == a) :- reading(`a`, [type(binary)], In, get_char(In, Char)).
test(bytes_from_text, error(permission_error(input, text_stream, _))) :-
    reading(`a`, [encoding(utf8)], In, get_byte(In, _)).

test(fields, Fields == [44-"a", 44-"b c", -1-"d", -1-""]) :-
    open_string("a, b c ,d", In),
    findall(End-Field, ( between(1, 4, _), read_string(In, ",", " ", End, Field) ), Fields).
test(peeks, [A, B, C] == ["ab", "abc", "abc"]) :-
    open_string("abc", In), peek_string(In, 2, A), peek_string(In, 9, B), read_string(In, 9, C).
test(pending, [Codes, End] == [`abc`, []]) :-
    open_string("abc", In), fill_buffer(In), read_pending_codes(In, Codes, Tail),
    fill_buffer(In), read_pending_codes(In, Tail, End).
test(copies, Text == "ab") :-
    open_string("abc", In), with_output_to(string(Text), copy_stream_data(In, current_output, 2)).
test(null_stream, Count == 5) :- open_null_stream(Out), write(Out, hello), character_count(Out, Count), close(Out).
test(tab, Text == "   ") :- with_output_to(string(Text), ( tab(2+1), tab(-1) )).

test(alias_ends_with_its_stream) :-
    reading(`a`, [alias(source)], In, ( stream_property(In, alias(source)), get_char(source, a) )),
    \+ is_stream(source).
test(closing_restores_user_output, After == Before) :-
    stream_property(Before, alias(user_output)),
    writing([], Out, ( set_stream(Out, alias(user_output)), write(user_output, a) ), `a`),
    stream_property(After, alias(user_output)).

test(edinburgh, Codes == [0'a, 0' , 0'c, -1]) :-
    tmp_file(streams, File),
    tell(File), put(0' ), put(a), telling(Out), tell(user), tell(File), telling(Out), told,
    append(File), write(' b.c'), told,
    Codes = [A, B, C, D],
    see(File), get(A), get0(B), skip(0'.), get0(C), get(D), seen.
test(seen_returns_to_the_previous_file, Chars == [a, x, b]) :-
    Chars = [A, X, B],
    file_of_bytes(`ab`, First), file_of_bytes(`x`, Second),
    see(First), get_char(A), see(Second), get_char(X), seen, get_char(B), seen.

test(endless_skip_stops, [condition(access_file('/dev/zero', exist)), throws(time_limit_exceeded)]) :-
    setup_call_cleanup(open('/dev/zero', read, In), call_with_time_limit(0.05, skip(In, a)), close(In)).
test(from_a_pipe, Line == "hi") :- open(pipe('echo hi'), read, In), read_line_to_string(In, Line), close(In).
test(full_disk_at_close, [condition(access_file('/dev/full', exist)), error(io_error(write, _))]) :-
    open('/dev/full', write, Out), write(Out, a), close(Out).
test(full_disk_forced, condition(access_file('/dev/full', exist))) :-
    open('/dev/full', write, Out), write(Out, a), close(Out, [force(true)]), \+ is_stream(Out).

raises(open(missing, read, _), existence_error(source_sink, missing)).
raises(open(f(x), read, _), type_error(text, f(x))).
raises(open(missing, peek, _), domain_error(io_mode, peek)).
raises(open(missing, read, _, [encoding(none)]), domain_error(encoding, none)).
raises(open(missing, read, _, [type(none)]), domain_error(stream_option, type(none))).
raises(open(missing, read, _, [create([fly])]), domain_error(stream_option, create([fly]))).
raises(open(missing, read, _, [locale(fr)]), domain_error(stream_option, locale(fr))).
raises(open(missing, read, _, [close_on_abort(true)]), domain_error(stream_option, close_on_abort(true))).
raises(close(1), domain_error(stream_or_alias, 1)).
raises(nl(nowhere), existence_error(stream, nowhere)).
raises(put_char(ab), type_error(character, ab)).
raises(set_input(user_output), permission_error(input, stream, user_output)).
raises(set_stream(user_output, colour(red)), domain_error(stream_attribute, colour(red))).
raises(tab(1.5), type_error(integer_expression, 1.5)).

test(raises, [forall(raises(Goal, Error)), error(Error)]) :- call(Goal).

:- end_tests(streams).
