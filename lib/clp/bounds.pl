/*  Another name for library(bounds). */
% autoload: no
:- module(clp_bounds, []).

:- reexport(library(clpfd)).
