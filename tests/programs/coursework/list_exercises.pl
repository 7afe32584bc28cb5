% Lab 2: lists. Defines its own versions of predicates that the library also has.

member(X,[X|_]).
member(X,[_|T]):-member(X,T).

append([],L,L).
append([H|T],L,[H|R]):-append(T,L,R).

% arguments the other way round from the library's
last(X,[X]).
last(X,[_|T]):-last(X,T).

% removes the first occurrence only
delete(X,[X|T],T):-!.
delete(X,[H|T],[H|R]):-delete(X,T,R).

flatten([],[]):-!.
flatten([H|T],F):-!,flatten(H,FH),flatten(T,FT),append(FH,FT,F).
flatten(X,[X]).

select(X,L,R):-append(A,[X|B],L),append(A,B,R).

permutation([],[]).
permutation([H|T],P):-permutation(T,Q),select(H,P,Q).

subset([],[]).
subset([H|T],[H|S]):-subset(T,S).
subset([_|T],S):-subset(T,S).

union(A,B,U):-append(A,B,C),sort(C,U).

pack([],[]).
pack([X],[[X]]).
pack([X,X|T],[[X|G]|R]):-pack([X|T],[G|R]).
pack([X,Y|T],[[X]|R]):-X\=Y,pack([Y|T],R).

encode(L,E):-pack(L,P),findall([N,X],(member([X|G],P),length([X|G],N)),E).

rotate(L,N,R):-length(L,Len),K is N mod Len,length(A,K),append(A,B,L),append(B,A,R).

try(G):-G,!,print(G),nl.
try(G):-write('no: '),print(G),nl.

main:-
	try(last(_,[a,b,c])),
	try(delete(a,[b,a,c,a],_)),
	try(flatten([a,[b,[c,[]],d],[[e]]],_)),
	try(union([c,a],[b,a],_)),
	try(encode([a,a,a,b,c,c,a],_)),
	try(rotate([1,2,3,4,5],-2,_)),
	try(member(z,[a,b])),
	findall(S,subset([1,2,3],S),Ss),writeln(Ss),
	once(permutation([x,y,z],P)),writeln(P),
	% the library goes on using its own definitions
	try(subtract([a,b,c,b],[b],_)),
	try(intersection([a,b,c],[c,a],_)),
	try(append([[1],[2,3],[]],_)),
	try(nth1(_,[p,q,r],r)),
	try(list_to_set([b,a,b,c,a],_)),
	lists:last([1,2,3],Z),writeln(Z).
