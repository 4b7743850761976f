use super::Map;
use crate::sample::{array, object, Dice, Sample};
use serde::{de::Error, Deserialize, Deserializer, Serialize, Serializer};
use serde_json::{value::RawValue, Value};

/// `any`: a `serde_json::Value`; in postcard, its text. The text is kept, as a `Value` rounds past 64 bits.
pub struct Any {
    value: Value,
    text: String,
}

impl Serialize for Any {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        match to.is_human_readable() {
            true => self.value.serialize(to),
            false => to.collect_str(&self.value),
        }
    }
}

impl<'de> Deserialize<'de> for Any {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let text = match from.is_human_readable() {
            true => Box::<RawValue>::deserialize(from)?.get().to_owned(),
            false => String::deserialize(from)?,
        };
        Ok(Any { value: serde_json::from_str(&text).map_err(D::Error::custom)?, text })
    }
}

/// Leaves out what JavaScript spells another way, such as `1.0`, or orders another way, such as the key "1".
fn draw_value(dice: &mut Dice) -> Value {
    match dice.rng.u8(0..8) {
        0 => Option::<bool>::draw(dice).into(),
        1 => u64::draw(dice).into(),
        2 => i64::draw(dice).into(),
        3 => (f64::from(i16::draw(dice)) + 0.25).into(),
        4 => String::draw(dice).into(),
        5 => dice.several::<Any>(3).into_iter().map(|any| any.value).collect(),
        _ => {
            let entries = dice.several::<(String, Any)>(3).into_iter();
            entries
                .filter(|(key, _)| key.parse::<u32>().is_err())
                .map(|(key, any)| (key, any.value))
                .collect()
        }
    }
}

fn js_of(text: &str) -> String {
    if let Ok(items) = serde_json::from_str::<Vec<&RawValue>>(text) {
        return array(items.iter().map(|item| js_of(item.get())));
    }
    if let Ok(members) = serde_json::from_str::<Map<String, &RawValue>>(text) {
        return object(members.iter().map(|(key, value)| (key.as_str(), js_of(value.get()))));
    }
    let token = text.trim();
    let is_integer = token.bytes().all(|byte| byte == b'-' || byte.is_ascii_digit());
    // From 1e21 on, JavaScript prints a number with an exponent.
    let changes = |number: f64| number.abs() >= 1e21 || number.to_string() != token;
    format!("{token}{}", if is_integer && token.parse().is_ok_and(changes) { "n" } else { "" })
}

sample!(
    Any,
    |dice| {
        let value = draw_value(dice);
        Any { text: value.to_string(), value }
    },
    |any| js_of(&any.text)
);
