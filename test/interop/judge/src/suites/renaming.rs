#![allow(non_snake_case, non_camel_case_types)]

use crate::sample::quote;

macro_rules! fields {
    ($(#[$rule:meta])?) => {
        record! {
            $(#[$rule])?
            struct Fields {
                first_name: u8,
                id: u8,
                _private: u8,
                trailing_: u8,
                two__bars: u8,
                line_1_of_2: u8,
                mixedCase_URL: u8,
                größe_ändern: u8,
                #[serde(rename = "Own_name-1")]
                own_name: u8,
            }
        }
    };
}
fields!();

/// A module for each rule, with the same three types.
macro_rules! rules {
    ($($module:ident: $rule:tt),+ $(,)?) => {$(
        mod $module {
            use super::quote;

            fields!(#[serde(rename_all = $rule)]);

            twin_enums! {
                #[json(rename_all = $rule)]
                enum Variants {
                    HTTPServer,
                    V2Beta(number: u8),
                    With_Bar { kept_name: u8 },
                    #[json(rename_all = $rule)]
                    GrößeÄndern { new_size: u8 },
                    #[json(rename = "Own_name-1")]
                    OwnName,
                }
            }

            choices! {
                #[serde(rename_all = $rule)]
                enum Values { X, DarkRed, IOError, Utf8, GrößeÄndern } => quote
            }
        }
    )+};
}

rules! {
    lower: "lowercase",
    upper: "UPPERCASE",
    pascal: "PascalCase",
    camel: "camelCase",
    snake: "snake_case",
    screaming_snake: "SCREAMING_SNAKE_CASE",
    kebab: "kebab-case",
    screaming_kebab: "SCREAMING-KEBAB-CASE",
}

suite! {
    Fields: Fields,
    LowerFields: lower::Fields,
    LowerVariants: lower::Variants,
    LowerValues: lower::Values,
    UpperFields: upper::Fields,
    UpperVariants: upper::Variants,
    UpperValues: upper::Values,
    PascalFields: pascal::Fields,
    PascalVariants: pascal::Variants,
    PascalValues: pascal::Values,
    CamelFields: camel::Fields,
    CamelVariants: camel::Variants,
    CamelValues: camel::Values,
    SnakeFields: snake::Fields,
    SnakeVariants: snake::Variants,
    SnakeValues: snake::Values,
    ScreamingSnakeFields: screaming_snake::Fields,
    ScreamingSnakeVariants: screaming_snake::Variants,
    ScreamingSnakeValues: screaming_snake::Values,
    KebabFields: kebab::Fields,
    KebabVariants: kebab::Variants,
    KebabValues: kebab::Values,
    ScreamingKebabFields: screaming_kebab::Fields,
    ScreamingKebabVariants: screaming_kebab::Variants,
    ScreamingKebabValues: screaming_kebab::Values,
}
