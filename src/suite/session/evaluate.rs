//! Evaluates expressions, which makes the calls in them.

use super::Session;
use crate::suite::global_events;
use crate::suite::language::{Callee, Expression, Statement};
use crate::suite::stop::{StepResult, Stop};
use crate::target::{Fault, Operation, Parameter, is_literal};
use crate::value::Value;

/// What the target gave for a call. The error is `Fault::Thrown` or `Fault::MissingInterface`.
pub type Answer = Result<Value, Fault>;

impl Session {
    /// The outermost call may throw. If an inner one does, the test is blocked.
    pub fn attempt(&'static self, expression: &Expression) -> StepResult<Answer> {
        let value = match expression {
            Expression::Call(call) => {
                return self.invoke(call.callee, &self.values(&call.arguments)?, &call.text);
            }
            Expression::Literal(value) => value.clone(),
            Expression::Beats(count) => Value::Time(count * self.beat().as_nanos() as i128),
            Expression::Name(name) => self.look_up(name)?,
            Expression::List(items) => Value::List(self.values(items)?),
            Expression::Sum(terms) => self.sum(terms)?,
        };
        Ok(Ok(value))
    }

    pub fn value(&'static self, expression: &Expression) -> StepResult<Value> {
        self.attempt(expression)?.map_err(|fault| {
            let call = if let Expression::Call(call) = expression { &call.text } else { "a call" };
            Stop::from_fault(call, fault).in_passing()
        })
    }

    pub fn values(&'static self, expressions: &[Expression]) -> StepResult<Vec<Value>> {
        expressions.iter().map(|expression| self.value(expression)).collect()
    }

    pub fn try_statement(&'static self, statement: &Statement) -> StepResult<Answer> {
        let answer = self.attempt(&statement.expression)?;
        if let (Some(variable), Ok(value)) = (&statement.variable, &answer) {
            self.notes().variables.insert(variable.clone(), value.clone());
        }
        Ok(answer)
    }

    /// An exception is a deviation.
    pub fn execute(&'static self, statement: &Statement) -> StepResult<Value> {
        self.try_statement(statement)?.map_err(|fault| Stop::from_fault(&statement.text, fault))
    }

    /// Makes a call that is not the subject of the test.
    pub fn lean_on(&'static self, name: &str, arguments: &[Value]) -> StepResult<Value> {
        let answer = self.call(name, arguments).map_err(Stop::in_passing)?;
        answer.map_err(|fault| Stop::from_fault(name, fault).in_passing())
    }

    fn look_up(&self, name: &str) -> StepResult<Value> {
        let variable = self.notes().variables.get(name).cloned();
        variable
            .or_else(|| self.current_probe().filter(|_| name == "self").map(Value::Text))
            .or_else(|| global_events::id(name).map(Value::Integer))
            .or_else(|| is_literal(name).then(|| Value::symbol(name)))
            // A callback that the target never made may have been due to set it.
            .ok_or_else(|| {
                let idle = self.require_all_reactions_ran().err();
                idle.unwrap_or_else(|| Stop::faulty_scenario(format!("`{name}` has no value")))
            })
    }

    fn sum(&'static self, terms: &[(i128, Expression)]) -> StepResult<Value> {
        let terms = terms.iter().map(|(sign, term)| Ok((*sign, self.value(term)?)));
        let terms = terms.collect::<StepResult<Vec<(i128, Value)>>>()?;
        let pieces = terms.iter().map(|term| match term {
            (1, Value::Text(piece)) => Some(piece.as_str()),
            _ => None,
        });
        if let Some(text) = pieces.collect() {
            return Ok(Value::Text(text));
        }
        let (mut total, mut is_time) = (0_i128, false);
        for (sign, term) in &terms {
            if let (Value::Float(number), 1) = (term, terms.len()) {
                return Ok(Value::Float(-number));
            }
            is_time |= matches!(term, Value::Time(_));
            let sum = term.whole_number().and_then(|number| total.checked_add(sign * number));
            total = sum.ok_or_else(|| Stop::faulty_scenario(format!("cannot add {term}")))?;
        }
        Ok(if is_time { Value::Time(total) } else { Value::Integer(total) })
    }

    /// Makes a call by name. Labels among the arguments stand for their things.
    pub fn call(&'static self, name: &str, arguments: &[Value]) -> StepResult<Answer> {
        let callee = Callee::find(self.edition, name, arguments.len());
        self.invoke(callee.map_err(Stop::faulty_scenario)?, arguments, name)
    }

    /// Tries each overload in turn, until one suits the arguments and finds its interface.
    fn invoke(&'static self, callee: Callee, given: &[Value], text: &str) -> StepResult<Answer> {
        let mut refusals = Vec::new();
        for overload in callee.overloads(self.edition) {
            match self.invoke_overload(overload, given)? {
                Ok(value) => return Ok(Ok(value)),
                Err(thrown @ Fault::Thrown { .. }) => {
                    self.notes().last_exception = Some(thrown.clone());
                    return Ok(Err(thrown));
                }
                Err(refusal) => refusals.push(refusal),
            }
        }
        self.drop_irrelevant_gap(given, &mut refusals)?;
        // The overload that came nearest to being called says most about the cause.
        let nearest = refusals.into_iter().min_by_key(|refusal| match refusal {
            Fault::Misuse(_) => 3,
            Fault::NullArgument => 2,
            Fault::MissingInterface(_) => 1,
            _ => 0,
        });
        let nearest = nearest.expect("a call is its own overload");
        self.skip_if_optional(&nearest)?;
        match nearest {
            missing @ Fault::MissingInterface(_) => Ok(Err(missing)),
            fault => Err(Stop::from_fault(text, fault)),
        }
    }

