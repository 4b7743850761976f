//! What can be asked about a type.

use crate::sample::{Dice, Sample};
use serde::{de::DeserializeOwned, Deserialize, Serialize};
use serde_json::{json, Value};

#[derive(Deserialize)]
pub struct Question {
    pub suite: String,
    pub name: String,
    pub ask: Ask,
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Ask {
    /// The type's boundary values, then `count` random ones.
    Draw { seed: u64, count: usize },
    /// The value in a message, or why it is refused.
    Read(Message),
    /// The value in a message, written again in both formats.
    Convert(Message),
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Message {
    Json(String),
    Postcard(#[serde(with = "hex")] Vec<u8>),
}

pub fn answer<T: Sample + Serialize + DeserializeOwned>(ask: &Ask) -> Value {
    let answer = match ask {
        Ask::Draw { seed, count } => {
            let mut dice = Dice::new(*seed);
            let edges: Vec<_> = T::edges().iter().map(write).collect();
            let random: Vec<_> = (0..*count).map(|_| write(&T::draw(&mut dice))).collect();
            Ok(json!({ "edges": edges, "random": random }))
        }
        Ask::Read(message) => {
            read::<T>(message).map(|(value, rest)| json!({ "value": value.js(), "rest": rest }))
        }
        Ask::Convert(message) => read::<T>(message).map(|(value, _)| write(&value)),
    };
    answer.unwrap_or_else(|why| json!({ "refused": why }))
}

/// The value, and how many bytes follow it.
fn read<T: DeserializeOwned>(message: &Message) -> Result<(T, usize), String> {
    match message {
        Message::Json(text) => {
            serde_json::from_str(text).map(|value| (value, 0)).map_err(|error| error.to_string())
        }
        Message::Postcard(bytes) => postcard::take_from_bytes(bytes)
            .map(|(value, rest)| (value, rest.len()))
            .map_err(|error| error.to_string()),
    }
}

fn write<T: Sample + Serialize>(value: &T) -> Value {
    json!({
        "value": value.js(),
        "postcard": hex::encode(postcard::to_stdvec(value).expect("postcard writes every value")),
        // serde_json refuses a key that is not finite.
        "json": serde_json::to_string(value).ok(),
    })
}

/// Pairs each definition of a suite's schema with its Rust type.
macro_rules! suite {
    ($($name:ident: $type:ty),* $(,)?) => {
        pub fn answer(question: &crate::question::Question) -> Result<serde_json::Value, String> {
            match question.name.as_str() {
                $(stringify!($name) => Ok(crate::question::answer::<$type>(&question.ask)),)*
                name => Err(format!("{} has no type {name}", module_path!())),
            }
        }
    };
}
