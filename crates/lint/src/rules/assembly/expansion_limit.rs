use smp_artefacts::instances::{DEPTH_LIMIT, EXPANDED_SIZE_LIMIT, INSTANCE_LIMIT, NESTING_LIMIT};

use crate::rule::rule;

rule! {
    /// The expansion of assemblies stays within the limits of this tool.
    ///
    /// Assemblies nest at most 64 deep, and instances 512 deep. In one run, sub-assemblies add at
    /// most 1,000,000 instances and 1 GiB of text, each file counted once for each use.
    ///
    /// Example: thirty assemblies, each of which instantiates the next twice.
    ///
    /// Fix: look for an assembly instance that is not meant to be there, or lint fewer assemblies
    /// at once.
    "expansion-limit", Error,
    ["smp-l2 5.2.9.d"],
    ["AEK_InvalidSyntax"]
}

pub(super) fn too_deep() -> String {
    format!(
        "this goes deeper than {NESTING_LIMIT} assemblies or {DEPTH_LIMIT} instances, and is not expanded"
    )
}

pub(super) fn too_large() -> String {
    format!(
        "sub-assemblies would add more than {INSTANCE_LIMIT} instances or {} GiB of text, so no more are expanded",
        EXPANDED_SIZE_LIMIT >> 30
    )
}
