/*  These are built in. The library exists so that programs which import it load. */
% autoload: no
:- module(dialect, [exists_source/1, expects_dialect/1]).
