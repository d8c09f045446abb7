//! Groups, each a code and a value, and the records that they form.

use crate::error::{InputError, Result};
use crate::exact::{DrawingVector3, ExactNumber};
use crate::text::quote;

/// What the group codes mean that many kinds of record share.
pub mod code {
    pub const KIND: i32 = 0;
    pub const NAME: i32 = 2;
    pub const HANDLE: i32 = 5;
    pub const LAYER: i32 = 8;
    /// The x of a point. Its y and z have codes that are 10 and 20 higher.
    pub const POINT: i32 = 10;
    pub const SECOND_POINT: i32 = 11;
    pub const INVISIBLE: i32 = 60;
    pub const COLOUR: i32 = 62;
    pub const PAPER_SPACE: i32 = 67;
    pub const FLAGS: i32 = 70;
    pub const EXTRUSION: i32 = 210;
    pub const COMMENT: i32 = 999;
}

/// The flag of a polyline or spline that returns to its start.
pub const CLOSED: i32 = 1;

#[derive(Clone, Copy)]
pub struct Group<'a> {
    pub code: i32,
    pub value: &'a str,
}

/// The groups from one that gives a kind up to the next. Never empty.
#[derive(Clone, Copy)]
pub struct DxfRecord<'a>(&'a [Group<'a>]);

/// The groups before the `EOF` mark, without comments.
pub fn groups(text: &str) -> Result<Vec<Group<'_>>> {
    // Carriage returns end lines only in a file that has no line feeds.
    let end = if text.trim().contains('\n') { '\n' } else { '\r' };
    let (mut lines, mut groups) = (text.split(end).map(str::trim), Vec::new());
    while let Some(line) = lines.find(|line| !line.is_empty()) {
        let code = line
            .parse()
            .map_err(|_| InputError::syntax(format!("expected a DXF group code, found {}", quote(line))).at(line))?;
        let value = lines.next().ok_or_else(|| InputError::syntax("the text ends after a group code").at(line))?;
        match code {
            code::KIND if value.trim_end_matches('\u{1a}').eq_ignore_ascii_case("EOF") => break,
            code::COMMENT => {}
            _ => groups.push(Group { code, value }),
        }
    }
    Ok(groups)
}

impl Group<'_> {
    pub fn number(&self) -> Result<ExactNumber> {
        ExactNumber::parse(self.value).map_err(|error| error.at(self.value))
    }
}

impl<'a> DxfRecord<'a> {
    pub fn all(groups: &'a [Group<'a>]) -> Vec<Self> {
        groups.chunk_by(|_, next| next.code != code::KIND).map(Self).collect()
    }

    /// Its kind as written, which also marks its place in the file.
    pub fn kind(self) -> &'a str {
        self.0[0].value
    }

    pub fn is(self, kind: &str) -> bool {
        self.kind().eq_ignore_ascii_case(kind)
    }

    pub fn groups(self) -> &'a [Group<'a>] {
        self.0
    }

    /// Its first group, and those after it up to the first that has one of `codes`.
    pub fn before(self, codes: &[i32]) -> Self {
        Self(&self.0[..1 + self.0[1..].iter().take_while(|group| !codes.contains(&group.code)).count()])
    }

    pub fn with_code(self, code: i32) -> impl Iterator<Item = &'a Group<'a>> {
        self.0.iter().filter(move |group| group.code == code)
    }

    pub fn text(self, code: i32) -> Option<&'a str> {
        self.with_code(code).next().map(|group| group.value)
    }

    /// The name under `code`, in the form in which names are compared.
    pub fn key(self, code: i32) -> String {
        unescape(self.text(code).unwrap_or_default()).to_uppercase()
    }

    pub fn number_or(self, code: i32, default: i32) -> Result<ExactNumber> {
        self.with_code(code).next().map_or_else(|| Ok(default.into()), Group::number)
    }

    pub fn number(self, code: i32) -> Result<ExactNumber> {
        self.with_code(code).next().ok_or_else(|| self.lacks(code))?.number()
    }

    pub fn numbers(self, code: i32) -> Result<Vec<ExactNumber>> {
        self.with_code(code).map(Group::number).collect()
    }

    /// 0 if it is missing.
    pub fn integer(self, code: i32) -> Result<i32> {
        let Some(text) = self.text(code) else { return Ok(0) };
        let whole = text.split_once('.').filter(|(_, places)| places.bytes().all(|digit| digit == b'0'));
        let parsed = whole.map_or(text, |(whole, _)| whole).parse();
        parsed.map_err(|_| InputError::syntax(format!("expected an integer, found {}", quote(text))).at(text))
    }

    pub fn has_flag(self, mask: i32) -> Result<bool> {
        Ok(self.integer(code::FLAGS)? & mask != 0)
    }

    /// A point that must have an x and a y.
    pub fn point(self, code: i32) -> Result<DrawingVector3> {
        Ok([self.number(code)?, self.number(code + 10)?, self.number_or(code + 20, 0)?])
    }

    pub fn point_or(self, code: i32, [x, y, z]: [i32; 3]) -> Result<DrawingVector3> {
        Ok([self.number_or(code, x)?, self.number_or(code + 10, y)?, self.number_or(code + 20, z)?])
    }

    /// The parts that each start with a group of `code`: one for each point of a list.
    pub fn parts(self, code: i32) -> impl Iterator<Item = Self> {
        self.0.chunk_by(move |_, next| next.code != code).filter(move |part| part[0].code == code).map(Self)
    }

    pub fn points(self, code: i32) -> Result<Vec<DrawingVector3>> {
        self.parts(code).map(|part| part.point(code)).collect()
    }

    fn lacks(self, code: i32) -> InputError {
        InputError::syntax(format!("the group {code} is missing")).at(self.kind())
    }
}

/// A name, with each character that is written as `\U+20AC` put back.
pub fn unescape(name: &str) -> String {
    let mut parts = name.split("\\U+");
    let mut plain = String::from(parts.next().unwrap_or_default());
    for part in parts {
        match part.get(..4).and_then(|digits| char::from_u32(u32::from_str_radix(digits, 16).ok()?)) {
            Some(c) => plain.extend([c].into_iter().chain(part[4..].chars())),
            None => plain.extend(["\\U+", part]),
        }
    }
    plain
}
