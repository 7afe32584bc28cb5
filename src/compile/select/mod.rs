//! Emits a predicate: a tree of switches that narrows the clauses down, chains that try those that
//! remain, and the clauses themselves.
//!
//! A switch goes by the principal functor of an argument, or by a comparison that a clause starts
//! with. A clause is emitted once for each way in which the tree reaches it.

mod summary;

use std::cmp::Ordering;
use std::collections::VecDeque;

use super::TooLarge;
use super::assembler::{Assembler, Label, NO_LABEL};
use super::emit::{Role, emit};
use super::instr::{Instr, Reg, SCRATCH, Way, switch_hash};
use super::ir::Clause;
use crate::term::{Cell, Map};
use summary::{LIST_KEY, Source, Summary};

const MAX_LINEAR_CASES: usize = 4;
/// The most switches on one path.
const MAX_DEPTH: usize = 5;

/// In a predicate of more clauses, each piece is an entry, and so is compiled only if it is hot.
const MAX_CLAUSES_IN_ONE_ENTRY: usize = 12;

/// A clause that a call may still use.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Candidate {
    clause: usize,
    /// Whether a switch has shown that its first comparison passes.
    passed: bool,
}

/// A place in the tree.
#[derive(Clone, PartialEq, Eq, Hash, Default)]
struct Node {
    candidates: Vec<Candidate>,
    /// The arguments that have been switched on, and whether each is a compound term.
    switched: Vec<(usize, bool)>,
    compared: Vec<[Source; 2]>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum Piece {
    Node(Node),
    Clause(Candidate, Role),
}

struct Selector<'s> {
    assembler: &'s mut Assembler,
    summaries: Vec<Summary>,
    labels: Map<Piece, Label>,
    queue: VecDeque<(Label, Piece)>,
    /// How many more candidates the nodes below the root may list, which bounds the code.
    budget: usize,
    arity: usize,
    /// The labels by which backtracking reaches a piece, by the label of that piece.
    retries: Map<Label, Label>,
}

pub fn select(assembler: &mut Assembler, clauses: &[Clause]) -> Result<(), TooLarge> {
    let arity = clauses.first().map_or(0, |clause| clause.arity);
    if arity >= SCRATCH[0] as usize {
        return Err(TooLarge);
    }
    let summaries = clauses.iter().map(Summary::of).collect();
    let ((labels, queue, retries), budget) = (Default::default(), 256 + 24 * clauses.len());
    let mut selector = Selector { assembler, summaries, labels, queue, budget, arity, retries };
    let candidates = (0..clauses.len()).map(|clause| Candidate { clause, passed: false }).collect();
    selector.node_label(Node { candidates, ..Node::default() });
    while let Some((label, piece)) = selector.queue.pop_front() {
        selector.begin_piece(label, &piece);
        match piece {
            Piece::Node(node) => selector.node(&node),
            Piece::Clause(Candidate { clause: index, passed }, role) => {
                let mut clause = clauses[index].clone();
                if let Some(comparison) = selector.summaries[index].comparison.filter(|_| passed) {
                    clause.steps.remove(comparison.step);
                }
                selector.assembler.begin_clause(index);
                emit(selector.assembler, clause, role)?;
            }
        }
    }
    Ok(())
}

