//! The ways in which a computation can fail.

/// Messages are whole sentences for the end user, so they count vertices and edges from one.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    /// An argument, or the graph itself, is not one that the method accepts.
    #[error("{0}")]
    Invalid(String),
    /// An edge has a weight that the method does not accept.
    #[error("{0}")]
    InvalidWeight(String),
    /// The result or the working space would not fit in memory or in 32-bit ids.
    #[error("{0}")]
    TooLarge(String),
    #[error("The graph has a cycle of negative length, so shortest paths are not defined.")]
    NegativeCycle,
    /// An iterative solver stopped with its residual above the tolerance.
    #[error("{0}")]
    NoConvergence(String),
    #[error("The computation was interrupted.")]
    Interrupted,
}

/// What a kernel returns.
pub type Result<T> = std::result::Result<T, Error>;

/// Returns [`Error::Invalid`] with a formatted message unless the condition holds.
#[macro_export]
macro_rules! ensure {
    ($condition:expr, $($message:tt)+) => {
        let holds: bool = $condition;
        if !holds {
            return Err($crate::Error::Invalid(format!($($message)+)).into());
        }
    };
}
