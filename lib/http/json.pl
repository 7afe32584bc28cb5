% autoload: no
:- module(http_json_alias, []).
:- reexport(library(json)).

/** <module> The older name of library(json)
*/
