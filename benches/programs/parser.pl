% A small imperative language, from text to result: a tokenizer and a parser written as
% grammars, a constant folder, a code generator for a stack machine, and that machine.

rounds(1400).
expected([gcd-20-[21], calendar-80-[1, 5], change-109-[8], series-45-[16, -16]]).

benchmark(Results) :-
    findall(Name-Size-Output, compile_and_run(Name, Size, Output), Results).

compile_and_run(Name, Size, Output) :-
    source(Name, Lines),
    join_lines(Lines, Codes),
    once(phrase(tokens(Tokens), Codes)),
    once(phrase(statements(Tree), Tokens)),
    fold_block(Tree, Folded),
    phrase(block_code(Folded), Code, [stop]),
    assemble(Code, 1, Instructions),
    Program =.. [program|Instructions],
    functor(Program, _, Size),
    run(1, Program, [], [], Output).

join_lines([], []).
join_lines([Line|Lines], Codes) :-
    atom_codes(Line, Front),
    append(Front, [10|Rest], Codes),
    join_lines(Lines, Rest).

source(gcd,
       [ '# Euclid, by remainders',
         'first := 1071; second := 2 * 3 * 7 * 11;',
         'while second <> 0 do',
         '  spare := first % second;',
         '  first := second;',
         '  second := spare;',
         'end',
         'print first;' ]).
source(calendar,
       [ '# The day of the week, and whether the year is a leap year',
         'year := 2000 + 24; month := 2; day := 29;',
         'if year % 4 = 0 and (year % 100 <> 0 or year % 400 = 0) then',
         '  leap := 1;',
         'else',
         '  leap := 0;',
         'end',
         'if month < 3 then month := month + 12; year := year - 1; end',
         'century := year / 100; rest := year % 100;',
         'weekday := (day + 13 * (month + 1) / 5 + rest + rest / 4',
         '            + century / 4 + 5 * century) % 7;',
         'print leap; print weekday;' ]).
source(change,
       [ '# Greedy change for an amount in pence',
         'amount := 3 * 100 + 8 * 10 + 8; coins := 0;',
         'if amount >= 200 then coins := coins + amount / 200; amount := amount % 200; end',
         'if amount >= 100 then coins := coins + amount / 100; amount := amount % 100; end',
         'if amount >= 50 then coins := coins + amount / 50; amount := amount % 50; end',
         'if amount >= 20 then coins := coins + amount / 20; amount := amount % 20; end',
         'if amount >= 10 then coins := coins + amount / 10; amount := amount % 10; end',
         'if amount >= 5 then coins := coins + amount / 5; amount := amount % 5; end',
         'if not amount <= 1 then coins := coins + amount / 2; amount := amount % 2; end',
         'print coins + amount;' ]).
source(series,
       [ '# A polynomial at a few points',
         'total := 0;',
         'for x := -1 to 2 do',
         '  value := ((2 * x - (3 + 4)) * x + 1 * 5) * x - (6 - 6);',
         '  if value > 0 then total := total + value; else total := total - value; end',
         'end',
         'print total; print -total * (1 + 0);' ]).

% Tokens

