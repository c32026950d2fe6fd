//! Expected executions, such as `tick at 10 ns, {left, right}, SMP_EnterStandby in Standby`.

use super::expression::Expression;
use super::reader::{Parse, Reader, parse_for};
use crate::suite::edition::Edition;

/// Something that is asked of the target during each recorded execution.
#[derive(Clone)]
pub struct Column {
    /// The word that introduces its value in a report.
    pub word: String,
    pub question: Expression,
}

#[derive(Clone)]
pub struct ExpectedExecution {
    pub label: String,
    pub cells: Vec<(Column, Expression)>,
}

/// Groups in order. The order inside a group is free.
#[derive(Clone)]
pub struct Timeline(pub Vec<Vec<ExpectedExecution>>);

/// The table heading, the word in a list, and the question.
const SHORT_COLUMNS: [(&str, &str, &str); 5] = [
    ("at", "at", "GetSimulationTime()"),
    ("state", "in", "GetState()"),
    ("epoch", "epoch", "GetEpochTime()"),
    ("mission", "mission", "GetMissionTime()"),
    ("with", "with", "Arguments()"),
];

impl Column {
    fn from_heading(edition: Edition, heading: &str) -> Result<Self, String> {
        let short = SHORT_COLUMNS.iter().find(|(short, ..)| *short == heading);
        let (word, question) = short.map_or((heading, heading), |(_, word, call)| (word, call));
        match parse_for(edition, question)? {
            question @ Expression::Call(_) => Ok(Self { word: word.to_owned(), question }),
            _ => Err(format!(
                "the heading `{heading}` is not at, state, epoch, mission, with or a call"
            )),
        }
    }
}

impl Timeline {
    /// The first column holds the labels. An empty cell accepts anything.
    pub fn from_table(edition: Edition, rows: &[Vec<String>]) -> Result<Self, String> {
        let Some(([first, headings @ ..], rows)) =
            rows.split_first().map(|(heading, rows)| (heading.as_slice(), rows))
        else {
            return Err("expected a table".to_owned());
        };
        if first != "event" {
            return Err("the first heading must be `event`".to_owned());
        }
        let columns: Vec<Column> = headings
            .iter()
            .map(|heading| Column::from_heading(edition, heading))
            .collect::<Result<_, _>>()?;
        let read_row = |row: &Vec<String>| {
            let cells = columns.iter().zip(&row[1..]).filter(|(_, cell)| !cell.is_empty());
            let cells = cells.map(|(column, cell)| Ok((column.clone(), parse_for(edition, cell)?)));
            let cells = cells.collect::<Result<_, String>>()?;
            Ok(vec![ExpectedExecution { label: row[0].clone(), cells }])
        };
        rows.iter().map(read_row).collect::<Result<_, _>>().map(Self)
    }

    pub fn columns(&self) -> impl Iterator<Item = &Column> {
        self.0.iter().flatten().flat_map(|execution| &execution.cells).map(|(column, _)| column)
    }
}

impl Parse for ExpectedExecution {
    fn read(reader: &mut Reader) -> Result<Self, String> {
        let label = reader.word("a label")?.to_owned();
        let mut cells = Vec::new();
        while let Some((heading, ..)) = SHORT_COLUMNS.iter().find(|(_, word, _)| reader.take(word))
        {
            cells.push((Column::from_heading(reader.edition, heading)?, Expression::read(reader)?));
        }
        Ok(Self { label, cells })
    }
}

impl Parse for Vec<ExpectedExecution> {
    fn read(reader: &mut Reader) -> Result<Self, String> {
        if reader.take("{") {
            reader.enclosed("}")
        } else {
            Ok(vec![ExpectedExecution::read(reader)?])
        }
    }
}

impl Parse for Timeline {
    fn read(reader: &mut Reader) -> Result<Self, String> {
        Ok(Self(if reader.take("none") { Vec::new() } else { reader.separated(",")? }))
    }
}
