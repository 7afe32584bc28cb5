/*  Option lists. An option is Name(Value) or Name = Value, and the first of a name counts.
    A dict may stand for the list.
*/
:- module(swi_option,
          [ option/2, option/3, select_option/3, select_option/4,
            merge_options/3, meta_options/3, dict_options/2
          ]).

:- meta_predicate(meta_options(1, :, -)).

%!  option(?Option, +Options) is semidet.
%   Option unifies with the first option in Options that has its name.
option(Option, Options) :-
    find_option(Option, Options, Found),
    Option = Found.

%!  option(?Option, +Options, +Default) is semidet.
%   As option/2, but the value is Default if Options has no option of that name.
option(Option, Options, Default) :-
    (   find_option(Option, Options, Found)
    ->  Option = Found
    ;   arg(1, Option, Default)
    ).

find_option(Option, Options, Found) :-
    functor(Option, Name, Arity),
    functor(Found, Name, Arity),
    (   is_list(Options)
    ->  (   memberchk(Found, Options)
        ->  true
        ;   Found =.. [_, Value],
            memberchk(Name = Value, Options)
        )
    ;   is_dict(Options)
    ->  Found =.. [_, Value],
        get_dict(Name, Options, Value)
    ;   must_be(list, Options)
    ).

%!  select_option(?Option, +Options, -Rest) is semidet.
%   As option/2, and Rest holds the other options.
select_option(Option, Options, Rest) :-
    take_option(Option, Options, Found, Others),
    Option = Found,
    Rest = Others.

%!  select_option(?Option, +Options, -Rest, +Default) is semidet.
%   As option/3, and Rest holds the other options.
select_option(Option, Options, Rest, Default) :-
    (   take_option(Option, Options, Found, Others)
    ->  Option = Found, Rest = Others
    ;   arg(1, Option, Default), Rest = Options
    ).

take_option(Option, Options, Found, Rest) :-
    find_option(Option, Options, Found),
    (   is_list(Options)
    ->  (   selectchk(Found, Options, Rest)
        ->  true
        ;   Found =.. [Name, Value],
            selectchk(Name = Value, Options, Rest)
        )
    ;   functor(Found, Name, _),
        del_dict(Name, Options, _, Rest)
    ).

%!  merge_options(+New, +Old, -Merged) is det.
%   Merged holds the options of New, and those of Old that New does not override, in the form
%   Name(Value). They are sorted unless one of the lists is empty.
merge_options(New, Old, Merged) :-
    canonical_options(New, Preferred),
    canonical_options(Old, Fallbacks),
    (   Preferred == []
    ->  Merged = Fallbacks
    ;   Fallbacks == []
    ->  Merged = Preferred
    ;   exclude(overridden(Preferred), Fallbacks, Kept),
        append(Preferred, Kept, All),
        sort(All, Merged)
    ).

overridden(Options, Option) :- find_option(Option, Options, _).

canonical_options(Options, Canonical) :-
    (   is_dict(Options)
    ->  dict_options(Options, Canonical)
    ;   must_be(list, Options),
        maplist(canonical_option, Options, Canonical)
    ).

canonical_option(Option, Canonical) :-
    ( Option = (Name = Value) -> Canonical =.. [Name, Value] ; Canonical = Option ).

%!  meta_options(:IsMeta, :Options, -Qualified) is det.
%   Qualified is Options with the caller's module added to the value of each option whose name
%   passes IsMeta.
meta_options(IsMeta, Module:Options, Qualified) :-
    (   is_dict(Options)
    ->  dict_options(Options, List),
        maplist(qualify_option(IsMeta, Module), List, QualifiedList),
        dict_options(Qualified, QualifiedList)
    ;   must_be(list, Options),
        maplist(qualify_option(IsMeta, Module), Options, Qualified)
    ).

qualify_option(IsMeta, Module, Option, Qualified) :-
    (   Option = (Name = Value), call(IsMeta, Name)
    ->  strip_module(Module:Value, Owner, Plain),
        Qualified = (Name = Owner:Plain)
    ;   Option =.. [Name, Value], call(IsMeta, Name)
    ->  strip_module(Module:Value, Owner, Plain),
        Qualified =.. [Name, Owner:Plain]
    ;   Qualified = Option
    ).

%!  dict_options(?Dict, ?Options) is det.
%   Dict and the list Options hold the same options. One of them must be bound.
dict_options(Dict, Options) :-
    (   nonvar(Dict)
    ->  dict_pairs(Dict, _, Pairs),
        maplist(pair_option, Pairs, Options)
    ;   canonical_options(Options, Canonical),
        maplist(pair_option, Pairs, Canonical),
        sort(1, @<, Pairs, Firsts),
        dict_pairs(Dict, _, Firsts)
    ).

pair_option(Name-Value, Option) :- Option =.. [Name, Value].
