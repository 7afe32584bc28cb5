/*  A tabled predicate, or one declared with det/1, is a wrapper. The clauses that the program gave
    for it are stored under an inner name.
*/
% autoload: no
:- module('$wrappers', [inner_name/3, inner_head/3]).

%   inner_name(?Wrapper, ?Name, ?Inner)
%   Wrapper is `table` or `det`. Name or Inner must be known.
inner_name(table, Name, Inner) :- atom_concat(Name, ' tabled', Inner).
inner_name(det, Name, Inner) :- atom_concat(Name, ' unchecked', Inner).

%   inner_head(+Wrapper, +Head, -Inner)
inner_head(Wrapper, Head, Inner) :-
    Head =.. [Name|Args],
    inner_name(Wrapper, Name, InnerName),
    Inner =.. [InnerName|Args].
