/*  Digests of text. There are no ciphers, keys or signatures here. */
:- module(crypto, [crypto_data_hash/3, hex_bytes/2]).

%!  crypto_data_hash(+Text, -Hash, +Options) is det.
%   Hash is the digest of Text, as an atom of hexadecimal digits. The options are algorithm(Name),
%   one of md5, sha1, sha224, sha256 (the default), sha384 and sha512; and encoding(Encoding), utf8
%   by default. An unbound Name is bound to the default. hmac(Key) is an error.
crypto_data_hash(Text, Hash, Options) :-
    option(algorithm(Algorithm), Options, _),
    ( var(Algorithm) -> Algorithm = sha256 ; true ),
    option(encoding(Encoding), Options, utf8),
    ( memberchk(hmac(Key), Options) -> domain_error(hash_option, hmac(Key)) ; true ),
    '$digest'(Algorithm, Text, Encoding, Hash).

%!  hex_bytes(?Hex, ?Bytes) is det.
%   The text Hex has two hexadecimal digits for each of the integers Bytes.
hex_bytes(Hex, Bytes) :-
    (   ground(Hex)
    ->  string_chars(Hex, Digits),
        ( digit_pairs(Digits, Found) -> Bytes = Found ; domain_error(hex_encoding, Hex) )
    ;   must_be(list(between(0, 255)), Bytes),
        with_output_to(atom(Hex), forall(member(Byte, Bytes), format("~|~`0t~16r~2+", [Byte])))
    ).

digit_pairs([], []).
digit_pairs([High, Low|Digits], [Byte|Bytes]) :-
    char_type(High, xdigit(Sixteens)),
    char_type(Low, xdigit(Ones)),
    Byte is 16 * Sixteens + Ones,
    digit_pairs(Digits, Bytes).
