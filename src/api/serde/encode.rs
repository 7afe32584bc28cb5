//! From Rust values to terms.

use serde::ser::{self, Serialize};

use super::{Fault, deeper, snake_case};
use crate::api::{Error, Term};

impl Term {
    /// The term for `value`. A struct or a variant becomes a compound term, named in snake case,
    /// with its fields in order. Needs the feature `serde`.
    ///
    /// ```
    /// #[derive(serde::Serialize)]
    /// struct OrderLine { item: String, count: u32, note: Option<String> }
    ///
    /// let line = OrderLine { item: "tea".into(), count: 2, note: None };
    /// assert_eq!(hornbill::Term::encode(&line)?.to_string(), r#"order_line("tea",2,null)"#);
    /// # Ok::<(), hornbill::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Conversion`] if `value` nests over 128 deep, or refuses to be serialized.
    pub fn encode<T: Serialize + ?Sized>(value: &T) -> Result<Term, Error> {
        value.serialize(Encoder { depth: 0 }).map_err(Fault::into_error)
    }
}

#[derive(Clone, Copy)]
struct Encoder {
    depth: usize,
}

impl Encoder {
    fn inner<T: Serialize + ?Sized>(self, value: &T) -> Result<Term, Fault> {
        value.serialize(Encoder { depth: deeper(self.depth)? })
    }

    fn parts(self, name: Option<&'static str>) -> Result<Parts, Fault> {
        Ok(Parts { encoder: self, name, items: Vec::new() })
    }
}

/// The arguments of a compound term so far, or the elements of a list if there is no name.
struct Parts {
    encoder: Encoder,
    name: Option<&'static str>,
    items: Vec<Term>,
}

impl Parts {
    fn add<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Fault> {
        self.encoder.inner(value).map(|term| self.items.push(term))
    }

    fn finish(self) -> Result<Term, Fault> {
        Ok(match self.name.map(snake_case) {
            None => Term::list(self.items),
            Some(name) if self.items.is_empty() => Term::atom(&name),
            Some(name) => Term::compound(&name, self.items),
        })
    }
}

type Name = &'static str;

macro_rules! scalars {
    ($($method:ident: $type:ty,)*) => {$(
        fn $method(self, value: $type) -> Result<Term, Fault> {
            Ok(value.into())
        }
    )*};
}

impl ser::Serializer for Encoder {
    type Ok = Term;
    type Error = Fault;
    type SerializeSeq = Parts;
    type SerializeTuple = Parts;
    type SerializeTupleStruct = Parts;
    type SerializeTupleVariant = Parts;
    type SerializeMap = Parts;
    type SerializeStruct = Parts;
    type SerializeStructVariant = Parts;

    scalars! {
        serialize_bool: bool, serialize_f64: f64, serialize_str: &str,
        serialize_i8: i8, serialize_i16: i16, serialize_i32: i32, serialize_i64: i64,
        serialize_u8: u8, serialize_u16: u16, serialize_u32: u32, serialize_u64: u64,
        serialize_i128: i128, serialize_u128: u128,
    }

    fn serialize_f32(self, value: f32) -> Result<Term, Fault> {
        Ok(f64::from(value).into())
    }

    fn serialize_char(self, value: char) -> Result<Term, Fault> {
        Ok(Term::atom(value.encode_utf8(&mut [0; 4])))
    }

    fn serialize_bytes(self, bytes: &[u8]) -> Result<Term, Fault> {
        Ok(Term::list(bytes.iter().copied()))
    }

    fn serialize_none(self) -> Result<Term, Fault> {
        self.serialize_unit()
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Result<Term, Fault> {
        self.inner(value)
    }

    fn serialize_unit(self) -> Result<Term, Fault> {
        Ok(Term::atom("null"))
    }

    fn serialize_unit_struct(self, name: Name) -> Result<Term, Fault> {
        self.parts(Some(name))?.finish()
    }

    fn serialize_unit_variant(self, _: Name, _: u32, variant: Name) -> Result<Term, Fault> {
        self.serialize_unit_struct(variant)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(
        self,
        _: Name,
        value: &T,
    ) -> Result<Term, Fault> {
        self.inner(value)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: Name,
        _: u32,
        variant: Name,
        value: &T,
    ) -> Result<Term, Fault> {
        Ok(Term::compound(&snake_case(variant), [self.inner(value)?]))
    }

    fn serialize_seq(self, _: Option<usize>) -> Result<Parts, Fault> {
        self.parts(None)
    }

    fn serialize_tuple(self, _: usize) -> Result<Parts, Fault> {
        self.parts(None)
    }

    fn serialize_map(self, _: Option<usize>) -> Result<Parts, Fault> {
        self.parts(None)
    }

    fn serialize_tuple_struct(self, name: Name, _: usize) -> Result<Parts, Fault> {
        self.parts(Some(name))
    }

    fn serialize_struct(self, name: Name, _: usize) -> Result<Parts, Fault> {
        self.parts(Some(name))
    }

    fn serialize_tuple_variant(
        self,
        _: Name,
        _: u32,
        variant: Name,
        _: usize,
    ) -> Result<Parts, Fault> {
        self.parts(Some(variant))
    }

    fn serialize_struct_variant(
        self,
        _: Name,
        _: u32,
        variant: Name,
        _: usize,
    ) -> Result<Parts, Fault> {
        self.parts(Some(variant))
    }
}

macro_rules! parts {
    ($($trait:ident::$method:ident($($key:ty)?) $({ $skip:ident })?,)*) => {$(
        impl ser::$trait for Parts {
            type Ok = Term;
            type Error = Fault;

            fn $method<T: Serialize + ?Sized>(&mut self, $(_: $key,)? value: &T) -> Result<(), Fault> {
                self.add(value)
            }

            $(
                /// The later fields must keep their positions.
                fn $skip(&mut self, _: Name) -> Result<(), Fault> {
                    self.add(&())
                }
            )?

            fn end(self) -> Result<Term, Fault> {
                self.finish()
            }
        }
    )*};
}

parts! {
    SerializeSeq::serialize_element(),
    SerializeTuple::serialize_element(),
    SerializeTupleStruct::serialize_field(),
    SerializeTupleVariant::serialize_field(),
    SerializeStruct::serialize_field(Name) { skip_field },
    SerializeStructVariant::serialize_field(Name) { skip_field },
}

impl ser::SerializeMap for Parts {
    type Ok = Term;
    type Error = Fault;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<(), Fault> {
        self.add(key)
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Fault> {
        self.add(value)
    }

    fn end(self) -> Result<Term, Fault> {
        Ok(Term::list(self.items.chunks(2).map(|pair| Term::compound("-", pair))))
    }
}
