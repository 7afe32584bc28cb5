/*  Slips near the token at which the reader gave up, the most telling first. Where a slip could be
    one of several, the cure is tried on the text before it is offered.
*/
% autoload: no
:- module('$slips', [slip/2]).

:- use_module(source).
:- use_module(fault).
:- use_module(libraries).

slip(Fault, Finding) :-
    before(Fault, Before),
    here(Fault, Here),
    after(Fault, After),
    cause(Fault, Cause),
    (   Before = [Previous|_],
        name_slip(Previous, Here, Fault, Finding)
    ;   nearby(Before, Here, After, Tokens),
        operator_slip(Tokens, Fault, Finding)
    ;   cause_slip(Cause, Before, Here, Fault, Finding)
    ).

% The tokens from one of those near the fault on.
nearby(_, Here, After, [Here|After]).
nearby([Previous|_], Here, After, [Previous, Here|After]).
nearby(_, _, After, After).

% What stands before a bracket, or touches a number.
name_slip(Name, Open, Fault, finding(Reason, [main(From, To, Caption)], Remarks)) :-
    Name = token(variable, Spelling, From, To),
    Open = token(open, '(', _, _),
    \+ is_on_later_line(Fault, Name, Open),
    (   tokens(Fault, Tokens),
        append(_, [token(variable, Spelling, _, _), token(Kind, _, _, _)|_], Tokens),
        Kind \== open
    ->  Reason = 'A variable cannot take arguments',
        Caption = '',
        Remarks = [help('to call it, write `call(~w, ...)`; to build a term, use `=..`'-[Spelling])]
    ;   Reason = 'A predicate name cannot start with a capital letter',
        Caption = '`~w` is a variable'-[Spelling],
        lower_case_name(Spelling, Lower),
        Remarks = [help('start it in lowercase, `~w`, or quote it, `\'~w\'`'-[Lower, Spelling])]
    ).
name_slip(Previous, Open, Fault, Finding) :-
    Previous = token(Kind, Name, _, From),
    Open = token(open, '(', To, _),
    memberchk(Kind, [name, quoted]),
    From < To,
    \+ is_on_later_line(Fault, Previous, Open),
    \+ current_op(_, _, Name),
    \+ memberchk(Name, [!, if]),
    \+ ( operator_library(Name, _), before(Fault, [_, token(Left, _, _, _)|_]), is_operand(Left) ),
    is_mended_by(Fault, From, To, ''),
    Finding = finding('A space stands between a name and its `(`',
                      [main(From, To, 'remove this space')],
                      [help('the bracket must touch the name: `~w(`'-[Name])]).
name_slip(Number, Next, _, finding('Operator expected', [main(From, To, '')], [Help])) :-
    Number = token(number, Digits, From, _),
    Next = token(Kind, Spelling, _, To),
    touches(Number, Next),
    (   ( Kind == variable ; Spelling == '(' )
    ->  Help = help('to multiply, write `~w*~w`'-[Digits, Spelling])
    ;   Kind == name,
        is_word(Spelling),
        Help = help('a name that starts with a digit needs quotes: `\'~w~w\'`'-[Digits, Spelling])
    ).

lower_case_name(Variable, Name) :-
    split_string(Variable, "", "_", [Bare]),
    (   sub_string(Bare, 0, 1, _, Initial),
        sub_string(Bare, 1, _, 0, Rest)
    ->  ( string_upper(Bare, Bare) -> string_lower(Bare, Name)
        ; string_lower(Initial, Lower), string_concat(Lower, Rest, Name)
        )
    ;   Name = name
    ).

is_operand(Kind) :-
    memberchk(Kind, [variable, number, quoted, close, name]).

is_word(Spelling) :-
    sub_atom(Spelling, 0, 1, _, Initial),
    char_type(Initial, alpha).

% An operator of another language or of a library, or two that run together.
operator_slip(Tokens, Fault, finding(Reason, [main(From, To, Caption)], Remarks)) :-
    symbols(Tokens, Written, From, To),
    meant(Written, Meant),
    \+ ( current_op(_, _, Written), Written \== (=>) ),
    atomic_list_concat([' ', Meant, ' '], Spaced),
    is_mended_by(Fault, From, To, Spaced),
    Reason = '`~w` is not how Prolog writes this'-[Written],
    Caption = 'write `~w`'-[Meant],
    findall(Help, library_help(Written, Help), Remarks).
operator_slip([Name|Later], Fault, finding(Reason, [main(From, To, '')], [Help])) :-
    cause(Fault, operator_expected),
    Name = token(name, Spelling, From, To),
    \+ current_op(_, _, Spelling),
    \+ ( Later = [token(open, '(', To, _)|_], is_word(Spelling) ),
    library_help(Spelling, Help),
    Reason = '`~w` is not an operator here'-[Spelling].
