/*  Tabling is built in. Older programs import it, and the library exists so that they load. */
% autoload: no
:- module(tabling, [(table)/1, abolish_all_tables/0, abolish_table_subgoals/1, current_table/2]).
