//! One module for each `*.transport.toml` beside Cargo.toml.

mod collections;
mod definitions;
mod maps;
mod options;
mod renaming;
mod rich;
mod scalars;
mod tagging;

use crate::question::Question;

pub fn answer(question: &Question) -> Result<serde_json::Value, String> {
    match question.suite.as_str() {
        "collections" => collections::answer(question),
        "definitions" => definitions::answer(question),
        "maps" => maps::answer(question),
        "options" => options::answer(question),
        "renaming" => renaming::answer(question),
        "rich" => rich::answer(question),
        "scalars" => scalars::answer(question),
        "tagging" => tagging::answer(question),
        suite => Err(format!("there is no suite {suite}")),
    }
}
