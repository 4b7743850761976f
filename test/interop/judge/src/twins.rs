//! serde's `tag`, `untagged`, `flatten` and `skip_serializing_if` do not work with postcard. These macros
//! derive a type twice: with the attributes written as `#[json(…)]` for JSON, and without them for postcard.

/// `$name` has derived its JSON form as inherent functions, and `$plain` is its twin.
macro_rules! join_twins {
    ($name:ident, $plain:item) => {
        const _: () = {
            type Original = $name;

            #[derive(serde::Serialize, serde::Deserialize)]
            #[serde(remote = "Original")]
            $plain

            impl serde::Serialize for $name {
                fn serialize<S: serde::Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
                    match to.is_human_readable() {
                        true => $name::serialize(self, to),
                        false => Plain::serialize(self, to),
                    }
                }
            }

            impl<'de> serde::Deserialize<'de> for $name {
                fn deserialize<D: serde::Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
                    match from.is_human_readable() {
                        true => $name::deserialize(from),
                        false => Plain::deserialize(from),
                    }
                }
            }
        };
    };
}

/// A struct that is a `Sample`. Those before the `;` are its bases, which JSON flattens.
macro_rules! twin_structs {
    ($(#[json $options:tt])* struct $name:ident {
        $($base:ident: $base_type:ty),*;
        $($(#[json $field_options:tt])* $field:ident: $type:ty),+ $(,)?
    }) => {
        #[derive(serde::Serialize, serde::Deserialize)]
        #[serde(remote = "Self")]
        $(#[serde $options])*
        pub struct $name {
            $(#[serde(flatten)] $base: $base_type,)*
            $($(#[serde $field_options])* $field: $type),+
        }

        join_twins!($name, struct Plain { $($base: $base_type,)* $($field: $type),+ });

        sample!(
            $name,
            |dice| $name { $($base: Sample::draw(dice),)* $($field: Sample::draw(dice)),+ },
            |value| {
                let parts = [$(value.$base.js(),)* fields_js!(value: $($field),+)];
                format!("{{...{}}}", parts.join(", ..."))
            }
        );
    };
}

/// An enum that is a `Sample`. The items of a newtype or tuple variant are given names, to match them by.
macro_rules! twin_enums {
    ($(#[json $options:tt])* enum $name:ident {$(
        $(#[json $variant_options:tt])* $variant:ident
        $(($($item:ident: $item_type:ty),+))?
        $({ $($field:ident: $type:ty),+ })?
    ),+ $(,)?}) => {
        #[derive(serde::Serialize, serde::Deserialize)]
        #[serde(remote = "Self")]
        $(#[serde $options])*
        pub enum $name {
            $($(#[serde $variant_options])* $variant $(($($item_type),+))? $({ $($field: $type),+ })?),+
        }

        join_twins!($name, enum Plain { $($variant $(($($item_type),+))? $({ $($field: $type),+ })?),+ });

        sample!(
            $name,
            |dice| {
                let mut each = vec![$(
                    $name::$variant $(($(<$item_type>::draw(dice)),+))? $({ $($field: <$type>::draw(dice)),+ })?
                ),+];
                each.swap_remove(dice.rng.usize(..each.len()))
            },
            |value| match value {$(
                $name::$variant $(($($item),+))? $({ $($field),+ })? => {
                    let payload = None
                        $(.or(Some(crate::twins::payload(vec![$($item.js()),+]))))?
                        $(.or(Some(crate::sample::object([$((stringify!($field), $field.js())),+]))))?;
                    crate::sample::variant(stringify!($variant), payload)
                }
            )+}
        );
    };
}

/// A newtype variant holds its item, and a tuple variant an array.
pub fn payload(mut items: Vec<String>) -> String {
    match items.len() {
        1 => items.remove(0),
        _ => crate::sample::array(items),
    }
}
