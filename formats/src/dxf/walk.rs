//! The entities of model space, with every block in its place.

use std::collections::HashMap;

use super::curves::{self, EntityGeometry};
use super::document::{Block, Document, Entity, LayerState};
use super::hatch::{self, HatchEdge};
use super::precision::PrintedPrecision;
use super::records::{DxfRecord, code, unescape};
use super::space::object_space;
use crate::drawing::Interior;
use crate::error::{InputError, Result};
use crate::exact::{DrawingVector, ExactDrawing, ExactNumber, ExactTransform, check_copies, check_depth};
use crate::text::{excerpt, quote};

/// What an entity takes from the `INSERT` that places it.
struct DxfContext {
    transform: ExactTransform,
    /// What stands in for layer 0.
    layer: Option<LayerState>,
    depth: usize,
}

pub struct DxfWalk<'a> {
    document: &'a Document<'a>,
    /// The size of each block that was measured, or `None` while that is under way.
    sizes: HashMap<String, Option<u64>>,
    copies: u64,
    /// Known only if the drawing is read for its areas.
    precision: Option<PrintedPrecision>,
    hatches: usize,
    drawing: &'a mut dyn ExactDrawing,
}

impl<'a> DxfWalk<'a> {
    pub fn run(
        document: &'a Document<'a>,
        precision: Option<PrintedPrecision>,
        drawing: &'a mut dyn ExactDrawing,
    ) -> Result<()> {
        let context = DxfContext { transform: ExactTransform::identity(), layer: None, depth: 0 };
        Self { document, sizes: HashMap::new(), copies: 0, precision, hatches: 0, drawing }
            .entities(&document.entities, &context)
    }

