//! The entities of model space, with every block in its place.

use std::collections::HashMap;

use super::document::{Block, Document, Entity, Layer};
use super::figures::{self, Outline};
use super::records::{Record, code, unescape};
use super::space::object_space;
use crate::fault::{Fault, Result};
use crate::read::sketch::{Number, Pair, Sketch, Transform, check_copies, check_depth};
use crate::text::{excerpt, quote};

/// What an entity takes from the `INSERT` that places it.
struct Context {
    transform: Transform,
    /// What stands in for layer 0.
    layer: Option<Layer>,
    depth: usize,
}

pub struct Walk<'a> {
    document: &'a Document<'a>,
    /// The size of each block that was measured, or `None` while that is under way.
    sizes: HashMap<String, Option<u64>>,
    copies: u64,
    sketch: &'a mut dyn Sketch,
}

impl<'a> Walk<'a> {
    pub fn run(document: &'a Document<'a>, sketch: &'a mut dyn Sketch) -> Result<()> {
        let context = Context { transform: Transform::identity(), layer: None, depth: 0 };
        Self { document, sizes: HashMap::new(), copies: 0, sketch }.entities(&document.entities, &context)
    }

    fn entities(&mut self, entities: &[Entity<'_>], context: &Context) -> Result<()> {
        entities
            .iter()
            .try_for_each(|&entity| self.entity(entity, context).map_err(|fault| fault.at(entity.head.kind())))
    }

    fn entity(&mut self, entity: Entity<'_>, context: &Context) -> Result<()> {
        let record = entity.head;
        let layer = match (&*record.key(code::LAYER), context.layer) {
            ("0" | "", Some(inherited)) => inherited,
            (name, _) => self.document.layers.get(name).copied().unwrap_or(Layer::On),
        };
        let is_hidden = layer == Layer::Frozen || (layer == Layer::Off && !record.is("INSERT"));
        if context.depth == 0 && record.integer(code::PAPER_SPACE)? != 0 {
            self.sketch.leave_out("paper-space object".into());
        } else if is_hidden || record.integer(code::INVISIBLE)? != 0 {
            self.sketch.leave_out("hidden object".into());
        } else if record.is("INSERT") {
            self.insert(entity, layer, context)?;
        } else {
            self.curve(entity, context)?;
        }
        Ok(())
    }

    fn curve(&mut self, entity: Entity<'_>, context: &Context) -> Result<()> {
        match figures::outline(entity, &context.transform)? {
            Some(Outline::Path(figures)) => {
                self.begin_feature(entity.head, context);
                self.sketch.path(&figures)?;
            }
            Some(Outline::Nothing(kind)) => self.sketch.leave_out(kind.into()),
            None => self.skip(entity.head),
        }
        Ok(())
    }

    fn skip(&mut self, record: Record<'_>) {
        self.sketch.leave_out(format!("{} object", excerpt(&record.key(code::KIND), 40)).into());
    }

    /// An entity of model space is a feature, with a name such as `Walls: LINE 2F`.
    fn begin_feature(&mut self, record: Record<'_>, context: &Context) {
        if context.depth == 0 {
            let what = record.text(code::NAME).filter(|_| record.is("INSERT")).unwrap_or(record.kind());
            let name = format!("{what} {}", record.text(code::HANDLE).unwrap_or_default());
            let name = match record.text(code::LAYER) {
                None | Some("0" | "") => name,
                Some(layer) => format!("{layer}: {name}"),
            };
            self.sketch.begin_feature(Some(unescape(name.trim_end())), record.kind());
        }
    }

    fn insert(&mut self, Entity { head, tail }: Entity<'_>, layer: Layer, context: &Context) -> Result<()> {
        check_depth(context.depth, "blocks")?;
        tail.iter().filter(|record| record.is("ATTRIB")).for_each(|&attribute| self.skip(attribute));
        let Some(block) = self.document.blocks.get(&head.key(code::NAME)) else {
            self.sketch.leave_out("missing or external block".into());
            return Ok(());
        };
        if context.depth == 0 {
            self.copies = self.copies.saturating_add(self.size_of_insert(head, 0)?);
            check_copies(self.copies, "INSERT")?;
        }
        self.begin_feature(head, context);
        let array = Array::new(head, block, &context.transform)?;
        let [columns, rows] = counts(head)?;
        for (row, column) in (0..rows).flat_map(|row| (0..columns).map(move |column| (row, column))) {
            let inner = Context { transform: array.cell(column, row), layer: Some(layer), depth: context.depth + 1 };
            self.entities(&block.entities, &inner)?;
        }
        Ok(())
    }

    /// How many entities and points an `INSERT` comes to, found without making them.
    fn size_of_insert(&mut self, insert: Record<'_>, depth: usize) -> Result<u64> {
        check_depth(depth, "blocks")?;
        let name = insert.key(code::NAME);
        let size = match (self.sizes.get(&name), self.document.blocks.get(&name)) {
            (Some(&Some(known)), _) => known,
            (Some(None), _) => {
                let name = quote(insert.text(code::NAME).unwrap_or_default());
                return Err(Fault::invalid_shape(format!("the block {name} contains itself")).at(insert.kind()));
            }
            (None, None) => 1,
            (None, Some(block)) => {
                self.sizes.insert(name.clone(), None);
                let mut size = 1_u64;
                for &Entity { head, tail } in &block.entities {
                    let inner = if head.is("INSERT") { self.size_of_insert(head, depth + 1)? } else { 1 };
                    let points = head.with_code(code::POINT).count() + head.with_code(code::SECOND_POINT).count();
                    size = size.saturating_add(inner).saturating_add((points + tail.len()) as u64);
                }
                self.sizes.insert(name, Some(size));
                size
            }
        };
        Ok(counts(insert)?.into_iter().fold(size, |size, count| size.saturating_mul(count.unsigned_abs().into())))
    }
}

/// The columns and rows of an `INSERT`. With no spacing, they would all be in one place.
fn counts(insert: Record<'_>) -> Result<[i32; 2]> {
    let count = |count, spacing| {
        Ok::<_, Fault>(if insert.number_or(spacing, 0)?.is_zero() { 1 } else { insert.integer(count)?.max(1) })
    };
    Ok([count(70, 44)?, count(71, 45)?])
}

/// Where an `INSERT` puts its copies.
struct Array {
    first: Transform,
    /// From one column to the next, and one row. They turn with the block, but are not scaled.
    steps: [Pair; 2],
}

impl Array {
    fn new(insert: Record<'_>, block: &Block<'_>, world: &Transform) -> Result<Box<Self>> {
        let space = object_space(insert, world)?;
        let turned = space.axes.rotated(&insert.number_or(50, 0)?)?;
        let [x, y, z] = [41, 42, 43].map(|code| insert.number_or(code, 1));
        let origin = space.point_in_space(&insert.point_or(code::POINT, [0; 3])?);
        let mut first = Transform { axes: turned.scaled(&x?, &y?), up: &space.up * z?, origin };
        first.origin = &first.origin - first.vector_in_space(&block.head.point_or(code::POINT, [0; 3])?);
        let steps = [turned.u * insert.number_or(44, 0)?, turned.v * insert.number_or(45, 0)?];
        Ok(Box::new(Self { first: first.shortened()?, steps }))
    }

    fn cell(&self, column: i32, row: i32) -> Transform {
        let [across, up] = &self.steps;
        self.first.with_origin(&self.first.origin + across * Number::from(column) + up * Number::from(row))
    }
}
