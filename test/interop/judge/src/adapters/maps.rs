use crate::sample::{array, object, Dice, Sample};
use indexmap::IndexMap;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::hash::{Hash, Hasher};

/// `{K: V}`. Like JavaScript's `Map`, it keeps a repeated key's first place and last value.
pub type Map<K, V> = IndexMap<K, V>;

impl<K: Sample + Hash + Eq, V: Sample> Sample for Map<K, V> {
    fn draw(dice: &mut Dice) -> Self {
        dice.several(5).into_iter().collect()
    }

    fn js(&self) -> String {
        format!("new Map({})", array(self.iter().map(|(key, value)| array([key.js(), value.js()]))))
    }

    fn edges() -> Vec<Self> {
        let mut dice = Dice::new(0);
        K::edges().into_iter().map(|key| [(key, V::draw(&mut dice))].into()).collect()
    }
}

/// `{T}`.
#[derive(Serialize, Deserialize)]
pub struct Dict<V>(Map<String, V>);

impl<V: Sample> Sample for Dict<V> {
    fn draw(dice: &mut Dice) -> Self {
        let mut map = Map::<String, V>::draw(dice);
        // An object holds array indices first, in ascending order.
        map.sort_by_key(|key, _| {
            key.parse::<u32>().ok().filter(|n| n.to_string() == *key).unwrap_or(u32::MAX)
        });
        Dict(map)
    }

    fn js(&self) -> String {
        object(self.0.iter().map(|(key, value)| (key.as_str(), value.js())))
    }

    fn edges() -> Vec<Self> {
        Map::edges().into_iter().map(Dict).collect()
    }
}

/// `{K: V}` with a key that serde_json cannot write: in JSON, an array of pairs.
pub struct Pairs<K, V>(Map<K, V>);

impl<K: Serialize, V: Serialize> Serialize for Pairs<K, V> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        match to.is_human_readable() {
            true => to.collect_seq(&self.0),
            false => to.collect_map(&self.0),
        }
    }
}

impl<'de, K: Deserialize<'de> + Hash + Eq, V: Deserialize<'de>> Deserialize<'de> for Pairs<K, V> {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        match from.is_human_readable() {
            true => Vec::deserialize(from).map(Map::from_iter).map(Pairs),
            false => Map::deserialize(from).map(Pairs),
        }
    }
}

impl<K: Sample + Hash + Eq, V: Sample> Sample for Pairs<K, V> {
    fn draw(dice: &mut Dice) -> Self {
        Pairs(Map::draw(dice))
    }

    fn js(&self) -> String {
        self.0.js()
    }
}

/// A float as a key. As in JavaScript's `Map`, the two zeros are one key, and so are all NaNs.
#[derive(Serialize, Deserialize)]
pub struct FloatKey<F>(F);

impl<F: Copy + Into<f64>> FloatKey<F> {
    fn identity(&self) -> Option<u64> {
        let n: f64 = self.0.into();
        (!n.is_nan()).then(|| (n + 0.0).to_bits())
    }

    /// A `Map` would turn this key into 0.
    fn is_negative_zero(&self) -> bool {
        self.0.into().to_bits() == (-0f64).to_bits()
    }
}

impl<F: Copy + Into<f64>> PartialEq for FloatKey<F> {
    fn eq(&self, other: &Self) -> bool {
        self.identity() == other.identity()
    }
}

impl<F: Copy + Into<f64>> Eq for FloatKey<F> {}

impl<F: Copy + Into<f64>> Hash for FloatKey<F> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.identity().hash(state)
    }
}

impl<F: Sample + Copy + Into<f64>> Sample for FloatKey<F> {
    fn draw(dice: &mut Dice) -> Self {
        match FloatKey(F::draw(dice)) {
            key if key.is_negative_zero() => Self::draw(dice),
            key => key,
        }
    }

    fn js(&self) -> String {
        self.0.js()
    }

    fn edges() -> Vec<Self> {
        F::edges().into_iter().map(FloatKey).filter(|key| !key.is_negative_zero()).collect()
    }
}
