//! Drawing values, and saying what they are in JavaScript without going through either wire format.

pub trait Sample: Sized {
    fn draw(dice: &mut Dice) -> Self;

    /// The JavaScript expression for what the generated codec should give and take.
    fn js(&self) -> String;

    /// Values that are always tried, the most telling first.
    fn edges() -> Vec<Self> {
        Vec::new()
    }

    /// Whether the property is left out when this is a field's value.
    fn is_absent(&self) -> bool {
        false
    }
}

pub struct Dice {
    pub rng: fastrand::Rng,
    depth: usize,
}

impl Dice {
    pub fn new(seed: u64) -> Self {
        Dice { rng: fastrand::Rng::with_seed(seed), depth: 0 }
    }

    /// Up to `most` values; fewer further down, so that recursive types end.
    pub fn several<T: Sample>(&mut self, most: usize) -> Vec<T> {
        let count = self.rng.usize(0..=most.min(5 - self.depth));
        self.depth += 1;
        let values = (0..count).map(|_| T::draw(self)).collect();
        self.depth -= 1;
        values
    }

    /// One time in three a boundary value, or else what `random` gives.
    pub fn edge_or<T: Sample>(&mut self, random: impl FnOnce(&mut fastrand::Rng) -> T) -> T {
        if self.rng.u8(0..3) > 0 {
            return random(&mut self.rng);
        }
        self.rng.choice(T::edges()).expect("the type has boundary values")
    }
}

pub fn quote(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

pub fn array(items: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", items.into_iter().collect::<Vec<_>>().join(", "))
}

pub fn object<'a>(properties: impl IntoIterator<Item = (&'a str, String)>) -> String {
    let properties = properties.into_iter().map(|(key, value)| match key {
        // Only as a computed key is this an ordinary property.
        "__proto__" => format!("['__proto__']: {value}"),
        _ => format!("{}: {value}", quote(key)),
    });
    format!("{{{}}}", properties.collect::<Vec<_>>().join(", "))
}

pub fn variant(tag: &str, payload: Option<String>) -> String {
    object([("tag", quote(tag))].into_iter().chain(payload.map(|value| ("value", value))))
}

/// The name in the schema: the Rust name, unless another follows `as`.
macro_rules! schema_name {
    ($rust:ident) => {
        stringify!($rust)
    };
    ($rust:ident $schema:literal) => {
        $schema
    };
}

/// A type whose `Sample` needs no more than these two expressions.
macro_rules! sample {
    ($type:ty, |$dice:pat_param| $draw:expr, |$value:pat_param| $js:expr) => {
        impl crate::sample::Sample for $type {
            fn draw($dice: &mut crate::sample::Dice) -> Self {
                $draw
            }

            fn js(&self) -> String {
                let $value = self;
                $js
            }
        }
    };
}

/// The object that holds these fields of a struct.
macro_rules! fields_js {
    ($value:ident: $($field:ident $(as $key:literal)?),+) => {
        crate::sample::object([$(
            (!$value.$field.is_absent()).then(|| (schema_name!($field $($key)?), $value.$field.js()))
        ),+].into_iter().flatten())
    };
}

/// A serde struct that is a `Sample`.
macro_rules! record {
    ($(#[$meta:meta])* struct $name:ident {
        $($(#[$field_meta:meta])* $field:ident $(as $key:literal)?: $type:ty),+ $(,)?
    }) => {
        #[derive(serde::Serialize, serde::Deserialize)]
        $(#[$meta])*
        pub struct $name {
            $($(#[$field_meta])* $(#[serde(rename = $key)])? $field: $type),+
        }

        impl crate::sample::Sample for $name {
            fn draw(dice: &mut crate::sample::Dice) -> Self {
                $name { $($field: crate::sample::Sample::draw(dice)),+ }
            }

            fn js(&self) -> String {
                fields_js!(self: $($field $(as $key)?),+)
            }
        }
    };
}

/// A serde enum of unit variants that is a `Sample`; `$js` turns a variant's name into its value.
macro_rules! choices {
    ($(#[$meta:meta])* enum $name:ident { $($choice:ident $(as $key:literal)?),+ $(,)? } => $js:expr) => {
        #[derive(serde::Serialize, serde::Deserialize, PartialEq, Eq, Hash)]
        $(#[$meta])*
        pub enum $name {
            $($(#[serde(rename = $key)])? $choice),+
        }

        impl crate::sample::Sample for $name {
            fn draw(dice: &mut crate::sample::Dice) -> Self {
                dice.rng.choice(Self::edges()).expect("the enum has a variant")
            }

            fn js(&self) -> String {
                $js(match self { $(Self::$choice => schema_name!($choice $($key)?)),+ })
            }

            fn edges() -> Vec<Self> {
                [$(Self::$choice),+].into_iter().rev().collect()
            }
        }
    };
}