    fn invoke_overload(&'static self, callee: Callee, given: &[Value]) -> StepResult<Answer> {
        let mut arguments = Vec::new();
        for (value, (_, parameter)) in given.iter().zip(callee.parameters()) {
            let published = match (value, parameter) {
                (Value::Text(label), Parameter::Object) if self.find_object(label).is_none() => {
                    self.published_object(label)?
                }
                (Value::Symbol(_), Parameter::Type) => Some(self.type_uuid(value)?),
                _ => None,
            };
            let value = published.as_ref().unwrap_or(value);
            if let Some(cause) = self.misfit(value, *parameter) {
                return Ok(Err(Fault::Misuse(cause)));
            }
            arguments.push(self.resolve(value, *parameter)?);
        }
        match callee {
            Callee::Toolkit(builtin) => (builtin.evaluate)(self, &arguments),
            Callee::Target(operation) => self.call_target(operation, given, &arguments),
        }
    }

    /// Why a label cannot stand for a parameter, where another overload might take it.
    fn misfit(&self, value: &Value, parameter: Parameter) -> Option<String> {
        match (value, parameter) {
            (Value::Text(label), Parameter::Object) if self.find_object(label).is_none() => {
                Some(format!("no object is labelled {label:?}"))
            }
            (Value::Text(label), Parameter::GlobalEvent)
                if label.contains('.') && self.find_object(label).is_some() =>
            {
                Some(format!("{label:?} is a member, not a global event"))
            }
            (Value::Object(_), Parameter::GlobalEvent) => {
                Some("an object is not a global event".to_owned())
            }
            _ => None,
        }
    }

    /// Turns a label into what it stands for.
    fn resolve(&'static self, value: &Value, parameter: Parameter) -> StepResult<Value> {
        let Value::Text(label) = value else { return Ok(value.clone()) };
        match parameter {
            Parameter::Plain => Ok(value.clone()),
            Parameter::Object => self.object(label).map(Value::Object),
            Parameter::EntryPoint => self.entry_point(label).map(Value::Object),
            Parameter::ScheduledEvent => self
                .scheduled_id(label)
                .map(Value::Integer)
                .ok_or_else(|| Stop::blocked(format!("no event has been scheduled for {label:?}"))),
            Parameter::GlobalEvent => match global_events::id(label) {
                Some(id) => {
                    self.edition.require(label).map_err(Stop::faulty_scenario)?;
                    Ok(Value::Integer(id))
                }
                None => self.lean_on("QueryEventId", std::slice::from_ref(value)),
            },
            Parameter::Owner => self.receiver(label).map(Value::Receiver),
            Parameter::Type => self.type_uuid(value),
            Parameter::File => Ok(Value::text(self.scratch.join(label).to_string_lossy())),
        }
    }

    pub fn scheduled_id(&self, label: &str) -> Option<i128> {
        self.notes().scheduled.get(label).copied()
    }

    /// Makes the call, and keeps track of what it means for the steps after it.
    fn call_target(
        &'static self,
        operation: &Operation,
        given: &[Value],
        arguments: &[Value],
    ) -> StepResult<Answer> {
        match (operation.name, arguments) {
            ("AddZuluTimeEvent", _) | ("Emit", [_, Value::Bool(false)]) => {
                self.pace.allow_latecomers();
            }
            ("Hold" | "Abort", _) => {
                self.let_run_return();
                self.notes().halts += 1;
            }
            _ => {}
        }
        let may_exit = operation.name == "Exit" && !self.is_inside_callback();
        if operation.name == "Abort" || (may_exit && self.is_in("Standby")?) {
            self.activity.allow_process_to_end();
        }
        let is_run = operation.name == "Run" && !self.is_inside_callback();
        self.notes().is_inside_run |= is_run;
        let answer = operation.invoke(&self.simulator()?, arguments);
        self.notes().is_inside_run &= !is_run;
        if operation.name == "GetResolver" {
            self.skip_if_no_resolver(&answer)?;
        }
        if let (
            Ok(Value::Integer(id)),
            [Value::Text(label), ..],
            [(_, Parameter::EntryPoint), ..],
        ) = (&answer, given, operation.parameters)
        {
            self.notes().scheduled.insert(label.clone(), *id);
        }
        if operation.name == "Run" && answer.is_ok() && self.pace.is_test_thread() {
            self.notes().run_may_go_on = true;
        }
        // A `Run` from inside a callback would have held up the call around it, had it blocked.
        let is_outermost = self.pace.is_test_thread() && !self.is_inside_callback();
        if is_outermost && std::mem::take(&mut self.notes().run_may_go_on) {
            self.await_end_of_run()?;
        }
        Ok(answer)
    }
}
