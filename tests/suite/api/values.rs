//! Between terms and Rust's types, with serde and without.

use hornbill::Term;

fn term(text: &str) -> Term {
    text.parse().unwrap()
}

#[test]
fn plain_types_convert_both_ways() {
    assert_eq!(Term::from(u64::MAX), term("18446744073709551615"));
    assert_eq!(u64::try_from(&term("18446744073709551615")).unwrap(), u64::MAX);
    assert_eq!(Term::from(vec![vec![true], vec![]]), term("[[true], []]"));
    assert_eq!(Vec::<String>::try_from(&term("[a, \"b\"]")).unwrap(), ["a", "b"]);
    assert_eq!(Vec::<f64>::try_from(&term("[1, 0.5, 1r4]")).unwrap(), [1.0, 0.5, 0.25]);
    for (error, expected) in [
        (u8::try_from(&term("-1")).unwrap_err(), "expected u8, found -1"),
        (i64::try_from(&term("1.0")).unwrap_err(), "expected integer, found 1.0"),
        (Vec::<bool>::try_from(&term("[true|T]")).unwrap_err(), "expected list, found [true|T]"),
    ] {
        assert_eq!(error.to_string(), expected);
    }
}

#[test]
fn a_term_of_endless_text_can_be_shown() {
    let huge = (0..100).fold(Term::atom("a"), |half, _| Term::compound("f", [&half, &half]));
    assert_eq!(format!("{huge:.5}"), "f(f(f…");
    assert_eq!(format!("{huge:?}").chars().count(), 10_001);
    assert!(hornbill::Error::Exception(huge).to_string().ends_with('…'));
    assert_eq!(format!("{:>4}|{:3}|", term("a"), term("1")), "   a|1  |");
}

#[cfg(feature = "serde")]
mod with_serde {
    use std::collections::BTreeMap;
    use std::fmt::Debug;

    use hornbill::{Machine, Term};
    use serde::de::DeserializeOwned;
    use serde::{Deserialize, Serialize};

    use super::term;

    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    struct HTTPReply {
        #[serde(skip_serializing_if = "Option::is_none")]
        note: Option<String>,
        code: Code,
    }

    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    struct Code(u16);

    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    enum Tree {
        NoLeaf,
        Leaf(char),
        Fork(Box<Tree>, Box<Tree>),
        Tagged { tag: bool, rest: Box<Tree> },
    }

    #[derive(Deserialize, PartialEq, Debug)]
    #[serde(untagged)]
    enum Loose {
        Whole(i64),
        Text(String),
        List(Vec<Loose>),
        Map(BTreeMap<String, Loose>),
    }

    fn both_ways<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T, text: &str) {
        assert_eq!(Term::encode(&value).unwrap(), term(text));
        assert_eq!(term(text).decode::<T>().unwrap(), value);
    }

    fn fault<T: DeserializeOwned + Debug>(term: &Term) -> String {
        term.decode::<T>().unwrap_err().to_string()
    }

    #[test]
    fn values_convert_both_ways() {
        both_ways(HTTPReply { note: None, code: Code(404) }, "http_reply(null, 404)");
        both_ways(
            (1.5, "s".to_owned(), Some(i128::MIN), ()),
            &format!("[1.5, \"s\", {}, null]", i128::MIN),
        );
        both_ways(BTreeMap::from([(1, vec![true])]), "[1-[true]]");
        let tagged = Tree::Tagged { tag: false, rest: Box::new(Tree::NoLeaf) };
        let tree = Tree::Fork(Box::new(Tree::Leaf('x')), Box::new(tagged));
        both_ways(tree, "fork(leaf(x), tagged(false, no_leaf))");
    }

    #[test]
    fn other_forms_decode_too() {
        let reply = HTTPReply { note: None, code: Code(1) };
        for text in ["_{code: 1, other: x}", "[code=1]", "[code-1, note-_]", "'HTTPReply'(_, 1)"] {
            assert_eq!(term(text).decode::<HTTPReply>().unwrap(), reply, "{text}");
        }
        assert_eq!(term("a-2").decode::<(&str, f32)>().unwrap(), ("a", 2.0));
        let loose = term("[1, a, f([])]").decode::<Loose>().unwrap();
        assert_eq!(
            format!("{loose:?}"),
            r#"List([Whole(1), Text("a"), Map({"f": List([List([])])})])"#
        );
        let answer = Machine::new().query("Code = 1, _X = 2, Note = _").next().unwrap().unwrap();
        assert_eq!(answer.decode::<HTTPReply>().unwrap(), reply);
        assert_eq!(answer.decode::<(u8, Option<u8>)>().unwrap(), (1, None));
        assert_eq!(answer.decode::<BTreeMap<&str, Option<u8>>>().unwrap()["Code"], Some(1));
    }

    #[test]
    fn what_does_not_fit_is_an_error() {
        for (message, expected) in [
            (
                fault::<HTTPReply>(&term("reply(a, 1)")),
                "expected http_reply(...), found reply(a,1)",
            ),
            (fault::<HTTPReply>(&term("http_reply(a, 1, 2)")), "invalid length 3"),
            (fault::<Code>(&term("X")), "expected u16, found X"),
            (fault::<Code>(&term("65536")), "expected u16"),
            (fault::<Tree>(&term("twig")), "unknown variant `twig`"),
            (fault::<Tree>(&term("leaf(a, b)")), "expected one argument"),
        ] {
            assert!(message.contains(expected), "{message}");
        }
    }

    #[test]
    fn depth_and_sharing_are_bounded_but_length_is_not() {
        let tag = |rest, _| Term::compound("tagged", [true.into(), rest]);
        let deep = (0..100_000).fold(Term::atom("no_leaf"), tag);
        assert!(fault::<Tree>(&deep).contains("128 deep"));
        assert!(fault::<Loose>(&deep).contains("128 deep"));
        let nested =
            (0..200).fold(Tree::NoLeaf, |rest, _| Tree::Tagged { tag: true, rest: rest.into() });
        assert!(Term::encode(&nested).unwrap_err().to_string().contains("128 deep"));
        let leaf = Term::string(&"x".repeat(1 << 16));
        let shared = (0..100).fold(leaf, |half, _| Term::list([&half, &half]));
        assert!(fault::<Loose>(&shared).contains("unfold too far"));
        let long: Vec<u32> = (0..200_000).collect();
        assert_eq!(Term::encode(&long).unwrap().decode::<Vec<u32>>().unwrap(), long);
    }
}
