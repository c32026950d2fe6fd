//! The seeded choices of the generator, and the places where it can plant a fault.

use std::cell::{Cell, RefCell};

/// One way to break a set.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Fault {
    /// From Table 5-1 or 5-2, or `NO_KIND`.
    pub kind: &'static str,
    pub what: String,
}

/// For a fault that the linter must find, but for which a loader need not throw a kind.
pub const NO_KIND: &str = "";

/// A planted fault changes no choice, so a faulty set differs from its sound one in one place.
pub struct Draw {
    random: RefCell<fastrand::Rng>,
    planted: Option<usize>,
    places: RefCell<Vec<Fault>>,
    serial: Cell<usize>,
}

impl Draw {
    /// `planted` is an index into the `places` of the same seed.
    pub fn new(seed: u64, planted: Option<usize>) -> Self {
        let random = RefCell::new(fastrand::Rng::with_seed(seed));
        Self { random, planted, places: RefCell::default(), serial: Cell::new(0) }
    }

    pub fn places(self) -> Vec<Fault> {
        self.places.into_inner()
    }

    pub fn below(&self, limit: usize) -> usize {
        self.random.borrow_mut().u32(..limit as u32) as usize
    }

    pub fn coin(&self) -> bool {
        self.below(2) == 0
    }

    pub fn pick<'t, T>(&self, items: &'t [T]) -> &'t T {
        &items[self.below(items.len())]
    }

    pub fn word<'t>(&self, words: &'t [impl AsRef<str>]) -> &'t str {
        self.pick(words).as_ref()
    }

    pub fn shuffled<T>(&self, mut items: Vec<T>) -> Vec<T> {
        self.random.borrow_mut().shuffle(&mut items);
        items
    }

    /// From `least` to `most` pieces, joined.
    pub fn several(&self, least: usize, most: usize, mut piece: impl FnMut() -> String) -> String {
        (0..least + self.below(most - least + 1)).map(|_| piece()).collect()
    }

    pub fn serial(&self) -> usize {
        self.serial.replace(self.serial.get() + 1)
    }

    /// `sound`, unless one of the `faults` (a kind, a name and a text) is the planted one.
    pub fn vary(&self, sound: &str, faults: &[(&'static str, &str, &str)]) -> String {
        let mut places = self.places.borrow_mut();
        let mut text = sound;
        for &(kind, what, faulty) in faults {
            if self.planted == Some(places.len()) {
                text = faulty;
            }
            places.push(Fault { kind, what: what.to_owned() });
        }
        text.to_owned()
    }

    /// `sound`, or a name that nothing has.
    pub fn misspelt(&self, sound: &str, kind: &'static str, what: &str) -> String {
        self.vary(sound, &[(kind, what, "absent")])
    }
}

/// A whole file. `edition` is the year of its `Types` namespace.
pub fn document(root: &str, name: &str, edition: u32, content: &str) -> String {
    let base = "http://www.ecss.nl/smp";
    let roots = ["Catalogue", "Configuration", "Assembly", "LinkBase", "Schedule"]
        .map(|root| format!("xmlns:{root}='{base}/2025/Smdl/{root}'"))
        .join(" ");
    let text = format!(
        "<{root}:{root} Id='{name}File' Name='{name}' {roots} \
         xmlns:Types='{base}/{edition}/Core/Types' xmlns:xlink='http://www.w3.org/1999/xlink' \
         xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>{content}</{root}:{root}>\n"
    );
    // An element without content may not hold a line break either.
    text.replace("><", ">\n<").replace(">\n</", "></")
}
