:- use_module(library(date)).

:- begin_tests(date).

gives(stamp_date_time(0, X, 'UTC'), X, date(1970, 1, 1, 0, 0, 0.0, 0, 'UTC', -)).
gives(stamp_date_time(1500000000.25, X, -3600), X, date(2017, 7, 14, 3, 40, 0.25, -3600, -, -)).
gives(stamp_date_time(-1.5, X, 0), X, date(1969, 12, 31, 23, 59, 58.5, 0, -, -)).
gives(date_time_stamp(date(2000, 14, 35, 25, 0, 0.5, 0, -, -), X), X, 984013200.5).
gives(date_time_stamp(date(2000, 1, 1, 0, 0, 0, Offset, 'UTC', _), X), Offset-X, 0-946684800.0).
gives(date_time_value(time, date(2000, 1, 2, 3, 4, 5.5, 0, -, -), X), X, time(3, 4, 5.5)).
gives(day_of_the_week(date(2020, 1, 5), X), X, 7).
gives(day_of_the_year(date(2020, 3, 1), X), X, 61).
gives(parse_time('2020-01-02T03:04:05Z', F, X), F-X, iso_8601-1577934245.0).
gives(parse_time('20200102T030405+0100', X), X, 1577930645.0).
gives(parse_time("2020-01-02 03:04:05.5-01:30", X), X, 1577939645.5).
gives(parse_time('2020-W10-3T00:00Z', X), X, 1583280000.0).
gives(parse_time('2020-045T00:00Z', X), X, 1581638400.0).
gives(parse_time('Fri, 08 Dec 2006 15:29:44 GMT', F, X), F-X, rfc_1123-1165591784.0).

test(gives, [forall(gives(Goal, Result, Expected)), Result == Expected]) :- call(Goal).

shows('%a %A %b %B', 'Sun Sunday Jul July').
shows('%F %T %z %:z %Z', '2017-07-02 14:05:09 +0100 +01:00 CET').
shows('%D|%e|%j|%y|%u|%V', '07/02/17| 2|183|17|7|26').
shows('%I %l %p %r', '02  2 PM 02:05:09 PM').
shows('%c', 'Sun Jul  2 14:05:09 2017').
shows('%s %f %3f %%', '1499000709 250000 250 %').

test(format_time, [forall(shows(Format, Expected)), Text == Expected]) :-
    format_time(atom(Text), Format, date(2017, 7, 2, 14, 5, 9.25, -3600, 'CET', false)).
test(unknown_directive, error(existence_error(format, '%q'))) :- format_time(atom(_), '%q', 0).
test(not_a_time, fail) :- parse_time(soon, _).
test(local_round_trip, Stamp == 1500000000.0) :-
    stamp_date_time(1500000000, Date, local), date_time_stamp(Date, Stamp).
test(sleep, true(After - Before >= 0.019)) :- get_time(Before), sleep(0.02), get_time(After).

:- end_tests(date).
