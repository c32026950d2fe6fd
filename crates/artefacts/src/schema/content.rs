//! The children of an element: which, how many, and in what order.

use super::model::Complex;
use super::validate::Validator;
use super::wording::{nearest, one_of, quote};
use crate::xml::Node;

/// A child, and the index of its slot.
type Placed<'a> = (Node<'a>, usize);

impl<'a> Validator<'a> {
    pub fn content(&mut self, node: Node<'a>, complex: &'a Complex) {
        self.text(node, complex);
        let slots = &complex.slots;
        let (mut current, mut count, mut is_sound) = (0, 0, true);
        let may_pass = |from: usize, count: usize, to: usize| {
            from == to
                || (count >= slots[from].min && slots[from + 1..to].iter().all(|s| s.min == 0))
        };
        let foreign = foreign_tail(node, complex);
        foreign.iter().for_each(|child| self.undeclared(*child));
        let own = node.children().take_while(|child| Some(child) != foreign.first());
        for child in own.clone() {
            let Some((index, element)) = complex.element(child.name()) else {
                is_sound = false;
                continue;
            };
            is_sound &= index >= current && may_pass(current, count, index);
            count = if index == current { count + 1 } else { 1 };
            current = index;
            is_sound &= count <= slots[index].max;
            self.check_namespace(child.span(), &element.name, child.namespace());
            self.element(child, element);
        }
        if !(is_sound && may_pass(current, count, slots.len())) {
            self.explain_content(node, own, complex);
        }
    }

    fn text(&mut self, node: Node<'a>, complex: &Complex) {
        if let Some(span) = node.stray_text() {
            self.fault(span, format!("`{}` cannot hold text", node.name()));
        } else if complex.slots.is_empty()
            && !node.text().value.is_empty()
            && node.children().next().is_none()
        {
            self.fault(
                node.span(),
                format!("`{}` must be empty, even of white space", node.name()),
            );
        }
    }

    /// Blames as few children as will account for the mismatch.
    fn explain_content(
        &mut self,
        node: Node<'a>,
        children: impl Iterator<Item = Node<'a>>,
        complex: &'a Complex,
    ) {
        let (owner, slots) = (node.name(), &complex.slots);
        let mut counts = vec![0; slots.len()];
        let (mut placed, mut unknown) = (Vec::new(), Vec::new());
        for child in children {
            let Some((index, _)) = complex.element(child.name()) else {
                unknown.push((child, placed.last().map_or(0, |(_, index)| *index)));
                continue;
            };
            counts[index] += 1;
            let max = slots[index].max;
            if counts[index] <= max {
                placed.push((child, index));
            } else {
                let message = format!("`{owner}` takes at most {max} `{}`", child.name());
                self.fault(child.span(), message);
            }
        }
        self.explain_order(owner, &placed, slots.len());
        for (child, after) in unknown {
            let is_short = |index: &usize| counts[*index] < slots[*index].min;
            let near = nearest(child.name(), complex.elements().map(|e| e.name.local.as_str()));
            let meant = near.and_then(|near| complex.element(near));
            let name = quote(child.name());
            if complex.attributes.iter().any(|attribute| attribute.name.local == child.name()) {
                self.fault(
                    child.span(),
                    format!("{name} must be an attribute of `{owner}`, not an element"),
                );
                continue;
            }
            // It stands in for the element that it resembles, or for one that is missing there.
            let replaced = meant.map(|(index, _)| index).or((after..slots.len()).find(is_short));
            let expected = match replaced.filter(is_short) {
                Some(index) => {
                    counts[index] += 1;
                    one_of(slots[index].elements.iter().map(|element| &element.name.local))
                }
                None => one_of(complex.elements().map(|element| &element.name.local)),
            };
            let message = format!("`{owner}` has no element {name}; expected {expected}");
            self.fault(child.span(), message).suggestion = near.map(str::to_owned);
            if let Some((_, element)) = meant {
                self.descend_into_guess(child, element);
            }
        }
        for (slot, _) in slots.iter().zip(counts).filter(|(slot, count)| *count < slot.min) {
            let names = slot.elements.iter().map(|element| &element.name.local);
            // Written as an attribute, it is reported there.
            let is_declared = |name: &str| complex.attributes.iter().any(|a| a.name.local == name);
            if !names.clone().any(|name| node.attribute(name).is_some() && !is_declared(name)) {
                self.fault(node.span(), format!("`{owner}` lacks the element {}", one_of(names)));
            }
        }
    }

    /// Children that are out of place one after the other are one fault.
    fn explain_order(&mut self, owner: &str, placed: &[Placed<'a>], slot_count: usize) {
        let kept = longest_ordered_run(placed, slot_count);
        let in_order: Vec<Placed> = kept.iter().map(|position| placed[*position]).collect();
        let mut last_blamed = None;
        for (position, &(child, index)) in placed.iter().enumerate() {
            let Err(rank) = kept.binary_search(&position) else { continue };
            if last_blamed.replace((rank, index)) == Some((rank, index)) {
                continue;
            }
            let first_later = in_order.partition_point(|(_, other)| *other <= index);
            let (side, anchor) = if first_later < rank {
                ("before", first_later)
            } else {
                ("after", in_order.partition_point(|(_, other)| *other < index).saturating_sub(1))
            };
            let (name, anchor) = (child.name(), in_order[anchor].0);
            let message = format!("in `{owner}`, `{name}` must come {side} `{}`", anchor.name());
            self.fault(child.span(), message).related =
                Some((anchor.span(), format!("move it {side} this")));
        }
    }
}

/// The last children, as far as a wildcard for other namespaces takes them.
fn foreign_tail<'a>(node: Node<'a>, complex: &Complex) -> Vec<Node<'a>> {
    let Some(own) = &complex.ends_outside else { return Vec::new() };
    let mut children: Vec<_> = node.children().collect();
    let last_own =
        children.iter().rposition(|child| child.namespace().is_none_or(|uri| uri == own));
    children.split_off(last_own.map_or(0, |last| last + 1))
}

/// The positions of the most children that are in order among themselves; the earliest, on a tie.
fn longest_ordered_run(placed: &[Placed], slot_count: usize) -> Vec<usize> {
    // For each slot, the length and the start of the best run that starts in it.
    let mut best: Vec<Option<(usize, usize)>> = vec![None; slot_count];
    let longest = |runs: &[Option<(usize, usize)>]| {
        runs.iter().flatten().copied().max_by_key(|(length, start)| (*length, usize::MAX - start))
    };
    let mut next = vec![None; placed.len()];
    for (position, (_, index)) in placed.iter().enumerate().rev() {
        let tail = longest(&best[*index..]);
        next[position] = tail.map(|(_, start)| start);
        best[*index] = Some((tail.map_or(1, |(length, _)| length + 1), position));
    }
    std::iter::successors(longest(&best).map(|(_, start)| start), |position| next[*position])
        .collect()
}
