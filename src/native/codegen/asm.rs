//! Appends Cranelift instructions to a function, in the few forms that the rest needs.
//!
//! Cranelift's optimiser is off, as it would double the time to compile. So a constant or an address
//! is made anew where it is used, which lets instruction selection fold it away.

use cranelift_codegen::cursor::{Cursor, FuncCursor};
use cranelift_codegen::ir::condcodes::{CondCode, IntCC};
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{
    AbiParam, Block, BlockArg, Function, InsertBuilder, InstBuilder, InstructionData,
    JumpTableData, MemFlagsData, Signature, Type, Value,
};
use cranelift_codegen::isa::CallConv;
use smallvec::SmallVec;

pub const TRUSTED: MemFlagsData = MemFlagsData::trusted();

pub struct Asm<'f> {
    cursor: FuncCursor<'f>,
    /// The address of the machine, if this block has a copy of the pinned register.
    machine: Option<Value>,
    /// The copy that new blocks start with. None is kept across a call, which would have to save it.
    pub lasting_machine: Option<Value>,
}

/// A function of `count` words that returns one.
pub fn signature(convention: CallConv, count: usize) -> Signature {
    let mut signature = Signature::new(convention);
    signature.params = vec![AbiParam::new(I64); count];
    signature.returns.push(AbiParam::new(I64));
    signature
}

fn block_args(values: &[Value]) -> SmallVec<[BlockArg; 8]> {
    values.iter().map(|&value| value.into()).collect()
}

impl<'f> Asm<'f> {
    /// Starts the entry block, and returns the parameters too.
    pub fn new(function: &'f mut Function, signature: Signature) -> (Asm<'f>, Vec<Value>) {
        let count = signature.params.len();
        function.signature = signature;
        let mut asm =
            Asm { cursor: FuncCursor::new(function), machine: None, lasting_machine: None };
        let entry = asm.new_block();
        asm.enter(entry);
        let params = (0..count).map(|_| asm.param(entry, I64)).collect();
        (asm, params)
    }

    pub fn ins(&mut self) -> InsertBuilder<'_, &mut FuncCursor<'f>> {
        self.cursor.ins()
    }

    pub fn new_block(&mut self) -> Block {
        let block = self.cursor.func.dfg.make_block();
        self.cursor.func.layout.append_block(block);
        block
    }

    pub fn param(&mut self, block: Block, kind: Type) -> Value {
        self.cursor.func.dfg.append_block_param(block, kind)
    }

    pub fn block(&self) -> Block {
        self.cursor.current_block().expect("a block has been entered")
    }

    pub fn enter(&mut self, block: Block) {
        self.cursor.goto_bottom(block);
        self.machine = self.lasting_machine;
    }

    /// Moves `block` out of the way, unless it has work of the common path in it.
    pub fn make_cold(&mut self, block: Block) {
        let layout = &mut self.cursor.func.layout;
        if layout.first_inst(block).is_none() && layout.entry_block() != Some(block) {
            layout.set_cold(block);
        }
    }

    pub fn is_cold(&self, block: Block) -> bool {
        self.cursor.func.layout.is_cold(block)
    }

    /// A block that is as cold as the present one.
    pub fn sibling(&mut self) -> Block {
        let block = self.new_block();
        if self.is_cold(self.block()) {
            self.make_cold(block);
        }
        block
    }

    pub fn jump(&mut self, to: Block, args: &[Value]) {
        self.ins().jump(to, &block_args(args));
    }

    /// Goes to `then` if `condition` holds, and lays that out next. It uses the condition up.
    pub fn branch(&mut self, condition: Value, then: (Block, &[Value]), other: (Block, &[Value])) {
        let dfg = &mut self.cursor.func.dfg;
        let definition = dfg.value_def(condition).inst().map(|inst| &mut dfg.insts[inst]);
        let opposite = match definition {
            Some(InstructionData::IntCompare { cond, .. }) => {
                *cond = cond.complement();
                condition
            }
            Some(InstructionData::FloatCompare { cond, .. }) => {
                *cond = cond.complement();
                condition
            }
            _ => self.compare_with(IntCC::Equal, condition, 0),
        };
        self.branch_rarely(opposite, other, then);
    }

    /// As `branch`, but lays `other` out next, as Cranelift does by itself.
    pub fn branch_rarely(
        &mut self,
        condition: Value,
        then: (Block, &[Value]),
        other: (Block, &[Value]),
    ) {
        self.ins().brif(condition, then.0, &block_args(then.1), other.0, &block_args(other.1));
    }

    /// Goes on where `condition` holds, and returns the block for where it does not.
    pub fn split(&mut self, condition: Value) -> Block {
        let (then, other) = (self.sibling(), self.sibling());
        self.branch(condition, (then, &[]), (other, &[]));
        self.enter(then);
        other
    }

