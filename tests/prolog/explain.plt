% Options, limits and pictures of library(explain). Its text is in tests/toplevel/explain.txt.
% gc-stress: no
:- use_module(explain/outcomes).
:- use_module(explain/pictures).
:- ensure_loaded(explain/programs).
:- ensure_loaded('../../examples/explanations').

:- prolog_load_context(directory, Folder), assertz(test_folder(Folder)).

shows(Text, Part) :-
    once(sub_string(Text, _, _, _, Part)).

line_count_of(Text, Count) :-
    split_string(Text, "\n", "", Lines),
    length(Lines, Count).

written(Extension, File, Goal, Text) :-
    tmp_file(picture, Base),
    file_name_extension(Base, Extension, File),
    printed(Goal, ""),
    read_file_to_string(File, Text, []),
    delete_file(File).

% Every call fails in three ways, each through another call.
maze(N) :- N > 0, M is N - 1, colour(_), maze(M).

'</text><b>&"\\N'('<script>', "]]>").

:- begin_tests(explain).

test(bad_arguments,
     [ forall(( member(Explain, [why, why_not, sld_tree]),
                member(Goal-Options-Error,
                       [ _-[]-instantiation_error,
                         3-[]-type_error(callable, 3),
                         true-_-instantiation_error,
                         true-none-type_error(list, none),
                         true-[_]-instantiation_error,
                         true-[depth(3)]-domain_error(option, depth(3)),
                         true-[max_depth(0)]-type_error(positive_integer, 0),
                         true-[max_nodes(many)]-type_error(_, many),
                         true-[max_nodes(5), max_nodes(-1)]-type_error(positive_integer, -1),
                         true-[max_inferences(_)]-instantiation_error,
                         true-[term_depth(1.5)]-type_error(_, 1.5),
                         true-[variable_names([x])]-type_error(variable_name, x),
                         true-[format(png)]-domain_error(drawing_format, png),
                         throw(ran)-[to('tree.png')]-domain_error(picture_file, 'tree.png')
                       ])
              )),
       error(Error)
     ]) :-
    call(Explain, Goal, Options).

test(an_option_of_another_predicate, error(domain_error(option, answers(_)))) :-
    why(true, [answers(_)]).

test(a_loop_is_stopped,
     forall(( member(Explain, [why, why_not]),
              member(Goal, [ spin, left(a, z), climb(0), stubborn, \+ spin, ( repeat, fail ),
                             ( nat(N), N == a ), forall(repeat, true), maplist(climb, [0]),
                             ( freeze(N, spin), same(N, 1) )
                           ])
            ))) :-
    printed(catch(call(Explain, Goal, [max_inferences(50_000)]), error(Error, _), true), Text),
    Error == resource_error(max_inferences),
    shows(Text, "still running"),
    line_count_of(Text, Lines),
    Lines < 15.

test(endless_answers_are_stopped, Answers-Error == [0, s(0)]-resource_error(max_answers)) :-
    printed(findall(N, catch(why(nat(N), [max_answers(2)]), error(N, _), true), Found), _),
    once(append(Answers, [Error], Found)).

test(a_search_tree_is_bounded,
     forall(member(Goal-Limit,
                   [ spin-max_depth, left(a, _)-max_nodes, nat(_)-max_depth, (\+ spin)-max_depth,
                     ( repeat, fail )-max_nodes, maplist(climb, [0])-max_inferences
                   ]))) :-
    printed(sld_tree(Goal, [max_inferences(500_000), format(svg)]), Svg),
    shows(Svg, Limit),
    box_count(Svg, Count),
    Count =< 100.

test(a_huge_proof_is_cut_short, F == 6765) :-
    printed(why(fib(20, F), [max_inferences(400_000)]), Text),
    line_count_of(Text, Lines),
    Lines < 150.

test(the_cause_at_the_end_of_a_long_list) :-
    numlist(1, 2000, Numbers),
    append(Numbers, [-7], List),
    printed(why_not(positives(List)), Text),
    shows(Text, "deepest cause: -7 > 0 fails"),
    shows(Text, "1,990 levels of calls are left out").

test(a_cause_after_a_long_computation) :-
    printed(why_not(( fib(18, F), cold(F) ), [max_inferences(400_000)]), Text),
    shows(Text, "deepest cause: colour(2584) fails").

test(a_large_table_shows_its_near_misses, cleanup(retractall(user:unheard_of(_)))) :-
    forall(between(1, 3000, N), assertz(user:unheard_of(N))),
    printed(why_not(unheard_of(0), [max_nodes(10)]), Text),
    shows(Text, "2,997 more of its clauses").

test(a_table_that_is_out_of_date, cleanup(( retractall(user:unheard_of(_)), abolish_all_tables ))) :-
    \+ heard_of(_),
    assertz(user:unheard_of(news)),
    printed(why_not(heard_of(_)), Text),
    shows(Text, "its table is out of date").

test(a_time_limit_is_not_drawn, throws(time_limit_exceeded)) :-
    call_with_time_limit(0.05, sld_tree(sleep(5))).

test(pictures_of_100_nodes,
     forall(member(Explain-Goal-Depth,
                   [why-fib(12, _)-25, why_not-maze(4)-12, sld_tree-maze(4)-30, sld_tree-left(a, _)-11]))) :-
    printed(call(Explain, Goal, [format(svg), max_depth(Depth)]), Svg),
    box_count(Svg, 100),
    is_legible(Svg),
    lines_keep_clear(Svg).

test(text_stays_text, forall(member(Explain-Second, [why-_, why_not-x, sld_tree-_]))) :-
    Goal = '</text><b>&"\\N'(_, Second),
    written(svg, Picture, call(Explain, Goal, [to(Picture)]), Svg),
    shows(Svg, "'&lt;/text&gt;&lt;b&gt;&amp;\"\\\\N'"),
    \+ ( member(Markup, ["<b>", "<script>", "]]>"]), shows(Svg, Markup) ),
    Again = '</text><b>&"\\N'(_, Second),
    written(dot, Graph, call(Explain, Again, [to(Graph)]), Dot),
    shows(Dot, "'</text><b>&amp;\\\"\\\\\\\\N'").

test(a_file_holds_every_answer) :-
    written(txt, File, forall(why(colour(_), [to(File)]), true), Text),
    forall(member(Part, ["answer 1", "colour(red)", "answer 3", "colour(blue)"]), shows(Text, Part)).

test(the_picture_in_the_readme_is_current) :-
    written(svg, File,
            sld_tree(fare(Who, Fare), [to(File), variable_names(['Who' = Who, 'Fare' = Fare])]),
            Fresh),
    test_folder(Folder),
    directory_file_path(Folder, '../../docs/search_tree.svg', Kept),
    read_file_to_string(Kept, Fresh, []).

:- end_tests(explain).
