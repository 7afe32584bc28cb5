:- module('$portray', ['$write_portrayed'/4]).

/** <module> The portray hook of print/1 and write_term/2

The writer cannot call Prolog. So the hook is tried first, on each subterm from the outside in, and
a subterm that it accepts is replaced by the text that it wrote.
*/

%   '$write_portrayed'(+Stream, +Term, +Options, +Hook) is det.
%   Hook is a closure on a subterm, or '$portray_goal'(Goal) for one that also takes the options.
'$write_portrayed'(Stream, Term, Options, Hook0) :-
    plain_options(Options, Plain),
    (   Hook0 = '$portray_goal'(Goal)
    ->  Hook = with_options(Goal, Options)
    ;   Hook = Hook0
    ),
    (   acyclic_term(Term)
    ->  portrayed(Term, Hook, Shown)
    ;   Shown = Term
    ),
    write_term(Stream, Shown, ['$verbatim'('$portrayed'), numbervars(true)|Plain]).

with_options(Goal, Options, Term) :-
    call(Goal, Term, Options).

plain_options([], []).
plain_options([Option|Options], Plain) :-
    (   ( Option = (Name = _) -> true ; functor(Option, Name, _) ),
        memberchk(Name, [portray, portrayed, portray_goal])
    ->  Plain = Rest
    ;   Plain = [Option|Rest]
    ),
    plain_options(Options, Rest).

portrayed(Term, Hook, Shown) :-
    (   var(Term)
    ->  Shown = Term
    ;   hook_text(Hook, Term, Text)
    ->  Shown = '$portrayed'(Text)
    ;   Term = [_|_]
    ->  portrayed_elements(Term, Hook, Shown)
    ;   compound(Term),
        Term \= '$VAR'(_)
    ->  compound_name_arguments(Term, Name, Arguments),
        portrayed_arguments(Name, Arguments, Hook, ShownArguments),
        compound_name_arguments(Shown, Name, ShownArguments)
    ;   Shown = Term
    ).

% The hook's bindings are undone.
hook_text(Hook, Term, Text) :-
    findall(Written, with_output_to(string(Written), call(Hook, Term)), [Text]).

portrayed_arguments(Name, Arguments, Hook, Shown) :-
    (   Name == '$dict',
        Arguments = [Tag|Pairs]
    ->  Shown = [Tag|ShownPairs],
        portrayed_values(Pairs, Hook, ShownPairs)
    ;   portrayed_elements(Arguments, Hook, Shown)
    ).

portrayed_values(Pairs, Hook, Shown) :-
    (   Pairs = [Key, Value|Rest]
    ->  Shown = [Key, ShownValue|ShownRest],
        portrayed(Value, Hook, ShownValue),
        portrayed_values(Rest, Hook, ShownRest)
    ;   Shown = Pairs
    ).

% The hook sees a list and its elements, but not the lists that are its tails.
portrayed_elements(List, Hook, Shown) :-
    (   List == []
    ->  Shown = []
    ;   nonvar(List),
        List = [Element|Rest]
    ->  Shown = [ShownElement|ShownRest],
        portrayed(Element, Hook, ShownElement),
        portrayed_elements(Rest, Hook, ShownRest)
    ;   portrayed(List, Hook, Shown)
    ).
