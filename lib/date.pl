:- module(date,
          [ date_time_value/3, parse_time/2, parse_time/3, day_of_the_week/2, day_of_the_year/2
          ]).

/** <module> Parts of dates, and dates in text
*/

%!  date_time_value(?Key, +Date, ?Value) is nondet.
%   Value is a part of the date/9 term Date: year, month, day, hour, minute, second, utc_offset,
%   time_zone, daylight_saving, date (as date/3) or time (as time/3).
date_time_value(year, date(Year, _, _, _, _, _, _, _, _), Year).
date_time_value(month, date(_, Month, _, _, _, _, _, _, _), Month).
date_time_value(day, date(_, _, Day, _, _, _, _, _, _), Day).
date_time_value(hour, date(_, _, _, Hour, _, _, _, _, _), Hour).
date_time_value(minute, date(_, _, _, _, Minute, _, _, _, _), Minute).
date_time_value(second, date(_, _, _, _, _, Second, _, _, _), Second).
date_time_value(utc_offset, date(_, _, _, _, _, _, Offset, _, _), Offset).
date_time_value(time_zone, date(_, _, _, _, _, _, _, Zone, _), Zone) :- Zone \== (-).
date_time_value(daylight_saving, date(_, _, _, _, _, _, _, _, Saving), Saving) :- Saving \== (-).
date_time_value(date, date(Year, Month, Day, _, _, _, _, _, _), date(Year, Month, Day)).
date_time_value(time, date(_, _, _, Hour, Minute, Second, _, _, _), time(Hour, Minute, Second)).

%!  day_of_the_week(+Date, -Number) is det.
%   Number counts the day of date(Year, Month, Day) from 1 for Monday to 7 for Sunday.
day_of_the_week(Date, Number) :-
    date_field('%u', Date, Number).

%!  day_of_the_year(+Date, -Number) is det.
%   Number counts the day of date(Year, Month, Day) from 1 for the first of January.
day_of_the_year(Date, Number) :-
    date_field('%j', Date, Number).

date_field(Directive, date(Year, Month, Day), Number) :-
    format_time(codes(Codes), Directive, date(Year, Month, Day, 0, 0, 0, 0, -, -)),
    number_codes(Number, Codes).

%!  parse_time(+Text, -Stamp) is semidet.
%!  parse_time(+Text, ?Format, -Stamp) is semidet.
%   Stamp is the time that Text gives in Format: iso_8601, as in 2006-12-08T17:29:44+01:00, or
%   rfc_1123, as in Fri, 08 Dec 2006 15:29:44 GMT. A time with no zone is local.
parse_time(Text, Stamp) :-
    parse_time(Text, _, Stamp).

parse_time(Text, Format, Stamp) :-
    string_codes(Text, Codes),
    once(phrase(date(Format, Date), Codes)),
    date_time_stamp(Date, Stamp).

date(iso_8601, date(Year, Month, Day, Hour, Minute, Second, Offset, _, _)) -->
    digits(4, Year), optional(`-`), iso_day(Year, Month, Day),
    (   ( `T` ; ` ` ), clock(Hour, Minute, Second), optional(` `), zone(Offset)
    ;   { Hour = 0, Minute = 0, Second = 0 }, ( `Z`, { Offset = 0 } ; [] )
    ).
date(rfc_1123, date(Year, Month, Day, Hour, Minute, Second, Offset, _, _)) -->
    ( [_, _, _], `, ` ; [] ),
    ( digits(2, Day) ; digits(1, Day) ), ` `, month_name(Month), ` `, digits(4, Year), ` `,
    clock(Hour, Minute, Second), optional(` `), zone(Offset).

% A day past the end of January overflows into the right month.
iso_day(_, Month, Day) --> digits(2, 1-12, Month), optional(`-`), digits(2, 1-31, Day).
iso_day(_, 1, Day) --> digits(3, 1-366, Day).
iso_day(_, Month, 1) --> digits(2, 1-12, Month).
iso_day(Year, 1, Day) -->
    `W`, digits(2, 1-53, Week), ( optional(`-`), digits(1, 1-7, Weekday) ; { Weekday = 1 } ),
    { day_of_the_week(date(Year, 1, 4), Fourth),
      Day is 4 - Fourth + 7 * (Week - 1) + Weekday
    }.

clock(Hour, Minute, Second) -->
    digits(2, 0-24, Hour),
    (   optional(`:`), digits(2, 0-59, Minute),
        ( optional(`:`), seconds(Second) ; { Second = 0 } )
    ;   { Minute = 0, Second = 0 }
    ).

seconds(Seconds) -->
    digits(2, 0-60, Whole),
    (   ( `.` ; `,` ), digit_codes([Digit|Digits])
    ->  { number_codes(Fraction, [0'0, 0'., Digit|Digits]), Seconds is Whole + Fraction }
    ;   { Seconds = Whole }
    ).

% In seconds west of Greenwich.
zone(0) --> `Z` ; `GMT` ; `UTC` ; `UT`.
zone(Offset) -->
    ( `+`, { Sign = -1 } ; `-`, { Sign = 1 } ),
    digits(2, 0-23, Hours), ( optional(`:`), digits(2, 0-59, Minutes) ; { Minutes = 0 } ),
    { Offset is Sign * (Hours * 60 + Minutes) * 60 }.
zone(_) --> [].

month_name(Month) -->
    [A, B, C],
    { atom_codes(Name, [A, B, C]),
      nth1(Month, ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'], Name)
    }.

optional([Code]) --> [Code] ; [].

digits(Count, Low-High, Number) -->
    digits(Count, Number),
    { between(Low, High, Number) }.

digits(Count, Number) -->
    { length(Codes, Count) },
    digit_codes(Codes),
    { number_codes(Number, Codes) }.

digit_codes([Code|Codes]) --> [Code], { between(0'0, 0'9, Code) }, digit_codes(Codes).
digit_codes([]) --> [].
