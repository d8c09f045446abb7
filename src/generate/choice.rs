//! Choices that have names in text.

use std::fmt;

/// An enum whose variants have names in text.
macro_rules! named {
    ($(#[$doc:meta])* $visibility:vis $type:ident as $what:literal {
        $($(#[$variant_doc:meta])* $variant:ident = $name:literal,)+
    }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        $visibility enum $type {
            $($(#[$variant_doc])* $variant,)+
        }

        impl $type {
            /// Every choice.
            pub const ALL: &[Self] = &[$(Self::$variant),+];

            /// Its name in text.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)+
                }
            }
        }

        impl fmt::Display for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str(self.name())
            }
        }

        impl FromStr for $type {
            type Err = UnknownChoice;

            fn from_str(name: &str) -> Result<Self, UnknownChoice> {
                let found = Self::ALL.iter().find(|choice| choice.name().eq_ignore_ascii_case(name.trim()));
                found.copied().ok_or_else(|| UnknownChoice::new($what, name, Self::ALL))
            }
        }
    };
}
pub(super) use named;

/// A name that is none of the choices.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownChoice(String);

impl UnknownChoice {
    pub(super) fn new(what: &str, name: &str, choices: &[impl ToString]) -> Self {
        let choices: Vec<_> = choices.iter().map(ToString::to_string).collect();
        Self(format!("{name:?} is no {what}; the choices are {}", choices.join(", ")))
    }
}

impl fmt::Display for UnknownChoice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for UnknownChoice {}
