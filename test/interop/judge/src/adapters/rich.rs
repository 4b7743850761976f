use crate::sample::{array, quote, Dice, Sample};
use chrono::{DateTime, Datelike, FixedOffset, NaiveDate, SecondsFormat, Utc};
use serde::{de::value::StrDeserializer, Deserialize, Deserializer, Serialize, Serializer};
use std::collections::BTreeSet;
use uuid::Uuid;

impl<T: Sample + Ord> Sample for BTreeSet<T> {
    fn draw(dice: &mut Dice) -> Self {
        dice.several(5).into_iter().collect()
    }

    fn js(&self) -> String {
        format!("new Set({})", array(self.iter().map(T::js)))
    }
}

sample!(Uuid, |dice| Uuid::from_u128(u128::draw(dice)), |uuid| quote(&uuid.to_string()));

/// `fixint<T>`. In JSON, `postcard::fixint::le` would write an array of bytes, so there it is left off.
pub struct Fixed<T>(T);

macro_rules! fixed {
    ($($type:ty),+) => {$(
        impl Serialize for Fixed<$type> {
            fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
                match to.is_human_readable() {
                    true => self.0.serialize(to),
                    false => postcard::fixint::le::serialize(&self.0, to),
                }
            }
        }

        impl<'de> Deserialize<'de> for Fixed<$type> {
            fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
                match from.is_human_readable() {
                    true => <$type>::deserialize(from).map(Fixed),
                    false => postcard::fixint::le::deserialize(from).map(Fixed),
                }
            }
        }

        sample!(Fixed<$type>, |dice| Fixed(Sample::draw(dice)), |fixed| fixed.0.js());
    )+};
}
fixed!(u16, u32, u64, u128, i16, i32, i64, i128);

/// `date` and `datetime`. chrono writes and reads the value, and JavaScript holds the text that it read.
pub struct AsWritten<T> {
    value: T,
    text: String,
}

impl<T: Serialize> Serialize for AsWritten<T> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        self.value.serialize(to)
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for AsWritten<T> {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let text = String::deserialize(from)?;
        Ok(AsWritten { value: T::deserialize(StrDeserializer::<D::Error>::new(&text))?, text })
    }
}

/// In the years 0 to 9999, which are RFC 3339's. Now and then it is a leap second.
fn draw_time(dice: &mut Dice) -> DateTime<Utc> {
    let seconds = dice.rng.i64(-62_167_100_000..253_402_200_000);
    let unit = 1000u32.pow(dice.rng.u32(0..=3));
    let leap = if seconds.rem_euclid(60) == 59 { 1_000_000_000 } else { 0 };
    let nanoseconds = dice.rng.u32(0..1_000_000_000) / unit * unit + leap;
    DateTime::from_timestamp(seconds, nanoseconds).expect("the time is in range")
}

sample!(
    AsWritten<NaiveDate>,
    |dice| {
        let value = draw_time(dice).date_naive();
        AsWritten { value, text: format!("{:04}-{:02}-{:02}", value.year(), value.month(), value.day()) }
    },
    |date| quote(&date.text)
);

sample!(
    AsWritten<DateTime<Utc>>,
    |dice| {
        let value = draw_time(dice);
        AsWritten { value, text: value.to_rfc3339_opts(SecondsFormat::AutoSi, true) }
    },
    |time| quote(&time.text)
);

sample!(
    AsWritten<DateTime<FixedOffset>>,
    |dice| {
        let offset = FixedOffset::east_opt(900 * dice.rng.i32(-95..=95)).expect("it is less than a day");
        let value = draw_time(dice).with_timezone(&offset);
        AsWritten { value, text: value.to_rfc3339_opts(SecondsFormat::AutoSi, true) }
    },
    |time| quote(&time.text)
);
