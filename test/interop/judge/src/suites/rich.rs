use crate::adapters::{Any, AsWritten, Fixed, Map};
use crate::sample::quote;
use chrono::{DateTime, FixedOffset, NaiveDate, Utc};
use std::collections::BTreeSet;
use uuid::Uuid;

choices! {
    #[derive(PartialOrd, Ord)]
    enum Level { Low, Middle, High } => quote
}

record! {
    struct Registers {
        a: Fixed<u16>,
        b: Fixed<u32>,
        c: Fixed<u64>,
        d: Fixed<u128>,
        e: Fixed<i16>,
        f: Fixed<i32>,
        g: Fixed<i64>,
        h: Fixed<i128>,
    }
}

suite! {
    Uuid: Uuid,
    Day: AsWritten<NaiveDate>,
    Instant: AsWritten<DateTime<Utc>>,
    LocalTime: AsWritten<DateTime<FixedOffset>>,
    Anything: Any,
    Numbers: BTreeSet<i16>,
    Words: BTreeSet<String>,
    Uuids: BTreeSet<Uuid>,
    Levels: BTreeSet<Level>,
    ByUuid: Map<Uuid, AsWritten<NaiveDate>>,
    Level: Level,
    Registers: Registers,
}
