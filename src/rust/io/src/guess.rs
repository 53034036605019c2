//! What becomes of a guess that would change how a file is read.
//!
//! A sure guess is silent, and needs nothing from here. A likely one is followed and stated. Any
//! other gives a warning, and so does every guess in a call that names its format: such a call
//! keeps the format's plain reading.

use crate::Context;

/// How strongly the content speaks for a guess.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Confidence {
    Likely,
    Possible,
}

impl Confidence {
    /// [`Self::Likely`] if `is_likely`, and otherwise [`Self::Possible`].
    pub fn likely_if(is_likely: bool) -> Self {
        if is_likely { Self::Likely } else { Self::Possible }
    }
}

/// A reading other than the plain one.
pub struct Guess {
    pub confidence: Confidence,
    /// What was seen, as a sentence without its full stop.
    pub finding: String,
    /// The arguments that ask for this reading.
    pub to_follow: String,
    /// The arguments that ask for the plain reading.
    pub to_reject: String,
}

impl Guess {
    /// Tells the user of the guess, and returns whether to follow it.
    pub fn settle(self, context: &Context) -> bool {
        let Self { confidence, finding, to_follow, to_reject } = self;
        let is_followed = confidence == Confidence::Likely && !context.is_format_named;
        if is_followed {
            context.message(format!("{finding}, and was read so. If not, use `{to_reject}`."));
        } else {
            context.warn(format!(
                "{finding}, but was not read so. If it is, use `{to_follow}`; if not, \
                 `{to_reject}` ends this warning."
            ));
        }
        is_followed
    }
}
