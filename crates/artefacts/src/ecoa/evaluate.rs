//! What a written value means for a type (11.2.2).

use super::{
    Basic, Expression, Field, Found, Label, LibraryId, Number, Problem, Shape, Term, TypeId, Types,
    Value, ValueError,
};

type Outcome = Result<Value, ValueError>;

fn refuse<T>(at: &Expression, problem: Problem, message: String) -> Result<T, ValueError> {
    Err(ValueError { problem, range: at.range.clone(), message })
}

fn known<T>(at: &Expression, part: Option<T>) -> Result<T, ValueError> {
    let message = "this value rests on a type or constant that is not well defined";
    part.map_or_else(|| refuse(at, Problem::Undecided, message.to_owned()), Ok)
}

fn truth(symbol: &str) -> Option<i128> {
    match symbol {
        "FALSE" | "false" => Some(0),
        "TRUE" | "true" => Some(1),
        _ => None,
    }
}

impl Types {
    /// `$property` is a mismatch here: the caller replaces it first. A record, which no property
    /// may be but versioned data may, is the list of its fields.
    pub fn value(&self, ty: TypeId, text: &str) -> Outcome {
        self.evaluate(ty, &Expression::parse(text)?)
    }

    pub fn evaluate(&self, id: TypeId, at: &Expression) -> Outcome {
        let shape = &self[known(at, self[id].underlying)?].shape;
        match (shape, &at.term) {
            (Shape::Basic(basic), _) => self.scalar(id, *basic, at),
            (Shape::Enum { labels, .. }, _) => self.label(id, labels, at),
            (Shape::Array { item, max, is_fixed }, term) => {
                let item = known(at, item.target)?;
                let is_text = self[known(at, self[item].underlying)?].basic == Some(Basic::Char8);
                let character =
                    |c| Expression { term: Term::Character(c), range: at.range.clone() };
                let items = match term {
                    Term::List { items, .. } => items,
                    Term::String(text) if is_text => &text.chars().map(character).collect(),
                    _ if is_text => return self.mismatch(id, at, "a string in `\"` or a list"),
                    _ => return self.mismatch(id, at, "a list such as `[1, 2]`"),
                };
                self.length(id, at, items.len(), known(at, max.count())?, *is_fixed)?;
                let values = items.iter().map(|each| self.evaluate(item, each));
                values.collect::<Result<_, _>>().map(Value::List)
            }
            (Shape::Record { fields }, Term::List { items, .. }) => {
                self.record(id, at, fields.iter().collect(), items)
            }
            (Shape::Variant { selector, fields, .. }, Term::List { items, .. }) => {
                let ty = known(at, selector.ty.target.filter(|ty| self[*ty].basic.is_some()))?;
                let member =
                    match items.first().map(|first| self.evaluate(ty, first)).transpose()? {
                        Some(Value::Integer(selected)) => shape.member(selected),
                        _ => None,
                    };
                self.record(
                    id,
                    at,
                    [selector].into_iter().chain(fields).chain(member).collect(),
                    items,
                )
            }
            _ => self.mismatch(id, at, "the list of its fields"),
        }
    }

    fn mismatch(&self, id: TypeId, at: &Expression, form: &str) -> Outcome {
        let found = match &at.term {
            Term::Number(number) => format!("the number {number}"),
            Term::Character(_) => "a character".to_owned(),
            Term::String(_) => "a string".to_owned(),
            Term::Symbol(symbol) => format!("the word `{symbol}`"),
            Term::Constant(_) => "a constant".to_owned(),
            Term::Property(_) => "a property".to_owned(),
            Term::List { .. } => "a list".to_owned(),
        };
        refuse(at, Problem::Mismatch, format!("`{}` takes {form}, not {found}", self.name(id)))
    }

    fn length(
        &self,
        id: TypeId,
        at: &Expression,
        found: usize,
        max: usize,
        is_exact: bool,
    ) -> Result<(), ValueError> {
        if found == max || (found < max && !is_exact) {
            return Ok(());
        }
        let (name, bound) = (self.name(id), if is_exact { "exactly" } else { "at most" });
        let items = if max == 1 { "item" } else { "items" };
        refuse(at, Problem::Length, format!("`{name}` holds {bound} {max} {items}, not {found}"))
    }

