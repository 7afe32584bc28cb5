//! The files being loaded, and the place that has been reached in each.

use crate::builtins::args::{List, Out, read};
use crate::compile::PredId;
use crate::database::{Declarations, Definition, End, LoadId, Mark};
use crate::engine::{Machine, Raise};
use crate::library::Library;
use crate::meter::Charge;
use crate::stream::StreamId;
use crate::syntax::Place;
use crate::term::{Atom, Cell, Functor, Map, Set};

/// Every atom here is pinned.
#[derive(Default)]
pub struct Loader {
    /// Innermost last.
    frames: Vec<Frame>,
    /// One for each frame.
    charges: Vec<Charge>,
    loads: LoadId,
    /// Whether lib/boot has been read, after which the built-ins are protected.
    pub has_booted: bool,
    /// The predicates that a program may define in spite of the standard.
    pub redefined: Set<(Atom, Functor)>,
    /// The style checks that are switched off.
    unchecked: Vec<Atom>,
    /// What is to be restored at the end of each file, other than an included one.
    saved: Vec<Settings>,
    /// For a file that is being loaded again: the other clauses that followed its own, by id.
    followers: Map<Atom, Vec<(PredId, Set<u64>)>>,
}

/// What a file may change for itself alone.
struct Settings {
    module: Atom,
    unchecked: Vec<Atom>,
    optimise: bool,
}

const START: Place = Place { line: 1, column: 0, offset: 0, byte: 0 };

/// A text that is being read.
#[derive(Clone, Copy)]
pub struct Frame {
    /// The file that owns the clauses.
    pub source: Atom,
    /// The file being read, which differs in an `include/1`.
    pub file: Atom,
    pub load: LoadId,
    /// Where the last term began.
    pub place: Place,
    /// The predicate of the last clause.
    pub current: Option<PredId>,
    pub is_library: bool,
    pub stream: StreamId,
    stage: Stage,
    is_aside: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    MayDeclareModule,
    MustDeclareModule,
    Body,
}

impl Machine {
    /// The innermost text being loaded.
    #[inline]
    pub(super) fn source_frame(&mut self) -> Option<&mut Frame> {
        self.extension::<Loader>().frames.last_mut()
    }

    fn push_source_frame(&mut self, frame: Frame) {
        let saved = size_of_val(&self.extension::<Loader>().unchecked[..]);
        let charge = self.db.meter.charge(2 * size_of::<Frame>() + saved);
        let loader = self.extension::<Loader>();
        loader.frames.push(frame);
        loader.charges.push(charge);
    }

    pub(super) fn checks_style(&mut self, check: &str) -> bool {
        let check = self.atoms.intern(check);
        !self.extension::<Loader>().unchecked.contains(&check)
    }

    /// Notes that `term` is part of the program, so that no module declaration can follow.
    #[inline]
    pub(super) fn enter_source_body(&mut self, term: Cell) -> Result<(), Raise> {
        match self.source_frame().map(|frame| std::mem::replace(&mut frame.stage, Stage::Body)) {
            Some(Stage::MustDeclareModule) => Err(self.domain_error("module_header", term)),
            _ => Ok(()),
        }
    }

    pub(super) fn set_source_module(&mut self, module: Atom) {
        self.atoms.pin(module);
        self.syntax.source_module = module;
    }
}

