//! Copies of the schedules, in which a trigger of a marker comes before each activity.
//!
//! No line break is added, so a line of a copy is that line of the user's file.

use std::collections::{HashMap, HashSet};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;
use std::{fs, io};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use smp_artefacts::catalogue::name_of;
use smp_artefacts::links::{Broken, Links};
use smp_artefacts::schedule::{Activity, activities, calls, task_of};
use smp_artefacts::template::Arguments;
use smp_artefacts::time::parse_date_time;
use smp_artefacts::xml::{Document, Node};
use smp_artefacts::{FileId, Kind, schema};

use super::marker_path;
use super::marks::{Mark, Marked, Template};
use crate::simulate::failure;
use crate::simulate::record::Failure;

const ESCAPED_IN_LINKS: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'_').remove(b'-');

/// Near the end of what a `DateTime` can hold.
const NEVER: &str = "2250-01-01T00:00:00Z";

#[derive(Default)]
pub struct Copies {
    pub warnings: Vec<String>,
    files: HashMap<FileId, Copy>,
    pub(super) marks: Vec<Mark>,
    pub(super) events: usize,
    /// Tasks that execute each other for ever, in case the loader lets them pass.
    pub recursion: Option<Failure>,
}

struct Copy {
    path: PathBuf,
    original: PathBuf,
    template: Arc<Template>,
}

impl Copies {
    /// Copies these schedules, and those that they link to, into `folder`.
    pub fn write(
        links: &Links,
        given: impl Iterator<Item = FileId>,
        folder: &Path,
    ) -> io::Result<Self> {
        let mut this = Self::default();
        let mut pending: Vec<_> =
            given.filter_map(|it| links.library().document(it).ok()).collect();
        let mut schedules = Vec::new();
        while let Some(schedule) = pending.pop() {
            if schedule.kind() != Some(Kind::Schedule) || this.files.contains_key(&schedule.id()) {
                continue;
            }
            let copy = Copy {
                path: folder.join(format!("marked-{}.smpsed", schedules.len())),
                original: schedule.source().path.clone(),
                template: Arc::new(Template::of(schedule)),
            };
            this.files.insert(schedule.id(), copy);
            this.events += schedule.root().children_named("Event").count();
            pending.extend(task_links(schedule).filter_map(|link| links.document_of(link).ok()));
            schedules.push(schedule);
        }
        for schedule in &schedules {
            let text = this.marked_text(links, schedule);
            fs::write(&this.files[&schedule.id()].path, text)?;
        }
        this.recursion = recursion(links, &schedules);
        Ok(this)
    }

    pub fn path_of(&self, file: FileId) -> Option<&Path> {
        self.files.get(&file).map(|copy| copy.path.as_path())
    }

    /// Makes a failure speak of the user's files.
    pub fn restore_names(&self, failure: &mut Failure) {
        for Copy { path, original, .. } in self.files.values() {
            let names =
                [path, original].map(|path| Path::new(path.file_name().unwrap_or_default()));
            for [ours, theirs] in [[path.as_path(), original], names] {
                for text in failure.file.iter_mut().chain([&mut failure.message]) {
                    *text = text.replace(&*ours.to_string_lossy(), &theirs.to_string_lossy());
                }
            }
        }
    }