operator_slip([token(name, Spelling, From, To)|_], Fault, Finding) :-
    \+ is_word(Spelling),
    \+ current_op(_, _, Spelling),
    atom_concat(First, Second, Spelling),
    current_op(_, _, First),
    ( Second == '.' ; current_op(_, _, Second) ),
    atomic_list_concat([First, Second], ' ', Apart),
    is_mended_by(Fault, From, To, Apart),
    Finding = finding('`~w` is read as one name'-[Spelling],
                      [main(From, To, 'put a space in it: `~w`'-[Apart])], []).
operator_slip([token(name, Word, From, To)|_], Fault,
              finding(Reason, [main(From, To, '')], [Help])) :-
    cause(Fault, operator_expected),
    memberchk(Word, [if, then, else]),
    \+ current_op(_, _, Word),
    Reason = 'Prolog has no `~w`'-[Word],
    Help = help('write `( Condition -> Then ; Else )`').

% One token, or two that other languages read as one.
symbols([token(_, First, From, Middle), token(_, Second, Start, To)|_], Written, From, To) :-
    (   Start =:= Middle
    ->  atom_concat(First, Second, Written)
    ;   Start =:= Middle + 1,
        atomic_list_concat([First, Second], ' ', Written)
    ).
symbols([token(name, Written, From, To)|_], Written, From, To).

