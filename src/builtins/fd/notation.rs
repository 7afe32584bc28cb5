//! Domains as programs write them: `1..3 \/ 5 \/ 7..sup`.

use super::domain::{Domain, Span};
use super::int::Int;
use super::solver::{Solver, Step};
use crate::term::{Cell, atom};

impl Solver<'_> {
    pub fn read_domain(&mut self, whole: Cell) -> Step<Domain> {
        if !self.m.heap.is_ground(whole) {
            return self.raise(|m| m.instantiation_error());
        }
        // The spans of the innermost open complement start at the last of `starts`.
        let (mut spans, mut starts, mut steps) = (Vec::new(), Vec::new(), 0);
        let mut pending = vec![Some(whole)];
        while let Some(task) = pending.pop() {
            self.check_progress(&mut steps, whole)?;
            let Some(term) = task.map(|term| self.deref(term)) else {
                let inner = Domain::from_iter(spans.drain(starts.pop().unwrap_or(0)..));
                spans.extend_from_slice(inner.complement().spans());
                continue;
            };
            let heap = &self.m.heap;
            let name = heap.functor(term).map_or("", |functor| self.m.atoms.text(functor.name()));
            let found = match (name, heap.args(term)) {
                ("\\/", &[left, right]) => {
                    pending.extend([Some(right), Some(left)]);
                    continue;
                }
                ("\\", &[inner]) => {
                    starts.push(spans.len());
                    pending.extend([None, Some(inner)]);
                    continue;
                }
                ("{}", &[members]) => self.read_members(members),
                ("..", &[min, max]) => self.read_span(min, max).map(|span| vec![span]),
                _ => self.value(term).map(|value| vec![Span::point(value)]),
            };
            let Some(found) = found else {
                return self.raise(|m| m.domain_error("clpfd_domain", whole));
            };
            spans.extend(found);
        }
        Ok(Domain::from_iter(spans))
    }

    fn read_span(&self, min: Cell, max: Cell) -> Option<Span> {
        let bound = |term: Cell, name: Cell, infinity: Int| {
            if self.deref(term) == name { Some(infinity) } else { self.value(term) }
        };
        let min = bound(min, atom::INF.into(), Int::Inf)?;
        Some(Span::new(min, bound(max, atom::SUP.into(), Int::Sup)?))
    }

    /// The integers of a sequence that commas separate.
    fn read_members(&self, mut members: Cell) -> Option<Vec<Span>> {
        let mut spans = Vec::new();
        self.m.heap.is_acyclic(members).then_some(())?;
        while let Some([first, rest]) = self.m.heap.match_compound(members, atom::COMMA) {
            spans.push(Span::point(self.value(first)?));
            members = rest;
        }
        spans.push(Span::point(self.value(members)?));
        Some(spans)
    }

    pub fn span_term(&mut self, span: &Span) -> Cell {
        let bounds = [self.cell(&span.min), self.cell(&span.max)];
        self.m.term("..", &bounds)
    }

    pub fn domain_term(&mut self, domain: &Domain) -> Cell {
        let mut union = None;
        for span in domain.spans() {
            let part = match span.value() {
                Some(value) if domain.spans().len() > 1 => self.cell(value),
                _ => self.span_term(span),
            };
            union =
                Some(union.map_or(part, |left| self.m.heap.compound(atom::BIT_OR, &[left, part])));
        }
        union.unwrap_or_else(|| self.span_term(&Span::new(Int::ONE, Int::ZERO)))
    }
}
