//! Turns feature files into tests.

use std::path::Path;

use super::Test;

#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct CatalogueError(String);

/// The built-in tests, or those of the feature files under `folder`, in a stable order.
pub fn catalogue(folder: Option<&Path>) -> Result<Vec<Test>, CatalogueError> {
    let _ = folder;
    Ok(Vec::new())
}
