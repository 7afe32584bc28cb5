/*  The older name of library(dcg/basics). */
% autoload: no
:- module(http_dcg_basics, []).

:- reexport(library(dcg/basics)).
