//! Products, powers, absolute values and the functions that wait for their arguments.

use crate::builtins::fd::domain::{Domain, Span};
use crate::builtins::fd::int::Int;
use crate::builtins::fd::propagator::{Kind, Propagator};
use crate::builtins::fd::solver::{Failed, Solver, Step, require};
use crate::builtins::fd::sum::Relation;
use crate::builtins::fd::variable::Event;
use crate::term::{Cell, atom};

const TWO: Int = Int::Small(2);

impl Solver<'_> {
    /// The value of an operation of two arguments. Fails where it has none.
    pub fn compute(&mut self, kind: Kind, x: &Int, y: &Int) -> Step<Int> {
        Ok(match kind {
            Kind::Times => x * y,
            Kind::Min => x.min(y).clone(),
            Kind::Max => x.max(y).clone(),
            Kind::Power => return self.power(x, y),
            _ if *y == Int::ZERO => return Err(Failed),
            Kind::Quotient => x.div_trunc(y),
            Kind::FlooredQuotient => x.div_floor(y),
            Kind::Remainder => x - x.div_trunc(y) * y,
            _ => x.modulo(y),
        })
    }

    fn power(&mut self, base: &Int, exponent: &Int) -> Step<Int> {
        require(exponent.sign() >= 0 || base.is_unit())?;
        if let Some(magnitude) = base.abs().modest_power(&exponent.abs()) {
            return Ok(if base.sign() < 0 && !exponent.is_even() { -magnitude } else { magnitude });
        }
        // Arithmetic knows how to refuse a result that does not fit, and how to be interrupted.
        let operands = [self.cell(base), self.cell(exponent)];
        let power = self.m.heap.compound(atom::CARET, &operands);
        self.evaluate(power)
    }

    fn evaluate(&mut self, expression: Cell) -> Step<Int> {
        Int::of_number(self.attempt(|m| m.evaluate(expression))?).ok_or(Failed)
    }

    /// Ends an operation of two arguments if both are known, and says whether it did.
    pub fn finish_if_known(&mut self, propagator: Propagator) -> Step<bool> {
        let [x, y, z] = self.arguments(propagator);
        let (Some(x), Some(y)) = (self.value(x), self.value(y)) else { return Ok(false) };
        self.kill(propagator);
        let value = self.compute(self.kind(propagator), &x, &y)?;
        self.fix(z, &value).map(|()| true)
    }

    pub fn run_function(&mut self, propagator: Propagator) -> Step {
        let [expression, z] = self.arguments(propagator);
        if !self.m.heap.args(expression).iter().all(|&operand| self.m.heap.is_integer(operand)) {
            return Ok(());
        }
        self.kill(propagator);
        let value = self.evaluate(expression)?;
        self.fix(z, &value)
    }

    pub fn run_times(&mut self, propagator: Propagator) -> Step {
        let [x, y, z] = self.arguments(propagator);
        if self.finish_if_known(propagator)? {
            return Ok(());
        }
        match (self.value(x), self.value(y)) {
            (Some(factor), _) => return self.multiple(propagator, &factor, y, z),
            (_, Some(factor)) => return self.multiple(propagator, &factor, x, z),
            _ if x == y => {
                self.kill(propagator);
                self.post(Kind::Power, &[x, Cell::int(2), z], &[(Event::Any, &[x, z])]);
                return Ok(());
            }
            _ => {}
        }
        for (same, other) in [(x, y), (y, x)] {
            if same == z && !self.contains(same, &Int::ZERO) {
                return self.fix(other, &Int::ONE);
            } else if same == z && !self.contains(other, &Int::ONE) {
                return self.fix(same, &Int::ZERO);
            }
        }
        self.narrow(z, &self.bounds(x).times(&self.bounds(y)))?;
        if !self.contains(z, &Int::ZERO) {
            self.remove(x, &Int::ZERO)?;
            self.remove(y, &Int::ZERO)?;
        }
        self.narrow_factor(x, y, z)?;
        self.narrow_factor(y, x, z)
    }

    fn multiple(&mut self, propagator: Propagator, factor: &Int, x: Cell, z: Cell) -> Step {
        if *factor == Int::ZERO || *factor == Int::ONE || x == z {
            self.kill(propagator);
            let sum = self.sum_of(&[(-1, z)], Int::ZERO);
            self.add_term(factor.clone(), x);
            return self.post_sum(sum, Relation::Equal);
        }
        let (sign, magnitude) = (factor.sign(), Span::point(factor.abs()));
        let quotients = |span: &Span| span.divided(&magnitude).signed(sign);
        if self.stored(z).has_holes() {
            self.restrict(x, &self.domain(z).map(quotients))?;
        } else {
            self.narrow(x, &quotients(&self.bounds(z)))?;
        }
        if self.stored(x).has_holes() {
            return self.restrict(z, &self.domain(x).map(|span| span.scaled(factor)));
        }
        self.narrow(z, &self.bounds(x).scaled(factor))
    }

    /// Narrows `x` to what gives `z` when multiplied by `y`.
    fn narrow_factor(&mut self, x: Cell, y: Cell, z: Cell) -> Step {
        if self.contains(y, &Int::ZERO) && self.contains(z, &Int::ZERO) {
            return Ok(());
        }
        let (factors, products) = (self.bounds(y), self.bounds(z));
        if factors.min.sign() > 0 {
            return self.narrow(x, &products.divided(&factors));
        }
        let quotients = |(sign, part): (i64, Span)| products.divided(&part).signed(sign);
        let factors = self.domain(y);
        let part = |sign: i64| {
            let members = factors.map(|span| span.signed(sign).meet(&Span::at_least(Int::ONE)));
            Some((sign, members.spans().first()?.hull(members.spans().last()?)))
        };
        self.restrict(x, &[-1, 1].into_iter().filter_map(part).map(quotients).collect())
    }

    pub fn run_abs(&mut self, propagator: Propagator) -> Step {
        let [x, z] = self.arguments(propagator);
        if let Some(value) = self.value(x) {
            self.kill(propagator);
            return self.fix(z, &value.abs());
        }
        if !z.is_var() || x == z {
            self.kill(propagator);
        }
        self.once(propagator, |solver| {
            solver.restrict(z, &solver.domain(x).map(Span::magnitudes))?;
            solver.restrict(x, &solver.domain(z).mirrored())
        })
    }

    /// The least span that holds the absolute values in the domain of `x`.
    fn magnitudes(&self, x: Cell) -> Span {
        let bounds = self.bounds(x);
        if bounds.min.sign() >= 0 || !self.stored(x).has_holes() {
            return bounds.magnitudes();
        }
        self.domain(x).spans().iter().fold(Span::EMPTY, |hull, span| hull.hull(&span.magnitudes()))
    }

    fn narrow_magnitude(&mut self, x: Cell, magnitudes: Span) -> Step {
        if self.bounds(x).min.sign() >= 0 {
            return self.narrow(x, &magnitudes);
        }
        self.restrict(x, &Domain::from_iter([magnitudes.negated(), magnitudes]))
    }

    pub fn run_power(&mut self, propagator: Propagator) -> Step {
        let [x, y, z] = self.arguments(propagator);
        if self.finish_if_known(propagator)? {
            return Ok(());
        }
        if x == Cell::int(1) || y == Cell::ZERO || y == Cell::int(1) {
            self.kill(propagator);
            return self.alias(z, if y == Cell::ZERO { Cell::int(1) } else { x });
        }
        if let (Some(exponent), Some(power)) = (self.value(y), self.value(z))
            && exponent.is_even()
            && self.magnitudes(x).value().is_some()
        {
            self.kill(propagator);
            return require(self.power(&self.bounds(x).max, &exponent)? == power);
        }
        if !self.contains(x, &Int::ONE) && !self.contains(x, &Int::MINUS_ONE) {
            self.at_least(y, Int::ZERO)?;
        }
        if self.bounds(y).max.sign() < 0 {
            self.narrow_magnitude(x, Span::point(Int::ONE))?;
        }
        self.narrow_power_signs(x, y, z)?;
        self.narrow_power_magnitudes(x, y, z)
    }

    fn narrow_power_signs(&mut self, x: Cell, y: Cell, z: Cell) -> Step {
        let (bases, exponent) = (self.bounds(x), self.value(y));
        if bases.min.sign() >= 0 || exponent.as_ref().is_some_and(Int::is_even) {
            return self.at_least(z, Int::ZERO);
        }
        let Some(exponent) = exponent.map(|exponent| exponent.abs()) else {
            let is_negative = self.bounds(z).max.sign() < 0;
            return if is_negative { self.at_most(x, Int::MINUS_ONE) } else { Ok(()) };
        };
        // An odd power rises with its base, so each bound of one gives a bound of the other.
        for sign in [1, -1] {
            let (base, power) = (self.bounds(x).signed(sign).max, self.bounds(z).signed(sign).max);
            if let Some(magnitude) = base.abs().modest_power(&exponent) {
                self.narrow(z, &Span::at_most(magnitude * base.sign()).signed(sign))?;
            }
            let root = match power.sign() {
                -1 => -((-power - 1).root(&exponent) + 1),
                _ => power.root(&exponent),
            };
            self.narrow(x, &Span::at_most(root).signed(sign))?;
        }
        Ok(())
    }

    fn narrow_power_magnitudes(&mut self, x: Cell, y: Cell, z: Cell) -> Step {
        // A negative exponent, where it gives anything, gives the magnitude that zero does.
        let (bases, Span { min, max }) = (self.magnitudes(x), self.bounds(y));
        let exponents = Span::new(min.max(Int::ZERO), max.max(Int::ZERO));
        let least = match bases.min.sign() {
            0 => Int::ZERO,
            _ => bases.min.modest_power(&exponents.min).unwrap_or(bases.min.clone()),
        };
        let greatest = bases.max.clone().max(Int::ONE).modest_power(&exponents.max);
        self.narrow_magnitude(z, Span::new(least, greatest.unwrap_or(Int::Sup)))?;
        let powers = self.magnitudes(z);
        if exponents.min.sign() > 0 {
            let least = Int::Small(powers.min.sign());
            self.narrow_magnitude(x, Span::new(least, powers.max.root(&exponents.min)))?;
        }
        if bases.min >= TWO {
            self.at_most(y, powers.max.logarithm(&bases.min))?;
        }
        if powers.max == Int::ZERO {
            self.at_least(y, Int::ONE)?;
        }
        if bases.max == Int::ZERO && powers.min.sign() > 0 {
            self.fix(y, &Int::ZERO)?;
        }
        if powers.min >= TWO {
            require(bases.max >= TWO && exponents.max.sign() > 0)?;
            let below = powers.min - 1;
            self.at_least(y, below.logarithm(&bases.max) + 1)?;
            self.narrow_magnitude(x, Span::at_least(below.root(&exponents.max) + 1))?;
        }
        Ok(())
    }
}
