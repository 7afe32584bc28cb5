:- module(md5, [md5_hash/3]).

/** <module> MD5 digests

MD5 is fit for checksums and puzzles, and not for security.
*/

%!  md5_hash(+Text, -Hash, +Options) is det.
%   Hash is the digest of Text, as an atom of 32 hexadecimal digits. The option encoding(Encoding)
%   says how Text becomes bytes: utf8, which is the default, or octet.
md5_hash(Text, Hash, Options) :-
    ( Options == [] -> Encoding = utf8 ; option(encoding(Encoding), Options, utf8) ),
    '$digest'(md5, Text, Encoding, Hash).