    fn record(
        &self,
        id: TypeId,
        at: &Expression,
        fields: Vec<&Field>,
        items: &[Expression],
    ) -> Outcome {
        self.length(id, at, items.len(), fields.len(), true)?;
        let values = fields.iter().zip(items);
        let values = values.map(|(field, item)| self.evaluate(known(item, field.ty.target)?, item));
        values.collect::<Result<_, _>>().map(Value::List)
    }

    fn label(&self, id: TypeId, labels: &[Label], at: &Expression) -> Outcome {
        let Term::Symbol(symbol) = &at.term else {
            return self.mismatch(id, at, "one of its labels");
        };
        if let Some(label) = labels.iter().find(|label| label.name.text == *symbol) {
            return known(at, label.value).map(Value::Integer);
        }
        let alike = labels.iter().find(|label| label.name.text.eq_ignore_ascii_case(symbol));
        let hint =
            alike.map_or(String::new(), |label| format!(": it is spelt `{}`", label.name.text));
        refuse(
            at,
            Problem::UnknownLabel,
            format!("`{}` has no label `{symbol}`{hint}", self.name(id)),
        )
    }

    fn scalar(&self, id: TypeId, basic: Basic, at: &Expression) -> Outcome {
        let number = match &at.term {
            Term::Number(number) => Some(*number),
            Term::Character(c) if basic == Basic::Char8 => {
                Some(Number::Integer(u32::from(*c).into()))
            }
            Term::Symbol(symbol) if basic == Basic::Boolean8 => truth(symbol).map(Number::Integer),
            Term::Constant(name) if basic.is_integer() || basic.is_real() => {
                let found = self.find_constant(name, None);
                if let Found::No = found {
                    let hint = if name.contains('.') { "" } else { ": write `%library.NAME%`" };
                    let message = format!("there is no constant `{name}`{hint}");
                    return refuse(at, Problem::UnknownConstant, message);
                }
                Some(known(at, found.target().and_then(|id| self[id].value.value))?)
            }
            _ => None,
        };
        let (number, value) = match (number, number.and_then(Number::integer), basic) {
            (Some(number), _, Basic::Float32 | Basic::Double64) => {
                (number, Value::Real(number.real()))
            }
            (_, Some(integer), _) => (Number::Integer(integer), Value::Integer(integer)),
            (.., Basic::Float32 | Basic::Double64) => return self.mismatch(id, at, "a number"),
            (.., Basic::Char8) => {
                return self.mismatch(id, at, "a character such as `'K'`, or its code");
            }
            (.., Basic::Boolean8) => return self.mismatch(id, at, "`0`, `1`, `FALSE` or `TRUE`"),
            _ => return self.mismatch(id, at, "an integer"),
        };
        let (min, max) = known(at, self[id].range.filter(|(min, max)| min <= max))?;
        // A float32 is in range if what it is rounded to is.
        let stored = |number: Number| match basic {
            Basic::Float32 => Number::Real((number.real() as f32).into()),
            _ => number,
        };
        if (stored(min)..=stored(max)).contains(&stored(number)) {
            return Ok(value);
        }
        let message =
            format!("{number} is outside the range of `{}`, {min} to {max}", self.name(id));
        refuse(at, Problem::OutOfRange, message)
    }

    /// The value of a `when`, which may also give a label by its number.
    pub(super) fn discrete(
        &self,
        ty: Option<TypeId>,
        text: &str,
        from: Option<LibraryId>,
    ) -> Found<i128> {
        let Some((ty, basic)) = ty.and_then(|ty| Some((ty, self[ty].basic?))) else {
            return Found::Unknown;
        };
        let or_unknown = |value: Option<i128>| value.map_or(Found::Unknown, Found::Yes);
        // AS6 writes `%library:NAME%`.
        let text = if text.starts_with('%') { &text.replace(':', ".") } else { text };
        match Expression::parse(text).map(|expression| expression.term) {
            Ok(Term::Number(number)) => number.integer().into(),
            Ok(Term::Character(c)) if basic == Basic::Char8 => Found::Yes(u32::from(c).into()),
            Ok(Term::Symbol(symbol)) => {
                let mut labels = self.labels(ty).into_iter().flatten();
                match labels.find(|label| label.name.text == symbol) {
                    Some(label) => or_unknown(label.value),
                    None => truth(&symbol).filter(|_| basic == Basic::Boolean8).into(),
                }
            }
            Ok(Term::Constant(name)) => match self.find_constant(&name, from) {
                Found::No => Found::No,
                found => or_unknown(found.target().and_then(|id| self[id].value.value?.integer())),
            },
            _ => Found::No,
        }
    }
}
