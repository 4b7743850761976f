use crate::sample::{Dice, Sample};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// An optional of something that can be null. The field needs `#[serde(default)]`, and its struct
/// has to leave it out of JSON, though not out of postcard, when it is absent.
pub struct Patch<T>(Option<T>);

impl<T> Default for Patch<T> {
    fn default() -> Self {
        Patch(None)
    }
}

impl<T: Serialize> Serialize for Patch<T> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(to)
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Patch<T> {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        match from.is_human_readable() {
            true => T::deserialize(from).map(Some).map(Patch),
            false => Option::deserialize(from).map(Patch),
        }
    }
}

impl<T: Sample> Sample for Patch<T> {
    fn draw(dice: &mut Dice) -> Self {
        Patch(Option::draw(dice))
    }

    fn js(&self) -> String {
        self.0.js()
    }

    fn is_absent(&self) -> bool {
        self.0.is_none()
    }
}