    fn entities(&mut self, entities: &[Entity<'_>], context: &DxfContext) -> Result<()> {
        entities
            .iter()
            .try_for_each(|&entity| self.entity(entity, context).map_err(|error| error.at(entity.head.kind())))
    }

    fn entity(&mut self, entity: Entity<'_>, context: &DxfContext) -> Result<()> {
        let record = entity.head;
        let layer = match (&*record.key(code::LAYER), context.layer) {
            ("0" | "", Some(inherited)) => inherited,
            (name, _) => self.document.layers.get(name).copied().unwrap_or(LayerState::On),
        };
        let is_hidden = layer == LayerState::Frozen || (layer == LayerState::Off && !record.is("INSERT"));
        if context.depth == 0 && record.integer(code::PAPER_SPACE)? != 0 {
            self.drawing.leave_out("paper-space object".into());
        } else if is_hidden || record.integer(code::INVISIBLE)? != 0 {
            self.drawing.leave_out("hidden object".into());
        } else if record.is("INSERT") {
            self.insert(entity, layer, context)?;
        } else if record.is("HATCH") && self.precision.is_some() {
            self.hatch(record, context)?;
        } else {
            self.curve(entity, context)?;
        }
        Ok(())
    }

    fn curve(&mut self, entity: Entity<'_>, context: &DxfContext) -> Result<()> {
        match curves::outline(entity, &context.transform)? {
            Some(geometry) => {
                if let EntityGeometry::Path(_) = geometry {
                    self.begin_feature(entity.head, context);
                }
                self.draw(geometry, entity, Interior::Outline, context)?;
            }
            None => self.skip(entity.head),
        }
        Ok(())
    }

    fn hatch(&mut self, hatch: DxfRecord<'_>, context: &DxfContext) -> Result<()> {
        self.begin_feature(hatch, context);
        self.hatches += 1;
        let (shape, style, edges) = (self.hatches, hatch::style(hatch)?, hatch::edges(hatch, &context.transform)?);
        if edges.is_empty() {
            self.drawing.leave_out("empty HATCH object".into());
        }
        edges.into_iter().try_for_each(|HatchEdge { boundary, record, geometry }| {
            self.draw(geometry, Entity { head: record, tail: &[] }, Interior::Hatch { shape, boundary, style }, context)
        })
    }

    fn draw(
        &mut self,
        geometry: EntityGeometry,
        entity: Entity<'_>,
        interior: Interior,
        context: &DxfContext,
    ) -> Result<()> {
        match geometry {
            EntityGeometry::Path(curves) => {
                let slack = self.precision.map_or(0.0, |precision| precision.slack(entity.head, &context.transform));
                self.drawing.set_interior(interior, slack);
                self.drawing.path(&curves)?;
            }
            EntityGeometry::Nothing(kind) => self.drawing.leave_out(kind.into()),
        }
        Ok(())
    }

    fn skip(&mut self, record: DxfRecord<'_>) {
        self.drawing.leave_out(format!("{} object", excerpt(&record.key(code::KIND), 40)).into());
    }

    /// An entity of model space is a feature, with a name such as `Walls: LINE 2F`.
    fn begin_feature(&mut self, record: DxfRecord<'_>, context: &DxfContext) {
        if context.depth == 0 {
            let what = record.text(code::NAME).filter(|_| record.is("INSERT")).unwrap_or(record.kind());
            let name = format!("{what} {}", record.text(code::HANDLE).unwrap_or_default());
            let name = match record.text(code::LAYER) {
                None | Some("0" | "") => name,
                Some(layer) => format!("{layer}: {name}"),
            };
            self.drawing.begin_feature(Some(unescape(name.trim_end())), record.kind());
        }
    }

    fn insert(&mut self, Entity { head, tail }: Entity<'_>, layer: LayerState, context: &DxfContext) -> Result<()> {
        check_depth(context.depth, "blocks")?;
        tail.iter().filter(|record| record.is("ATTRIB")).for_each(|&attribute| self.skip(attribute));
        let Some(block) = self.document.blocks.get(&head.key(code::NAME)) else {
            self.drawing.leave_out("missing or external block".into());
            return Ok(());
        };
        if context.depth == 0 {
            self.copies = self.copies.saturating_add(self.size_of_insert(head, 0)?);
            check_copies(self.copies, "INSERT")?;
        }
        self.begin_feature(head, context);
        let array = InsertArray::new(head, block, &context.transform)?;
        let [columns, rows] = counts(head)?;
        for (row, column) in (0..rows).flat_map(|row| (0..columns).map(move |column| (row, column))) {
            let inner = DxfContext { transform: array.cell(column, row), layer: Some(layer), depth: context.depth + 1 };
            self.entities(&block.entities, &inner)?;
        }
        Ok(())
    }

    /// How many entities and points an `INSERT` comes to, found without making them.
    fn size_of_insert(&mut self, insert: DxfRecord<'_>, depth: usize) -> Result<u64> {
        check_depth(depth, "blocks")?;
        let name = insert.key(code::NAME);
        let size = match (self.sizes.get(&name), self.document.blocks.get(&name)) {
            (Some(&Some(known)), _) => known,
            (Some(None), _) => {
                let name = quote(insert.text(code::NAME).unwrap_or_default());
                return Err(InputError::invalid_shape(format!("the block {name} contains itself")).at(insert.kind()));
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
fn counts(insert: DxfRecord<'_>) -> Result<[i32; 2]> {
    let count = |count, spacing| {
        Ok::<_, InputError>(if insert.number_or(spacing, 0)?.is_zero() { 1 } else { insert.integer(count)?.max(1) })
    };
    Ok([count(70, 44)?, count(71, 45)?])
}

/// Where an `INSERT` puts its copies.
struct InsertArray {
    first: ExactTransform,
    /// From one column to the next, and one row. They turn with the block, but are not scaled.
    steps: [DrawingVector; 2],
}

impl InsertArray {
    fn new(insert: DxfRecord<'_>, block: &Block<'_>, world: &ExactTransform) -> Result<Box<Self>> {
        let space = object_space(insert, world)?;
        let turned = space.axes.rotated(&insert.number_or(50, 0)?)?;
        let [x, y, z] = [41, 42, 43].map(|code| insert.number_or(code, 1));
        let origin = space.point_in_space(&insert.point_or(code::POINT, [0; 3])?);
        let mut first = ExactTransform { axes: turned.scaled(&x?, &y?), up: &space.up * z?, origin };
        first.origin = &first.origin - first.vector_in_space(&block.head.point_or(code::POINT, [0; 3])?);
        let steps = [turned.u * insert.number_or(44, 0)?, turned.v * insert.number_or(45, 0)?];
        Ok(Box::new(Self { first: first.shortened()?, steps }))
    }

    fn cell(&self, column: i32, row: i32) -> ExactTransform {
        let [across, up] = &self.steps;
        self.first.with_origin(&self.first.origin + across * ExactNumber::from(column) + up * ExactNumber::from(row))
    }
}
