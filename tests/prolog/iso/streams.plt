:- begin_tests(iso_streams).

text_file(Text, Options, In) :-
    tmp_file(iso, File),
    open(File, write, Out), write(Out, Text), close(Out),
    open(File, read, In, Options).

binary_input(In) :- text_file(a, [type(binary)], In).
binary_output(Out) :- tmp_file(iso, File), open(File, write, Out, [type(binary)]).
closed(In) :- text_file('', [], In), close(In).

raises(open(f, write, _, [colour(red)]), domain_error(stream_option, colour(red))).
raises(open(f, write, _, [type=text]), domain_error(stream_option, type=text)).
raises(open(f, write, _, [reposition(on)]), domain_error(stream_option, reposition(on))).
raises(open(f, write, _, [eof_action(stop)]), domain_error(stream_option, eof_action(stop))).
raises(open(f, write, _, [eof_action(_)]), instantiation_error).
raises(open(f, write, _, [alias(user_input)]), permission_error(open, source_sink, alias(user_input))).
raises(open(f, append, _, [reposition(true)]), permission_error(open, source_sink, reposition(true))).
raises(open(1, read, _), domain_error(source_sink, 1)).
raises(open('.', write, _), permission_error(open, source_sink, '.')).
raises(close(user_input, [gently]), domain_error(close_option, gently)).
raises(close(user_input, [force(maybe)]), domain_error(close_option, force(maybe))).
raises(current_output(user_output), domain_error(stream, user_output)).
raises(( closed(S), current_input(S) ), domain_error(stream, _)).
raises(( closed(S), set_input(S) ), existence_error(stream, _)).
raises(stream_property(_, colour(_)), domain_error(stream_property, colour(_))).
raises(stream_property(_, input(_)), domain_error(stream_property, input(_))).
raises(( text_file(a, [reposition(false)], S), stream_property(S, position(P)), set_stream_position(S, P) ),
       permission_error(reposition, stream, _)).
raises(( text_file(a, [], S), set_stream_position(S, start) ), domain_error(stream_position, start)).
raises(get_char(ab), type_error(in_character, ab)).
raises(peek_code(a), type_error(integer, a)).
raises(get_code(0x110000), representation_error(in_character_code)).
raises(put_char(65), type_error(character, 65)).
raises(put_code(a), type_error(integer, a)).
raises(put_code(0xD800), representation_error(character_code)).
raises(( binary_input(S), peek_byte(S, 256) ), type_error(in_byte, 256)).
raises(( binary_input(S), read(S, _) ), permission_error(input, binary_stream, _)).
raises(( binary_output(S), nl(S) ), permission_error(output, binary_stream, _)).
raises(( binary_output(S), put_byte(S, 256) ), type_error(byte, 256)).
raises(( text_file(a, [encoding(octet)], S), get_byte(S, _) ), permission_error(input, text_stream, _)).

test(raises, [forall(raises(Goal, Error)), error(Error)]) :- call(Goal).

test(end_of_stream, States == [not, at, at, past]) :-
    States = [A, B, C, D],
    text_file(a, [], In),
    stream_property(In, end_of_stream(A)), get_char(In, a),
    stream_property(In, end_of_stream(B)), peek_char(In, end_of_file),
    stream_property(In, end_of_stream(C)), get_char(In, end_of_file),
    stream_property(In, end_of_stream(D)).
test(reset_reads_what_was_added, Char == b) :-
    text_file('', [eof_action(reset)], In), get_char(In, end_of_file),
    stream_property(In, file_name(File)), open(File, append, Out), put_char(Out, b), close(Out),
    get_char(In, Char).
test(a_failed_get_still_reads, Char == b) :- text_file(ab, [], In), \+ get_char(In, x), get_char(In, Char).
test(a_refused_get_reads_nothing, Char == a) :-
    text_file(ab, [], In), catch(get_char(In, 1), _, true), get_char(In, Char).
test(every_alias, all(Alias == [first, second])) :-
    text_file('', [alias(first), alias(second)], In), stream_property(In, alias(Alias)).
test(output_is_never_at_end, fail) :- at_end_of_stream(user_output).
test(closing_standard_output_does_nothing) :- close(user_output), stream_property(_, alias(user_output)).
test(closing_the_current_input, Current == Standard) :-
    current_input(Standard), text_file('', [], In), set_input(In), close(In), current_input(Current).

:- end_tests(iso_streams).
