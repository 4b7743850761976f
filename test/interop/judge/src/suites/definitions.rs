use crate::adapters::{Bytes, Dict, Int, Patch, ZeroSized};
use crate::sample::{array, object, quote, variant, Sample};
use serde::ser::{SerializeStruct, Serializer};
use serde::{Deserialize, Serialize};

/// serde's unit struct.
#[derive(Serialize, Deserialize)]
pub struct Marker;
sample!(Marker, |_| Marker, |_| ().js());

/// serde's tuple struct.
#[derive(Serialize, Deserialize)]
pub struct Span(u32, i64);
sample!(Span, |dice| Span(u32::draw(dice), i64::draw(dice)), |span| (span.0, span.1).js());

#[derive(Serialize, Deserialize)]
pub struct Empty {}
sample!(Empty, |_| Empty {}, |_| object([]));

#[derive(Serialize, Deserialize)]
pub struct Forest(Dict<Forest>);
sample!(Forest, |dice| Forest(Dict::draw(dice)), |forest| forest.0.js());

#[derive(Serialize, Deserialize)]
pub enum Never {}
type Impossible = Option<Never>;
sample!(Impossible, |_| None, |_| ().js());

record! {
    struct Contact {
        name: String,
        id: u64,
        age: Option<u8>,
        height: f32,
        photo: Option<Bytes>,
        color: Color,
        shapes: Vec<Shape>,
        marker: Marker,
        scores: Dict<Int>,
    }
}

record! {
    struct Awkward {
        kind as "type": u8,
        not_found as "404": String,
        first_name as "first-name": bool,
        one as "1": i16,
        size as "größe": Option<u32>,
        proto as "__proto__": Option<Span>,
        constructor: Option<String>,
        to_string as "toString": Option<u8>,
        to_json as "toJSON": char,
        quoted as "a \"b\" \\c": i8,
    }
}

record! {
    struct Tree { label: i32, children: Vec<Tree>, next: Option<Box<Tree>> }
}

#[derive(Deserialize)]
pub struct Update {
    #[serde(default)]
    nick: Patch<Option<String>>,
    id: u8,
    #[serde(default)]
    seen: Patch<()>,
    #[serde(default)]
    limit: Patch<Option<u64>>,
}

/// `skip_serializing_if` would leave the field out of postcard too.
impl Serialize for Update {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let json = to.is_human_readable();
        let mut fields = to.serialize_struct("Update", 4)?;
        macro_rules! write_fields {
            ($($field:ident),+) => {$(
                if !(json && self.$field.is_absent()) {
                    fields.serialize_field(stringify!($field), &self.$field)?;
                }
            )+};
        }
        write_fields!(nick, id, seen, limit);
        fields.end()
    }
}

sample!(
    Update,
    |dice| Update {
        nick: Patch::draw(dice),
        id: u8::draw(dice),
        seen: Patch::draw(dice),
        limit: Patch::draw(dice)
    },
    |update| fields_js!(update: nick, id, seen, limit)
);

#[derive(Serialize, Deserialize)]
pub enum Shape {
    Point,
    Circle(f64),
    Label(Option<String>),
    Line(i16, u64),
    Rect {
        width: u32,
        height: Option<u32>,
    },
    #[serde(rename = "404")]
    NotFound(Empty),
    #[serde(rename = "__proto__")]
    Proto(()),
}

sample!(
    Shape,
    |dice| match dice.rng.u8(0..7) {
        0 => Shape::Point,
        1 => Shape::Circle(Sample::draw(dice)),
        2 => Shape::Label(Sample::draw(dice)),
        3 => Shape::Line(Sample::draw(dice), Sample::draw(dice)),
        4 => Shape::Rect { width: Sample::draw(dice), height: Sample::draw(dice) },
        5 => Shape::NotFound(Empty {}),
        _ => Shape::Proto(()),
    },
    |shape| match shape {
        Shape::Point => variant("Point", None),
        Shape::Circle(radius) => variant("Circle", Some(radius.js())),
        Shape::Label(text) => variant("Label", Some(text.js())),
        Shape::Line(from, to) => variant("Line", Some((*from, *to).js())),
        Shape::Rect { width, height } => {
            variant("Rect", Some(object([("width", width.js()), ("height", height.js())])))
        }
        Shape::NotFound(empty) => variant("404", Some(empty.js())),
        Shape::Proto(unit) => variant("__proto__", Some(unit.js())),
    }
);

#[derive(Serialize, Deserialize)]
pub enum Expr {
    Number(i64),
    Sum(Box<Expr>, Box<Expr>),
    Call { name: String, args: Vec<Expr> },
}

sample!(
    Expr,
    |dice| match <[Expr; 2]>::try_from(dice.several(3)) {
        Ok([left, right]) => Expr::Sum(left.into(), right.into()),
        Err(args) if args.is_empty() => Expr::Number(i64::draw(dice)),
        Err(args) => Expr::Call { name: String::draw(dice), args },
    },
    |expr| match expr {
        Expr::Number(n) => variant("Number", Some(n.js())),
        Expr::Sum(left, right) => variant("Sum", Some(array([left.js(), right.js()]))),
        Expr::Call { name, args } =>
            variant("Call", Some(object([("name", name.js()), ("args", args.js())]))),
    }
);

choices!(enum Color {
    Red as "red",
    DarkGreen as "dark green",
    NotFound as "404",
    One as "1",
    Size as "größe",
    Constructor as "constructor",
} => quote);

choices!(enum Wide {
    V0, V1, V2, V3, V4, V5, V6, V7, V8, V9, V10, V11, V12, V13, V14, V15, V16, V17, V18, V19, V20, V21, V22,
    V23, V24, V25, V26, V27, V28, V29, V30, V31, V32, V33, V34, V35, V36, V37, V38, V39, V40, V41, V42, V43,
    V44, V45, V46, V47, V48, V49, V50, V51, V52, V53, V54, V55, V56, V57, V58, V59, V60, V61, V62, V63, V64,
    V65, V66, V67, V68, V69, V70, V71, V72, V73, V74, V75, V76, V77, V78, V79, V80, V81, V82, V83, V84, V85,
    V86, V87, V88, V89, V90, V91, V92, V93, V94, V95, V96, V97, V98, V99, V100, V101, V102, V103, V104,
    V105, V106, V107, V108, V109, V110, V111, V112, V113, V114, V115, V116, V117, V118, V119, V120, V121,
    V122, V123, V124, V125, V126, V127, V128, V129,
} => quote);

suite! {
    Marker: Marker,
    Span: Span,
    Empties: ZeroSized<Empty>,
    Forest: Forest,
    Book: Vec<Contact>,
    Impossible: Impossible,
    Empty: Empty,
    Contact: Contact,
    Awkward: Awkward,
    Update: Update,
    Tree: Tree,
    Shape: Shape,
    Expr: Expr,
    Color: Color,
    Wide: Wide,
}
