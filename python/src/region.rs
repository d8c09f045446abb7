//! A part of the plane: rings as they were given, or an exact result.

use bezout::clip::{
    ExactRegion, Fill, Input, Location, Overlay, Polygon, PreparedRegion, Region, Ring, Source, Validity,
};
use bezout::{BigRational, Bounds, Heading, Scalar, Shape};
use bezout_formats::internal::clipped::{Clipped, ClippedShapes};
use bezout_formats::{InputScalar, dxf, wkb, wkt};
use pyo3::prelude::*;

use crate::affine::MapHandle;
use crate::curve::CurveHandle;
use crate::definition::{Datum, corners, cost_of, describe};
use crate::dual::{Dual, ForEachScalar};
use crate::failure::{Failure, Result};
use crate::given::{GivenRing, GivenRounding};
use crate::names::Named;
use crate::number::{Xy, any_scalar, xy};
use crate::real::{ExactXy, exact_xy};
use crate::rows::{Column, Rows, in_row};
use crate::work::{Cost, in_blocks, run};

enum Operand<S: Scalar> {
    Rings(Region<S>),
    Exact(Box<ExactRegion<S>>),
}

#[pyclass(frozen, name = "Region", module = "bezout._native")]
pub struct RegionHandle {
    operand: Dual<Operand<f64>, Operand<BigRational>>,
    prepared: ForEachScalar,
    /// Of its worst edge.
    edge_cost: Cost,
    edge_count: usize,
}

pub type SharedRegion = Py<RegionHandle>;

impl RegionHandle {
    pub fn of_rings<S: InputScalar>(region: Region<S>) -> Self {
        let (edge_cost, edge_count) = (Cost::most(region.edges().map(cost_of)), region.edges().count());
        Self::holding(Operand::Rings(region), edge_cost, edge_count)
    }

    /// The result of an operation on `operands`.
    pub fn of_result<S: InputScalar>(result: &Overlay<'_, S>, operands: &[SharedRegion]) -> Self {
        let edge_cost = Cost::most(operands.iter().map(|operand| operand.get().edge_cost));
        Self::holding(
            Operand::Exact(Box::new(result.to_exact())),
            edge_cost,
            result.polygons().flatten().map(|ring| ring.len()).sum(),
        )
    }

    fn holding<S: InputScalar>(operand: Operand<S>, edge_cost: Cost, edge_count: usize) -> Self {
        let operand = Dual::new(operand);
        let edge_cost = if operand.is_float() { edge_cost } else { Cost::Long };
        Self { operand, prepared: ForEachScalar::default(), edge_cost, edge_count }
    }

    pub fn cost(&self) -> Cost {
        self.edge_cost.times(self.edge_count)
    }

    pub fn cost_of_all(all: &[SharedRegion]) -> Cost {
        Cost::most(all.iter().map(|one| one.get().edge_cost)).times(all.iter().map(|one| one.get().edge_count).sum())
    }

    fn operand<S: InputScalar>(&self) -> Result<&Operand<S>> {
        self.operand.get(|operand| match operand {
            Operand::Rings(region) => Ok(Operand::Rings(cast(region)?)),
            // Python knows how it was made.
            Operand::Exact(_) => Err(Failure::Narrow),
        })
    }

    pub fn input<S: InputScalar>(&self) -> Result<Input<'_, S>> {
        Ok(match self.operand()? {
            Operand::Rings(region) => region.into(),
            Operand::Exact(region) => (&**region).into(),
        })
    }

    pub fn rings<S: InputScalar>(&self) -> Result<&Region<S>> {
        let Operand::Rings(region) = self.operand()? else {
            return Err(Failure::of_type("an overlay has no rings of its own"));
        };
        Ok(region)
    }

    fn overlay<S: InputScalar>(&self) -> Result<Overlay<'_, S>> {
        Ok(match self.operand()? {
            Operand::Rings(region) => region.dissolve(),
            Operand::Exact(region) => region.overlay(),
        })
    }

    fn prepare<S: InputScalar>(&self) -> Result<()> {
        if self.prepared.get::<PreparedRegion<S>>().is_none() {
            let exact = match self.operand::<S>()? {
                Operand::Rings(region) => region.into(),
                Operand::Exact(region) => ExactRegion::clone(region),
            };
            self.prepared.set(PreparedRegion::from(exact));
        }
        Ok(())
    }
}

