/*  Another name for library(clpfd). */
% autoload: no
:- module(clp_clpfd, []).

:- reexport(library(clpfd)).
