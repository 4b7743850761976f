use crate::adapters::{Bytes, Int};

suite! {
    Text: String,
    Char: char,
    Bool: bool,
    Int: Int,
    Float: f64,
    F64: f64,
    F32: f32,
    U8: u8,
    U16: u16,
    U32: u32,
    U64: u64,
    U128: u128,
    I8: i8,
    I16: i16,
    I32: i32,
    I64: i64,
    I128: i128,
    Bytes: Bytes,
    Unit: (),
}
