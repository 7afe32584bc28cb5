/*  UTF-8 as a grammar over bytes. */
:- module(utf8, [utf8_codes//1]).

%!  utf8_codes(?Codes)// is det.
%   Matches or writes the bytes that encode Codes in UTF-8.
utf8_codes([Code|Codes]) -->
    ( { var(Code) } -> decoded(Code) ; encoded(Code) ),
    !,
    utf8_codes(Codes).
utf8_codes([]) --> [].

decoded(Code) -->
    [Lead],
    (   { Lead < 0x80 }
    ->  { Code = Lead }
    ;   { Lead >= 0xC0, Lead < 0xF8,
          Following is 6 - msb(0xFF - Lead),
          Bits is Lead /\ (0x3F >> Following)
        },
        decoded_tail(Following, Bits, Code)
    ).

decoded_tail(Following, Bits, Code) -->
    (   { Following =:= 0 }
    ->  { Code = Bits }
    ;   [Byte],
        { Byte >> 6 =:= 2, More is Bits << 6 \/ (Byte /\ 0x3F), Left is Following - 1 },
        decoded_tail(Left, More, Code)
    ).

encoded(Code) -->
    (   { Code < 0x80 }
    ->  [Code]
    ;   { Following is (msb(Code) - 1) // 5,
          Lead is (0xFF80 >> Following) /\ 0xFF \/ (Code >> (6 * Following))
        },
        [Lead],
        encoded_tail(Following, Code)
    ).

encoded_tail(Following, Code) -->
    (   { Following =:= 0 }
    ->  []
    ;   { Left is Following - 1, Byte is 0x80 \/ ((Code >> (6 * Left)) /\ 0x3F) },
        [Byte],
        encoded_tail(Left, Code)
    ).
