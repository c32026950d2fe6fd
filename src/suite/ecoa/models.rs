//! The probe models that are built into the program.

use std::collections::{BTreeSet, HashMap};
use std::io;
use std::path::{Path, PathBuf};

use include_dir::{Dir, include_dir};
use serde::Deserialize;

static MODELS: Dir = include_dir!("$CARGO_MANIFEST_DIR/adapters/ecoa/models");

#[derive(Deserialize)]
struct Listing {
    options: Vec<String>,
    #[serde(default)]
    optional: bool,
}

pub struct Model {
    folder: &'static Dir<'static>,
    /// What a platform must have to build it.
    pub options: Vec<String>,
    /// It is there for functions that a platform may lack although it has those options.
    pub is_optional: bool,
    pub probes: BTreeSet<String>,
}

impl Model {
    pub fn named(name: &str) -> Result<Self, String> {
        let list = MODELS.get_file("models.toml").and_then(|file| file.contents_utf8());
        let mut list: HashMap<String, Listing> =
            toml::from_str(list.unwrap_or_default()).map_err(|error| error.to_string())?;
        let found = list.remove(name).zip(MODELS.get_dir(name));
        let (listing, folder) = found.ok_or_else(|| format!("there is no model \"{name}\""))?;
        let assemblies = MODELS.get_dir(format!("{name}/02-Assemblies"));
        let texts = assemblies.iter().flat_map(|it| it.files()).flat_map(|it| it.contents_utf8());
        // The driver has an operation `wake_<instance>` for each probe.
        let names = texts.flat_map(|text| text.split("\"wake_").skip(1));
        let probes = names.filter_map(|rest| Some(rest.split_once('"')?.0.to_owned())).collect();
        Ok(Self { folder, options: listing.options, is_optional: listing.optional, probes })
    }

    /// Gives the root of the copy.
    pub fn copy_into(&self, parent: &Path) -> io::Result<PathBuf> {
        let workspace = parent.join(self.folder.path());
        std::fs::create_dir_all(&workspace)?;
        self.folder.extract(parent).map(|()| workspace)
    }
}
