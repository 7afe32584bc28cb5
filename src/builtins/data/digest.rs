//! Message digests.

use md5::{Digest, Md5};
use sha1::Sha1;
use sha2::{Sha224, Sha256, Sha384, Sha512};

use crate::builtins::args::Out;
use crate::engine::{Machine, Raise};
use crate::stream::Encoding;
use crate::term::Atom;

builtins! {
    /// Hash is the digest by Algorithm of Text in Encoding, in hexadecimal.
    "$digest"/4 => fn(m, algorithm: Atom, text: String, encoding: Encoding, hash: Out) {
        let bytes = encoded(m, &text, encoding)?;
        let digits = match m.atoms.text(algorithm) {
            "md5" => hexadecimal(&Md5::digest(&bytes)),
            "sha1" => hexadecimal(&Sha1::digest(&bytes)),
            "sha224" => hexadecimal(&Sha224::digest(&bytes)),
            "sha256" => hexadecimal(&Sha256::digest(&bytes)),
            "sha384" => hexadecimal(&Sha384::digest(&bytes)),
            "sha512" => hexadecimal(&Sha512::digest(&bytes)),
            _ => return Err(m.domain_error("algorithm", algorithm.into())),
        };
        let digits = m.atom(&digits);
        hash.unify(m, digits)
    }
}

fn encoded(m: &mut Machine, text: &str, encoding: Encoding) -> Result<Vec<u8>, Raise> {
    let mut bytes = Vec::with_capacity(text.len());
    if text.chars().all(|c| encoding.encode(c, &mut bytes)) {
        Ok(bytes)
    } else {
        Err(m.representation_error("encoding"))
    }
}

fn hexadecimal(bytes: &[u8]) -> String {
    let digit = |value: u8| char::from(b"0123456789abcdef"[usize::from(value)]);
    bytes.iter().flat_map(|byte| [digit(byte >> 4), digit(byte & 15)]).collect()
}
