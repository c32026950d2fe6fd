use crate::rule::rule;

rule! {
    /// Both paths of a link, and the `Path` of each component in a link base, lead to an object.
    ///
    /// They start at the instance that holds the link, and may go on into the parts and items of a
    /// field. In a link base, `/` is the root of the assembly that it is applied to.
    ///
    /// Example: `<ClientPath>Unit/target[3]</ClientPath>`, for an array of three items.
    ///
    /// Fix: correct the path. If the model creates it at run time, allow this rule for the path.
    "unresolved-link-end", Error,
    ["smp-l2 5.2.7.b", "smp-l2 5.2.7.c",
        "smp-l2 5.2.7.4.b", "smp-l2 5.2.7.4.c",
        "smp-l2 5.2.7.4.d", "smp-l2 5.2.7.4.e",
        "smp-l2 5.7.2.3.c"],
    ["AEK_CannotResolveLinkOwnerPath", "AEK_CannotResolveLinkClientPath",
        "AEK_LinkOutputFieldDoesNotExist", "AEK_LinkInputFieldDoesNotExist"]
}
