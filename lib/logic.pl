/** <module> Logic step by step

Loads the four libraries for logic courses, and the operators `~`, `and`, `or`,
`implies` and `iff` in which formulas are written.
*/
:- module(logic, []).

:- reexport(library(substitution)).
:- reexport(library(unification)).
:- reexport(library(clausal)).
:- reexport(library(resolution)).