impl Selector<'_> {
    fn begin_piece(&mut self, label: Label, piece: &Piece) {
        let is_first = self.assembler.position() == 0;
        if matches!(piece, Piece::Clause(_, Role::Last)) && !is_first {
            let retry = self.retry_label(label);
            self.assembler.place(retry);
            self.assembler.entry(Way::Retry, self.arity);
        }
        self.assembler.place(label);
        if is_first || self.has_many_entries() && !matches!(piece, Piece::Clause(_, Role::Guarded))
        {
            self.assembler.entry(Way::Call, self.arity);
        }
    }

    fn has_many_entries(&self) -> bool {
        self.summaries.len() > MAX_CLAUSES_IN_ONE_ENTRY
    }

    fn retry_label(&mut self, label: Label) -> Label {
        *self.retries.entry(label).or_insert_with(|| self.assembler.new_label())
    }

    fn label(&mut self, piece: Piece) -> Label {
        *self.labels.entry(piece).or_insert_with_key(|piece| {
            let label = self.assembler.new_label();
            self.queue.push_back((label, piece.clone()));
            label
        })
    }

    fn node_label(&mut self, mut node: Node) -> Label {
        let is_certain = |candidate: &Candidate| {
            let summary = &self.summaries[candidate.clause];
            candidate.passed && summary.only_compares && summary.commits
        };
        if let Some(certain) = node.candidates.iter().position(is_certain) {
            node.candidates.truncate(certain + 1);
        }
        self.budget = self.budget.saturating_sub(node.candidates.len());
        match node.candidates[..] {
            [] => self.label(Piece::Node(Node::default())),
            [only] => self.label(Piece::Clause(only, Role::Last)),
            _ => self.label(Piece::Node(node)),
        }
    }

    fn node(&mut self, node: &Node) {
        let Some((&last, others)) = node.candidates.split_last() else {
            return self.assembler.push(Instr::Fail);
        };
        if self.budget > 0 && node.switched.len() + node.compared.len() < MAX_DEPTH {
            // The first argument is the likeliest to be bound, and tells the most.
            match (self.telling_arg(node), self.telling_comparison(node)) {
                (Some(arg @ 0), _) | (Some(arg), None) => return self.switch(node, arg),
                (_, Some(sources)) => return self.switch_order(node, sources),
                (None, None) => {}
            }
        }
        for (index, &candidate) in others.iter().enumerate() {
            let next = self.label(Piece::Clause(candidate, Role::Guarded));
            if index + 1 == others.len() {
                let last = self.label(Piece::Clause(last, Role::Last));
                let alternative = self.retry_label(last);
                self.assembler.push(Instr::Try { next, alternative });
            } else {
                let alternative = self.assembler.new_label();
                self.assembler.push(Instr::Try { next, alternative });
                self.assembler.place(alternative);
                self.assembler.entry(Way::Retry, self.arity);
                if self.has_many_entries() {
                    self.assembler.entry(Way::Call, self.arity);
                }
            }
        }
    }

    fn summaries<'n>(&'n self, node: &'n Node) -> impl Iterator<Item = &'n Summary> + Clone {
        node.candidates.iter().map(|candidate| &self.summaries[candidate.clause])
    }

    /// The first argument whose key would rule out some candidate.
    fn telling_arg(&self, node: &Node) -> Option<usize> {
        let summaries = self.summaries(node);
        let count = node.candidates.len();
        // A few guards that cut are as quick as a switch on what is probably an output.
        let is_settled =
            count <= 3 && summaries.clone().take(count - 1).all(|summary| summary.commits);
        let first = &self.summaries[node.candidates[0].clause];
        (0..first.keys.len()).take(if is_settled { 1 } else { usize::MAX }).find(|&arg| {
            let open = summaries.clone().filter(|summary| summary.keys[arg].is_none()).count();
            node.switched.iter().all(|&(done, _)| done != arg)
                && summaries.clone().any(|summary| summary.keys[arg] != first.keys[arg])
                && open * (count - open) <= self.budget
        })
    }

    /// What the first candidate compares, if it can be read here.
    fn telling_comparison(&self, node: &Node) -> Option<[Source; 2]> {
        let first = node.candidates[0];
        let sources = self.summaries[first.clause].comparison.filter(|_| !first.passed)?.sources;
        let is_readable = |source: &Source| match *source {
            Source::Field(arg, _) => node.switched.contains(&(arg, true)),
            Source::Arg(_) | Source::Int(_) => true,
        };
        (sources.iter().all(is_readable) && !node.compared.contains(&sources)).then_some(sources)
    }

    fn switch(&mut self, node: &Node, arg: usize) {
        let mut keys: Vec<Cell> = Vec::new();
        for key in self.summaries(node).filter_map(|summary| summary.keys[arg]) {
            if key != LIST_KEY && !keys.contains(&key) {
                keys.push(key);
            }
        }
        let mut on_var = node.clone();
        on_var.switched.push((arg, false));
        let (reg, on_var) = (arg as Reg, self.node_label(on_var));
        let on_list = self.case_label(node, arg, Some(LIST_KEY));
        let mut cases: Vec<Instr> = Vec::new();
        if keys.len() <= MAX_LINEAR_CASES {
            self.assembler.push(Instr::Switch { reg, cases: keys.len() as u16, on_var, on_list });
            cases.extend(
                keys.iter()
                    .map(|&key| Instr::Case { key, target: self.case_label(node, arg, Some(key)) }),
            );
        } else {
            let mask = (keys.len() * 3).next_power_of_two() - 1;
            self.assembler.push(Instr::SwitchHashed { reg, mask: mask as u16, on_var, on_list });
            let empty = Instr::Case { key: LIST_KEY, target: NO_LABEL };
            cases.resize(mask + 1, empty);
            for key in keys {
                let mut at = switch_hash(key) & mask;
                while cases[at] != empty {
                    at = (at + 1) & mask;
                }
                cases[at] = Instr::Case { key, target: self.case_label(node, arg, Some(key)) };
            }
        }
        cases.push(Instr::Case { key: LIST_KEY, target: self.case_label(node, arg, None) });
        cases.into_iter().for_each(|case| self.assembler.push(case));
    }

    fn case_label(&mut self, node: &Node, arg: usize, key: Option<Cell>) -> Label {
        let mut below = node.clone();
        below.candidates.retain(|candidate| self.summaries[candidate.clause].admits(arg, key));
        below.switched.push((arg, key.is_some_and(|key| key.as_functor().is_some())));
        self.node_label(below)
    }

    fn switch_order(&mut self, node: &Node, sources: [Source; 2]) {
        let [left, right] = [0, 1].map(|side| self.read(sources[side], SCRATCH[side]));
        let mut otherwise = node.clone();
        otherwise.compared.push(sources);
        let targets = [Ordering::Less, Ordering::Equal, Ordering::Greater].map(|order| {
            let mut below = otherwise.clone();
            below.candidates.retain_mut(|candidate| {
                let comparison = self.summaries[candidate.clause].comparison;
                let passes = comparison.and_then(|comparison| comparison.passes(sources, order));
                candidate.passed |= passes == Some(true);
                passes != Some(false)
            });
            self.node_label(below)
        });
        self.assembler.push(Instr::SwitchOrder { left, right, targets });
        let target = self.node_label(otherwise);
        self.assembler.push(Instr::Jump { target });
    }

    /// The register that holds `source`, which is `scratch` unless it is an argument.
    fn read(&mut self, source: Source, scratch: Reg) -> Reg {
        self.assembler.push(match source {
            Source::Arg(arg) => return arg as Reg,
            Source::Field(arg, index) => {
                Instr::GetField { to: scratch, reg: arg as Reg, index: index as u8 }
            }
            Source::Int(value) => Instr::PutConst { to: scratch, value },
        });
        scratch
    }
}
