use crate::sample::{Dice, Sample};
use serde::de::{Error, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};
use std::{fmt, marker::PhantomData};

/// A list of elements that take no bytes, of at most a million: `Vec` would count up to any length it is given.
#[derive(Serialize)]
pub struct ZeroSized<T>(Vec<T>);

impl<'de, T: Deserialize<'de>> Deserialize<'de> for ZeroSized<T> {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        struct Limited<T>(PhantomData<T>);
        impl<'de, T: Deserialize<'de>> Visitor<'de> for Limited<T> {
            type Value = Vec<T>;

            fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
                out.write_str("a sequence")
            }

            fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Vec<T>, A::Error> {
                let mut list = Vec::new();
                while let Some(item) = items.next_element()? {
                    if list.len() == 1_000_000 {
                        return Err(A::Error::custom("too many zero-sized elements"));
                    }
                    list.push(item);
                }
                Ok(list)
            }
        }
        from.deserialize_seq(Limited(PhantomData)).map(ZeroSized)
    }
}

impl<T: Sample> Sample for ZeroSized<T> {
    fn draw(dice: &mut Dice) -> Self {
        ZeroSized(Vec::draw(dice))
    }

    fn js(&self) -> String {
        self.0.first().map_or("[]".into(), |item| format!("Array({}).fill({})", self.0.len(), item.js()))
    }

    fn edges() -> Vec<Self> {
        Vec::edges().into_iter().map(ZeroSized).collect()
    }
}
