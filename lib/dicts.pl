/*  Lists of dicts, seen as tables. */
:- module(dicts,
          [ dict_keys/2, dict_size/2, dict_fill/4, dict_no_fill/3,
            dicts_same_tag/2, dicts_same_keys/2, dicts_to_same_keys/3,
            dicts_join/3, dicts_join/4, dicts_slice/3, dicts_to_compounds/4,
            mapdict/2, mapdict/3, mapdict/4
          ]).

:- meta_predicate(dicts_to_same_keys(+, 3, -)).
:- meta_predicate(dicts_to_compounds(?, ?, 3, ?)).
:- meta_predicate(mapdict(2, +)).
:- meta_predicate(mapdict(3, +, ?)).
:- meta_predicate(mapdict(4, +, ?, ?)).

%!  dict_keys(+Dict, -Keys) is det.
%   Keys is the ordered set of the keys of Dict.
dict_keys(Dict, Keys) :-
    dict_pairs(Dict, _, Pairs),
    pairs_keys(Pairs, Keys).

%!  dict_size(+Dict, -Count) is det.
%   Dict has Count keys.
dict_size(Dict, Count) :-
    dict_pairs(Dict, _, Pairs),
    length(Pairs, Count).

%!  dict_fill(+Filler, +Key, +Dict, -Value) is det.
%   Value is a copy of Filler. dict_fill(Filler) is an OnEmpty goal that supplies a constant.
dict_fill(Filler, _, _, Value) :-
    copy_term(Filler, Value).

%!  dict_no_fill(+Key, +Dict, -Value) is det.
%   An OnEmpty goal that raises an existence error for the missing Key.
dict_no_fill(Key, Dict, Value) :-
    get_dict_ex(Key, Dict, Value).

%!  dicts_same_tag(+Dicts, ?Tag) is semidet.
%   Each of Dicts has the tag Tag.
dicts_same_tag([], _).
dicts_same_tag([Dict|Dicts], Tag) :-
    is_dict(Dict, Tag),
    dicts_same_tag(Dicts, Tag).

%!  dicts_same_keys(+Dicts, ?Keys) is semidet.
%   Each of Dicts has just the keys of the ordered set Keys.
dicts_same_keys([], _).
dicts_same_keys([Dict|Dicts], Keys) :-
    dict_keys(Dict, Keys),
    dicts_same_keys(Dicts, Keys).

%!  dicts_to_same_keys(+Dicts, :OnEmpty, -Filled) is det.
%   Filled gives each of Dicts every key that any of them has. call(OnEmpty, Key, Dict, Value)
%   supplies the missing values.
dicts_to_same_keys(Dicts, OnEmpty, Filled) :-
    all_keys(Dicts, Keys),
    maplist(fill(Keys, OnEmpty), Dicts, Filled).

all_keys(Dicts, Keys) :-
    maplist(dict_keys, Dicts, KeyLists),
    append(KeyLists, All),
    sort(All, Keys).

fill(Keys, OnEmpty, Dict, Filled) :-
    maplist(value(Dict, OnEmpty), Keys, Values),
    is_dict(Dict, Tag),
    keys_values_dict(Keys, Values, Tag, Filled).

value(Dict, OnEmpty, Key, Value) :-
    (   get_dict(Key, Dict, Found)
    ->  Value = Found
    ;   call(OnEmpty, Key, Dict, Value)
    ).

keys_values_dict(Keys, Values, Tag, Dict) :-
    pairs_keys_values(Pairs, Keys, Values),
    dict_pairs(Dict, Tag, Pairs).

%!  dicts_join(+Key, +Dicts, -Joined) is semidet.
%   Joined merges those of Dicts that have the same value for Key, and is ordered by that value.
%   Fails if two such dicts disagree on their tag or on another key.
dicts_join(Key, Dicts, Joined) :-
    must_be(list, Dicts),
    map_list_to_pairs(get_dict_ex(Key), Dicts, Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    maplist(merge_group, Groups, Joined).

merge_group(_-[First|Others], Merged) :-
    foldl(merge_dict, Others, First, Merged).

merge_dict(Dict, Before, After) :-
    >:<(Dict, Before),
    put_dict(Dict, Before, After).

%!  dicts_join(+Key, +Dicts1, +Dicts2, -Joined) is semidet.
%   As dicts_join/3, on the dicts of both lists.
dicts_join(Key, Dicts1, Dicts2, Joined) :-
    must_be(list, Dicts1),
    append(Dicts1, Dicts2, Dicts),
    dicts_join(Key, Dicts, Joined).

%!  dicts_slice(+Keys, +Dicts, -Slices) is det.
%   Slices holds each of Dicts without the keys that are not among Keys.
dicts_slice(Keys, Dicts, Slices) :-
    must_be(list, Keys),
    maplist(slice(Keys), Dicts, Slices).

slice(Keys, Dict, Slice) :-
    dict_pairs(Dict, Tag, Pairs),
    include(has_key_in(Keys), Pairs, Kept),
    dict_pairs(Slice, Tag, Kept).

has_key_in(Keys, Key-_) :-
    memberchk(Key, Keys).

%!  dicts_to_compounds(?Dicts, ?Keys, :OnEmpty, ?Compounds) is semidet.
%   Each of Compounds is named after the tag of its dict, or `row`, and has the values of Keys as
%   its arguments. Keys, if unbound, is every key that occurs. OnEmpty is as for
%   dicts_to_same_keys/3.
dicts_to_compounds(Dicts, Keys, OnEmpty, Compounds) :-
    (   var(Keys)
    ->  must_be(list, Dicts),
        all_keys(Dicts, Keys)
    ;   true
    ),
    maplist(dict_compound(Keys, OnEmpty), Dicts, Compounds).

dict_compound(Keys, OnEmpty, Dict, Compound) :-
    (   is_dict(Dict, Tag)
    ->  ( var(Tag) -> Name = row ; Name = Tag ),
        maplist(value(Dict, OnEmpty), Keys, Values),
        compound_name_arguments(Compound, Name, Values)
    ;   compound_name_arguments(Compound, Tag, Values),
        keys_values_dict(Keys, Values, Tag, Dict)
    ).

%!  mapdict(:Goal, +Dict) is nondet.
%   call(Goal, Key, Value) holds for each key of Dict.
mapdict(Goal, Dict) :-
    dict_pairs(Dict, _, Pairs),
    pairs_keys_values(Pairs, Keys, Values),
    maplist(Goal, Keys, Values).

%!  mapdict(:Goal, +Dict1, ?Dict2) is nondet.
%   The dicts have the same tag and keys, and call(Goal, Key, Value1, Value2) holds for each key.
mapdict(Goal, Dict1, Dict2) :-
    dict_pairs(Dict1, Tag, Pairs),
    pairs_keys_values(Pairs, Keys, Values1),
    keys_values_dict(Keys, Values2, Tag, Dict2),
    maplist(Goal, Keys, Values1, Values2).

%!  mapdict(:Goal, +Dict1, ?Dict2, ?Dict3) is nondet.
%   As mapdict/3, with call(Goal, Key, Value1, Value2, Value3).
mapdict(Goal, Dict1, Dict2, Dict3) :-
    dict_pairs(Dict1, Tag, Pairs),
    pairs_keys_values(Pairs, Keys, Values1),
    keys_values_dict(Keys, Values2, Tag, Dict2),
    keys_values_dict(Keys, Values3, Tag, Dict3),
    maplist(Goal, Keys, Values1, Values2, Values3).
