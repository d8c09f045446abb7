//! The `d` attribute of a path.

use super::pen::{PathPen, Turn};
use super::scanner::Scanner;
use crate::error::Result;
use crate::exact::DrawingVector;

const COMMANDS: &str = "MmZzLlHhVvCcSsQqTtAa";

/// The last control point of a piece, which a smooth piece of the same degree mirrors.
enum Handle {
    None,
    Quadratic(DrawingVector),
    Cubic(DrawingVector),
}

pub fn draw(data: &str, pen: &mut PathPen<'_>) -> Result<()> {
    steps(&mut Scanner::new(data), pen)
}

/// For data that is the whole input, so that an error can be placed in it.
pub fn draw_alone(data: &str, pen: &mut PathPen<'_>) -> Result<()> {
    let mut scanner = Scanner::new(data);
    steps(&mut scanner, pen).map_err(|error| error.at(scanner.rest()))
}

fn steps(scanner: &mut Scanner<'_>, pen: &mut PathPen<'_>) -> Result<()> {
    if scanner.is_done() || scanner.rest().trim() == "none" {
        return Ok(());
    }
    let mut command = scanner.mark("Mm").ok_or_else(|| scanner.expected("the command M"))?;
    let mut handle = Handle::None;
    loop {
        handle = step(command, handle, scanner, pen)?;
        if scanner.is_done() {
            return Ok(());
        }
        command = match (scanner.mark(COMMANDS), command) {
            (Some(next), _) => next,
            (None, 'Z' | 'z') => return Err(scanner.expected("a command")),
            (None, 'M') => 'L',
            (None, 'm') => 'l',
            (None, repeated) => repeated,
        };
    }
}

fn step(command: char, handle: Handle, scanner: &mut Scanner<'_>, pen: &mut PathPen<'_>) -> Result<Handle> {
    let here = pen.position().clone();
    let base = if command.is_ascii_lowercase() { here.clone() } else { DrawingVector::default() };
    let point = |scanner: &mut Scanner<'_>| scanner.pair().map(|pair| pair + &base);
    let command = command.to_ascii_uppercase();
    let first_control = |scanner: &mut Scanner<'_>| match (command, &handle) {
        ('C' | 'Q', _) => point(scanner),
        ('S', Handle::Cubic(last)) | ('T', Handle::Quadratic(last)) => Ok(&here + &here - last),
        _ => Ok(here.clone()),
    };
    match command {
        'M' => pen.move_to(point(scanner)?),
        'L' => pen.line_to(point(scanner)?),
        'H' => pen.line_to(DrawingVector(scanner.number()? + &base.0, here.1)),
        'V' => pen.line_to(DrawingVector(here.0, scanner.number()? + &base.1)),
        'C' | 'S' => {
            let (first, second) = (first_control(scanner)?, point(scanner)?);
            pen.bezier_to(&[first, second.clone()], point(scanner)?);
            return Ok(Handle::Cubic(second));
        }
        'Q' | 'T' => {
            let control = first_control(scanner)?;
            pen.bezier_to(std::slice::from_ref(&control), point(scanner)?);
            return Ok(Handle::Quadratic(control));
        }
        'A' => {
            let (radii, tilt) = (scanner.pair()?, scanner.number()?);
            let turn = Turn { radii, tilt, is_large: scanner.flag()?, is_positive: scanner.flag()? };
            pen.arc_to(&turn, point(scanner)?)?;
        }
        _ => pen.close(),
    }
    Ok(Handle::None)
}