meant(<=, =<).
meant(=>, >=).
meant('!=', \=).
meant('!==', \==).
meant(/=, \=).
meant(<>, \=).
meant(=/=, =\=).
meant(===, ==).
meant('> =', >=).
meant('= <', =<).
meant('< =', =<).
meant(&&, ',').
meant(&, ',').
meant('||', ;).
meant(and, ',').
meant(or, ;).
meant(not, \+).
meant(': -', :-).
meant(<-, :-).
meant(-:, :-).
meant(';-', :-).
meant('\x2264\', =<).
meant('\x2265\', >=).
meant('\x2260\', \=).
meant('\x2013\', -).
meant('\x2212\', -).
meant(':\x2013\', :-).
meant(':\x2212\', :-).

library_help(Name, help(Text)) :-
    once(operator_library(Name, Library)),
    Text = 'the operator `~w` comes with `:- use_module(library(~w)).`'-[Name, Library].

% What is left is told apart by what the reader expected.
cause_slip(end_of_file, [Previous|_], Here, Fault, Finding) :-
    missing_stop(Previous, Here, Fault, Finding).
cause_slip(operator_expected, [Previous|Before], Here, Fault, Finding) :-
    (   point_slip(Previous, Here, Fault, Finding)
    ;   undeclared_operator(Previous, Here, Fault, Finding)
    ;   level_with(back, [Previous|Before], Level),
        gap(Previous, Level, Here, Fault, Finding)
    ).
cause_slip(operator_clash, Before, Here, Fault, Finding) :-
    level_with(back, Before, Earlier),
    after(Fault, After),
    level_with(forward, After, Later),
    (   stop_before_directive(Fault, Finding)
    ;   is_neck(Here),
        tokens(Fault, Tokens),
        tight_stop(Tokens, From, To),
        Finding = finding('A full stop needs a space after it', [main(From, To, '')], [])
    ;   comma_for_stop(Earlier, Here, Later, Fault, Finding)
    ;   clash(Earlier, Here, Later, After, Finding)
    ).
cause_slip(list_rest, _, token(_, _, From, To), _, finding(none, [main(From, To, '')], [Help])) :-
    Help = help('elements go before the bar, and the rest of the list after it: `[A, B|Rest]`').
cause_slip(Cause, Before, Here, Fault, Finding) :-
    memberchk(Cause, [quoted_punctuation, cannot_start_term, operator_balance, end_of_clause]),
    after(Fault, After),
    (   Before = [Previous|_], missing_term(Previous, Here, Finding)
    ;   After = [Next|_], missing_term(Here, Next, Finding)
    ;   Before == [], Here = token(end, _, From, To),
        Finding = finding('A full stop has no clause before it', [main(From, To, 'remove it')], [])
    ).

missing_stop(Previous, Next, Fault, finding('Missing full stop', [Label|Asides], [])) :-
    Previous = token(_, _, _, End),
    Next = token(_, _, From, To),
    Label = main(End, End, 'add `.` to end the clause'),
    (   is_on_later_line(Fault, Previous, Next)
    ->  Asides = [aside(From, To, 'the next clause starts here')]
    ;   Asides = []
    ).

% A directive that follows a clause with no full stop is read as part of it.
stop_before_directive(Fault, Finding) :-
    \+ is_query(Fault),
    tokens(Fault, Tokens),
    append(_, [Previous, Neck|_], Tokens),
    is_neck(Neck),
    is_on_later_line(Fault, Previous, Neck),
    column(Fault, Neck, 0),
    missing_stop(Previous, Neck, Fault, Finding).

point_slip(Previous, Here, Fault, finding(Reason, [main(From, To, Caption)], [])) :-
    after(Fault, After),
    append(_, [token(name, '.', From, To), token(Kind, Digits, To, _)|_], [Previous, Here|After]),
    Here = token(_, _, At, _),
    From =< At,
    (   Kind == number
    ->  Reason = 'A number cannot start with a point', Caption = 'write `0.~w`'-[Digits]
    ;   Reason = 'A full stop needs a space after it', Caption = ''
    ).

% A name stands where only an operator could.
undeclared_operator(Previous, Here, Fault, finding(Reason, [main(From, To, '')], [help(Help)])) :-
    Here = token(name, Name, From, To),
    Name \== !,
    \+ current_op(_, _, Name),
    (   is_word(Name)
    ->  after(Fault, [Object|_]),
        Object = token(Kind, Spelling, _, _),
        memberchk(Kind, [name, variable, number, quoted]),
        \+ current_op(_, _, Spelling),
        \+ is_on_later_line(Fault, Previous, Here),
        \+ is_on_later_line(Fault, Here, Object),
        Help = 'write `~w(A, B)` or declare it with op/3; a name with spaces needs quotes'-[Name]
    ;   Help = 'op/3 declares an operator'
    ),
    Reason = '`~w` is not an operator'-[Name].

% Two terms stand side by side. Level holds the tokens before the second, in the same brackets.
gap(Previous, Level, Here, Fault, Finding) :-
    Previous = token(_, _, _, End),
    Here = token(_, _, From, To),
    (   \+ is_query(Fault),
        \+ last(Level, token(open, _, _, _)),
        ends_clause(Previous, Level, Here, Fault, Mark)
    ->  (   Mark == '.'
        ->  missing_stop(Previous, Here, Fault, Finding)
        ;   Finding = finding('Missing `:-`', [main(End, End, 'add `:-` between head and body')],
                              [help('or add a full stop, if this is a fact')])
        )
    ;   is_mended_by(Fault, End, End, ',')
    ->  findall(Help, one_name(Previous, Level, Here, Fault, Help), Remarks),
        ( is_on_later_line(Fault, Previous, Here) -> Asides = [aside(From, To, '')] ; Asides = [] ),
        Finding = finding('Missing comma', [main(End, End, 'add `,` here')|Asides], Remarks)
    ;   Finding = finding(none, [main(From, To, 'an operator is missing before this')], [])
    ).

% Layout tells a new clause from a further goal: it is indented no more than the last one was.
ends_clause(Previous, Level, Here, Fault, Mark) :-
    after(Fault, After),
    level_with(forward, After, Later),
    tokens(Fault, [First|_]),
    column(Fault, First, Margin),
    (   member(Neck, Later), is_neck(Neck)
    ->  Mark = '.'
    ;   is_on_later_line(Fault, Previous, Here),
        column(Fault, Here, Column)
    ->  (   has_neck(Level)
        ->  Column =< Margin,
            \+ has_flush_goal(Level, Margin, Fault),
            Mark = '.'
        ;   ( Column =< Margin -> Mark = '.' ; Mark = (:-) )
        )
    ;   \+ has_neck(Level),
        Previous = token(close, _, _, _),
        Here = token(name, Name, _, _),
        ( First = token(_, Name, _, _) -> Mark = '.' ; Mark = (:-) )
    ).

has_neck(Tokens) :-
    member(Token, Tokens),
    is_neck(Token),
    !.

% Whether the body has an earlier goal that starts a line and is not indented.
has_flush_goal(Level, Margin, Fault) :-
    append(_, [Goal, Separator|_], Level),
    ( Separator = token(separator, _, _, _) ; is_neck(Separator) ),
    is_on_later_line(Fault, Separator, Goal),
    column(Fault, Goal, Column),
    Column =< Margin,
    !.

one_name(Previous, Level, Here, Fault, Help) :-
    Previous = token(Kind, First, _, _),
    Here = token(Kind, Second, _, _),
    memberchk(Kind, [name, variable]),
    is_word(First),
    is_word(Second),
    last(Level, token(open, _, _, _)),
    \+ is_on_later_line(Fault, Previous, Here),
    \+ after(Fault, [token(open, _, _, _)|_]),
    Help = help('or, if these words make one name, write `\'~w ~w\'` or `~w_~w`'-
                [First, Second, First, Second]).

% A clause that has two necks is two clauses, with the last separator before the second to blame.
comma_for_stop(Earlier, Here, Later, Fault, Finding) :-
    is_neck(Here),
    \+ is_query(Fault),
    (   has_neck(Earlier)
    ->  Second = Here, Between = Earlier
    ;   append(Middle, [Second|_], Later),
        is_neck(Second)
    ->  reverse(Middle, Between)
    ),
    append(Head, [Separator|_], Between),
    Separator = token(_, Mark, From, To),
    memberchk(Mark, [',', ;]),
    last(Head, Start),
    !,
    is_on_later_line(Fault, Separator, Start),
    Second = token(_, _, NeckFrom, NeckTo),
    Finding = finding('`~w` stands where a full stop should end the clause'-[Mark],
                      [ main(From, To, 'write `.` here'),
                        aside(NeckFrom, NeckTo, 'this belongs to the next clause')
                      ], []).

clash(Earlier, Here, Later, After, finding(none, Labels, [Note, Help])) :-
    Here = token(_, Name, From, To),
    (   infix(Here, Priority),
        After = [Next|_],
        Next = token(name, Prefix, NextFrom, NextTo),
        current_op(Higher, Type, Prefix),
        memberchk(Type, [fy, fx]),
        Higher >= Priority
    ->  Labels = [ main(NextFrom, NextTo, 'priority ~d'-[Higher]),
                   aside(From, To, 'priority ~d'-[Priority])
                 ],
        Note = note('an operand of `~w` must have a priority below ~d'-[Name, Priority]),
        Help = help('put brackets around `~w` and its operand'-[Prefix])
    ;   infix(Here, Priority),
        ( rival(Earlier, Priority, Rival) ; rival(Later, Priority, Rival) )
    ->  Rival = token(_, Other, RivalFrom, RivalTo),
        Labels = [main(From, To, ''), aside(RivalFrom, RivalTo, '')],
        (   Other == Name
        ->  Note = note('`~w` does not chain'-[Name])
        ;   Note = note('`~w` and `~w` have the same priority, and do not chain'-[Other, Name])
        ),
        (   Priority =:= 700
        ->  Help = help('write two goals, as in `A < B, B < C`, or add brackets')
        ;   Help = help('add brackets to say which comes first')
        )
    ;   member(token(name, Loose, LooseFrom, LooseTo), [Here|Later]),
        current_op(Priority, _, Loose),
        Priority > 999,
        last(Earlier, token(open, _, _, _))
    ->  Labels = [main(LooseFrom, LooseTo, 'priority ~d'-[Priority])],
        Note = note('an argument must have a priority below 1000'),
        Help = help('put brackets around the whole argument')
    ;   current_op(Priority, _, Name)
    ->  Labels = [main(From, To, 'priority ~d'-[Priority])],
        Note = note('`~w` is an operator, and does not fit those around it'-[Name]),
        Help = help('put brackets around it and its operands; the atom alone is `(~w)`'-[Name])
    ).

infix(token(Kind, Name, _, _), Priority) :-
    memberchk(Kind, [name, separator]),
    current_op(Priority, Type, Name),
    memberchk(Type, [xfx, xfy, yfx]),
    !.

% The nearest operator of the same priority, with none that binds more loosely between.
rival([Token|Tokens], Priority, Rival) :-
    (   infix(Token, Other),
        Other >= Priority
    ->  Other =:= Priority,
        Rival = Token
    ;   rival(Tokens, Priority, Rival)
    ).

% A term should stand between these two.
missing_term(token(Kind, Left, From, To), token(NextKind, Right, NextFrom, NextTo), Finding) :-
    memberchk(NextKind, [separator, close, end, nothing]),
    (   Left == ','
    ->  Finding = finding('A comma has nothing after it',
                          [main(From, To, 'remove it, or add what is missing')], [])
    ;   NextKind == separator,
        ( Kind == open ; is_neck(token(Kind, Left, _, _)) )
    ->  Finding = finding('`~w` has nothing before it'-[Right],
                          [main(NextFrom, NextTo, 'remove it, or add what is missing')], [])
    ;   is_neck(token(Kind, Left, _, _))
    ->  Finding = finding('`~w` has no body after it'-[Left], [main(From, To, '')],
                          [help('a fact needs no `~w`'-[Left])])
    ;   Left == '(', Right == ')'
    ->  Finding = finding('These brackets are empty', [main(From, NextTo, '')],
                          [help('a name that has no arguments needs no brackets')])
    ;   ( Left == '|' ; Kind == name, current_op(_, _, Left) )
    ->  Finding = finding('`~w` has nothing after it'-[Left],
                          [main(From, To, 'a term must follow this')], [])
    ).
