/*  SHA digests as lists of bytes. See also library(crypto). */
:- module(sha, [sha_hash/3, hash_atom/2]).

%!  sha_hash(+Text, -Bytes, +Options) is det.
%   Bytes are the digest of Text. The options are those of crypto_data_hash/3, but the default
%   algorithm is sha1.
sha_hash(Text, Bytes, Options) :-
    option(algorithm(Algorithm), Options, sha1),
    crypto_data_hash(Text, Hex, [algorithm(Algorithm)|Options]),
    hex_bytes(Hex, Bytes).

%!  hash_atom(+Bytes, -Hex) is det.
%   Hex is the atom of hexadecimal digits for Bytes.
hash_atom(Bytes, Hex) :-
    hex_bytes(Digits, Bytes),
    Hex = Digits.
