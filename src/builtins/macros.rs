//! Declares built-ins. The table entry, the help text and the error context all come from here.

/// Defines `BUILTINS`, the predicates of one file.
///
/// ```text
/// builtins! {
///     /// True when Length is the number of characters in Atom. ISO 8.16.1.
///     "atom_length"/2 => fn(m, atom: Atom, length: Out<Natural>) {
///         let count = m.atoms.char_count(atom);
///         length.unify(m, Cell::count(count))
///     }
///     /// A built-in that may leave a choice point or end in a goal says `control`.
///     control "repeat"/0 => fn(m) { ... }
/// }
/// ```
///
/// The body gives an `Outcome`. Each argument's type is an `Argument`, which raises that argument's
/// errors, from left to right. A name that starts with `$` is internal, and left out of the help.
macro_rules! builtins {
    ($(
        $(#[doc = $doc:literal])+
        $($control:ident)? $name:literal / $arity:literal
            => fn($m:ident $(, $param:ident : $type:ty)* $(,)?) $body:block
    )*) => {
        pub const BUILTINS: &[$crate::engine::Builtin] = &[$(
            $crate::engine::Builtin {
                name: $name,
                params: {
                    const PARAMS: &[(&str, &str)] = &[$(
                        (<$type as $crate::builtins::args::Argument>::MODE, stringify!($param))
                    ),*];
                    assert!(PARAMS.len() == $arity, "the arity does not match the arguments");
                    PARAMS
                },
                outputs: $crate::builtins::args::output_mask(&[$(
                    <$type as $crate::builtins::args::Argument>::MODE
                ),*]),
                doc: concat!($($doc, "\n"),+),
                kind: builtins!(@kind $($control)?),
                run: |$m, args| {
                    let &[$($param),*] = args else { unreachable!("called with its own arity") };
                    $(let $param = <$type as $crate::builtins::args::Argument>::read($m, $param)?;)*
                    $body
                },
            }
        ),*];
    };
    (@kind) => { $crate::engine::Kind::Det };
    (@kind control) => { $crate::engine::Kind::Control };
}
