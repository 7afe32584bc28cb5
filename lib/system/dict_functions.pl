/*  Evaluation of functional notation on dicts. */
:- module('$dict_functions', ['.'/3]).

%!  '.'(+Dict, ?Function, -Value) is nondet.
%   Value is the value of Dict.Function, where Dict may also be a list of pairs. Function is a key,
%   which must exist; a variable, which enumerates the keys; get(Path) or get(Path, Default);
%   put(New) or put(Path, Value); or a function that the module named by the tag defines with :=.
%   A Path is a key or Path/Key.
'.'(Data, Function, Value) :-
    (   is_dict(Data)
    ->  (   atomic(Function)
        ->  get_dict_ex(Function, Data, Value)
        ;   var(Function)
        ->  get_dict(Function, Data, Value)
        ;   function(Function, Data, Value)
        )
    ;   is_list(Data)
    ->  dict_create(Dict, _, Data),
        '.'(Dict, Function, Value)
    ;   var(Data)
    ->  instantiation_error(Data)
    ;   type_error(dict, Data)
    ).

function(get(Path), Dict, Value) :- !,
    get_path(Path, Dict, Value).
function(get(Path, Default), Dict, Value) :- !,
    (   get_path(Path, Dict, Found)
    *-> Value = Found
    ;   Value = Default
    ).
function(put(New), Dict, Value) :- !,
    put_dict(New, Dict, Value).
function(put(Path, New), Dict, Value) :- !,
    path_keys(Path, [], Keys),
    put_path(Keys, Dict, New, Value).
function(Function, Dict, Value) :-
    is_dict(Dict, Module),
    must_be(atom, Module),
    compound_name_arguments(Function, Name, Args),
    Closure =.. [Name|Args],
    call(Module:Closure, Dict, Value).

get_path(Path, Dict, Value) :-
    (   nonvar(Path), Path = Front/Key
    ->  get_path(Front, Dict, Inner),
        get_dict(Key, Inner, Value)
    ;   get_dict(Path, Dict, Value)
    ).

path_keys(Path, Later, Keys) :-
    (   nonvar(Path), Path = Front/Key
    ->  path_keys(Front, [Key|Later], Keys)
    ;   Keys = [Path|Later]
    ).

put_path([], _, New, New).
put_path([Key|Keys], Dict, New, Result) :-
    (   Keys == []
    ->  true
    ;   get_dict(Key, Dict, Inner), is_dict(Inner)
    ->  true
    ;   dict_create(Inner, _, [])
    ),
    put_path(Keys, Inner, New, Value),
    put_dict(Key, Dict, Value, Result).
