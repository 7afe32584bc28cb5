/*  Scryer and Trealla Prolog keep grammar rules in a library of this name. Here they are built
    in, and this gives the few non-terminals that come with them there.
*/
% autoload: no
:- module(dcgs, [seq//1, seqq//1, '...'//0, phrase/2, phrase/3]).

%!  seq(?List)// is nondet.
%   Matches the elements of List.
seq([]) --> [].
seq([X|Xs]) --> [X], seq(Xs).

%!  seqq(?Lists)// is nondet.
%   Matches the elements of each of Lists in turn.
seqq([]) --> [].
seqq([List|Lists]) --> seq(List), seqq(Lists).

%!  ...// is nondet.
%   Matches any sequence, the shortest first.
'...' --> [].
'...' --> [_], '...'.
