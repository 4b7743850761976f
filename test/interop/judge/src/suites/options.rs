use crate::sample::{variant, Dice, Sample};
use serde::{de::Error, Deserialize, Deserializer, Serialize};

#[derive(Serialize, Deserialize)]
pub struct Page<T> {
    items: Vec<T>,
    first: Option<T>,
}

impl<T: Sample> Sample for Page<T> {
    fn draw(dice: &mut Dice) -> Self {
        Page { items: Sample::draw(dice), first: Sample::draw(dice) }
    }

    fn js(&self) -> String {
        fields_js!(self: items, first)
    }
}

type Outcome = Result<u64, Page<bool>>;
sample!(Outcome, |dice| Option::draw(dice).ok_or_else(|| Page::draw(dice)), |outcome| match outcome {
    Ok(value) => variant("Ok", Some(value.js())),
    Err(error) => variant("Err", Some(error.js())),
});

record! {
    #[serde(rename_all = "kebab-case")]
    struct Entity { entity_id: u64 }
}

twin_structs! {
    #[json(rename_all = "camelCase")]
    struct Listing {
        entity: Entity, page: Page<u8>;
        page_title: String,
    }
}

twin_structs! {
    struct Sparse {
        ;
        #[json(skip_serializing_if = "Option::is_none")]
        nick: Option<String>,
        id: u8,
        #[json(skip_serializing_if = "Option::is_none")]
        scores: Option<Vec<Option<u8>>>,
    }
}

record! {
    #[serde(deny_unknown_fields)]
    struct Strict {
        #[serde(rename = "0")]
        id: u8,
        note: Option<String>,
    }
}

record! {
    struct Defaults {
        #[serde(default = "default_volume")]
        volume: u8,
        #[serde(default)]
        tags: Vec<String>,
        #[serde(default = "default_limit")]
        limit: Option<u64>,
        #[serde(default = "default_owner")]
        owner: Entity,
    }
}

fn default_volume() -> u8 {
    5
}

fn default_limit() -> Option<u64> {
    Some(10)
}

fn default_owner() -> Entity {
    Entity { entity_id: 7 }
}

/// serde has no constants or constraints, so each is a newtype that checks what it reads.
macro_rules! checked {
    ($($name:ident($type:ty): |$value:ident| $rule:expr, from $values:expr;)+) => {$(
        #[derive(Serialize)]
        pub struct $name($type);

        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
                let $value = <$type>::deserialize(from)?;
                $rule.then_some($name($value)).ok_or(D::Error::custom(concat!("no ", stringify!($name))))
            }
        }

        sample!($name, |dice| $name(dice.rng.choice($values).expect("there are values").into()), |it| it.0.js());
    )+};
}

checked! {
    Format(String): |text| text == "v1", from ["v1"];
    Revision(u16): |number| number == 300, from [300u16];
    Live(bool): |flag| flag, from [true];
    Level(i8): |number| number >= -1, from [-1i8, 0, 127];
    Ratio(f32): |number| (0.0..=0.1).contains(&number), from [0.0f32, 0.05, 0.1];
    Age(u64): |number| number >= 18, from [18, 19, u64::MAX];
    Name(String): |text| (2..=3).contains(&text.chars().count()), from ["ab", "abc", "🎉🎉🎉", "e\u{301}"];
    Few(Vec<bool>): |list| (1..=2).contains(&list.len()), from [vec![true], vec![false, true]];
    Slug(String): |text| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_lowercase()), from ["a", "slug"];
}

record! {
    struct Constants { format: Format, revision: Revision, live: Live }
}

record! {
    struct Constrained { level: Level, ratio: Ratio, age: Option<Age>, name: Name, few: Few, slug: Slug }
}

suite! {
    Names: Page<String>,
    Outcomes: Page<Outcome>,
    Entity: Entity,
    Listing: Listing,
    Sparse: Sparse,
    Strict: Strict,
    Defaults: Defaults,
    Constants: Constants,
    Constrained: Constrained,
    Slug: Slug,
}
