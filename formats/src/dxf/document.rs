//! The sections of a file: its layers, blocks and entities.

use std::collections::HashMap;

use super::records::{DxfRecord, code};
use crate::error::{InputError, Result};
use crate::text::quote;

/// A record, with the vertices or attributes that follow it.
#[derive(Clone, Copy)]
pub struct Entity<'a> {
    pub head: DxfRecord<'a>,
    pub tail: &'a [DxfRecord<'a>],
}

pub struct Block<'a> {
    pub head: DxfRecord<'a>,
    pub entities: Vec<Entity<'a>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LayerState {
    On,
    /// Hides its own entities, but not those of other layers in a block inserted on it.
    Off,
    Frozen,
}

/// Layers and blocks are found by their [`DxfRecord::key`].
#[derive(Default)]
pub struct Document<'a> {
    pub layers: HashMap<String, LayerState>,
    pub blocks: HashMap<String, Block<'a>>,
    pub entities: Vec<Entity<'a>>,
}

impl<'a> Document<'a> {
    /// `end` is the end of the file's text.
    pub fn new(records: &'a [DxfRecord<'a>], end: &str) -> Result<Self> {
        let (mut document, mut has_entities) = (Self::default(), false);
        for section in records.split_inclusive(|record| record.is("ENDSEC")) {
            let (head, body) = match section {
                [head, ..] if !head.is("SECTION") => {
                    return Err(
                        InputError::syntax(format!("expected SECTION, found {}", quote(head.kind()))).at(head.kind())
                    );
                }
                [head, body @ .., last] if last.is("ENDSEC") => (head, body),
                _ => return Err(InputError::syntax("the text ends inside a section, before its ENDSEC").at(end)),
            };
            if let Some(inner) = body.iter().find(|record| record.is("SECTION")) {
                return Err(InputError::syntax("the section before this one has no ENDSEC").at(inner.kind()));
            }
            match &*head.key(code::NAME) {
                "TABLES" => document.add_layers(body)?,
                "BLOCKS" => document.add_blocks(body),
                "ENTITIES" => {
                    document.entities.extend(entities(body));
                    has_entities = true;
                }
                _ => {}
            }
        }
        if has_entities {
            Ok(document)
        } else {
            Err(InputError::syntax("the text ends with no ENTITIES section").at(end))
        }
    }

    fn add_layers(&mut self, records: &[DxfRecord<'_>]) -> Result<()> {
        const FROZEN: i32 = 1;
        for record in records.iter().filter(|record| record.is("LAYER")) {
            let layer = match (record.has_flag(FROZEN)?, record.integer(code::COLOUR)?) {
                (true, _) => LayerState::Frozen,
                (false, ..0) => LayerState::Off,
                (false, 0..) => LayerState::On,
            };
            self.layers.insert(record.key(code::NAME), layer);
        }
        Ok(())
    }

    fn add_blocks(&mut self, records: &'a [DxfRecord<'a>]) {
        const EXTERNAL: i32 = 4;
        for block in records.chunk_by(|_, next| !next.is("BLOCK")) {
            let (head, entities) = (block[0], entities(&block[1..]).filter(|entity| !entity.head.is("ENDBLK")));
            let entities: Vec<_> = entities.collect();
            if !(entities.is_empty() && head.has_flag(EXTERNAL).unwrap_or(false)) {
                self.blocks.entry(head.key(code::NAME)).or_insert(Block { head, entities });
            }
        }
    }
}

fn entities<'a>(records: &'a [DxfRecord<'a>]) -> impl Iterator<Item = Entity<'a>> {
    let follows = |next: &DxfRecord<'_>| ["VERTEX", "ATTRIB", "SEQEND"].iter().any(|kind| next.is(kind));
    records.chunk_by(move |_, next| follows(next)).map(|records| Entity { head: records[0], tail: &records[1..] })
}
