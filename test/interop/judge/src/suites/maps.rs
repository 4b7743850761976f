use crate::adapters::{Dict, FloatKey, Int, Map, Pairs};
use crate::sample::{quote, variant};
use serde::{Deserialize, Serialize};

choices!(enum Suit { Clubs as "clubs", Seven as "7", Proto as "__proto__" } => quote);
choices!(enum Side { Left, Right } => |tag| variant(tag, None));

record! {
    #[derive(PartialEq, Eq, Hash)]
    struct Cell { row: u8, marked: bool }
}

/// serde's newtype struct.
#[derive(Serialize, Deserialize, PartialEq, Eq, Hash)]
pub struct Id(u16);
sample!(Id, |dice| Id(u16::draw(dice)), |id| id.0.js());

suite! {
    Counts: Dict<u32>,
    Nested: Dict<Dict<Option<bool>>>,
    ByText: Map<String, i64>,
    ByChar: Map<char, u8>,
    ByBool: Map<bool, String>,
    ByInt: Map<Int, u8>,
    ByU8: Map<u8, bool>,
    ByU16: Map<u16, bool>,
    ByU32: Map<u32, bool>,
    ByU64: Map<u64, bool>,
    ByU128: Map<u128, bool>,
    ByI8: Map<i8, bool>,
    ByI16: Map<i16, bool>,
    ByI32: Map<i32, bool>,
    ByI64: Map<i64, bool>,
    ByI128: Map<i128, bool>,
    ByF32: Map<FloatKey<f32>, u8>,
    ByF64: Map<FloatKey<f64>, u8>,
    ByEnum: Map<Suit, u16>,
    ByUnits: Map<Side, ()>,
    Id: Id,
    ByAlias: Map<Id, Vec<u8>>,
    ByTuple: Pairs<(bool, i8), String>,
    ByStruct: Pairs<Cell, u64>,
    ByList: Pairs<Vec<bool>, u8>,
    Suit: Suit,
    Side: Side,
    Cell: Cell,
}
