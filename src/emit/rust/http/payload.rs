//! Bodies, results and declared errors as bytes.

use super::super::wire::{formed, Form};
use super::invalid::Invalid;
use std::{convert::Infallible, marker::PhantomData};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Format {
    #[default]
    Json,
    Postcard,
}

impl Format {
    pub fn media_type(self) -> &'static str {
        match self {
            Self::Json => "application/json",
            Self::Postcard => "application/x-postcard",
        }
    }

    /// The format that a `Content-Type` names, whatever its parameters.
    pub(super) fn of(content_type: &[u8]) -> Option<Self> {
        let text = String::from_utf8_lossy(content_type).to_ascii_lowercase();
        let essence = text.split(';').next()?.trim();
        match essence.strip_prefix("application/")? {
            "x-postcard" => Some(Self::Postcard),
            name if name == "json" || name.ends_with("+json") => Some(Self::Json),
            _ => None,
        }
    }
}

/// A media type, and the bytes.
pub type Encoded = (&'static str, Vec<u8>);

/// How a `T` travels.
pub trait Payload<T> {
    const IS_RAW: bool;

    fn encode(value: &T, format: Format) -> Result<Encoded, Invalid>;
    fn decode(bytes: &[u8], format: Format) -> Result<T, Invalid>;
}

/// In JSON or postcard, in the form `F`.
pub struct Coded<F>(PhantomData<F>);

impl<T, F: Form<T>> Payload<T> for Coded<F> {
    const IS_RAW: bool = false;

    fn encode(value: &T, format: Format) -> Result<Encoded, Invalid> {
        let bytes = match format {
            Format::Json => to_json::<F, T>(value)?,
            // postcard drops the reason, which JSON can mostly tell.
            Format::Postcard => postcard::to_stdvec(&formed::<F, T>(value))
                .map_err(|error| to_json::<F, T>(value).err().unwrap_or(Invalid::new(error)))?,
        };
        Ok((format.media_type(), bytes))
    }

    fn decode(bytes: &[u8], format: Format) -> Result<T, Invalid> {
        match format {
            Format::Json => from_json::<F, T>(bytes),
            Format::Postcard => from_postcard::<F, T>(bytes),
        }
    }
}

/// Bytes as they are. They pass through postcard, which only adds a length, for their constraints.
pub struct Raw<F>(PhantomData<F>);

impl<T, F: Form<T>> Payload<T> for Raw<F> {
    const IS_RAW: bool = true;

    fn encode(value: &T, _: Format) -> Result<Encoded, Invalid> {
        let (_, framed) = Coded::<F>::encode(value, Format::Postcard)?;
        let bytes: &[u8] = postcard::from_bytes(&framed).map_err(Invalid::new)?;
        Ok(("application/octet-stream", bytes.to_vec()))
    }

    fn decode(bytes: &[u8], _: Format) -> Result<T, Invalid> {
        let mut framed = postcard::to_stdvec(&bytes.len()).map_err(Invalid::new)?;
        framed.extend_from_slice(bytes);
        from_postcard::<F, T>(&framed)
    }
}

pub fn to_json<F: Form<T>, T>(value: &T) -> Result<Vec<u8>, Invalid> {
    let mut bytes = Vec::new();
    let mut json = serde_json::Serializer::new(&mut bytes);
    serde_path_to_error::serialize(&formed::<F, T>(value), &mut json)
        .map_err(|error| Invalid::in_json(error.path(), error.inner()))?;
    Ok(bytes)
}

pub fn from_json<F: Form<T>, T>(bytes: &[u8]) -> Result<T, Invalid> {
    let mut json = serde_json::Deserializer::from_slice(bytes);
    let mut track = serde_path_to_error::Track::new();
    let tracked = serde_path_to_error::Deserializer::new(&mut json, &mut track);
    let value = F::deserialize(tracked).map_err(|error| Invalid::in_json(&track.path(), &error))?;
    json.end().map_err(Invalid::new)?;
    Ok(value)
}

fn from_postcard<F: Form<T>, T>(bytes: &[u8]) -> Result<T, Invalid> {
    let mut reader = postcard::Deserializer::from_bytes(bytes);
    let value = F::deserialize(&mut reader).map_err(|error| match error {
        postcard::Error::SerdeDeCustom => Invalid::new("a value is not valid for its type"),
        error => Invalid::new(error),
    })?;
    match reader.finalize().map_err(Invalid::new)?.len() {
        0 => Ok(value),
        count => Err(Invalid::new(format!("{count} bytes are left over"))),
    }
}

/// The errors that a method declares.
pub trait Errors: Sized {
    const STATUSES: &'static [u16];

    fn status(&self) -> u16;
    fn encode(&self, format: Format) -> Result<Encoded, Invalid>;
    fn decode(status: u16, bytes: &[u8], format: Format) -> Option<Self>;
}

/// For a method that declares none.
impl Errors for Infallible {
    const STATUSES: &'static [u16] = &[];

    fn status(&self) -> u16 {
        match *self {}
    }

    fn encode(&self, _: Format) -> Result<Encoded, Invalid> {
        match *self {}
    }

    fn decode(_: u16, _: &[u8], _: Format) -> Option<Self> {
        None
    }
}
