//! From terms and answers to Rust values.

use std::cell::Cell;

use serde::de::value::{BorrowedStrDeserializer, MapDeserializer, SeqDeserializer};
use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, IntoDeserializer, Visitor};
use serde::forward_to_deserialize_any;

use super::{Fault, deeper, snake_case};
use crate::api::term::Node;
use crate::api::{Answer, Error, Term};

/// A value holds a copy for each use of a shared subterm, so a small term can stand for one that
/// fits no memory. It may take this many times the bytes of its term, and a fixed amount more.
const GROWTH: usize = 16;
const FREE_BYTES: usize = 64 << 20;
const NODE_BYTES: usize = 16;

impl Term {
    /// The value that this term stands for: the reverse of [`encode`](Self::encode). Needs the
    /// feature `serde`.
    ///
    /// ```
    /// #[derive(serde::Deserialize, PartialEq, Debug)]
    /// enum Shape { Dot, Circle(f64), Box { width: u32, height: u32 } }
    ///
    /// let term: hornbill::Term = "[dot, circle(1.5), box(2, 3)]".parse()?;
    /// let shapes: Vec<Shape> = term.decode()?;
    /// assert_eq!(shapes, [Shape::Dot, Shape::Circle(1.5), Shape::Box { width: 2, height: 3 }]);
    /// # Ok::<(), hornbill::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Conversion`] if the term does not fit `T`, nests over 128 deep, or shares subterms
    /// so much that the value would be vastly larger.
    pub fn decode<'t, T: Deserialize<'t>>(&'t self) -> Result<T, Error> {
        let room = room_for([self]);
        T::deserialize(Decoder::new(self, &room)).map_err(Fault::into_error)
    }
}

impl Answer {
    /// The answer as a struct, whose field `first_name` is the variable `FirstName`; as a tuple of
    /// all its variables; or as a map from their names. Needs the feature `serde`.
    ///
    /// ```
    /// #[derive(serde::Deserialize)]
    /// struct Split { front: Vec<u8>, last_item: u8 }
    ///
    /// let mut machine = hornbill::Machine::new();
    /// let answer = machine.query("append(Front, [LastItem], [1, 2, 3])").next().unwrap()?;
    /// let split: Split = answer.decode()?;
    /// assert_eq!((split.front, split.last_item), (vec![1, 2], 3));
    /// # Ok::<(), hornbill::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`Term::decode`].
    pub fn decode<'t, T: Deserialize<'t>>(&'t self) -> Result<T, Error> {
        let room = room_for(self.bindings().map(|(_, value)| value));
        T::deserialize(Bindings { answer: self, room: &room }).map_err(Fault::into_error)
    }
}

fn room_for<'t>(terms: impl IntoIterator<Item = &'t Term>) -> Cell<usize> {
    Cell::new(FREE_BYTES + GROWTH * terms.into_iter().map(Term::bytes).sum::<usize>())
}

#[derive(Clone, Copy)]
struct Decoder<'t, 'r> {
    term: &'t Term,
    depth: usize,
    room: &'r Cell<usize>,
}

impl<'t, 'r> Decoder<'t, 'r> {
    fn new(term: &'t Term, room: &'r Cell<usize>) -> Self {
        Decoder { term, depth: 0, room }
    }

    fn inner(self, term: &'t Term) -> Result<Self, Fault> {
        let bytes = NODE_BYTES + <&str>::try_from(term).map_or(0, str::len);
        let left = self.room.get().checked_sub(bytes);
        self.room.set(left.ok_or_else(|| Fault("its shared subterms unfold too far".into()))?);
        Ok(Decoder { term, depth: deeper(self.depth)?, ..self })
    }

    fn mismatch(self, expected: &dyn de::Expected) -> Fault {
        Fault(format!("expected {expected}, found {:.80}", self.term))
    }

    fn sequence<V: Visitor<'t>>(
        self,
        items: impl IntoIterator<Item = &'t Term>,
        visitor: V,
    ) -> Result<V::Value, Fault> {
        let items = items.into_iter().map(|item| self.inner(item));
        let items: Vec<Self> = items.collect::<Result<_, _>>()?;
        SeqDeserializer::new(items.into_iter()).deserialize_any(visitor)
    }

    fn map<V: Visitor<'t>>(self, pairs: Vec<Pair<'t>>, visitor: V) -> Result<V::Value, Fault> {
        let pairs =
            pairs.into_iter().map(|(key, value)| Ok((self.inner(key)?, self.inner(value)?)));
        let pairs: Vec<(Self, Self)> = pairs.collect::<Result<_, Fault>>()?;
        MapDeserializer::new(pairs.into_iter()).deserialize_any(visitor)
    }

    /// Takes the arguments of a term whose name is that of the type.
    fn named<V: Visitor<'t>>(self, name: &str, visitor: V) -> Result<V::Value, Fault> {
        match callable(self.term) {
            Some((own, args)) if is_named(own, name) => self.sequence(args, visitor),
            _ => Err(self.mismatch(&format!("{}(...)", snake_case(name)).as_str())),
        }
    }
}

