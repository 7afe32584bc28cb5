/*  Grammar rules that take other rules as arguments. */
% autoload: no
:- module(dcg_high_order,
          [sequence//2, sequence//3, sequence//5, optional//2, foreach//2, foreach//3]).

:- meta_predicate((
       sequence(3, ?, ?, ?), sequence(3, //, ?, ?, ?), sequence(//, 3, //, //, ?, ?, ?),
       optional(//, //, ?, ?), foreach(0, //, ?, ?), foreach(0, //, //, ?, ?)
   )).

%!  sequence(:Element, ?List)// is nondet.
%   Matches or writes call(Element, X) for each X in List. Tries the longest match first.
sequence(Element, List) --> elements(List, Element).

elements([X|Xs], Element) --> call(Element, X), elements(Xs, Element).
elements([], _) --> [].

%!  sequence(:Element, :Separator, ?List)// is nondet.
%   As sequence//2, with Separator between elements. Matching a separator commits to the
%   elements before it, and to there being another.
sequence(Element, Separator, List) -->
    (   separated(List, Element, Separator)
    *-> []
    ;   { List == [] }
    ->  []
    ;   { var(List) },
        \+ call(Element, _),
        { List = [] }
    ).

separated([X|Xs], Element, Separator) -->
    call(Element, X),
    (   { Xs \== [] }, body(Separator)
    ->  !,
        separated(Xs, Element, Separator)
    ;   { Xs = [] }
    ).

%!  sequence(:Start, :Element, :Separator, :End, ?List)// is semidet.
%   As sequence//3, between Start and End.
sequence(Start, Element, Separator, End, List) -->
    body(Start),
    (   separated(List, Element, Separator)
    ;   { List = [] }
    ),
    body(End),
    !.

%!  optional(:Match, :Default)// is det.
%   Matches the first solution of Match if there is one, and otherwise Default.
optional(Match, Default) --> ( body(Match) -> [] ; body(Default) -> [] ).

%!  foreach(:Generator, :Element)// is nondet.
%   Matches or writes an instance of Element for each solution of Generator.
foreach(Generator, Element) --> foreach(Generator, Element, []).

%!  foreach(:Generator, :Element, :Separator)// is nondet.
%   As foreach//2, with Separator between instances.
foreach(Generator, Element, Separator) -->
    { term_variables(Generator, Generated),
      term_variables(Generated-Element, All),
      append(Generated, Kept, All),
      findall(Kept-Element, Generator, Instances)
    },
    instances(Instances, Kept, Separator).

instances([], _, _) --> [].
instances([Kept-Element|Instances], Kept, Separator) -->
    body(Element),
    ( { Instances == [] } -> [] ; body(Separator) ),
    instances(Instances, Kept, Separator).

body(Body, List, Rest) :- call_dcg(Body, List, Rest).
