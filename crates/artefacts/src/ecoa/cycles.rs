//! Order and cycles among things that name each other. No recursion: a file sets the depth.

pub(super) struct Cycles {
    /// Each item comes after those that it names, except within a cycle.
    pub order: Vec<usize>,
    /// For an item that leads back to itself: a number that all items of its cycle share.
    pub of: Vec<Option<usize>>,
}

/// Kosaraju's algorithm. `edges[i]` are the items that `i` names.
pub(super) fn find(edges: &[Vec<usize>]) -> Cycles {
    let (mut order, mut seen) = (Vec::new(), vec![false; edges.len()]);
    let mut named_by = vec![Vec::new(); edges.len()];
    for start in 0..edges.len() {
        edges[start].iter().for_each(|to| named_by[*to].push(start));
        if std::mem::replace(&mut seen[start], true) {
            continue;
        }
        let mut stack = vec![(start, edges[start].iter())];
        while let Some((item, rest)) = stack.last_mut() {
            if let Some(&next) = rest.find(|next| !seen[**next]) {
                seen[next] = true;
                stack.push((next, edges[next].iter()));
            } else {
                order.push(*item);
                stack.pop();
            }
        }
    }
    let mut group = vec![None; edges.len()];
    for &leader in order.iter().rev() {
        let mut stack = vec![leader];
        while let Some(item) = stack.pop() {
            if group[item].is_none() {
                group[item] = Some(leader);
                stack.extend(&named_by[item]);
            }
        }
    }
    let cycle = |item: usize| {
        group[item].filter(|_| edges[item].iter().any(|to| group[*to] == group[item]))
    };
    Cycles { of: (0..edges.len()).map(cycle).collect(), order }
}
