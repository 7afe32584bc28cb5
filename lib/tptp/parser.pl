% Parses the tokens of a TPTP file, by recursive descent. A clause (`cnf`) is read
% with the grammar of formulas (`fof`), of which it is a special case.
%
% Vars is an open list of Name-Variable. One name is one Prolog variable throughout
% a formula, which library(clausal) lets several quantifiers bind.
% autoload: no
:- module(tptp_parser, [statements//1]).

:- use_module(library(lists)).
:- use_module(library(logic/checks)).
:- use_module(library(logic/operators)).
:- use_module(tokens).

%!  statements(-Statements)// is det.
%   Each is formula(Name, Role, Formula) or include(File, Selection, Place), where
%   Selection is `all` or a list of names.
statements(Statements) -->
    (   [end-_]
    ->  { Statements = [] }
    ;   statement(Statement),
        expect(')'),
        expect('.'),
        { Statements = [Statement|Rest] },
        statements(Rest)
    ).

statement(Statement) -->
    (   [word(Language)-_], { memberchk(Language, [fof, cnf]) }
    ->  expect('('), name(Name), expect(','), role(Role), expect(','),
        formula(_, Formula),
        ( [','-_] -> annotations([]) ; [] ),
        { Statement = formula(Name, Role, Formula) }
    ;   [word(include)-Place]
    ->  expect('('),
        ( [quoted(File)-_] -> [] ; expected('a file name in single quotes') ),
        selection(Selection),
        { Statement = include(File, Selection, Place) }
    ;   [word(Language)-Place], { other_language(Language, Kind) }
    ->  { unsupported(Place, '~w input (~w)', [Kind, Language]) }
    ;   expected('fof, cnf or include')
    ).

other_language(tff, typed).
other_language(tcf, typed).
other_language(thf, 'higher-order').
other_language(tpi, 'process control').

name(Name) -->
    (   [Token-_], { memberchk(Token, [word(Name), quoted(Name), integer(Name)]) }
    ->  []
    ;   expected('a name')
    ).

role(Role) -->
    (   [word(Role)-_],
        { memberchk(Role, [ axiom, hypothesis, definition, assumption, lemma, theorem, corollary,
                            plain, conjecture, question, negated_conjecture ]) }
    ->  []
    ;   [word(type)-Place]
    ->  { unsupported(Place, 'typed input', []) }
    ;   expected('a role such as axiom, hypothesis, conjecture or negated_conjecture')
    ).

selection(Selection) -->
    (   [','-_]
    ->  expect('['),
        ( [']'-_] -> { Selection = [] } ; separated(name, ']', Selection) )
    ;   { Selection = all }
    ).

% Annotations say nothing about the problem, so they only need matching brackets.
annotations(Open) -->
    (   { Open == [] }, peek(')')
    ->  []
    ;   [Token-_], { Open = [Token|Outer] }
    ->  annotations(Outer)
    ;   [Token-_], { closes(Token, Closer) }
    ->  annotations([Closer|Open])
    ;   [Token-_], { \+ memberchk(Token, [')', ']', '.', end]) }
    ->  annotations(Open)
    ;   { append(Open, [')'], [Closer|_]) },
        expect(Closer)
    ).

closes('(', ')').
closes('[', ']').

formula(Vars, Formula) -->
    unit(Vars, Left),
    (   [Symbol-_], { connective(Symbol, Left, Right, Formula) }
    ->  right_side(Symbol, Vars, Right),
        (   [Next-Place], { connective(Next, _, _, _) }
        ->  { refuse('SyntaxError', Place, 'brackets are needed to use ~w after ~w',
                     [Next, Symbol]) }
        ;   []
        )
    ;   { Formula = Left }
    ).

% Only & and | can be chained without brackets.
right_side(Symbol, Vars, Formula) -->
    unit(Vars, Left),
    (   { memberchk(Symbol, [&, '|']) }, [Symbol-_]
    ->  { connective(Symbol, Left, Right, Formula) },
        right_side(Symbol, Vars, Right)
    ;   { Formula = Left }
    ).

connective(&, F, G, F and G).
connective('|', F, G, F or G).
connective('=>', F, G, F implies G).
connective('<=', F, G, G implies F).
connective('<=>', F, G, F iff G).
connective('<~>', F, G, ~ (F iff G)).
connective('~|', F, G, ~ (F or G)).
connective('~&', F, G, ~ (F and G)).

unit(Vars, Formula) -->
    (   [(~)-_]
    ->  unit(Vars, Negated),
        { Formula = (~Negated) }
    ;   [Symbol-_], { quantifier(Symbol, Binders, Body, Formula) }
    ->  expect('['),
        separated(binder(Vars), ']', Binders),
        expect(:),
        unit(Vars, Body)
    ;   ['('-_]
    ->  formula(Vars, Formula),
        expect(')')
    ;   [defined(Word)-_], { truth_value(Word, Formula) }
    ->  []
    ;   atomic_formula(Vars, Formula)
    ).

quantifier(!, Binders, Body, all(Binders, Body)).
quantifier(?, Binders, Body, exists(Binders, Body)).

truth_value('$true', true).
truth_value('$false', false).

binder(Vars, Var) -->
    (   [variable(Name)-_]
    ->  { memberchk(Name-Var, Vars) },
        ( [(:)-Place] -> { unsupported(Place, 'typed input', []) } ; [] )
    ;   expected('a variable')
    ).

atomic_formula(Vars, Formula) -->
    peek(Token, Place),
    term('a formula', Vars, Term),
    (   [(=)-_]
    ->  term('a term', Vars, Other),
        { Formula = (Term = Other) }
    ;   ['!='-_]
    ->  term('a term', Vars, Other),
        { Formula = (~ Term = Other) }
    ;   { callable(Term) }
    ->  { Term =.. [Written|Arguments],
          length(Arguments, Arity),
          predicate_name(Written, Arity, Name),
          Formula =.. [Name|Arguments]
        }
    ;   { token_text(Token, Text),
          refuse('SyntaxError', Place, '~w is a term, but a formula is needed here', [Text])
        }
    ).

% A predicate that library(clausal) would take for a connective, such as and/2,
% gets a quote before its name. So does one that starts with a quote already.
predicate_name(Written, Arity, Name) :-
    functor(Atom, Written, Arity),
    (   atomic_formula(Atom),
        Atom \= (_ = _),
        \+ sub_atom(Written, 0, 1, _, '''')
    ->  Name = Written
    ;   atom_concat('''', Written, Name)
    ).

term(Wanted, Vars, Term) -->
    (   [variable(Name)-_]
    ->  { memberchk(Name-Term, Vars) }
    ;   [Token-_], { Token = word(Name) ; Token = quoted(Name) }
    ->  (   ['('-_]
        ->  separated(term('a term', Vars), ')', Arguments),
            { Term =.. [Name|Arguments] }
        ;   { Term = Name }
        )
    ;   [Token-_], { Token = integer(Term) ; Token = object(Term) }
    ->  []
    ;   [real(Text)-Place]
    ->  { unsupported(Place, 'arithmetic (~w)', [Text]) }
    ;   [defined(Word)-Place], { \+ truth_value(Word, _) }
    ->  { unsupported(Place, 'the interpreted symbol ~w', [Word]) }
    ;   expected(Wanted)
    ).

separated(Item, Closer, [First|Rest]) -->
    call(Item, First),
    (   [','-_]
    ->  separated(Item, Closer, Rest)
    ;   [Closer-_]
    ->  { Rest = [] }
    ;   { format(atom(Wanted), '"," or "~w"', [Closer]) },
        expected(Wanted)
    ).

peek(Token) -->
    peek(Token, _).

peek(Token, Place), [Token-Place] -->
    [Token-Place].

expect(Token) -->
    (   [Token-_]
    ->  []
    ;   { token_text(Token, Wanted) },
        expected(Wanted)
    ).

expected(Wanted) -->
    [Token-Place],
    { memberchk(Token, [@, ^, '!>'])
    ->  unsupported(Place, 'higher-order input (~w)', [Token])
    ;   token_text(Token, Found),
        refuse('SyntaxError', Place, 'expected ~w, but found ~w', [Wanted, Found])
    }.

token_text(Token, Text) :-
    (   Token == end
    ->  Text = 'the end of the file'
    ;   ( compound(Token) -> arg(1, Token, Spelling) ; Spelling = Token ),
        format(atom(Text), '"~w"', [Spelling])
    ).

unsupported(Place, Format, Arguments) :-
    format(atom(What), Format, Arguments),
    refuse('Inappropriate', Place,
           '~w is not supported: only untyped first-order logic (fof and cnf) is', [What]).
