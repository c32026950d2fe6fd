//! The `adapter` command: writes the sources that connect a simulator or a platform to the suite.

mod ecoa;

use std::path::Path;

use include_dir::{Dir, include_dir};

use crate::scaffold::{self, File, ScaffoldError, shell_word};

const HEADER: &[u8] = include_bytes!("../adapters/smp_conform.h");
static C_TEMPLATE: Dir = include_dir!("$CARGO_MANIFEST_DIR/adapters/c");
static CPP_BRIDGE: Dir = include_dir!("$CARGO_MANIFEST_DIR/adapters/smp-cpp");
static ECOA_KIT: Dir = include_dir!("$CARGO_MANIFEST_DIR/adapters/ecoa");

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum AdapterKind {
    /// The ABI header and a C99 template to fill in
    C,
    /// A bridge to any C++ simulator that implements Smp::ISimulator (2020 edition)
    SmpCpp,
    /// Probe models, their C components and an adapter, for any ECOA platform
    Ecoa,
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum AdapterError {
    #[error(transparent)]
    Write(#[from] ScaffoldError),
    #[error("the built-in model `{name}` is broken: {problem}")]
    Model { name: String, problem: String },
}

/// Writes the files that `folder` lacks, and returns the text to print.
pub(crate) fn write(kind: AdapterKind, folder: &Path) -> Result<String, AdapterError> {
    let summary = scaffold::write(kind.files()?, folder)?;
    Ok(format!("{summary}\n\n{}\n", kind.next_step(folder)))
}

impl AdapterKind {
    fn files(self) -> Result<Vec<File>, AdapterError> {
        let (embedded, generated) = match self {
            Self::C => (&C_TEMPLATE, Vec::new()),
            Self::SmpCpp => (&CPP_BRIDGE, Vec::new()),
            Self::Ecoa => (&ECOA_KIT, ecoa::generate(&ECOA_KIT)?),
        };
        let mut files: Vec<File> = vec![("smp_conform.h".into(), HEADER.into())];
        files.extend(scaffold::copy_of(embedded));
        files.extend(generated.into_iter().map(|(path, text)| (path, text.into_bytes().into())));
        Ok(files)
    }

    fn next_step(self, folder: &Path) -> String {
        let folder = shell_word(folder);
        match self {
            Self::C => format!(
                "Next, build and run the template, then fill in its tables:
  cd {folder}
  cc -std=c99 -Wall -Wextra -Werror -shared -fPIC target.c -o libtarget.so
  smp-conform --target libtarget.so"
            ),
            Self::SmpCpp => format!(
                "Next, add a file create_simulator.cpp to that folder, which defines
  Smp::ISimulator* smp_conform_create_simulator()
to return a new simulator with its services. Then build and run:
  cd {folder}
  cmake -B build -DSMP_INCLUDE_DIR=/path/to/smp/include \\
    -DSMP_SIMULATOR_SOURCES=create_simulator.cpp \\
    -DSMP_SIMULATOR_INCLUDE_DIRS=/path/to/simulator/include \\
    -DSMP_SIMULATOR_LIBRARIES=/path/to/libsimulator.so
  cmake --build build
  smp-conform --target build/libsmp_bridge.so"
            ),
            Self::Ecoa => format!(
                "Next, fit shim.h to your C binding, build each folder of models/ with your own tools,
and say in platform.conf how to run the applications. Then build the adapter and run:
  cd {folder}
  cc -std=c99 -Wall -Wextra -Werror -shared -fPIC -pthread adapter/*.c -ldl -o libplatform.so
  smp-conform --target libplatform.so"
            ),
        }
    }
}