builtins! {
    /// As a goal, the list `[File|Files]` consults those files.
    control "."/2 => fn(m, file: Cell, files: Cell) {
        // A missing file is then an error for the caller, as it is not in a longer list.
        let wanted = if files == Cell::NIL { file } else { m.heap.cons(file, files) };
        let wanted = m.qualified(m.context_module(), wanted);
        let goal = m.term("consult", &[wanted]);
        m.continue_with(goal)
    }

    /// Starts loading File from Stream, in Module.
    "$push_source"/4 => fn(m, file: Atom, stream: StreamId, module: Atom, must_be_module: bool) {
        m.atoms.pin(file);
        let is_library = Library::holds(m.atoms.text(file));
        let (outer_module, optimise) = (m.syntax.source_module, m.flags.optimise);
        m.set_source_module(module);
        let loader = m.extension::<Loader>();
        loader.loads = loader.loads.wrapping_add(1);
        loader.saved.push(Settings { module: outer_module, unchecked: loader.unchecked.clone(), optimise });
        let stage = if must_be_module { Stage::MustDeclareModule } else { Stage::MayDeclareModule };
        let (source, load, current) = (file, loader.loads, None);
        let (place, is_aside) = (START, false);
        m.push_source_frame(Frame {
            source, file, load, place, current, is_library, stream, stage, is_aside,
        });
        Ok(true)
    }

    /// Goes on loading the present source from another file.
    "$push_include"/2 => fn(m, file: Atom, stream: StreamId) {
        m.atoms.pin(file);
        let Some(&mut outer) = m.source_frame() else { return Ok(false) };
        let frame = Frame { file, stream, place: START, is_aside: false, ..outer };
        m.push_source_frame(frame);
        Ok(true)
    }

    /// Starts on clauses that do not separate those before them from those after.
    "$push_aside"/0 => fn(m) {
        let Some(&mut outer) = m.source_frame() else { return Ok(false) };
        m.push_source_frame(Frame { is_aside: true, ..outer });
        Ok(true)
    }

    /// Ends the innermost source or included file.
    "$pop_source"/0 => fn(m) {
        m.streams.clear_status();
        let loader = m.extension::<Loader>();
        loader.charges.pop();
        let Some(ended) = loader.frames.pop() else { return Ok(false) };
        if let Some(outer) = loader.frames.last_mut().filter(|outer| outer.load == ended.load) {
            if !ended.is_aside {
                (outer.current, outer.stage) = (ended.current, ended.stage);
            }
        } else if let Some(Settings { module, unchecked, optimise }) = loader.saved.pop() {
            loader.unchecked = unchecked;
            let followers = loader.followers.remove(&ended.source).unwrap_or_default();
            followers.into_iter().for_each(|(pred, ids)| move_to_back(m, pred, &ids));
            m.set_source_module(module);
            m.flags.optimise = optimise;
        }
        Ok(true)
    }

    /// Source is being loaded from File, which Stream reads; its last term began at Line and
    /// Column.
    "$source"/5 => fn(m, source: Out, file: Out, stream: Out, line: Out, column: Out) {
        let Some(&mut frame) = m.source_frame() else { return Ok(false) };
        let handle = m.stream_term(frame.stream);
        Ok(source.unify(m, frame.source)?
            && file.unify(m, frame.file)?
            && stream.unify(m, handle)?
            && line.unify(m, Cell::count(frame.place.line as usize))?
            && column.unify(m, Cell::count(frame.place.column as usize))?)
    }

    /// True when File is being read.
    "$is_being_read"/1 => fn(m, file: Atom) {
        Ok(m.extension::<Loader>().frames.iter().any(|frame| frame.file == file))
    }

    /// Position is that of the stream where the last term began.
    "$source_position"/1 => fn(m, position: Out) {
        let Some(&mut Frame { place, .. }) = m.source_frame() else { return Ok(false) };
        let counts = [place.offset, place.line, place.column, place.byte];
        let term = m.term("$stream_position", &counts.map(|count| Cell::count(count as usize)));
        position.unify(m, term)
    }

    /// True, once, if nothing has been read yet that must follow a module declaration.
    "$accept_module_header"/0 => fn(m) {
        let stage = m.source_frame().map(|frame| std::mem::replace(&mut frame.stage, Stage::Body));
        Ok(stage.is_some_and(|stage| stage != Stage::Body))
    }

    /// Notes that Term is part of the program, so that no module declaration can follow.
    "$enter_source_body"/1 => fn(m, term: Cell) { m.enter_source_body(term).map(|()| true) }

    /// True when the style check Name is on.
    "$checks_style"/1 => fn(m, name: Atom) {
        Ok(!m.extension::<Loader>().unchecked.contains(&name))
    }

    /// Switches a style check on or off, until the end of the file being loaded.
    "$set_style"/2 => fn(m, name: Atom, is_checked: bool) {
        m.atoms.pin(name);
        let unchecked = &mut m.extension::<Loader>().unchecked;
        unchecked.retain(|&other| other != name);
        unchecked.extend((!is_checked).then_some(name));
        Ok(true)
    }

    /// Takes back what Source defined, having read Files: itself and those that it includes.
    "$forget_source"/2 => fn(m, source: Atom, files: List) {
        let files: Result<Vec<Atom>, Raise> = files.0.iter().map(|&file| read(m, file)).collect();
        forget(m, source, &files?);
        Ok(true)
    }
}

fn forget(m: &mut Machine, source: Atom, files: &[Atom]) {
    let mut followers = Vec::new();
    for pred in m.db.predicates() {
        let declarations = &m.db[pred].declarations;
        let is_shared = declarations.has(Mark::Multifile);
        if !is_shared && declarations.source != Some(source) {
            continue;
        }
        if is_shared || m.db[pred].definition() == Definition::Dynamic {
            followers.push((pred, erase_clauses_of(m, pred, files)));
        } else {
            m.db.abolish(pred);
            m.db.set_qualified_args(pred, Vec::new());
            *m.db.declare(pred) = Declarations::default();
        }
    }
    followers.retain(|(_, ids)| !ids.is_empty());
    m.atoms.pin(source);
    m.extension::<Loader>().followers.insert(source, followers);
}

/// Returns the ids of the other clauses that belong after them.
fn erase_clauses_of(m: &mut Machine, pred: PredId, files: &[Atom]) -> Set<u64> {
    let is_shared = m.db[pred].declarations.has(Mark::Multifile);
    let (mut followers, mut has_erased) = (Set::default(), false);
    for clause in m.db[pred].clauses.clauses() {
        let source = m.db.source(&clause);
        if source.is_some_and(|place| files.contains(&place.file)) {
            m.db.erase(pred, &clause);
            has_erased = true;
        } else if has_erased || (source.is_none() && clause.end() == End::Back && !is_shared) {
            followers.insert(clause.id());
        }
    }
    followers
}

fn move_to_back(m: &mut Machine, pred: PredId, ids: &Set<u64>) {
    for clause in m.db[pred].clauses.clauses().iter().filter(|clause| ids.contains(&clause.id())) {
        let (term, source) = (clause.record(m.db[pred].functor.name()), m.db.source(clause));
        m.db.add_clause(pred, term.cells(), clause.is_rule(), source, End::Back);
        m.db.erase(pred, clause);
    }
}
