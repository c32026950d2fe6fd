//! The component kit: what models are built from (5.2). Containers are in the tree, which needs
//! them for its shape.

pub(crate) mod events;
pub(crate) mod factories;
mod failures;
pub(crate) mod libraries;
pub(crate) mod life_cycle;
pub(crate) mod references;
