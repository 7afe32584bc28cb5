/*  In SWI-Prolog, loading this library speeds up maplist/2 and its kin by expanding them at
    compile time. Here they need no expansion, and only the lambdas passed to them are compiled.
*/
% autoload: no
:- module(apply_macros, [expand_phrase/2]).

:- use_module(yall/compile).

%!  expand_phrase(+PhraseCall, -Goal) is semidet.
%   Goal does what PhraseCall, a goal for phrase/2,3 or call_dcg/3, does, without them. Fails
%   unless the grammar body is a single non-terminal or list of terminals.
expand_phrase(phrase(Body, List), Goal) :- body_goal(Body, List, [], Goal).
expand_phrase(phrase(Body, List, Rest), Goal) :- body_goal(Body, List, Rest, Goal).
expand_phrase(call_dcg(Body, List, Rest), Goal) :- body_goal(Body, List, Rest, Goal).

body_goal(Qualified, List, Rest, Goal) :-
    strip_module(Qualified, _, Body),
    (   is_list(Body)
    ->  append(Body, Rest, Whole),
        Goal = (List = Whole)
    ;   callable(Body),
        \+ is_control_goal(Body),
        \+ memberchk(Body, [!, {_}, [_|_]]),
        extend_goal(Qualified, [List, Rest], Goal)
    ).
