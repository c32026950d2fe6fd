//! Makes a whole Level 2 file out of the content of its root element.

/// A kind of file that a Level 2 simulator loads.
pub struct Format {
    suffix: &'static str,
    root: &'static str,
    /// The year in the namespace of its values.
    types_year: u32,
    /// The method that loads it.
    pub load: &'static str,
}

static FORMATS: [Format; 4] = [
    Format { suffix: "smpasb", root: "Assembly", types_year: 2019, load: "LoadAssembly" },
    Format { suffix: "smplnk", root: "LinkBase", types_year: 2019, load: "LoadLinkBase" },
    Format { suffix: "smpsed", root: "Schedule", types_year: 2019, load: "LoadSchedule" },
    Format { suffix: "smpcfg", root: "Configuration", types_year: 2025, load: "LoadConfiguration" },
];

impl Format {
    pub fn of(file: &str) -> Result<&'static Self, String> {
        let suffix = file.rsplit_once('.').map(|(_, suffix)| suffix);
        FORMATS.iter().find(|format| Some(format.suffix) == suffix).ok_or_else(|| {
            let known: Vec<&str> = FORMATS.iter().map(|format| format.suffix).collect();
            format!("`{file}` ends in none of: {}", known.join(", "))
        })
    }
}

/// The document's `Id` and `Name` are the file's stem.
pub fn document(file: &str, content: &str) -> Result<String, String> {
    let Format { root, types_year, .. } = Format::of(file)?;
    let name = file.rsplit('/').next().and_then(|name| name.split('.').next()).unwrap_or(file);
    let prefixes: String = FORMATS
        .iter()
        .map(|Format { root, .. }| {
            format!("\n    xmlns:{root}=\"http://www.ecss.nl/smp/2025/Smdl/{root}\"")
        })
        .collect();
    Ok(format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<{root}:{root} Id="{name}" Name="{name}"{prefixes}
    xmlns:Types="http://www.ecss.nl/smp/{types_year}/Core/Types"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:xlink="http://www.w3.org/1999/xlink">
{}
</{root}:{root}>
"#,
        content.trim()
    ))
}
