% Reading and writing JSON, as dicts and as classic terms.
:- use_module(library(http/json)).
:- use_module(library(http/json_convert)).

:- json_object sighting(species:atom, count:integer).

total(Site, Name-Total) :-
    Name = Site.name, aggregate_all(sum(C), ( member(S, Site.seen), get_dict(count, S, C) ), Total).

main :-
    setup_call_cleanup(open('survey.json', read, In, [encoding(utf8)]),
                       json_read_dict(In, Survey), close(In)),
    print([Survey.title, Survey.complete, Survey.notes, Survey.area]), nl,
    maplist(total, Survey.sites, Totals), print(Totals), nl,
    open_string("{\"a\": [1, 2.5, \"x\"], \"b\": {\"c\": null}}", S), json_read(S, Term),
    print(Term), nl,
    json_write(current_output, Term, [width(0)]), nl,
    atom_json_dict(Text, _{quote: "say \"hi\"\n"}, [as(string), width(0)]), writeln(Text),
    prolog_to_json(sighting(hornbill, 2), JSON), print(JSON), nl,
    catch(atom_json_dict('{"open": ', _, []), error(syntax_error(_), _), writeln('bad JSON')).
