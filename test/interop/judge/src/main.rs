//! Answers one line of JSON with one line of JSON: what `postcard` and `serde_json` make of a type.

mod adapters;
#[macro_use]
mod sample;
mod std_samples;
#[macro_use]
mod question;
mod suites;

use serde_json::json;
use std::io;

fn main() -> io::Result<()> {
    for line in io::stdin().lines() {
        let answer = serde_json::from_str(&line?)
            .map_err(|error| error.to_string())
            .and_then(|question| suites::answer(&question));
        // A question that makes no sense must not look like a refused message.
        println!("{}", answer.unwrap_or_else(|why| json!({ "misuse": why })));
    }
    Ok(())
}
