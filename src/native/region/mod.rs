//! The code that one entry leads to, as a graph of steps: all that the compiler's thread gets.
//!
//! A region ends at calls and returns, except that it takes in small callees and what follows them.

mod calls;
mod expand;

use smallvec::SmallVec;

pub use calls::Link;

use super::ops::{Op, Reg, RegSet};
use super::profile::{Cases, Profile};
use crate::compile::{Instr, Pc, Way};
use crate::engine::Machine;
use crate::term::Map;

/// A larger region is left to the run loop.
const MAX_NODES: usize = 6000;

pub type NodeId = usize;

pub struct Node {
    pub op: Op,
    /// The `Start` of its instruction.
    pub origin: NodeId,
    /// The address of that instruction.
    pub address: usize,
    /// How often the instruction was seen to run.
    pub runs: u32,
    pub cases: Cases,
    pub next: SmallVec<[NodeId; 2]>,
    /// The registers that this step or a later one reads.
    pub live: RegSet,
}

/// It has no cycle, and every edge leads to a later node. The first is the entry.
pub struct Region {
    pub nodes: Vec<Node>,
    pub way: Way,
    pub arity: Reg,
}

/// One copy of a predicate's code. The first is that of the entry, the others are callees.
#[derive(Clone, Copy)]
struct Context {
    /// Where it is known to return to, and in which context.
    continuation: Option<(Pc, usize)>,
    /// Its entry, and the context of its caller.
    callee: Option<(Pc, usize)>,
}

struct Builder<'b> {
    m: &'b Machine,
    profile: &'b Profile,
    entry: Pc,
    nodes: Vec<Node>,
    starts: Map<(Pc, usize), NodeId>,
    pending: Vec<(NodeId, Pc, usize)>,
    contexts: Vec<Context>,
    links: Vec<Link>,
    /// How many more instructions of callees may be taken in.
    allowance: usize,
}

/// The region of `entry`, unless it is too large, and the links that it relies on.
pub fn region(m: &Machine, profile: &Profile, entry: Pc) -> Option<(Region, Vec<Link>)> {
    let (way, arity) = entry.fetch().entry()?;
    let (nodes, starts, pending, links) = Default::default();
    let contexts = vec![Context { continuation: None, callee: None }];
    let allowance = calls::allowance(profile);
    let mut builder =
        Builder { m, profile, entry, nodes, starts, pending, contexts, links, allowance };
    let first = builder.start(past_entries(entry), 0);
    let mut done = 0;
    while let Some(&(start, pc, context)) = builder.pending.get(done) {
        builder.expand(start, pc, context);
        done += 1;
        if builder.nodes.len() > MAX_NODES {
            return None;
        }
    }
    let nodes = with_liveness(in_order(builder.nodes, first));
    Some((Region { nodes, way, arity: arity.into() }, builder.links))
}

pub fn past_entries(mut pc: Pc) -> Pc {
    while pc.fetch().entry().is_some() {
        pc = pc.next();
    }
    pc
}

impl Builder<'_> {
    /// The node at which the instruction at `pc` starts.
    fn start(&mut self, mut pc: Pc, context: usize) -> NodeId {
        loop {
            pc = match *pc.fetch() {
                Instr::Jump { target } => pc.jump(target),
                instr if instr.entry().is_some_and(|(way, _)| way != Way::Call) => pc.next(),
                _ => break,
            };
        }
        if let Some(&known) = self.starts.get(&(pc, context)) {
            return known;
        }
        let start = self.new_start(pc.address(), self.profile.seen(pc.address()).runs);
        self.starts.insert((pc, context), start);
        self.pending.push((start, pc, context));
        start
    }

    fn new_start(&mut self, address: usize, runs: u32) -> NodeId {
        let origin = self.nodes.len();
        self.nodes.push(Node {
            op: Op::Start { subject: None },
            origin,
            address,
            runs,
            cases: self.profile.seen(address).cases,
            next: SmallVec::new(),
            live: RegSet::default(),
        });
        origin
    }

    /// Adds `op` as the next successor of `previous`, in the same instruction.
    fn then(&mut self, previous: NodeId, op: Op) -> NodeId {
        let Node { origin, address, runs, cases, .. } = self.nodes[self.nodes[previous].origin];
        let (next, live) = Default::default();
        self.nodes.push(Node { op, origin, address, runs, cases, next, live });
        self.link(previous, self.nodes.len() - 1);
        self.nodes.len() - 1
    }

    fn link(&mut self, from: NodeId, to: NodeId) {
        self.nodes[from].next.push(to);
    }
}

/// Sorts the nodes so that each comes before its successors, and its first before the others.
fn in_order(nodes: Vec<Node>, first: NodeId) -> Vec<Node> {
    let mut is_met = vec![false; nodes.len()];
    let mut order = Vec::with_capacity(nodes.len());
    let mut path = vec![(first, nodes[first].next.len())];
    while let Some((node, left)) = path.last_mut() {
        let Some(index) = left.checked_sub(1) else {
            order.push(*node);
            path.pop();
            continue;
        };
        *left = index;
        let next = nodes[*node].next[index];
        if !std::mem::replace(&mut is_met[next], true) {
            path.push((next, nodes[next].next.len()));
        }
    }
    let mut places = vec![None; nodes.len()];
    order.iter().rev().enumerate().for_each(|(place, &node)| places[node] = Some(place));
    let mut placed: Vec<(usize, Node)> =
        places.iter().zip(nodes).filter_map(|(place, node)| Some(((*place)?, node))).collect();
    placed.sort_unstable_by_key(|entry| entry.0);
    let renumber = |(_, mut node): (usize, Node)| {
        for id in node.next.iter_mut().chain([&mut node.origin]) {
            *id = places[*id].expect("a node that is reached has its place");
        }
        node
    };
    placed.into_iter().map(renumber).collect()
}

fn with_liveness(mut nodes: Vec<Node>) -> Vec<Node> {
    for id in (0..nodes.len()).rev() {
        let successors = nodes[id].next.iter();
        let mut live = successors.fold(RegSet::default(), |live, &to| live.union(&nodes[to].live));
        nodes[id].op.step_back(&mut live);
        nodes[id].live = live;
    }
    nodes
}
