//! Prints what a mesh's self-intersections cost: `meshes HARNESS [FILE|NAME]...`, where `HARNESS` is
//! `benches/cgal/meshes.cpp`, built, or `-` to go without CGAL.
//!
//! A name is that of a made mesh: `torus` has a million faces, and `cone` is two fans of 50,000. With neither
//! files nor names, it takes the torus and the meshes of the data.

use std::error::Error;
use std::f64::consts::TAU;
use std::hint::black_box;
use std::io::{BufWriter, Write};
use std::process::{Command, Stdio};

use bezout::mesh::Mesh;
use bezout_bench::best_times;
use bezout_bench::real::data_path;

type Arrays = (Vec<[f64; 3]>, Vec<[u32; 3]>);

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let harness = arguments.next().ok_or("usage: meshes HARNESS [FILE|NAME]...")?;
    let mut names: Vec<_> = arguments.collect();
    if names.is_empty() {
        match data_path("data/meshes").read_dir() {
            Ok(files) => names.extend(files.flatten().map(|file| file.path().display().to_string())),
            Err(error) => eprintln!("skipping the meshes of the data: {error}"),
        }
        names.retain(|name| !name.ends_with(".txt"));
        names.sort();
        names.push("torus".into());
    }
    let [one, two] =
        [1, 2].map(|threads| rayon::ThreadPoolBuilder::new().num_threads(threads).build().expect("threads"));
    println!("| Mesh | Faces | Pairs | CGAL, ms | bezout, ms | Ratio | Two threads over one | Peak bytes a face |");
    println!("|---|--:|--:|--:|--:|--:|--:|--:|");
    for name in names {
        let arrays @ (vertices, faces) = &load(&name)?;
        let count = || Mesh::new(vertices, faces).expect("a valid mesh").self_intersections().count();
        let [ours, shared] = [&one, &two].map(|pool| pool.install(|| best_times([&|| _ = black_box(count())])[0]));
        let (peak, pairs) = (one.install(|| allocation_counter::measure(|| _ = count()).bytes_max), count());
        let (theirs, ratio) = match ask_cgal(&harness, arrays)? {
            Some((_, found)) if found != pairs => {
                return Err(format!("{name}: CGAL has {found} pairs, not {pairs}").into());
            }
            Some((time, _)) => (format!("{:.3}", time / 1e6), format!("{:.1}", time / ours)),
            None => Default::default(),
        };
        let (name, faces) = (name.rsplit('/').next().unwrap_or_default(), faces.len() as u64);
        let (time, gain, bytes) = (ours / 1e6, ours / shared, peak / faces.max(1));
        println!("| {name} | {faces} | {pairs} | {theirs} | {time:.3} | {ratio} | {gain:.2} | {bytes} |");
    }
    Ok(())
}

fn load(name: &str) -> Result<Arrays, Box<dyn Error>> {
    Ok(match name {
        "torus" => torus(1000, 500),
        "cone" => cone(50_000),
        path => bezout_formats::mesh::read(std::fs::read(path)?).map(|file| (file.vertices, file.faces))?,
    })
}

/// With ripples, and in single precision, as a scan would be.
fn torus(around: u32, across: u32) -> Arrays {
    let cells = || (0..around).flat_map(|i| (0..across).map(move |j| (i, j)));
    let vertex = |(i, j): (u32, u32)| {
        let (u, v) = (TAU * f64::from(i) / f64::from(around), TAU * f64::from(j) / f64::from(across));
        let tube = 1.0 + 0.05 * (17.0 * u).sin() * (11.0 * v).cos();
        let reach = 3.0 + tube * v.cos();
        [reach * u.cos(), reach * u.sin(), tube * v.sin()].map(|x| f64::from(x as f32))
    };
    let at = |i: u32, j: u32| i % around * across + j % across;
    let quad = |(i, j)| [[at(i, j), at(i + 1, j), at(i + 1, j + 1)], [at(i, j), at(i + 1, j + 1), at(i, j + 1)]];
    (cells().map(vertex).collect(), cells().flat_map(quad).collect())
}

fn cone(count: u32) -> Arrays {
    let rim = (0..count).map(|step| (TAU * f64::from(step) / f64::from(count)).sin_cos()).map(|(y, x)| [x, y, 0.0]);
    let wedge = |step| [[count, (step + 1) % count, step], [count + 1, step, (step + 1) % count]];
    (rim.chain([[0.0; 3], [0.0, 0.0, 1.0]]).collect(), (0..count).flat_map(wedge).collect())
}

/// CGAL's nanoseconds and pairs, unless the mesh is not manifold.
fn ask_cgal(harness: &str, (vertices, faces): &Arrays) -> Result<Option<(f64, usize)>, Box<dyn Error>> {
    if harness == "-" {
        return Ok(None);
    }
    let mut child = Command::new(harness).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    let mut input = BufWriter::new(child.stdin.take().ok_or("no pipe to the harness")?);
    writeln!(input, "{} {}", vertices.len(), faces.len())?;
    vertices.iter().try_for_each(|[x, y, z]| writeln!(input, "{x:?} {y:?} {z:?}"))?;
    faces.iter().try_for_each(|[a, b, c]| writeln!(input, "{a} {b} {c}"))?;
    drop(input.into_inner()?);
    let ended = child.wait_with_output()?;
    if !ended.status.success() {
        return Err(format!("the harness failed: {}", ended.status).into());
    }
    let answer = String::from_utf8(ended.stdout)?;
    answer.split_once(' ').map(|(time, pairs)| Ok((time.parse()?, pairs.parse()?))).transpose()
}
