% A report laid out with format/2: columns, fill characters and number directives.

item('Fig, dried', 12, 0.35).
item("Mango", 3, 1.2).
item('Nesting box (extra large)', 1, 1249.999).

rule :- format("+~`-t~28|+~`-t~7++~`-t~12++~n").

main :-
    format("~t~w~t~48|~n", ['I N V O I C E']),
    rule,
    format("| ~w~t~28|| ~tQty ~7+| ~tTotal ~12+|~n", [item]),
    rule,
    forall(item(Name, N, Price),
           ( Total is N * Price, format("| ~w~t~28|| ~t~d ~7+| ~t~2f ~12+|~n", [Name, N, Total]) )),
    rule,
    aggregate_all(sum(N * P), item(_, N, P), Sum), Cents is round(Sum * 100),
    format("Due~`.t ~2D~48|~2n", [Cents]),
    format("~a|~q|~p|~w|~k~n", ['A b', 'A b', "s", "s", 1 + 'B']),
    format("~e ~3e ~g ~0f ~1f ~20f~n", [1234.5, 0.00012345, 2.5, 2.6, 7, 0.1]),
    format("~8r ~16r ~16R ~2r ~c~c ~3c~n", [64, 255, 255, 5, 104, 105, 0'!]),
    format("~i~w ~~ ~s ~I~n", [skipped, shown, [97, 98], 1000000]),
    format("~`0t~d~2|:~|~`0t~d~2+~n", [9, 5]),
    format("~w~t~4|~w~n", [overflowing, next]),
    format("no newline~Nfresh line~N~N"),
    format("~@ and ~w~n", [write(called), written]),
    format("~w~n", hello), format('~w~n', [[a, list]]),
    format(atom(A), "~t~s~6|", ["ab"]), format(codes(Cs), "~d", [42]), print(A-Cs), nl,
    forall(member(F-Args, ["~w ~w"-[one], "~d"-[text], "~w"-[a, b]]),
           catch(format(atom(_), F, Args), error(_, _), format("~q is refused~n", [F]))).
