//! The errors of the bridge. They travel to R as data, and `raise_bridge_error()` raises them.

use edgewise_core::Error;

pub type Result<T> = std::result::Result<T, BridgeError>;

#[derive(Debug)]
pub struct BridgeError {
    pub kind: ErrorKind,
    pub message: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ErrorKind {
    Argument,
    Weight,
    TooLarge,
    NegativeCycle,
    NoConvergence,
    Damaged,
    Parse,
    File,
    Interrupt,
    /// R passed a value of the wrong type. It checks what users give, so this is our bug.
    WrongType,
    Panic,
}

impl ErrorKind {
    /// What follows `edgewise_error_` in the class of the R condition.
    pub fn class_suffix(self) -> &'static str {
        match self {
            Self::Argument => "argument",
            Self::Weight => "weight",
            Self::TooLarge => "too_large",
            Self::NegativeCycle => "negative_cycle",
            Self::NoConvergence => "no_convergence",
            Self::Damaged => "damaged",
            Self::Parse => "parse",
            Self::File => "file",
            Self::Interrupt => "interrupt",
            Self::WrongType | Self::Panic => "internal",
        }
    }
}

impl BridgeError {
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into() }
    }

    /// Says in which call, argument or element a wrong type was met. Other errors stay as they are.
    pub fn within(self, name: &str) -> Self {
        match self.kind {
            ErrorKind::WrongType => Self::new(self.kind, format!("In `{name}`: {}", self.message)),
            _ => self,
        }
    }
}

impl From<Error> for BridgeError {
    fn from(error: Error) -> Self {
        let kind = match error {
            Error::Invalid(_) => ErrorKind::Argument,
            Error::InvalidWeight(_) => ErrorKind::Weight,
            Error::TooLarge(_) => ErrorKind::TooLarge,
            Error::NegativeCycle => ErrorKind::NegativeCycle,
            Error::NoConvergence(_) => ErrorKind::NoConvergence,
            Error::Interrupted => ErrorKind::Interrupt,
        };
        Self::new(kind, error.to_string())
    }
}

/// The error for a graph object that does not hold what it should.
pub fn damaged(reason: &str) -> BridgeError {
    BridgeError::new(ErrorKind::Damaged, format!("The graph object is damaged. {reason}"))
}

/// The error for an allocation that R refused.
pub(super) fn r_out_of_memory() -> BridgeError {
    let message = "R has no memory left for the result. See `mem.maxVSize()` for its limit.";
    BridgeError::new(ErrorKind::TooLarge, message)
}
