use crate::adapters::Dict;
use crate::sample::quote;
use serde::{Deserialize, Serialize};

record! {
    struct Point { x: i8, y: i8 }
}

choices!(enum Switch { On, Off, Auto } => quote);

twin_enums! {
    enum External {
        Empty,
        Circle { radius: u8, label: Option<String> },
        At(point: Point),
        Count(count: u64),
        Pair(number: u8, text: String),
    }
}

twin_enums! {
    #[json(tag = "kind")]
    enum Internal {
        Empty,
        Circle { radius: u8, label: Option<String> },
        At(point: Point),
        Flags(flags: Dict<Switch>),
        Nested(inner: Inner),
        #[json(rename = "big one")]
        Big { count: u64 },
    }
}

twin_enums! {
    #[json(tag = "sort", rename_all = "snake_case")]
    enum Inner { NotYet, Done { text: String } }
}

twin_enums! {
    #[json(tag = "kind", content = "data")]
    enum Adjacent {
        Empty,
        Circle { radius: u8, label: Option<String> },
        At(point: Point),
        #[json(rename = "count")]
        Count(count: u64),
        Pair(number: u8, text: String),
        Maybe(flag: Option<bool>),
    }
}

/// Drawn so that `Untagged::Small` cannot take it.
#[derive(Serialize, Deserialize)]
pub struct Large(u64);
sample!(Large, |dice| Large(u64::draw(dice).max(256)), |large| large.0.js());

twin_enums! {
    #[json(untagged)]
    enum Untagged {
        Empty,
        Small(number: u8),
        Count(count: Large),
        Text(text: String),
        Pair(flag: bool, text: String),
        Circle { radius: u8, label: Option<String> },
        Named { label: String },
    }
}

// What a program that knows only the first variants makes of the others. open.test.js has its schema.
twin_enums! {
    #[json(tag = "kind")]
    enum OlderInternal {
        Empty,
        Circle { radius: u8, label: Option<String> },
        #[json(other)]
        Unknown,
    }
}

suite! {
    Point: Point,
    Switch: Switch,
    External: External,
    Internal: Internal,
    Inner: Inner,
    Adjacent: Adjacent,
    Untagged: Untagged,
    OlderInternal: OlderInternal,
}
