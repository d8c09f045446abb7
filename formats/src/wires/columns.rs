//! Which column of a table holds what.

use std::str::FromStr;

use crate::error::{InputError, Result};
use crate::text::quote;

/// What a column gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColumnRole {
    Radius,
    Diameter,
    Count,
    Name,
}

const ROLES: [(&str, ColumnRole); 4] = [
    ("radius", ColumnRole::Radius),
    ("diameter", ColumnRole::Diameter),
    ("count", ColumnRole::Count),
    ("name", ColumnRole::Name),
];

const SIZES: [ColumnRole; 2] = [ColumnRole::Radius, ColumnRole::Diameter];

/// Words that name a role. A single letter does so only by itself, or with a unit.
const NOUNS: [(ColumnRole, &str); 4] = [
    (ColumnRole::Radius, "radius radii r rayon"),
    (
        ColumnRole::Diameter,
        "diameter diameters dia diam od d ø durchmesser außendurchmesser aussendurchmesser diamètre diametre diámetro diametro",
    ),
    (
        ColumnRole::Count,
        "count quantity quantities qty qnty pcs pc pieces n anzahl menge stück stückzahl stk quantité qté cantidad",
    ),
    (ColumnRole::Name, "name label"),
];

const UNITS: &str = "mm cm m µm μm um in inch inches mil mils thou millimeter millimeters millimetre millimetres ea";

/// Words that leave the meaning of a heading as it is.
const QUALIFIERS: &str = "wire wires cable cables outer outside overall external ext extérieur exterior außen nominal \
    nom max maximum approx insulation insulated jacket sheath finished over of the total item items piece order \
    required req needed per each number no";

/// Words that make a heading mean something else.
const OTHER_THINGS: &str = "bend bending bent curvature turn turning inner inside internal strand strands stranding \
    hole duct reel drum spool coil tolerance tol pin pins pair pairs twist twists stock";

/// The same, for a count alone: the diameter of a conductor may be all that a bare wire has.
const PARTS: &str = "core cores conductor conductors";

/// How surely a heading names a role.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Confidence {
    /// It has the word, but means something else: `min bend radius`.
    Other,
    /// It has the word, among some that are not known.
    Doubtful,
    Sure,
}

fn is_in(list: &str, word: &str) -> bool {
    list.split(' ').any(|known| known == word)
}

fn meaning(heading: &str) -> Option<(ColumnRole, Confidence)> {
    let plain = heading.to_lowercase().replace(['⌀', '∅', 'ø'], " ø ").replace('#', " number ");
    let words: Vec<_> = plain.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).collect();
    // O.D., O/D and Q'ty are one word each.
    let joined = format!(" {} ", words.join(" ")).replace(" o d ", " od ").replace(" q ty ", " qty ");
    let words: Vec<_> = joined.split_whitespace().filter(|word| !is_in(UNITS, word)).collect();
    match words[..] {
        ["wire" | "id"] if heading.chars().all(char::is_alphabetic) => {
            return Some((ColumnRole::Name, Confidence::Sure));
        }
        ["number" | "no" | "num" | "nr", .., "wires" | "cables" | "pieces"]
            if words.len() == 2 || words[1..words.len() - 1] == ["of"] =>
        {
            return Some((ColumnRole::Count, Confidence::Sure));
        }
        ["amount" | "wires" | "cables"] => return Some((ColumnRole::Count, Confidence::Doubtful)),
        _ => {}
    }
    let is_letter = |word: &str| word.len() == 1 && (words.len() > 1 || heading.contains(|c: char| c.is_ascii_digit()));
    let &(role, nouns) =
        NOUNS.iter().find(|(_, nouns)| words.iter().any(|word| is_in(nouns, word) && !is_letter(word)))?;
    let is_other = |word: &&str| is_in(OTHER_THINGS, word) || (role == ColumnRole::Count && is_in(PARTS, word));
    let confidence = match role {
        ColumnRole::Name => Confidence::Sure,
        _ if words.iter().any(is_other) => Confidence::Other,
        _ if words.iter().all(|word| is_in(nouns, word) || is_in(QUALIFIERS, word)) => Confidence::Sure,
        _ => Confidence::Doubtful,
    };
    Some((role, confidence))
}

/// The columns that a user names, where the headings leave a doubt. Those not named are found as usual.
///
/// A column is given by its heading or its number, from 1. `count=` says that there is none.
///
/// ```
/// use bezout_formats::wires::{Columns, Wires};
///
/// let (mut wires, columns) = (Wires::default(), "diameter=max OD,count=3".parse::<Columns>()?);
/// wires.read_file_with("nominal OD,max OD,used\n2,2.5,4\n", &columns)?;
/// assert_eq!((wires.list.len(), wires.list[0].radius), (4, 1.25));
/// # Ok::<(), bezout_formats::InputError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Columns(Vec<(ColumnRole, String)>);

