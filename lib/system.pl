/*  Programs from SICStus and YAP load this library for shell/1, sleep/1 and their kin, which
    are built in here. It exists only so that they load.
*/
% autoload: no
:- module(system_utilities, []).
