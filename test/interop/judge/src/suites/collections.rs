use crate::adapters::{Bytes, ZeroSized};

suite! {
    MaybeText: Option<String>,
    MaybeBool: Option<bool>,
    MaybeList: Option<Vec<Option<u64>>>,
    Octets: Vec<u8>,
    Texts: Vec<String>,
    Floats: Vec<f32>,
    Grid: Vec<Vec<i16>>,
    Quad: [u8; 4],
    Matrix: [[f64; 2]; 3],
    NoItems: [u32; 0],
    Single: (i32,),
    Triple: (i128, String, Option<char>),
    Mixed: Vec<(f64, u64, Bytes)>,
    Units: ZeroSized<()>,
    Hollow: ((), [(); 2], u8),
}
