:- module(stack, [push/3, on_top/2]).

:- meta_predicate on_top(1, +).

push(Item, Stack, Pushed) :- cell(Item, Stack, Pushed).

cell(Item, Stack, [Item|Stack]).

on_top(Test, [Top|_]) :- call(Test, Top).
