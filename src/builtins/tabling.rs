//! The steps of tabled evaluation. `lib/system/tabling.pl` strings them together.

use super::args::{Argument, List, Natural, Out};
use crate::engine::tabling::TableId;
use crate::engine::{Machine, Outcome, Raise};
use crate::term::{Attributes, Cell, Handle, HandleKind, Set, atom};

builtins! {
    /// Table is the table of Call, and Template holds the variables of Call. IsNew says whether
    /// the caller must now evaluate it.
    "$table_open"/4 => fn(m, call: Cell, table: Out, template: Out, is_new: Out) {
        let level = m.choice_level();
        let (id, opened) = m.with_tree(call, |m, cells| m.table_space.open(cells, level))?;
        m.check_table_space()?;
        let variables = m.copier.variables();
        let variables = if let [only] = *variables { only } else { m.heap.callable(atom::MINUS, variables) };
        Ok(table.unify(m, handle(id))? && template.unify(m, variables)? && is_new.unify(m, Cell::boolean(opened))?)
    }

    /// Calls Goal and then Handler. A call that waits for a table is suspended as far as here.
    control "$table_delimit"/2 => fn(m, goal: Cell, handler: Cell) { m.continue_delimited(goal, handler) }

    /// Adds Answer to Table unless a variant is there, and fails.
    "$table_add"/2 => fn(m, table: Table, answer: Cell) {
        m.add_table_answer(table.0, answer).map(|()| false)
    }

    /// Answer is the one that Table keeps for Key.
    "$table_aggregate"/3 => fn(m, table: Table, key: Cell, answer: Out) {
        let found = m.with_tree(key, |m, key| Some(m.heap.load(m.table_space.get(table.0)?.aggregate(key)?)))?;
        found.map_or(Ok(false), |found| answer.unify(m, found))
    }

    /// Makes Answer the one that Table keeps for Key.
    "$table_set_aggregate"/3 => fn(m, table: Table, key: Cell, answer: Cell) {
        let key = m.with_tree(key, |_, key| key.to_vec())?;
        m.with_tree(answer, |m, answer| m.table_space.set_aggregate(table.0, &key, answer))?;
        m.check_table_space().map(|()| true)
    }

    /// Unifies Template with each answer of Table. If that is incomplete, it fails, and what would
    /// have followed is run later for each answer.
    control "$table_answers"/2 => fn(m, table: Table, template: Cell) {
        let Some(found) = m.table_space.get(table.0) else { return Ok(false) };
        if !found.is_complete() {
            return suspend(m, table.0, template);
        }
        m.continue_with_answers(handle(table.0), template)
    }

    /// While the running evaluation has work: Term is a copy of the consumer Number of Table.
    control "$table_work"/3 => fn(m, table: Out, number: Out, term: Out) {
        let Some((id, consumer)) = m.table_space.next_work() else { return Ok(false) };
        m.retry_with(Cell::ZERO);
        let record = m.table_space.get(id).and_then(|found| found.consumer(consumer));
        let Some(copy) = record.map(|record| m.heap.instantiate(record)) else { return Ok(false) };
        Ok(table.unify(m, handle(id))? && number.unify(m, Cell::count(consumer))? && term.unify(m, copy)?)
    }

    /// Unifies Template with each answer of Table that its consumer Number has not had.
    control "$table_feed"/3 => fn(m, table: Table, number: Natural, template: Cell) {
        m.retry_with(Cell::ZERO);
        let start = m.heap.top();
        let answer = m.table_space.get_mut(table.0).and_then(|found| found.feed(number.0));
        let Some(answer) = answer.map(|cells| m.heap.load(cells)) else {
            m.cancel_retry();
            return Ok(false);
        };
        m.unify_with_copy(template, answer, start)
    }

    /// Ends the running evaluation.
    "$table_finish"/0 => fn(m) {
        m.table_space.finish();
        Ok(true)
    }

    /// True when Table is the one being evaluated, and no newer one is unfinished.
    "$table_is_running_alone"/1 => fn(m, table: Table) { Ok(m.table_space.is_running_alone(table.0)) }

    /// True when no more answers can come to Table.
    "$table_is_complete"/1 => fn(m, table: Table) {
        Ok(m.table_space.get(table.0).is_some_and(|found| found.is_complete()))
    }

    /// Pairs holds `Call-Table` for every table.
    "$tables"/1 => fn(m, pairs: Out) {
        let pair = |(call, id): (&[Cell], TableId)| {
            let call = m.heap.load(call);
            m.heap.compound(atom::MINUS, &[call, handle(id)])
        };
        let found: Vec<Cell> = m.table_space.calls().map(pair).collect();
        let found = m.heap.list(&found);
        pairs.unify(m, found)
    }

    /// Removes those of Tables that are complete.
    "$abolish_tables"/1 => fn(m, tables: List) {
        let ids = tables.0.iter().filter_map(|&table| table_id(table)).collect();
        abolish(m, &ids)
    }

    /// Removes all tables, so that tabled predicates are computed anew. A table that is still
    /// being computed stays.
    "abolish_all_tables"/0 => fn(m) {
        let ids = m.table_space.calls().map(|(_, id)| id).collect();
        abolish(m, &ids)
    }
}

struct Table(TableId);

impl Argument for Table {
    fn read(m: &mut Machine, term: Cell) -> Result<Table, Raise> {
        table_id(term).map(Table).ok_or_else(|| m.expected("table", term))
    }
}

fn table_id(term: Cell) -> Option<TableId> {
    term.as_handle().filter(|handle| handle.kind == HandleKind::Table).map(|handle| handle.id)
}

fn handle(id: TableId) -> Cell {
    Cell::handle(Handle { kind: HandleKind::Table, id })
}

fn suspend(m: &mut Machine, id: TableId, template: Cell) -> Outcome {
    let reset = m.atoms.intern("$reset");
    let mut delimiter = m.next_delimiter(None);
    while delimiter.is_some_and(|found| m.heap.match_compound::<2>(found.handler, reset).is_some())
    {
        delimiter = m.next_delimiter(delimiter);
    }
    let Some(delimiter) = delimiter.filter(|found| !found.crosses_findall) else {
        let call = m
            .table_space
            .calls()
            .find(|call| call.1 == id)
            .map_or(Cell::NIL, |call| m.heap.load(call.0));
        let error = m.permission_error("aggregate", "incomplete_table", call);
        return Err(m.with_message(error, "its answers depend on this very call of findall/3"));
    };
    let frames = m.capture_continuation(delimiter);
    let consumer = m.term("consumer", &[template, frames, delimiter.handler]);
    let consumer = m.record(consumer, Attributes::Keep)?;
    m.table_space.add_consumer(id, consumer);
    m.check_table_space().map(|()| false)
}

fn abolish(m: &mut Machine, ids: &Set<TableId>) -> Outcome {
    let being_read = m.tables_being_read();
    m.table_space.abolish(ids, &being_read);
    Ok(true)
}