type Pair<'t> = (&'t Term, &'t Term);

fn callable(term: &Term) -> Option<(&str, &[Term])> {
    term.as_compound().or_else(|| Some((term.as_atom()?, &[][..])))
}

fn is_named(prolog: &str, rust: &str) -> bool {
    prolog == rust || prolog == snake_case(rust)
}

/// The entries of a dict, or of a list of `Key-Value` or `Key=Value`.
fn pairs(term: &Term) -> Option<Vec<Pair<'_>>> {
    if let Some(("$dict", [_tag, entries @ ..])) = term.as_compound() {
        return Some(entries.chunks_exact(2).map(|entry| (&entry[0], &entry[1])).collect());
    }
    let pair = |item| match Term::as_compound(item)? {
        ("-" | "=", [key, value]) => Some((key, value)),
        _ => None,
    };
    term.as_list()?.into_iter().map(pair).collect()
}

impl<'t> IntoDeserializer<'t, Fault> for Decoder<'t, '_> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

type Name = &'static str;
type Names = &'static [&'static str];

/// Methods that take a term which converts to one Rust type.
macro_rules! scalars {
    ($($($method:ident)* => $visit:ident,)*) => {$($(
        fn $method<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value, Fault> {
            match self.term.try_into() {
                Ok(value) => visitor.$visit(value),
                Err(_) => Err(self.mismatch(&visitor)),
            }
        }
    )*)*};
}

impl<'t> Deserializer<'t> for Decoder<'t, '_> {
    type Error = Fault;

    scalars! {
        deserialize_bool => visit_bool,
        deserialize_i8 deserialize_i16 deserialize_i32 deserialize_i64 => visit_i64,
        deserialize_u8 deserialize_u16 deserialize_u32 deserialize_u64 => visit_u64,
        deserialize_i128 => visit_i128,
        deserialize_u128 => visit_u128,
        deserialize_f32 deserialize_f64 => visit_f64,
        deserialize_char deserialize_str deserialize_string => visit_borrowed_str,
        deserialize_identifier => visit_borrowed_str,
    }

    /// For a type that takes what it finds. A compound term is then `{name: [arguments]}`.
    fn deserialize_any<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value, Fault> {
        match &self.term.0 {
            Node::Variable(_) => visitor.visit_unit(),
            Node::Atom(text) => match &**text {
                "null" => visitor.visit_unit(),
                "true" | "false" => self.deserialize_bool(visitor),
                "[]" => self.deserialize_seq(visitor),
                _ => self.deserialize_str(visitor),
            },
            Node::Integer(value) => visitor.visit_i64(*value),
            Node::Float(value) => visitor.visit_f64(*value),
            Node::Wide(_) if u64::try_from(self.term).is_ok() => self.deserialize_u64(visitor),
            Node::Wide(_) => self.deserialize_i128(visitor),
            Node::String(_) | Node::Handle(_) => self.deserialize_str(visitor),
            Node::Compound(compound) => match &*compound.name {
                "." => self.deserialize_seq(visitor),
                "$dict" => self.deserialize_map(visitor),
                name => {
                    let args = compound.args.iter().map(|arg| self.inner(arg));
                    let args: Vec<Self> = args.collect::<Result<_, _>>()?;
                    MapDeserializer::new([(BorrowedStrDeserializer::new(name), args)].into_iter())
                        .deserialize_any(visitor)
                }
            },
        }
    }

    fn deserialize_option<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value, Fault> {
        if self.term.as_variable().is_some() || self.term.as_atom() == Some("null") {
            visitor.visit_none()
        } else {
            visitor.visit_some(self.inner(self.term)?)
        }
    }

