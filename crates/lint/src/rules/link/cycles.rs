//! Finds the cycles of a directed graph, in linear time and with no recursion.

use std::collections::{HashMap, VecDeque};

/// One shortest cycle for each knot (strongly connected component), through its lowest vertex. A
/// step is a vertex and the label of the edge that leaves it.
pub(in crate::rules) fn cycles<L: Copy>(edges: &[Vec<(usize, L)>]) -> Vec<Vec<(usize, L)>> {
    let knots = knots(edges);
    let mut is_done = vec![false; edges.len()];
    let starts =
        (0..edges.len()).filter(|start| !std::mem::replace(&mut is_done[knots[*start]], true));
    starts.filter_map(|start| cycle_through(start, edges, &knots)).collect()
}

fn cycle_through<L: Copy>(
    start: usize,
    edges: &[Vec<(usize, L)>],
    knots: &[usize],
) -> Option<Vec<(usize, L)>> {
    let (mut came_by, mut queue) = (HashMap::new(), VecDeque::from([start]));
    while !came_by.contains_key(&start) {
        let from = queue.pop_front()?;
        for (to, label) in edges[from].iter().filter(|(to, _)| knots[*to] == knots[start]) {
            came_by.entry(*to).or_insert_with(|| {
                queue.push_back(*to);
                (from, *label)
            });
        }
    }
    let back = |(from, _): &(usize, L)| (*from != start).then(|| came_by[from]);
    let mut steps: Vec<_> = std::iter::successors(Some(came_by[&start]), back).collect();
    steps.reverse();
    Some(steps)
}

/// For each vertex, one that stands for its knot, by Kosaraju's method.
fn knots<L>(edges: &[Vec<(usize, L)>]) -> Vec<usize> {
    let (mut finished, mut is_seen) = (Vec::new(), vec![false; edges.len()]);
    let mut sources = vec![Vec::new(); edges.len()];
    for root in 0..edges.len() {
        let mut path = Vec::new();
        if !std::mem::replace(&mut is_seen[root], true) {
            path.push((root, edges[root].iter()));
        }
        while let Some((from, rest)) = path.last_mut() {
            if let Some((to, _)) = rest.next() {
                sources[*to].push(*from);
                if !std::mem::replace(&mut is_seen[*to], true) {
                    path.push((*to, edges[*to].iter()));
                }
            } else {
                finished.push(*from);
                path.pop();
            }
        }
    }
    let mut knots = vec![usize::MAX; edges.len()];
    for root in finished.into_iter().rev() {
        let mut pending = vec![root];
        while let Some(vertex) = pending.pop() {
            if knots[vertex] == usize::MAX {
                knots[vertex] = root;
                pending.extend(&sources[vertex]);
            }
        }
    }
    knots
}

#[cfg(test)]
mod tests {
    use super::cycles;

    #[test]
    fn each_knot_gives_one_cycle_and_a_diamond_none() {
        let edges = [
            vec![(1, 'a'), (2, 'b')],
            vec![(3, 'c')],
            vec![(3, 'd')],
            vec![(4, 'e')],
            vec![(3, 'f'), (4, 'g'), (5, 'h')],
            vec![(5, 'i')],
        ];
        assert_eq!(cycles(&edges), [vec![(3, 'e'), (4, 'f')], vec![(5, 'i')]]);
    }

    #[test]
    fn a_long_ring_needs_no_stack() {
        let edges: Vec<_> = (0..100_000).map(|at| vec![((at + 1) % 100_000, ())]).collect();
        assert_eq!(cycles(&edges)[0].len(), 100_000);
    }
}
