/// JSON is kept as text until the variant is known. serde's own buffer has no room for 128 bits.
pub fn read_union<'de, T: Union, D: Deserializer<'de>>(from: D) -> Result<T, D::Error> {
    if !from.is_human_readable() {
        return from.deserialize_enum(T::NAME, &[], ByIndex(PhantomData));
    }
    from_text(Box::<RawValue>::deserialize(from)?.get()).map_err(without_position)
}

fn from_text<T: Union>(text: &str) -> serde_json::Result<T> {
    match T::TAGGING {
        Tagging::External if text.starts_with('"') => by_name(reread(text)?, None),
        Tagging::External => {
            let mut members: Members = reread(text)?;
            match members.pop_first() {
                Some((name, payload)) if members.is_empty() => by_name(name, Some(payload.get())),
                _ => Err(de::Error::custom("expected one variant")),
            }
        }
        Tagging::Internal(tag) => {
            let (name, rest) = take_tag(text, tag)?;
            by_name(name, Some(&serde_json::to_string(&rest)?))
        }
        Tagging::Adjacent(tag, content) => {
            let (name, rest) = take_tag(text, tag)?;
            by_name(name, rest.get(content).map(|payload| payload.get()))
        }
        Tagging::Untagged => {
            let _strict = enter(&UNTAGGED);
            (0..T::VARIANTS.len())
                .find_map(|index| by_index(index, text).ok())
                .ok_or_else(|| de::Error::custom(format!("no variant of {} fits", T::NAME)))
        }
    }
}

fn take_tag<'a>(text: &'a str, tag: &'static str) -> serde_json::Result<(String, Members<'a>)> {
    let mut members: Members = reread(text)?;
    match members.remove(tag) {
        Some(name) => Ok((reread(name.get())?, members)),
        None => Err(de::Error::missing_field(tag)),
    }
}

fn by_name<T: Union>(name: String, payload: Option<&str>) -> serde_json::Result<T> {
    let Some(index) = T::VARIANTS.iter().position(|known| known.0 == name) else {
        return match T::FROM_UNKNOWN {
            Some(keep) => Ok(keep(Unknown {
                name,
                value: payload.map(str::parse).transpose()?,
            })),
            None => Err(de::Error::custom(format!(
                "unknown variant {name:?} of {}",
                T::NAME
            ))),
        };
    };
    match (T::VARIANTS[index].1, T::TAGGING, payload) {
        (Payload::Unit, Tagging::Internal(_), _)
        | (Payload::Unit, _, None)
        | (Payload::Optional, Tagging::Adjacent(..), None) => by_index(index, "null"),
        (_, _, Some(text)) => by_index(index, text),
        (_, _, None) => Err(de::Error::custom(format!(
            "the variant {name:?} has no payload"
        ))),
    }
}

fn by_index<T: Union>(index: usize, text: &str) -> serde_json::Result<T> {
    T::read_payload(index, &mut serde_json::Deserializer::from_str(text))
}

struct ByIndex<T>(PhantomData<T>);

impl<'de, T: Union> de::Visitor<'de> for ByIndex<T> {
    type Value = T;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(T::NAME)
    }

    fn visit_enum<A: de::EnumAccess<'de>>(self, data: A) -> Result<T, A::Error> {
        let (index, payload) = data.variant::<u32>()?;
        de::VariantAccess::newtype_variant_seed(payload, PayloadAt(index as usize, PhantomData))
    }
}

struct PayloadAt<T>(usize, PhantomData<T>);

impl<'de, T: Union> de::DeserializeSeed<'de> for PayloadAt<T> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, from: D) -> Result<T, D::Error> {
        T::read_payload(self.0, from)
    }
}