    fn deserialize_newtype_struct<V: Visitor<'t>>(
        self,
        _: Name,
        visitor: V,
    ) -> Result<V::Value, Fault> {
        visitor.visit_newtype_struct(self.inner(self.term)?)
    }

    fn deserialize_unit_struct<V: Visitor<'t>>(
        self,
        name: Name,
        visitor: V,
    ) -> Result<V::Value, Fault> {
        match self.term.as_atom() {
            Some(own) if is_named(own, name) => visitor.visit_unit(),
            _ => Err(self.mismatch(&snake_case(name).as_str())),
        }
    }

    fn deserialize_seq<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value, Fault> {
        self.sequence(self.term.as_list().ok_or_else(|| self.mismatch(&"a list"))?, visitor)
    }

    fn deserialize_tuple<V: Visitor<'t>>(self, _: usize, visitor: V) -> Result<V::Value, Fault> {
        match self.term.as_compound() {
            Some((name, args)) if name != "." => self.sequence(args, visitor),
            _ => self.deserialize_seq(visitor),
        }
    }

    fn deserialize_tuple_struct<V: Visitor<'t>>(
        self,
        name: Name,
        _: usize,
        visitor: V,
    ) -> Result<V::Value, Fault> {
        self.named(name, visitor)
    }

    fn deserialize_map<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value, Fault> {
        self.map(
            pairs(self.term).ok_or_else(|| self.mismatch(&"a dict or a list of pairs"))?,
            visitor,
        )
    }

    fn deserialize_struct<V: Visitor<'t>>(
        self,
        name: Name,
        _: Names,
        visitor: V,
    ) -> Result<V::Value, Fault> {
        match pairs(self.term) {
            Some(pairs) => self.map(pairs, visitor),
            None => self.named(name, visitor),
        }
    }

    fn deserialize_enum<V: Visitor<'t>>(
        self,
        _: Name,
        variants: Names,
        visitor: V,
    ) -> Result<V::Value, Fault> {
        let text = self.term.as_string().map(|text| (text, &[][..]));
        let (own, args) = callable(self.term).or(text).ok_or_else(|| self.mismatch(&visitor))?;
        let name = variants.iter().copied().find(|variant| is_named(own, variant)).unwrap_or(own);
        visitor.visit_enum(Variant { decoder: self, name, args })
    }

    fn deserialize_ignored_any<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value, Fault> {
        visitor.visit_unit()
    }

    forward_to_deserialize_any! { <W: Visitor<'t>> bytes byte_buf unit }
}

struct Variant<'t, 'r> {
    decoder: Decoder<'t, 'r>,
    name: &'t str,
    args: &'t [Term],
}

impl<'t> de::EnumAccess<'t> for Variant<'t, '_> {
    type Error = Fault;
    type Variant = Self;

    fn variant_seed<S: DeserializeSeed<'t>>(self, seed: S) -> Result<(S::Value, Self), Fault> {
        Ok((seed.deserialize(BorrowedStrDeserializer::<Fault>::new(self.name))?, self))
    }
}

impl<'t> de::VariantAccess<'t> for Variant<'t, '_> {
    type Error = Fault;

    fn unit_variant(self) -> Result<(), Fault> {
        if self.args.is_empty() { Ok(()) } else { Err(self.decoder.mismatch(&"an atom")) }
    }

    fn newtype_variant_seed<S: DeserializeSeed<'t>>(self, seed: S) -> Result<S::Value, Fault> {
        let [only] = self.args else { return Err(self.decoder.mismatch(&"one argument")) };
        seed.deserialize(self.decoder.inner(only)?)
    }

    fn tuple_variant<V: Visitor<'t>>(self, _: usize, visitor: V) -> Result<V::Value, Fault> {
        self.decoder.sequence(self.args, visitor)
    }

    fn struct_variant<V: Visitor<'t>>(self, _: Names, visitor: V) -> Result<V::Value, Fault> {
        self.decoder.sequence(self.args, visitor)
    }
}

struct Bindings<'t, 'r> {
    answer: &'t Answer,
    room: &'r Cell<usize>,
}

impl<'t> Deserializer<'t> for Bindings<'t, '_> {
    type Error = Fault;

    fn deserialize_any<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value, Fault> {
        self.deserialize_struct("", &[], visitor)
    }

    fn deserialize_struct<V: Visitor<'t>>(
        self,
        _: Name,
        fields: Names,
        visitor: V,
    ) -> Result<V::Value, Fault> {
        let entries = self.answer.bindings().map(|(name, value)| {
            let field = fields.iter().copied().find(|field| is_named(field, name));
            (BorrowedStrDeserializer::new(field.unwrap_or(name)), Decoder::new(value, self.room))
        });
        MapDeserializer::new(entries).deserialize_any(visitor)
    }

    fn deserialize_seq<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value, Fault> {
        let values = self.answer.bindings().map(|(_, value)| Decoder::new(value, self.room));
        SeqDeserializer::new(values).deserialize_any(visitor)
    }

    fn deserialize_tuple<V: Visitor<'t>>(self, _: usize, visitor: V) -> Result<V::Value, Fault> {
        self.deserialize_seq(visitor)
    }

    fn deserialize_tuple_struct<V: Visitor<'t>>(
        self,
        _: Name,
        _: usize,
        visitor: V,
    ) -> Result<V::Value, Fault> {
        self.deserialize_seq(visitor)
    }

    forward_to_deserialize_any! {
        <W: Visitor<'t>>
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option
        unit unit_struct newtype_struct map enum identifier ignored_any
    }
}
