/*  Calling grammars. Only a body that is more than one non-terminal needs the translator.
*/

:- meta_predicate((phrase(//, ?), phrase(//, ?, ?), call_dcg(//, ?, ?))).

%!  phrase(:Body, ?List) is nondet.
%   True when the grammar Body describes the whole of List.
phrase(Body, List) :-
    '$must_start_list'(List),
    call_dcg(Body, List, []).

%!  phrase(:Body, ?List, ?Rest) is nondet.
%   True when the grammar Body describes the part of List that comes before Rest.
phrase(Body, List, Rest) :-
    '$must_start_list'(List),
    '$must_start_list'(Rest),
    call_dcg(Body, List, Rest).

% Looks at the first cell alone, so that the cost does not depend on the input.
'$must_start_list'(List) :-
    (   var(List) -> true
    ;   List = [_|_] -> true
    ;   List == [] -> true
    ;   throw(error(type_error(list, List), _))
    ).

%!  call_dcg(:Body, ?State0, ?State) is nondet.
%   As phrase/3, for states that need not be lists.
call_dcg(Qualified, State0, State) :-
    strip_module(Qualified, Module, Body),
    (   callable(Body),
        \+ '$dcg_construct'(Body)
    ->  call(Module:Body, State0, State)
    ;   '$dcg_goal'(Body, State0, State, Goal),
        call(Module:Goal)
    ).

'$dcg_construct'([]).
'$dcg_construct'([_|_]).
'$dcg_construct'((_, _)).
'$dcg_construct'((_ ; _)).
'$dcg_construct'('|'(_, _)).
'$dcg_construct'((_ -> _)).
'$dcg_construct'((_ *-> _)).
'$dcg_construct'(\+ _).
'$dcg_construct'(!).
'$dcg_construct'({}).
'$dcg_construct'({_}).
