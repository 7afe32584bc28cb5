% Where a picture goes, and in which format.
% autoload: no
:- module(drawing_target, [picture_target/3, send_picture/2]).

:- use_module(library(apply)).
:- use_module(library(error)).
:- use_module(library(option)).

:- meta_predicate(send_picture(+, 0)).

%!  picture_target(+Options, -Format, -Target) is det.
%   Target is file(File) or `output`.
picture_target(Options, Format, Target) :-
    must_be(list, Options),
    maplist(must_be_option, Options),
    chosen_format(Options, Format),
    (   option(to(File), Options)
    ->  Target = file(File)
    ;   Target = output
    ).

%!  send_picture(+Target, :Write) is det.
send_picture(output, Write) :-
    call(Write).
send_picture(file(File), Write) :-
    % The picture is complete before an older file is overwritten.
    with_output_to(string(Picture), Write),
    setup_call_cleanup(open(File, write, Stream, [encoding(utf8)]),
                       write(Stream, Picture),
                       close(Stream)).

must_be_option(Option) :-
    must_be(nonvar, Option),
    (   Option = format(Format)
    ->  must_be(atom, Format),
        (   extension_format(_, Format)
        ->  true
        ;   domain_error(drawing_format, Format)
        )
    ;   Option = to(File)
    ->  must_be(atomic, File)
    ;   domain_error(drawing_option, Option)
    ).

chosen_format(Options, Format) :-
    (   option(format(Given), Options)
    ->  Format = Given
    ;   option(to(File), Options)
    ->  file_name_extension(_, Extension, File),
        downcase_atom(Extension, Lower),
        (   extension_format(Lower, Format)
        ->  true
        ;   Hint = 'end the name in .svg, .dot, .gv or .txt, or give the option format/1',
            throw(error(domain_error(picture_file, File), context(_, Hint)))
        )
    ;   Format = text
    ).

extension_format(txt, text).
extension_format(dot, dot).
extension_format(gv, dot).
extension_format(svg, svg).
