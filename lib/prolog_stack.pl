/*  In SWI-Prolog, loading this library adds a backtrace to the report of an uncaught error.
    Frames are not kept for inspection here, so it exists only so that programs load.
*/
% autoload: no
:- module(prolog_stack, []).
