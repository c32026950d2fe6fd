//! Conformance testing for ECSS SMP.
