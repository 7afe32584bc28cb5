/*  Picks the names and the parts by which a term is shown. Names is a list of Name = Value.
*/
% autoload: no
:- module('$showing',
          [ name_of/3, is_name_in/2, anonymous/2, letter/2, repeated_variables/2, new_variables/3,
            first_few/3
          ]).

%   name_of(@Variable, +Names, -Name)
%   Name is the first that Variable has. Fails if it has none.
name_of(Variable, [Name = Value|Names], Found) :-
    ( Value == Variable -> Found = Name ; name_of(Variable, Names, Found) ).

is_name_in(Names, Name = _) :-
    memberchk(Name = _, Names).

anonymous(Variable, '_' = Variable).

%   letter(+Number, -Name)
%   From 0 on, Name is 'A' to 'Z', and then 'A1'.
letter(Number, Name) :-
    format(atom(Name), '~W', ['$VAR'(Number), [numbervars(true)]]).

repeated_variables(Term, Variables) :-
    term_singletons(Term, Singletons),
    new_variables(Singletons, Term, Variables).

%   New holds the variables of Term that are not in Old.
new_variables(Old, Term, New) :-
    term_variables(Old, OldVariables),
    term_variables(OldVariables-Term, All),
    append(OldVariables, New, All).

%   Front holds the first Count elements of List, or all if there are fewer.
first_few(Count, List, Front) :-
    (   Count > 0,
        List = [Element|Elements]
    ->  Front = [Element|Rest],
        Fewer is Count - 1,
        first_few(Fewer, Elements, Rest)
    ;   Front = []
    ).
