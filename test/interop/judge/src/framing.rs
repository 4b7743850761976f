//! Frames, as postcard's COBS and CRC flavours write and read them.

use crc::{Crc, CRC_32_ISCSI, CRC_32_ISO_HDLC};
use postcard::ser_flavors::{crc::CrcModifier, AllocVec, Cobs};
use serde::{de::DeserializeOwned, Deserialize, Serialize};
use serde_json::{json, Value};

#[derive(Deserialize)]
pub struct Question {
    cobs: bool,
    crc: Option<Algorithm>,
    ask: Ask,
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Algorithm {
    Iscsi,
    IsoHdlc,
}

/// The value is a `Vec<u8>`, or `()`, whose message is empty.
#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum Ask {
    Write(Option<Vec<u8>>),
    Read {
        #[serde(with = "hex")]
        frame: Vec<u8>,
        unit: bool,
    },
}

pub fn answer(Question { cobs, crc, ask }: Question) -> Value {
    let crc = crc.map(|algorithm| match algorithm {
        Algorithm::Iscsi => Crc::<u32>::new(&CRC_32_ISCSI),
        Algorithm::IsoHdlc => Crc::<u32>::new(&CRC_32_ISO_HDLC),
    });
    let answer = match ask {
        Ask::Write(Some(bytes)) => write(&bytes, cobs, crc),
        Ask::Write(None) => write(&(), cobs, crc),
        Ask::Read { frame, unit: false } => read::<Vec<u8>>(frame, cobs, crc),
        Ask::Read { frame, unit: true } => read::<()>(frame, cobs, crc),
    };
    answer.unwrap_or_else(|why| json!({ "refused": why.to_string() }))
}

fn write<T: Serialize>(value: &T, cobs: bool, crc: Option<Crc<u32>>) -> postcard::Result<Value> {
    let frame = match (cobs, &crc) {
        (true, Some(crc)) => {
            let flavour = CrcModifier::new(Cobs::try_new(AllocVec::new())?, crc.digest());
            postcard::serialize_with_flavor(value, flavour)?
        }
        (true, None) => postcard::to_allocvec_cobs(value)?,
        (false, Some(crc)) => postcard::to_allocvec_crc32(value, crc.digest())?,
        (false, None) => postcard::to_allocvec(value)?,
    };
    Ok(json!({ "frame": hex::encode(frame) }))
}

fn read<T>(mut frame: Vec<u8>, cobs: bool, crc: Option<Crc<u32>>) -> postcard::Result<Value>
where
    T: Serialize + DeserializeOwned,
{
    let value: T = match (cobs, &crc) {
        // postcard has no COBS flavour for reading, so the two steps are taken in turn.
        (true, Some(crc)) => {
            let message = cobs::decode_vec(&frame).or(Err(postcard::Error::DeserializeBadEncoding))?;
            postcard::from_bytes_crc32(&message, crc.digest())?
        }
        (true, None) => postcard::from_bytes_cobs(&mut frame)?,
        (false, Some(crc)) => postcard::from_bytes_crc32(&frame, crc.digest())?,
        (false, None) => postcard::from_bytes(&frame)?,
    };
    Ok(json!({ "value": value }))
}
