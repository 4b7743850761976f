//! Schema types for which Rust has no ready type with the same two wire forms.

mod maps;
mod optional;
mod scalars;
mod zero_sized;

pub use maps::{Dict, FloatKey, Map, Pairs};
pub use optional::Patch;
pub use scalars::{Bytes, Int};
pub use zero_sized::ZeroSized;
