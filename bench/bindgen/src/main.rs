//! The types of workloads.transport.toml. Writes their JavaScript into the folder that it is given.
#![allow(dead_code)]

use postcard_bindgen::{generate_bindings, javascript, PackageInfo, PostcardBindings};
use serde::Serialize;

#[derive(Serialize, PostcardBindings)]
struct Small {
    id: u32,
    name: String,
    active: bool,
    score: f64,
}

#[derive(Serialize, PostcardBindings)]
struct Contacts(Vec<Contact>);

#[derive(Serialize, PostcardBindings)]
struct Contact {
    id: u32,
    name: String,
    email: Option<String>,
    phones: Vec<Phone>,
}

#[derive(Serialize, PostcardBindings)]
struct Phone {
    kind: PhoneKind,
    number: String,
}

#[derive(Serialize, PostcardBindings)]
#[allow(non_camel_case_types)]
enum PhoneKind {
    mobile,
    home,
    work,
}

#[derive(Serialize, PostcardBindings)]
struct Readings(Vec<Reading>);

#[derive(Serialize, PostcardBindings)]
struct Reading {
    sensor: u16,
    time: u32,
    x: f64,
    y: f64,
    temperature: f32,
    delta: i32,
    ok: bool,
}

#[derive(Serialize, PostcardBindings)]
enum Tree {
    Empty,
    Count(u32),
    Label(String),
    Branch(Vec<Tree>),
}

#[derive(Serialize, PostcardBindings)]
struct Document {
    log: String,
    prose: String,
    data: Vec<u8>,
}

#[derive(Serialize, PostcardBindings)]
struct Events(Vec<Event>);

#[derive(Serialize, PostcardBindings)]
struct Event {
    id: u64,
    author: u64,
    offset: i64,
}

fn main() {
    let folder = std::env::args().nth(1).expect("a folder to write into");
    javascript::build_package(
        folder.as_ref(),
        PackageInfo {
            name: "bindgen".into(),
            version: "0.0.0".try_into().unwrap(),
        },
        javascript::GenerationSettings::enable_all().esm_module(true),
        generate_bindings!(
            Small, Contacts, Contact, Phone, PhoneKind, Readings, Reading, Tree, Document, Events, Event
        ),
    )
    .unwrap();
}
