//! The reference SMP runtime.
