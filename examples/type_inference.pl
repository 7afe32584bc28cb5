% Type inference for the lambda calculus, which is wrong without the occurs check.
%
%   hornbill -g main -t halt examples/type_inference.pl
%
% Unification does all the work: an unknown type is a Prolog variable. In `\x. x x` the
% type T of x must equal T -> R, and no finite type does. Prolog by default skips the check
% that a variable does not occur in its own value, so it builds a cyclic term and accepts
% the program. With the flag `occurs_check` set to `true`, the same three clauses reject it.
%
% To try the check at the top level:
%
%   hornbill --occurs-check=true examples/type_inference.pl
%   ?- type([], lambda(x, apply(x, x)), Type).

%!  type(+Context, +Expression, -Type) is semidet.
%   Context holds a Name-Type pair for each variable in scope, innermost first.
type(Context, Name, Type) :-
    atom(Name),
    memberchk(Name-Declared, Context),
    Type = Declared.
type(Context, lambda(Name, Body), (Argument -> Result)) :-
    type([Name-Argument|Context], Body, Result).
type(Context, apply(Function, Operand), Result) :-
    type(Context, Function, (Argument -> Result)),
    type(Context, Operand, Argument).

example('\\x. x', lambda(x, x)).
example('\\x y. x', lambda(x, lambda(y, x))).
example('\\f x. f (f x)', lambda(f, lambda(x, apply(f, apply(f, x))))).
example('\\f g x. f (g x)', lambda(f, lambda(g, lambda(x, apply(f, apply(g, x)))))).
example('\\x. x x', lambda(x, apply(x, x))).
example('(\\x. x x) (\\x. x x)', apply(Self, Self)) :-
    Self = lambda(x, apply(x, x)).

main :-
    report(false),
    report(true).

report(Mode) :-
    format("With occurs_check = ~w:~n", [Mode]),
    current_prolog_flag(occurs_check, Before),
    set_prolog_flag(occurs_check, Mode),
    forall(example(Text, Expression),
           ( format("  ~w~t~24|", [Text]), print_verdict(Expression), nl )),
    set_prolog_flag(occurs_check, Before).

% A cycle may hide in the type of a part and not show in the type of the whole, as in the
% last example. So testing the answer afterwards is no substitute for the occurs check.
print_verdict(Expression) :-
    (   type([], Expression, Type)
    ->  (   cyclic_term(Type)
        ->  write('accepted, with an infinite type')
        ;   numbervars(Type, 0, _),
            print_type(Type)
        )
    ;   write('rejected')
    ).

print_type(Argument -> Result) :-
    !,
    (   Argument = (_ -> _)
    ->  write('('), print_type(Argument), write(')')
    ;   print_type(Argument)
    ),
    write(' -> '),
    print_type(Result).
print_type(Variable) :-
    write(Variable).
