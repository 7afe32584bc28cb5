/** <module> Why a goal succeeds, why it fails, and how Prolog searches

Each predicate runs its goal, side effects and all, and draws a tree. Built-in and
library predicates are leaves. The options are:

  - to(File): writes to File, as SVG, DOT or text by its extension
  - format(F): `text`, `dot` or `svg`
  - max_nodes(N): the size of the tree, 100 by default
  - max_depth(N): its depth; 25 for why/2, 12 for why_not/2 and 30 for sld_tree/2
  - max_inferences(N): the work after which a goal is taken to loop, 20,000,000
  - term_depth(N): how deep terms and how far lists are written, 10
  - variable_names(Names): the names for Goal, if not those of the query

A limit may be `inf`.
*/
:- module(explain, [why/1, why/2, why_not/1, why_not/2, sld_tree/1, sld_tree/2]).

:- use_module(explain/options).
:- use_module(explain/search).
:- use_module(explain/why).
:- use_module(explain/why_not).

:- meta_predicate((why(:), why(:, +), why_not(:), why_not(:, +), sld_tree(:), sld_tree(:, +))).

%!  why(:Goal) is nondet.
%!  why(:Goal, +Options) is nondet.
%   Calls Goal, and for each answer draws its proof tree, with the clause used at each
%   node and its place in the source. A file gets the proofs of all answers so far.
%   Raises a resource error if Goal seems to loop, or has more answers than the option
%   max_answers(N) allows, 100 by default.
why(Goal) :-
    why(Goal, []).

why(Goal, Options) :-
    settings(why, Goal, Options, Settings),
    show_proofs(Goal, Settings).

%!  why_not(:Goal) is semidet.
%!  why_not(:Goal, +Options) is semidet.
%   True when Goal fails, and draws why: for each clause, the argument at which its
%   head does not match, or the goals of its body that fail, down to the deepest cause.
%   Raises a resource error if Goal seems to loop.
why_not(Goal) :-
    why_not(Goal, []).

why_not(Goal, Options) :-
    settings(why_not, Goal, Options, Settings),
    show_failure(Goal, Settings).

%!  sld_tree(:Goal) is det.
%!  sld_tree(:Goal, +Options) is det.
%   Draws the search tree of Goal: goals at the nodes, unifiers on the edges, successes,
%   failures and errors, the branches that a cut pruned, and where a limit cut the tree
%   off. It binds nothing; the option answers(List) gives Goal as at each success.
sld_tree(Goal) :-
    sld_tree(Goal, []).

sld_tree(Goal, Options) :-
    settings(sld_tree, Goal, Options, Settings),
    show_search(Goal, Settings).
