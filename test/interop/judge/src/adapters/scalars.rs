use crate::sample::{Dice, Sample};
use base64::prelude::{Engine, BASE64_STANDARD};
use serde::de::{value::SeqAccessDeserializer, Error, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::fmt;

/// `int`: an `i64` that JavaScript holds exactly.
#[derive(Serialize, PartialEq, Eq, Hash)]
pub struct Int(i64);

const SAFE: i64 = (1 << 53) - 1;

impl<'de> Deserialize<'de> for Int {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        struct Safe;
        impl Visitor<'_> for Safe {
            type Value = Int;

            fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
                out.write_str("int")
            }

            fn visit_i64<E: Error>(self, n: i64) -> Result<Int, E> {
                (-SAFE..=SAFE).contains(&n).then_some(Int(n)).ok_or(E::custom("not a safe integer"))
            }

            fn visit_u64<E: Error>(self, n: u64) -> Result<Int, E> {
                self.visit_i64(n.try_into().map_err(E::custom)?)
            }
        }
        from.deserialize_i64(Safe)
    }
}

impl Sample for Int {
    fn draw(dice: &mut Dice) -> Self {
        dice.edge_or(|rng| Int(rng.i64(-SAFE..=SAFE) >> rng.u32(0..53)))
    }

    fn js(&self) -> String {
        self.0.to_string()
    }

    fn edges() -> Vec<Self> {
        i64::edges().into_iter().filter(|n| (-SAFE..=SAFE).contains(n)).map(Int).collect()
    }
}

/// `bytes`: serde's byte array; in JSON, base64 or the array of numbers that serde_json would write.
pub struct Bytes(Vec<u8>);

impl Serialize for Bytes {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        match to.is_human_readable() {
            true => to.serialize_str(&BASE64_STANDARD.encode(&self.0)),
            false => to.serialize_bytes(&self.0),
        }
    }
}

impl<'de> Deserialize<'de> for Bytes {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        struct Forms;
        impl<'de> Visitor<'de> for Forms {
            type Value = Vec<u8>;

            fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
                out.write_str("bytes")
            }

            fn visit_bytes<E: Error>(self, bytes: &[u8]) -> Result<Vec<u8>, E> {
                Ok(bytes.to_vec())
            }

            fn visit_str<E: Error>(self, text: &str) -> Result<Vec<u8>, E> {
                BASE64_STANDARD.decode(text).map_err(E::custom)
            }

            fn visit_seq<A: SeqAccess<'de>>(self, numbers: A) -> Result<Vec<u8>, A::Error> {
                Vec::deserialize(SeqAccessDeserializer::new(numbers))
            }
        }
        match from.is_human_readable() {
            true => from.deserialize_any(Forms).map(Bytes),
            false => from.deserialize_bytes(Forms).map(Bytes),
        }
    }
}

impl Sample for Bytes {
    fn draw(dice: &mut Dice) -> Self {
        Bytes((0..dice.rng.usize(0..12)).map(|_| dice.rng.u8(..)).collect())
    }

    fn js(&self) -> String {
        format!("new Uint8Array({})", self.0.js())
    }

    fn edges() -> Vec<Self> {
        let sized = |size| Bytes((0..=255).rev().cycle().take(size).collect());
        [0, 1, 2, 3, 127, 128, 16_383, 16_384].map(sized).into()
    }
}