    /// Goes to the block at `index`, which must be in range.
    pub fn jump_by_index(&mut self, index: Value, blocks: &[Block]) {
        let dfg = &mut self.cursor.func.dfg;
        let calls: Vec<_> = blocks.iter().map(|&block| dfg.block_call(block, &[])).collect();
        let default = dfg.block_call(blocks[0], &[]);
        let table = self.cursor.func.create_jump_table(JumpTableData::new(default, &calls));
        let index = self.ins().ireduce(I32, index);
        self.ins().br_table(index, table);
    }

    /// Runs `body` for each number from `from` up to `to`, in steps of `step`.
    pub fn count(
        &mut self,
        from: Value,
        to: Value,
        step: usize,
        body: impl FnOnce(&mut Self, Value),
    ) {
        let (again, done) = (self.sibling(), self.sibling());
        let index = self.param(again, I64);
        let has_any = self.compare(IntCC::UnsignedLessThan, from, to);
        self.branch(has_any, (again, &[from]), (done, &[]));
        self.enter(again);
        body(self, index);
        let next = self.plus(index, step as i64);
        let has_more = self.compare(IntCC::UnsignedLessThan, next, to);
        self.branch_rarely(has_more, (again, &[next]), (done, &[]));
        self.enter(done);
    }

    pub fn int(&mut self, value: i64) -> Value {
        self.ins().iconst(I64, value)
    }

    pub fn address(&mut self, address: usize) -> Value {
        self.int(address as i64)
    }

    pub fn plus(&mut self, value: Value, addend: i64) -> Value {
        if addend == 0 { value } else { self.ins().iadd_imm_s(value, addend) }
    }

    pub fn mask(&mut self, value: Value, mask: i64) -> Value {
        self.ins().band_imm_s(value, mask)
    }

    pub fn shift_left(&mut self, value: Value, bits: u32) -> Value {
        self.ins().ishl_imm_u(value, i64::from(bits))
    }

    pub fn shift_right(&mut self, value: Value, bits: u32) -> Value {
        self.ins().ushr_imm_u(value, i64::from(bits))
    }

    pub fn compare(&mut self, relation: IntCC, left: Value, right: Value) -> Value {
        self.ins().icmp(relation, left, right)
    }

    pub fn compare_with(&mut self, relation: IntCC, left: Value, right: i64) -> Value {
        self.ins().icmp_imm_s(relation, left, right)
    }

    /// Whether the bits of `value` under `mask`, which has no gap, are `bits`.
    pub fn has_low_bits(&mut self, value: Value, mask: i64, bits: i64) -> Value {
        let difference = self.plus(value, -bits);
        let masked = self.mask(difference, mask);
        self.compare_with(IntCC::Equal, masked, 0)
    }

    /// The address of the element at `index`, in an array of elements of `size` bytes.
    pub fn element(&mut self, start: Value, index: Value, size: usize) -> Value {
        let bytes = match size.is_power_of_two() {
            true => self.shift_left(index, size.trailing_zeros()),
            false => self.ins().imul_imm_u(index, size as i64),
        };
        self.ins().iadd(start, bytes)
    }

    pub fn load(&mut self, address: Value, offset: i32) -> Value {
        self.ins().load(I64, TRUSTED, address, offset)
    }

    pub fn store(&mut self, address: Value, offset: i32, value: Value) {
        self.ins().store(TRUSTED, value, address, offset);
    }

    pub fn machine(&mut self) -> Value {
        let machine = self.machine.unwrap_or_else(|| self.ins().get_pinned_reg(I64));
        *self.machine.insert(machine)
    }

    /// Reads a field of the machine.
    pub fn get(&mut self, field: i32) -> Value {
        let machine = self.machine();
        self.load(machine, field)
    }

    pub fn set(&mut self, field: i32, value: Value) {
        let machine = self.machine();
        self.store(machine, field, value);
    }

    pub fn set_to(&mut self, field: i32, value: usize) {
        let value = self.address(value);
        self.set(field, value);
    }

    /// Calls a function of the engine, with the machine and then `args`.
    pub fn call(&mut self, function: usize, args: &[Value], result: Type) -> Value {
        let args: SmallVec<[Value; 4]> = [self.machine()].iter().chain(args).copied().collect();
        let dfg = &self.cursor.func.dfg;
        let mut signature = Signature::new(CallConv::SystemV);
        signature.params = args.iter().map(|&arg| AbiParam::new(dfg.value_type(arg))).collect();
        signature.returns.push(AbiParam::new(result));
        let function = self.address(function);
        (self.machine, self.lasting_machine) = (None, None);
        self.call_with(signature, function, &args)
    }

    pub fn call_with(&mut self, signature: Signature, function: Value, args: &[Value]) -> Value {
        let signature = self.cursor.func.import_signature(signature);
        let call = self.ins().call_indirect(signature, function, args);
        self.cursor.func.dfg.first_result(call)
    }

    /// Leaves this function for another of compiled code.
    pub fn tail_call(&mut self, code: Value, args: &[Value]) {
        let signature = self.cursor.func.import_signature(signature(CallConv::Tail, args.len()));
        self.ins().return_call_indirect(signature, code, args);
    }
}