impl FromStr for Columns {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self> {
        let mut named = Vec::<(ColumnRole, String)>::new();
        for part in text.split(',') {
            let role = |(key, column): (&str, &str)| {
                let (_, role) = ROLES.iter().find(|(known, _)| known.eq_ignore_ascii_case(key.trim()))?;
                Some((*role, column.to_owned()))
            };
            match (part.split_once('=').and_then(role), named.last_mut()) {
                (Some(pair), _) => named.push(pair),
                // A heading may have a comma.
                (None, Some((_, column))) if !part.contains('=') => column.extend([",", part]),
                (None, _) => {
                    let wanted = "radius=, diameter=, count= or name=, and then a heading or a column's number";
                    return Err(InputError::syntax(format!("expected {wanted}, found {}", quote(part))));
                }
            }
        }
        let kinds = [&SIZES[..], &[ColumnRole::Count], &[ColumnRole::Name]];
        if kinds.iter().any(|roles| named.iter().filter(|(role, _)| roles.contains(role)).count() > 1) {
            return Err(InputError::syntax("name one column for the size, and at most one each for count and name"));
        }
        Ok(Self(named))
    }
}

impl Columns {
    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether a row of these cells may be the header.
    pub(super) fn is_header(&self, cells: &[&str]) -> bool {
        match self.0.iter().find(|(role, _)| SIZES.contains(role)) {
            Some((_, column)) => position(column, cells).is_some(),
            None => cells.iter().any(|cell| meaning(cell).is_some_and(|(role, _)| SIZES.contains(&role))),
        }
    }

    /// The role and index of each column that is used. The first is the size.
    pub(super) fn assign(&self, headings: &[&str]) -> Result<Vec<(ColumnRole, usize)>> {
        let size = self.column(&SIZES, headings)?.ok_or_else(|| {
            let all = listed(headings, 0..headings.len());
            InputError::syntax(format!(
                "none of {all} is a wire's radius or diameter; say which with --columns diameter=HEADING"
            ))
        })?;
        let others = [self.column(&[ColumnRole::Count], headings)?, self.column(&[ColumnRole::Name], headings)?];
        Ok([size].into_iter().chain(others.into_iter().flatten()).collect())
    }

    fn column(&self, roles: &[ColumnRole], headings: &[&str]) -> Result<Option<(ColumnRole, usize)>> {
        if let Some((role, column)) = self.0.iter().find(|(role, _)| roles.contains(role)) {
            let missing = || InputError::syntax(format!("the header has no column {}", quote(column)));
            let index = (!column.trim().is_empty()).then(|| position(column, headings).ok_or_else(missing));
            return Ok(index.transpose()?.map(|index| (*role, index)));
        }
        let taken: Vec<_> = self.0.iter().filter_map(|(_, column)| position(column, headings)).collect();
        let meanings = headings.iter().enumerate().filter_map(|(index, heading)| Some((index, meaning(heading)?)));
        let mut found: Vec<_> =
            meanings.filter(|(index, (role, _))| roles.contains(role) && !taken.contains(index)).collect();
        let best = found.iter().map(|&(_, (_, confidence))| confidence).max();
        found.retain(|&(_, (_, confidence))| Some(confidence) == best && confidence != Confidence::Other);
        let candidates = listed(headings, found.iter().map(|&(index, _)| index));
        match found[..] {
            [] => Ok(None),
            [(_, (ColumnRole::Count, Confidence::Doubtful))] => Err(InputError::syntax(format!(
                "{candidates} may be the number of wires: say so with --columns count=HEADING, or deny it with --columns count="
            ))),
            [(index, (role, _))] | [(index, (role @ ColumnRole::Name, _)), ..] => Ok(Some((role, index))),
            [(_, (role, _)), ..] => {
                let (what, key) = (if role == ColumnRole::Count { "count" } else { "size" }, role.name());
                Err(InputError::syntax(format!(
                    "the header names more than one {what} ({candidates}): choose with --columns {key}=HEADING"
                )))
            }
        }
    }
}

impl ColumnRole {
    pub fn name(self) -> &'static str {
        ROLES.iter().find(|(_, role)| *role == self).map_or("", |(name, _)| name)
    }
}

fn position(column: &str, headings: &[&str]) -> Option<usize> {
    let column = column.trim().to_lowercase();
    let by_number = || column.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < headings.len());
    headings.iter().position(|heading| !column.is_empty() && heading.to_lowercase() == column).or_else(by_number)
}

/// The first few of some headings, for a message.
pub fn listed(headings: &[&str], columns: impl Iterator<Item = usize>) -> String {
    const MOST: usize = 12;
    let quoted =
        columns.take(MOST + 1).zip(0..).map(|(at, count)| if count < MOST { quote(headings[at]) } else { "…".into() });
    quoted.collect::<Vec<_>>().join(", ")
}