tokens(Tokens) --> [C], { C =< 32 }, !, tokens(Tokens).
tokens(Tokens) --> [0'#], !, rest_of_line, tokens(Tokens).
tokens([Token|Tokens]) --> token(Token), !, tokens(Tokens).
tokens([]) --> [].

rest_of_line --> [10], !.
rest_of_line --> [_], rest_of_line.

token(number(N)) -->
    digit(D), digits(Ds),
    { number_codes(N, [D|Ds]) }.
token(Token) -->
    letter(L), letters(Ls),
    { atom_codes(Word, [L|Ls]),
      ( keyword(Word) -> Token = Word ; Token = name(Word) ) }.
token(Token) --> [A, B], { pair(A, B, Token) }.
token(Token) --> [C], { single(C, Token) }.

digits([D|Ds]) --> digit(D), !, digits(Ds).
digits([]) --> [].

letters([L|Ls]) --> ( letter(L) ; digit(L) ), !, letters(Ls).
letters([]) --> [].

digit(C) --> [C], { C >= 0'0, C =< 0'9 }.
letter(C) --> [C], { C >= 0'a, C =< 0'z }.

pair(0':, 0'=, becomes).
pair(0'<, 0'>, relation(ne)).
pair(0'<, 0'=, relation(le)).
pair(0'>, 0'=, relation(ge)).

single(0'=, relation(eq)).
single(0'<, relation(lt)).
single(0'>, relation(gt)).
single(0'+, additive(add)).
single(0'-, additive(sub)).
single(0'*, multiplicative(mul)).
single(0'/, multiplicative(quo)).
single(0'%, multiplicative(res)).
single(0'(, open).
single(0'), close).
single(0';, semicolon).

keyword(and).
keyword(do).
keyword(else).
keyword(end).
keyword(for).
keyword(if).
keyword(not).
keyword(or).
keyword(print).
keyword(then).
keyword(to).
keyword(while).

% Syntax

statements([S|Ss]) --> statement(S), !, statements(Ss).
statements([]) --> [].

statement(assign(Name, E)) --> [name(Name), becomes], expression(E), [semicolon].
statement(print(E)) --> [print], expression(E), [semicolon].
statement(while(Test, Body)) --> [while], expression(Test), [do], statements(Body), [end].
statement(for(Name, From, To, Body)) -->
    [for, name(Name), becomes], expression(From), [to], expression(To),
    [do], statements(Body), [end].
statement(if(Test, Then, Else)) -->
    [if], expression(Test), [then], statements(Then),
    ( [else] -> statements(Else) ; { Else = [] } ),
    [end].

expression(E) -->
    conjunction(A),
    ( [or] -> expression(B), { E = binary(or, A, B) } ; { E = A } ).

conjunction(E) -->
    negation(A),
    ( [and] -> conjunction(B), { E = binary(and, A, B) } ; { E = A } ).

negation(binary(eq, E, constant(0))) --> [not], !, negation(E).
negation(E) --> sum(A), comparison(A, E).

comparison(A, binary(Op, A, B)) --> [relation(Op)], !, sum(B).
comparison(E, E) --> [].

sum(E) --> product(A), more_terms(A, E).

more_terms(A, E) --> [additive(Op)], !, product(B), more_terms(binary(Op, A, B), E).
more_terms(E, E) --> [].

product(E) --> factor(A), more_factors(A, E).

more_factors(A, E) --> [multiplicative(Op)], !, factor(B), more_factors(binary(Op, A, B), E).
more_factors(E, E) --> [].

factor(constant(N)) --> [number(N)].
factor(variable(Name)) --> [name(Name)].
factor(binary(sub, constant(0), E)) --> [additive(sub)], factor(E).
factor(E) --> [open], expression(E), [close].

% Constant folding, which also turns `for` into `while`

fold_block([], []).
fold_block([for(Name, From, To, Body)|Rest], Folded) :- !,
    append(Body, [assign(Name, binary(add, variable(Name), constant(1)))], Loop),
    fold_block([assign(Name, From), while(binary(le, variable(Name), To), Loop)|Rest], Folded).
fold_block([S|Ss], [F|Fs]) :-
    fold_statement(S, F),
    fold_block(Ss, Fs).

fold_statement(assign(Name, E), assign(Name, F)) :- fold(E, F).
fold_statement(print(E), print(F)) :- fold(E, F).
fold_statement(while(T, B), while(FT, FB)) :- fold(T, FT), fold_block(B, FB).
fold_statement(if(T, A, B), if(FT, FA, FB)) :- fold(T, FT), fold_block(A, FA), fold_block(B, FB).

fold(binary(Op, A, B), E) :- !,
    fold(A, FA),
    fold(B, FB),
    combine(Op, FA, FB, E).
fold(E, E).

combine(Op, constant(A), constant(B), constant(C)) :- !, operate(Op, A, B, C).
combine(add, E, constant(0), E) :- !.
combine(sub, E, constant(0), E) :- !.
combine(mul, E, constant(1), E) :- !.
combine(Op, A, B, binary(Op, A, B)).

operate(add, A, B, C) :- C is A + B.
operate(sub, A, B, C) :- C is A - B.
operate(mul, A, B, C) :- C is A * B.
operate(quo, A, B, C) :- C is A // B.
operate(res, A, B, C) :- C is A mod B.
operate(and, A, B, C) :- C is A /\ B.
operate(or, A, B, C) :- C is A \/ B.
operate(eq, A, B, C) :- ( A =:= B -> C = 1 ; C = 0 ).
operate(ne, A, B, C) :- ( A =\= B -> C = 1 ; C = 0 ).
operate(lt, A, B, C) :- ( A < B -> C = 1 ; C = 0 ).
operate(le, A, B, C) :- ( A =< B -> C = 1 ; C = 0 ).
operate(gt, A, B, C) :- ( A > B -> C = 1 ; C = 0 ).
operate(ge, A, B, C) :- ( A >= B -> C = 1 ; C = 0 ).

% Code. A label is a variable until the assembler binds it to an address.

block_code([]) --> [].
block_code([S|Ss]) --> statement_code(S), block_code(Ss).

statement_code(assign(Name, E)) --> expression_code(E), [store(Name)].
statement_code(print(E)) --> expression_code(E), [print].
statement_code(while(Test, Body)) -->
    [label(Top)], expression_code(Test), [unless(Done)],
    block_code(Body), [jump(Top), label(Done)].
statement_code(if(Test, Then, Else)) -->
    expression_code(Test), [unless(Otherwise)],
    block_code(Then),
    (   { Else == [] }
    ->  [label(Otherwise)]
    ;   [jump(Done), label(Otherwise)], block_code(Else), [label(Done)]
    ).

expression_code(constant(N)) --> [push(N)].
expression_code(variable(Name)) --> [load(Name)].
expression_code(binary(Op, A, B)) --> expression_code(A), expression_code(B), [apply(Op)].

assemble([], _, []).
assemble([label(Address)|Code], Address, Instructions) :- !,
    assemble(Code, Address, Instructions).
assemble([I|Code], Address, [I|Instructions]) :-
    Next is Address + 1,
    assemble(Code, Next, Instructions).

% The machine

run(Address, Program, Stack, Store, Output) :-
    arg(Address, Program, Instruction),
    Next is Address + 1,
    execute(Instruction, Next, Program, Stack, Store, Output).

execute(stop, _, _, _, _, []).
execute(push(N), Next, Program, Stack, Store, Output) :-
    run(Next, Program, [N|Stack], Store, Output).
execute(load(Name), Next, Program, Stack, Store, Output) :-
    memberchk(Name=Value, Store),
    run(Next, Program, [Value|Stack], Store, Output).
execute(store(Name), Next, Program, [Value|Stack], Store0, Output) :-
    update(Store0, Name, Value, Store),
    run(Next, Program, Stack, Store, Output).
execute(apply(Op), Next, Program, [B, A|Stack], Store, Output) :-
    operate(Op, A, B, C),
    run(Next, Program, [C|Stack], Store, Output).
execute(print, Next, Program, [Value|Stack], Store, [Value|Output]) :-
    run(Next, Program, Stack, Store, Output).
execute(jump(Target), _, Program, Stack, Store, Output) :-
    run(Target, Program, Stack, Store, Output).
execute(unless(Target), Next, Program, [Value|Stack], Store, Output) :-
    ( Value =:= 0 -> Address = Target ; Address = Next ),
    run(Address, Program, Stack, Store, Output).

update([], Name, Value, [Name=Value]).
update([Name=_|Store], Name, Value, [Name=Value|Store]) :- !.
update([Other|Store0], Name, Value, [Other|Store]) :-
    update(Store0, Name, Value, Store).
