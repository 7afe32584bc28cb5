/*  The directives that say which text is read: include/1, encoding/1 and conditional compilation.

    A branch that is not taken is skipped here, so the loader's loop knows nothing of conditions.
*/
:- module('$directives', ['$run_text_directive'/1]).

'$run_text_directive'(module(Name, _)) :-
    throw(error(late_module_declaration(Name), _)).
'$run_text_directive'(module(Name, Exports, _Dialects)) :-
    '$directive'(module(Name, Exports)).
'$run_text_directive'(encoding(Encoding)) :-
    '$source'(_, _, In, _, _),
    set_stream(In, encoding(Encoding)).
'$run_text_directive'(include(Spec)) :-
    include(Spec).
'$run_text_directive'(if(Condition)) :-
    '$source'(_, File, _, Line, Column),
    try_branch(Condition, place(File, Line, Column)).
'$run_text_directive'(elif(_)) :-
    leave_branch(elif).
'$run_text_directive'(else) :-
    leave_branch(else).
'$run_text_directive'(endif) :-
    close_branch(endif, _, _).

include(Spec) :-
    (   var(Spec)
    ->  throw(error(instantiation_error, _))
    ;   '$find_source'(Spec, File)
    ->  true
    ;   throw(error(existence_error(source_sink, Spec), _))
    ),
    (   '$is_being_read'(File)
    ->  throw(error(permission_error(include, source_sink, Spec),
                    context(_, 'it includes itself')))
    ;   '$source'(Source, _, _, _, _),
        '$source_time'(File, Time),
        ( '$included'(Source, File, _) -> true ; assertz(system:'$included'(Source, File, Time)) ),
        setup_call_cleanup(
            ( '$open_program'(File, In, Guess), '$push_include'(File, In) ),
            '$load_terms'(In, Guess),
            ( '$pop_source', close(In, [force(true)]) ))
    ).

% Place is that of the `:- if`.
try_branch(Condition, Place) :-
    (   holds(Condition)
    ->  open_branch(then, Place)
    ;   skip_branch(0, End),
        after_skipped(End, Place)
    ).

holds(Condition) :-
    '$current_source_module'(Module),
    catch(( expand_goal(Condition, Goal),
            ( '$is_checking' -> '$check_condition'(Module:Goal) ; Module:Goal )
          ),
          error(Formal, Context),
          ( print_message(error, error(Formal, Context)), fail )).

after_skipped(elif(Condition), Place) :-
    try_branch(Condition, Place).
after_skipped(else, Place) :-
    open_branch(else, Place).
after_skipped(endif, _).
after_skipped(end_of_file, Place) :-
    open_branch(else, Place).

open_branch(State, Place) :-
    '$source'(Source, _, _, _, _),
    asserta(system:'$open_branch'(Source, State, Place)).

close_branch(Directive, State, Place) :-
    '$source'(Source, _, _, _, _),
    (   retract(system:'$open_branch'(Source, State, Place))
    ->  true
    ;   throw(error(conditional_compilation_error(no_if, Directive), _))
    ).

% A branch has been taken, so all up to the `:- endif` is skipped.
leave_branch(Directive) :-
    close_branch(Directive, State, Place),
    (   State == else
    ->  print_message(error, error(conditional_compilation_error(after_else, Directive), _))
    ;   true
    ),
    repeat,
    skip_branch(0, End),
    memberchk(End, [endif, end_of_file]),
    !,
    after_skipped(End, Place).

% Reads up to the directive that ends this branch. Text for another system need not parse.
skip_branch(Depth, End) :-
    repeat,
    catch('$read_source_term'(Term), error(syntax_error(_), _), fail),
    nonvar(Term),
    boundary(Term, Boundary),
    !,
    (   Boundary = if(_)
    ->  Deeper is Depth + 1,
        skip_branch(Deeper, End)
    ;   ( Depth =:= 0 ; Boundary == end_of_file )
    ->  End = Boundary
    ;   Boundary == endif
    ->  Shallower is Depth - 1,
        skip_branch(Shallower, End)
    ;   skip_branch(Depth, End)
    ).

boundary(end_of_file, end_of_file).
boundary((:- Directive), Directive) :-
    nonvar(Directive),
    memberchk(Directive, [if(_), elif(_), else, endif]).
