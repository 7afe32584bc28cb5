//! Finding one text in another.

/// Where `needle` first occurs in `haystack`, in bytes. `str::find` takes long to get going.
#[inline]
pub fn find(haystack: &str, needle: &str) -> Option<usize> {
    const SHORT: usize = 64;
    let (bytes, wanted) = (haystack.as_bytes(), needle.as_bytes());
    let Some((&first, others)) = wanted.split_first() else { return Some(0) };
    // A match is mostly near, however long the haystack is.
    let near = (bytes.len().checked_sub(wanted.len())? + 1).min(SHORT);
    let mut at = 0;
    while let Some(skipped) = bytes[at..near].iter().position(|&byte| byte == first) {
        at += skipped + 1;
        if others.iter().zip(&bytes[at..]).all(|(own, other)| own == other) {
            return Some(at - 1);
        }
    }
    if near < SHORT {
        return None;
    }
    memchr::memmem::find(&bytes[SHORT..], wanted).map(|at| at + SHORT)
}
