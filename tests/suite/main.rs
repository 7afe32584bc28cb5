//! The one test binary. Most cases are data, in the other folders of `tests/`.
