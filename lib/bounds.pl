/*  The forerunner of library(clpfd), which stands in for it. */
% autoload: no
:- module(bounds, []).

:- reexport(library(clpfd)).
