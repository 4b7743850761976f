//! `Sample` for the types of the standard library.

use crate::sample::{array, quote, Dice, Sample};

/// Powers of two at which a varint grows, zigzagged or not, or JavaScript's numbers change their ways.
fn telling_powers() -> impl Iterator<Item = u32> {
    [53, 32, 31, 63, 64].into_iter().chain((1..=18).flat_map(|bytes| [7 * bytes, 7 * bytes - 1]))
}

macro_rules! integers {
    ($suffix:literal: $($type:ty),+) => {$(
        impl Sample for $type {
            fn draw(dice: &mut Dice) -> Self {
                dice.edge_or(|rng| rng.u128(..) as Self >> rng.u32(0..Self::BITS))
            }

            fn js(&self) -> String {
                format!("{self}{}", $suffix)
            }

            fn edges() -> Vec<Self> {
                let around = telling_powers()
                    .map(|power| 1i128 << power)
                    .flat_map(|n| [n - 1, n, n + 1, 1 - n, -n, -n - 1]);
                let fitting = [1, -1].into_iter().chain(around).filter_map(|n| Self::try_from(n).ok());
                let mut edges = vec![Self::MAX];
                for n in [Self::MIN, 0].into_iter().chain(fitting) {
                    if !edges.contains(&n) {
                        edges.push(n);
                    }
                }
                edges
            }
        }
    )+};
}
integers!("": u8, u16, u32, i8, i16, i32);
integers!("n": u64, u128, i64, i128);

macro_rules! floats {
    ($($type:ident from $bits:ident: $more:expr;)+) => {$(
        impl Sample for $type {
            fn draw(dice: &mut Dice) -> Self {
                dice.edge_or(|rng| match Self::from_bits(rng.$bits(..)) {
                    // JavaScript does not promise to keep a NaN's payload.
                    any if rng.bool() && !any.is_nan() => any,
                    _ => rng.i32(-99_999..=99_999) as Self / 100.0,
                })
            }

            fn js(&self) -> String {
                format!("{:?}", f64::from(*self)).replace("inf", "Infinity")
            }

            fn edges() -> Vec<Self> {
                let limits = [Self::MAX, Self::MIN, Self::MIN_POSITIVE, Self::from_bits(1)];
                let special = [0.0, -0.0, Self::NAN, Self::INFINITY, Self::NEG_INFINITY];
                [&special[..], &$more, &limits, &[0.1, 4.0, 1e-7, 1e20, 1e21]].concat()
            }
        }
    )+};
}
floats! {
    // The digits of the first, read as a double and then rounded, give the second.
    // The third lies halfway between its two shortest spellings.
    f32 from u32: [7.038531e-26, 7.0385313e-26, 2_803_394.25, 16_777_216.0, 1.0 / 3.0];
    f64 from u64: [9_007_199_254_740_992.0, 18_446_744_073_709_551_616.0, 0.1 + 0.2];
}

impl Sample for bool {
    fn draw(dice: &mut Dice) -> Self {
        dice.rng.bool()
    }

    fn js(&self) -> String {
        self.to_string()
    }

    fn edges() -> Vec<Self> {
        vec![false, true]
    }
}

impl Sample for char {
    fn draw(dice: &mut Dice) -> Self {
        dice.edge_or(|rng| {
            let last = rng.choice(['\x7f', '\x7f', '\u{7ff}', '\u{ffff}', char::MAX]);
            rng.char('\0'..=last.unwrap_or(char::MAX))
        })
    }

    fn js(&self) -> String {
        quote(&self.to_string())
    }

    fn edges() -> Vec<Self> {
        "\0\"\\\n\x7f\u{80}\u{7ff}\u{800}\u{2028}\u{d7ff}\u{e000}\u{feff}\u{fffd}\u{ffff}\u{10000}\u{10ffff}7"
            .chars()
            .collect()
    }
}

const WORDS: [&str; 10] = [
    "",
    "Zoë 日本 🎉",
    "\u{feff}a",
    "__proto__",
    "constructor",
    "toJSON",
    "404",
    "0",
    "-1",
    "18446744073709551615",
];

impl Sample for String {
    fn draw(dice: &mut Dice) -> Self {
        let length = dice.rng.usize(0..40);
        match dice.rng.u8(0..3) {
            0 => WORDS[length % WORDS.len()].into(),
            1 => (0..length).map(|_| dice.rng.alphanumeric()).collect(),
            _ => (0..length / 3).map(|_| char::draw(dice)).collect(),
        }
    }

    fn js(&self) -> String {
        quote(self)
    }

    /// Around the sizes at which the length grows by a byte, in characters of every width.
    fn edges() -> Vec<Self> {
        let sized = [127, 128, 16_383, 16_384].into_iter().flat_map(|size| {
            ["a", "é", "日", "🎉"].map(|unit| unit.repeat(size / unit.len()) + &"a".repeat(size % unit.len()))
        });
        WORDS.map(String::from).into_iter().chain(sized).collect()
    }
}

impl Sample for () {
    fn draw(_: &mut Dice) -> Self {}

    fn js(&self) -> String {
        "null".into()
    }
}

impl<T: Sample> Sample for Box<T> {
    fn draw(dice: &mut Dice) -> Self {
        Box::new(T::draw(dice))
    }

    fn js(&self) -> String {
        T::js(self)
    }
}

impl<T: Sample> Sample for Option<T> {
    fn draw(dice: &mut Dice) -> Self {
        dice.several(1).pop()
    }

    fn js(&self) -> String {
        self.as_ref().map_or("null".into(), T::js)
    }
}

impl<T: Sample> Sample for Vec<T> {
    fn draw(dice: &mut Dice) -> Self {
        dice.several(5)
    }

    fn js(&self) -> String {
        array(self.iter().map(T::js))
    }

    fn edges() -> Vec<Self> {
        let mut dice = Dice::new(0);
        let mut sized = |length| (0..length).map(|_| T::draw(&mut dice)).collect();
        vec![sized(0), sized(127), sized(128), T::edges()]
    }
}

impl<T: Sample, const N: usize> Sample for [T; N] {
    fn draw(dice: &mut Dice) -> Self {
        std::array::from_fn(|_| T::draw(dice))
    }

    fn js(&self) -> String {
        array(self.iter().map(T::js))
    }
}

macro_rules! tuples {
    ($(($($item:ident $index:tt),+))+) => {$(
        impl<$($item: Sample),+> Sample for ($($item,)+) {
            fn draw(dice: &mut Dice) -> Self {
                ($($item::draw(dice),)+)
            }

            fn js(&self) -> String {
                array([$(self.$index.js()),+])
            }
        }
    )+};
}
tuples!((A 0) (A 0, B 1) (A 0, B 1, C 2));
