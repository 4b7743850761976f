//! Schema types for which Rust has no ready type with the same two wire forms.

mod any;
mod maps;
mod optional;
mod rich;
mod scalars;
mod zero_sized;

pub use any::Any;
pub use maps::{Dict, FloatKey, Map, Pairs};
pub use optional::Patch;
pub use rich::{AsWritten, Fixed};
pub use scalars::{Bytes, Int};
pub use zero_sized::ZeroSized;
