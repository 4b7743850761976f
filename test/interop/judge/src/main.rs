//! Answers one line of JSON with one line of JSON: what `postcard` and `serde_json` make of a type.

#[macro_use]
mod sample;
mod adapters;
mod framing;
mod std_samples;
#[macro_use]
mod question;
#[macro_use]
mod twins;
mod suites;

use serde::Deserialize;
use serde_json::json;
use std::io;

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum Topic {
    Type(question::Question),
    Framing(framing::Question),
}

fn main() -> io::Result<()> {
    for line in io::stdin().lines() {
        let answer = match serde_json::from_str(&line?) {
            Ok(Topic::Type(question)) => suites::answer(&question),
            Ok(Topic::Framing(question)) => Ok(framing::answer(question)),
            Err(error) => Err(error.to_string()),
        };
        // A question that makes no sense must not look like a refused message.
        println!("{}", answer.unwrap_or_else(|why| json!({ "misuse": why })));
    }
    Ok(())
}
