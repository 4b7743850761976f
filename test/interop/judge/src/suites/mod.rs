//! One module for each `*.transport.toml` beside Cargo.toml.

mod collections;
mod definitions;
mod maps;
mod scalars;

use crate::question::Question;

pub fn answer(question: &Question) -> Result<serde_json::Value, String> {
    match question.suite.as_str() {
        "collections" => collections::answer(question),
        "definitions" => definitions::answer(question),
        "maps" => maps::answer(question),
        "scalars" => scalars::answer(question),
        suite => Err(format!("there is no suite {suite}")),
    }
}