    fn marked_text<'a>(&mut self, links: &Links<'a>, schedule: &'a Document) -> String {
        let text = &schedule.source().text;
        let mut edits: Vec<_> =
            task_links(schedule).filter_map(|it| self.relink(links, it)).collect();
        edits.extend(declared_encoding(text).map(|range| (range, "UTF-8".to_owned())));
        edits.extend(self.postpone_past_zulu_events(schedule));
        // One that the schema refuses gets no markers, which could change the reason.
        if schema::validate(schedule).into_iter().flatten().all(|fault| fault.is_placeholder) {
            for (kind, activity) in schedule.root().children_named("Task").flat_map(activities) {
                let template = |file| self.files.get(&file).map(|copy| copy.template.clone());
                let callee = task_of(links, activity)
                    .and_then(|task| Some((task, template(task.document().id())?)));
                let own = self.files[&schedule.id()].template.clone();
                let marked = Marked::new(links.library(), (kind, activity), own, callee);
                let Range { start, end } = activity.whole_span().range();
                edits.push((start..start, self.marker(activity, Mark::Before(marked.into()))));
                if matches!(kind, Activity::ExecuteTask | Activity::EmitGlobalEvent) {
                    edits.push((end..end, self.marker(activity, Mark::After(kind))));
                }
            }
        }
        edits.sort_by_key(|(range, _)| range.start);
        let (mut marked, mut done) = (String::new(), 0);
        for (range, replacement) in edits {
            marked.extend([&text[done..range.start], &replacement]);
            done = range.end;
        }
        marked + &text[done..]
    }

    /// A scheduler refuses these, and a dry run must not depend on the day on which it is made.
    fn postpone_past_zulu_events(&mut self, schedule: &Document) -> Vec<(Range<usize>, String)> {
        let unix_origin = parse_date_time("1970-01-01T00:00:00Z").unwrap_or_default();
        let elapsed = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_nanos();
        let now = i128::from(unix_origin) + elapsed.cast_signed();
        let (arguments, mut edits) = (Arguments::defaults(schedule.root()), Vec::new());
        for event in schedule.root().children_named("Event") {
            let Some(time) = arguments.attribute(event, "ZuluTime") else { continue };
            if parse_date_time(&time.value).is_ok_and(|time| i128::from(time) <= now) {
                self.warnings.push(format!(
                    "the Zulu time of the event `{}` in the schedule `{}` has passed, so it does \
                     not run here; a simulator may refuse the file",
                    name_of(event),
                    name_of(schedule.root())
                ));
                edits.push((time.span.range(), NEVER.to_owned()));
            }
        }
        edits
    }

    /// It declares its own prefixes, since the activity's may be bound on the activity itself.
    fn marker(&mut self, activity: Node, mark: Mark) -> String {
        let (number, namespace) = (self.marks.len(), activity.document().root().namespace());
        self.marks.push(mark);
        format!(
            "<Activity xmlns=\"\" xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\" \
             xmlns:Schedule=\"{}\" xsi:type=\"Schedule:Trigger\" Id=\"SmpConformMarker{number}\" \
             Name=\"SmpConformMarker{number}\"><EntryPoint>{}</EntryPoint></Activity>",
            namespace.unwrap_or_default(),
            marker_path(number)
        )
    }

    /// Points a link into another file at the copy of that file, or else at the file itself.
    fn relink<'a>(&self, links: &Links<'a>, link: Node<'a>) -> Option<(Range<usize>, String)> {
        let href = link.href().filter(|href| !href.value.trim_start().starts_with('#'))?;
        let file = match links.document_of(link) {
            Ok(document) | Err(Broken::NotAnArtefact(document)) => document.id(),
            Err(Broken::Unreadable(error)) => error.span.file,
            Err(_) => return None,
        };
        let copy = self.path_of(file).and_then(Path::file_name).map(Path::new);
        let path = copy.unwrap_or(&links.library().source(file).path).to_string_lossy();
        let range = href.span.range();
        let fragment = link.document().source().text[range.clone()].find('#');
        let end = fragment.map_or(range.end, |at| range.start + at);
        Some((range.start..end, utf8_percent_encode(&path, ESCAPED_IN_LINKS).to_string()))
    }
}

fn task_links(schedule: &Document) -> impl Iterator<Item = Node<'_>> {
    schedule.root().descendants().filter(|node| node.name() == "Task" && node.href().is_some())
}

/// A copy is in UTF-8, whatever the original is in.
fn declared_encoding(text: &str) -> Option<Range<usize>> {
    let declaration = text.split_once("?>").filter(|_| text.starts_with("<?xml "))?.0;
    let quote_after = |from: usize| Some(from + declaration[from..].find(['"', '\''])?);
    let start = quote_after(declaration.find("encoding")?)? + 1;
    Some(start..quote_after(start)?)
}

/// The first call that leads back to a task which is still running.
fn recursion<'a>(links: &Links<'a>, schedules: &[&'a Document]) -> Option<Failure> {
    let (mut entered, mut finished) = (HashSet::new(), HashSet::new());
    for task in schedules.iter().flat_map(|schedule| schedule.root().children_named("Task")) {
        let mut running = Vec::from_iter(entered.insert(task).then(|| (task, calls(links, task))));
        while let Some((task, remaining)) = running.last_mut() {
            match remaining.pop() {
                None => drop((finished.insert(*task), running.pop())),
                Some((_, callee)) if entered.insert(callee) => {
                    running.push((callee, calls(links, callee)));
                }
                Some((_, callee)) if finished.contains(&callee) => {}
                Some((call, callee)) => {
                    let message = format!(
                        "the task `{}` executes `{}`, which is still running, so it would never end",
                        name_of(*task),
                        name_of(callee)
                    );
                    return Some(failure::at(
                        links.library(),
                        call.span(),
                        "EndlessTasks",
                        &message,
                    ));
                }
            }
        }
    }
    None
}
