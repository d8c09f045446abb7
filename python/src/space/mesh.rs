//! Triangle meshes.

use bezout::Pairs;
use bezout::mesh::{FacePair, Mesh, PairKind};
use bezout::space::Ray;
use bezout_formats::internal::shapes::SpaceShape;
use bezout_formats::mesh::{MeshFormat, read, read_as};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;

use super::hits::HitRecord;
use super::shape::{SharedShape, SpaceHandle};
use crate::failure::{Failure, Result, in_floats};
use crate::real::Form;
use crate::region::location_code;
use crate::rows::{Column, Element, Rows, View, common_length, in_row};
use crate::work::{Abandoned, Cost, in_blocks, run, run_stoppable};

exports!(read_mesh; MeshHandle);

#[pyclass(frozen, name = "Mesh", module = "bezout._native")]
struct MeshHandle(Mesh);

fn view<T: Element>(array: &Bound<'_, PyAny>) -> Option<View<T, 3>> {
    View::of(array).filter(|view| view.as_slice().is_some())
}

fn build<S, I>(py: Python<'_>, vertices: View<S, 3>, faces: View<I, 3>) -> Result<MeshHandle>
where
    S: Element + Into<f64> + Send + 'static,
    I: Element + TryInto<usize> + Send + 'static,
{
    run(py, Cost::Short.times(faces.len().max(vertices.len()) / 10), move || {
        Ok(MeshHandle(Mesh::new(vertices.as_slice().unwrap_or_default(), faces.as_slice().unwrap_or_default())?))
    })
}

fn with_faces<S: Element + Into<f64> + Send + 'static>(
    vertices: View<S, 3>,
    faces: &Bound<'_, PyAny>,
) -> Result<MeshHandle> {
    match (view::<i64>(faces), view::<i32>(faces), view::<u32>(faces)) {
        (Some(wide), ..) => build(faces.py(), vertices, wide),
        (_, Some(signed), _) => build(faces.py(), vertices, signed),
        (.., Some(unsigned)) => build(faces.py(), vertices, unsigned),
        _ => Err(Failure::of_type("faces must be a contiguous array of integers")),
    }
}

/// The indices of each pair, and the index of its kind among crossing, contact and coplanar.
type PairColumns = (Column<i64>, Column<u8>);

fn collect(mut found: Pairs<'_, FacePair>, abandoned: &Abandoned) -> Result<PairColumns> {
    let (mut pairs, mut kinds) = PairColumns::default();
    while let Some(batch) = found.next_batch() {
        abandoned.check()?;
        for FacePair { faces, kind, .. } in batch {
            pairs.extend(faces.map(|face| face as i64))?;
            kinds.extend([match kind {
                PairKind::Crossing => 0,
                PairKind::Contact => 1,
                PairKind::Coplanar => 2,
            }])?;
        }
    }
    Ok((pairs, kinds))
}

#[pymethods]
impl MeshHandle {
    #[new]
    fn new(vertices: &Bound<'_, PyAny>, faces: &Bound<'_, PyAny>) -> Result<Self> {
        match (view::<f64>(vertices), view::<f32>(vertices)) {
            (Some(vertices), _) => with_faces(vertices, faces),
            (_, Some(vertices)) => with_faces(vertices, faces),
            _ => Err(Failure::of_type("vertices must be a contiguous array of floats")),
        }
    }

    fn triangle(&self, face: usize) -> Option<SpaceHandle> {
        self.0.triangle(face).map(|triangle| SpaceHandle::of(SpaceShape::Triangle(triangle)))
    }

    fn degenerate_faces(&self) -> Result<Column<i64>> {
        let mut faces = Column::default();
        self.0.degenerate_faces().try_for_each(|face| faces.extend([face as i64]))?;
        Ok(faces)
    }

    fn boundary_edges(this: Py<Self>, py: Python<'_>) -> Result<Column<i64>> {
        run(py, Cost::Long, move || {
            let mut edges = Column::default();
            this.get().0.boundary_edges().iter().try_for_each(|edge| edges.extend(edge.map(|vertex| vertex as i64)))?;
            Ok(edges)
        })
    }

    fn intersections(this: Py<Self>, py: Python<'_>, other: Option<Py<Self>>) -> Result<PairColumns> {
        run_stoppable(py, move |abandoned| match &other {
            Some(other) => collect(this.get().0.intersections(&other.get().0), abandoned),
            None => collect(this.get().0.self_intersections(), abandoned),
        })
    }

    /// Python has found the mesh closed, which may take long.
    fn locate(&self, py: Python<'_>, points: Rows<3>) -> Result<Column<i8>> {
        let mut codes = Column::with_capacity(points.len())?;
        let code = |row| self.0.locate(points.row::<f64>(row)?).map(location_code).map_err(|error| in_row(row, error));
        in_floats("a mesh", || {
            in_blocks(py, points.len(), 16, |mut rows| rows.try_for_each(|row| codes.extend([code(row)?])))
        })?;
        Ok(codes)
    }

    /// The face that a segment, ray or line hits first, and the hit.
    fn first_hit(this: Py<Self>, py: Python<'_>, ray: SharedShape) -> Result<Option<(usize, HitRecord)>> {
        run(py, Cost::Short, move || {
            let first = this.get().0.first_hit(in_floats("a mesh", || ray.get().linear::<f64>())?);
            Ok(first.map(|first| (first.face, HitRecord::on_surface(&first.hit.as_borrowed(), Form::Nearest))))
        })
    }

    /// For each origin and direction, the face or -1; and the point and the parameter, or NaN.
    fn first_hits(&self, py: Python<'_>, rays: [Rows<3>; 2]) -> Result<(Column<i64>, Column<f64>)> {
        let count = common_length(&rays)?;
        let (mut faces, mut numbers) = (Column::with_capacity(count)?, Column::with_capacity(count.saturating_mul(4))?);
        let mut cast = |row| {
            let ray =
                Ray::new(rays[0].row::<f64>(row)?, rays[1].row::<f64>(row)?).map_err(|error| in_row(row, error))?;
            let first = self.0.first_hit(&ray);
            faces.extend([first.as_ref().map_or(-1, |first| first.face as i64)])?;
            let found = first.map(|first| (first.hit.point(), first.hit.parameter()));
            numbers.extend(found.map_or([f64::NAN; 4], |(point, t)| [point.x, point.y, point.z, t]))
        };
        in_floats("a mesh", || in_blocks(py, count, 16, |mut rows| rows.try_for_each(&mut cast)))?;
        Ok((faces, numbers))
    }
}

/// The vertices, the triangles, the face of the file that each is part of, and the notes.
type MeshFields = (Column<f64>, Column<u32>, Column<i64>, Vec<String>);

#[pyfunction]
fn read_mesh(py: Python<'_>, content: PyBackedBytes, extension: &str) -> Result<MeshFields> {
    let fallback = MeshFormat::of_extension(extension);
    run(py, Cost::Long, move || {
        let file = fallback.map_or_else(|| read(&content), |format| read_as(&content, format))?;
        let (mut vertices, mut faces, mut sources, _) = MeshFields::default();
        file.vertices.iter().try_for_each(|&vertex| vertices.extend(vertex))?;
        file.faces.iter().try_for_each(|&face| faces.extend(face))?;
        (0..file.faces.len()).try_for_each(|face| sources.extend([file.source_face(face) as i64]))?;
        Ok((vertices, faces, sources, file.notes))
    })
}
