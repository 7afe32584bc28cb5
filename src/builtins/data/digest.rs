//! Message digests.

use md5::{Digest, Md5};

use crate::builtins::args::Out;
use crate::stream::Encoding;

builtins! {
    /// Hash is the MD5 digest of Text in Encoding, in hexadecimal.
    "$md5"/3 => fn(m, text: String, encoding: Encoding, hash: Out) {
        let mut bytes = Vec::with_capacity(text.len());
        if !text.chars().all(|c| encoding.encode(c, &mut bytes)) {
            return Err(m.representation_error("encoding"));
        }
        let digits = m.atom(&format!("{:032x}", u128::from_be_bytes(Md5::digest(&bytes).into())));
        hash.unify(m, digits)
    }
}
