% send_more.pl in the words of GNU Prolog's solver. The two must do the same rounds.

rounds(44).
expected([[9,5,6,7,1,0,8,2], [5,2,6,4,8,1,9,7,3,0]]).

benchmark(Solutions) :-
    findall(Digits, ( ( send(Digits) ; donald(Digits) ), fd_labelingff(Digits) ), Solutions).

send(Digits) :-
    Digits = [S,E,N,D,M,O,R,Y],
    fd_domain(Digits, 0, 9),
    fd_all_different(Digits),
    S #\= 0,
    M #\= 0,
    1000*S + 100*E + 10*N + D + 1000*M + 100*O + 10*R + E
        #= 10000*M + 1000*O + 100*N + 10*E + Y.

donald(Digits) :-
    Digits = [D,O,N,A,L,G,E,R,B,T],
    fd_domain(Digits, 0, 9),
    fd_all_different(Digits),
    D #\= 0,
    G #\= 0,
    100000*D + 10000*O + 1000*N + 100*A + 10*L + D
        + 100000*G + 10000*E + 1000*R + 100*A + 10*L + D
        #= 100000*R + 10000*O + 1000*B + 100*E + 10*R + T.