fn cast<S: Scalar, T: Scalar>(region: &Region<S>) -> Result<Region<T>> {
    let ring =
        |ring: &Ring<S>| Ring::new(ring.edges().iter().map(Shape::cast).collect::<std::result::Result<Vec<_>, _>>()?);
    let polygon = |polygon: &Polygon<S>| {
        Ok(Polygon { rings: polygon.rings.iter().map(ring).collect::<std::result::Result<_, _>>()? })
    };
    Ok(Region::new(region.polygons.iter().map(polygon).collect::<Result<Vec<_>>>()?).with_fill(region.fill))
}

/// The operand, polygon, ring, edge, direction and parameters.
pub type SourceFields = (usize, usize, usize, usize, &'static str, Xy);

pub fn source_fields<S>(source: Source<'_, S>) -> SourceFields {
    let direction = if source.heading == Heading::Forward { "same" } else { "opposite" };
    (source.operand, source.polygon, source.ring, source.edge, direction, xy(source.parameters))
}

/// The cause, point, polygon, ring and edge.
type DefectFields = (&'static str, Option<Xy>, usize, usize, usize);

/// Something for each edge of each ring of each polygon.
type ByEdge<T> = Vec<Vec<Vec<T>>>;

fn by_edge<T, U>(polygons: impl Iterator<Item: Iterator<Item: Iterator<Item = T>>>, map: impl Fn(T) -> U) -> ByEdge<U> {
    polygons.map(|rings| rings.map(|edges| edges.map(&map).collect()).collect()).collect()
}

#[pymethods]
impl RegionHandle {
    #[new]
    fn new(py: Python<'_>, polygons: Vec<Vec<GivenRing>>, fill: &str) -> Result<Self> {
        let (fill, cost) = (Fill::named(fill)?, Cost::most(polygons.iter().flatten().map(GivenRing::cost)));
        run(py, cost.times(polygons.len() / 100), move || {
            any_scalar!(S => {
                let polygon = |rings: &Vec<GivenRing>| Ok(Polygon { rings: rings.iter().map(GivenRing::ring::<S>).collect::<Result<_>>()? });
                Ok(Self::of_rings(Region::new(polygons.iter().map(polygon).collect::<Result<Vec<_>>>()?).with_fill(fill)))
            })
        })
    }

    fn is_float(&self) -> bool {
        self.operand.is_float()
    }

    fn edge_count(&self) -> usize {
        self.edge_count
    }

    fn fill(&self) -> Result<&'static str> {
        any_scalar!(S => Ok(self.rings::<S>()?.fill.name()))
    }

    fn with_fill(&self, fill: &str) -> Result<Self> {
        any_scalar!(S => Ok(Self::of_rings(self.rings::<S>()?.clone().with_fill(Fill::named(fill)?))))
    }

    /// Each ring as its corners with the first again, or if it has curves, as the definitions of its edges.
    fn definition(&self) -> Result<Datum> {
        any_scalar!(S => {
            let ring = |ring: &Ring<S>| match corners(ring.edges()) {
                Some(corners) => Datum::each(corners, Datum::point),
                None => Datum::each(ring.edges(), describe),
            };
            Ok(Datum::each(&self.rings::<S>()?.polygons, |polygon| Datum::each(&polygon.rings, ring)))
        })
    }

    fn edges(&self) -> Result<ByEdge<CurveHandle>> {
        any_scalar!(S => {
            let polygons = self.rings::<S>()?.polygons.iter();
            Ok(by_edge(polygons.map(|polygon| polygon.rings.iter().map(|ring| ring.edges().iter().cloned())), CurveHandle::of))
        })
    }

    fn bounds(&self) -> Result<(Xy, Xy)> {
        let bounds = any_scalar!(S => Ok(self.rings::<S>()?.edges().fold(Bounds::EMPTY, |all, edge| all.union(&edge.bounds()))))?;
        Ok((xy(bounds.min), xy(bounds.max)))
    }

    fn has_overlaps(this: SharedRegion, py: Python<'_>) -> Result<bool> {
        run(py, this.get().cost(), move || any_scalar!(S => Ok(this.get().rings::<S>()?.has_overlaps())))
    }

    fn validate(this: SharedRegion, py: Python<'_>) -> Result<Option<DefectFields>> {
        run(py, this.get().cost(), move || {
            let defect = any_scalar!(S => Ok(this.get().rings::<S>()?.validate().err()))?;
            Ok(defect
                .map(|defect| (defect.kind.name(), defect.point.map(xy), defect.polygon, defect.ring, defect.edge)))
        })
    }

    fn transformed(this: SharedRegion, py: Python<'_>, map: &MapHandle, rounded: bool) -> Result<Self> {
        let map = map.plane()?;
        run(py, this.get().cost(), move || {
            let region = this.get().rings::<BigRational>()?;
            if rounded {
                return Ok(Self::of_rings(region.transformed_rounded(&map)?));
            }
            let image = region.transformed(&map)?;
            Ok(cast::<_, f64>(&image).map_or_else(|_| Self::of_rings(image), Self::of_rings))
        })
    }

    fn area(this: SharedRegion, py: Python<'_>) -> Result<f64> {
        run(py, this.get().cost(), move || any_scalar!(S => Ok(this.get().overlay::<S>()?.area())))
    }

    fn is_empty(this: SharedRegion, py: Python<'_>) -> Result<bool> {
        run(py, this.get().cost(), move || any_scalar!(S => Ok(this.get().overlay::<S>()?.is_empty())))
    }

    /// The rounded region, and whether it was mended.
    fn round(this: SharedRegion, py: Python<'_>, how: GivenRounding) -> Result<(Self, bool)> {
        let rounding = how.rounding()?;
        run(py, this.get().cost().max(how.cost()), move || {
            let rounded = any_scalar!(S => Ok(this.get().overlay::<S>()?.round_with(&rounding)?))?;
            Ok((Self::of_rings(rounded.region), rounded.validity == Validity::Mended))
        })
    }

    fn sources(this: SharedRegion, py: Python<'_>) -> Result<ByEdge<SourceFields>> {
        run(
            py,
            this.get().cost(),
            move || any_scalar!(S => Ok(by_edge(this.get().overlay::<S>()?.sources(), source_fields))),
        )
    }

    fn exact_vertices(this: SharedRegion, py: Python<'_>) -> Result<ByEdge<ExactXy>> {
        run(
            py,
            Cost::Long,
            move || any_scalar!(S => Ok(by_edge(this.get().overlay::<S>()?.polygons(), |leg| exact_xy(leg.ends()[0].exact_point())))),
        )
    }

    /// 1 inside, 0 on the boundary and -1 outside. The region is indexed the first time.
    fn locate(this: SharedRegion, py: Python<'_>, points: Rows<2>) -> Result<Column<i8>> {
        let is_float = this.get().operand.is_float() && points.cost() == Cost::Instant;
        if is_float { locate::<f64>(py, &this, &points) } else { locate::<BigRational>(py, &this, &points) }
    }

    /// The formats that hold a region of floats.
    fn wkt(&self) -> Result<String> {
        wkt::write(self.rings()?).map_err(or_flatten)
    }

    fn wkb(&self, srid: Option<u32>) -> Result<Vec<u8>> {
        wkb::write(self.rings()?, srid).map_err(or_flatten)
    }

    fn dxf(&self, units: Option<u8>) -> Result<String> {
        dxf::write(self.rings()?, units).map_err(or_flatten)
    }

    fn path_data(this: SharedRegion, py: Python<'_>, is_on_grid: bool) -> Result<String> {
        run(py, this.get().cost(), move || {
            let shapes = ClippedShapes::Region(this.get().rings()?.clone());
            Ok(Clipped { shapes, validity: Validity::Valid }.path_data(is_on_grid)?)
        })
    }
}

pub fn or_flatten(error: bezout_formats::InputError) -> Failure {
    Failure::input(error.code(), format!("{error}; flatten= turns curves into chords"))
}

pub fn location_code(location: Location) -> i8 {
    match location {
        Location::Inside => 1,
        Location::Boundary => 0,
        Location::Outside => -1,
    }
}

fn locate<S: InputScalar>(py: Python<'_>, region: &SharedRegion, points: &Rows<2>) -> Result<Column<i8>> {
    if region.get().prepared.get::<PreparedRegion<S>>().is_none() {
        let shared = region.clone_ref(py);
        run(py, region.get().cost(), move || shared.get().prepare::<S>())?;
    }
    let prepared: &PreparedRegion<S> = region.get().prepared.get().expect("it was just prepared");
    let mut codes = Column::with_capacity(points.len())?;
    let code = |row| prepared.locate(points.row::<S>(row)?).map(location_code).map_err(|error| in_row(row, error));
    in_blocks(py, points.len(), 64, |mut rows| rows.try_for_each(|row| codes.extend([code(row)?])))?;
    Ok(codes)
}
