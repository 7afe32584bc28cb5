/*  make/0 is built in. The library exists so that programs which import it load. */
% autoload: no
:- module(make, [make/0]).
