//! Quotients and remainders. Each is worked out for positive divisors; other signs mirror that.

use crate::builtins::fd::domain::Span;
use crate::builtins::fd::int::Int;
use crate::builtins::fd::propagator::{Kind, Propagator};
use crate::builtins::fd::solver::{Solver, Step, require};
use crate::term::Cell;

/// The bounds of a dividend, a divisor and a result.
type Case = [Span; 3];

#[derive(Clone, Copy)]
struct Rounding {
    is_floor: bool,
}

impl Rounding {
    fn quotients(self, dividends: &Span, divisors: &Span) -> Span {
        let divide = if self.is_floor { Int::div_floor } else { Int::div_trunc };
        let for_min = if dividends.min.sign() >= 0 { &divisors.max } else { &divisors.min };
        let for_max = if dividends.max.sign() >= 0 { &divisors.min } else { &divisors.max };
        Span::new(divide(&dividends.min, for_min), divide(&dividends.max, for_max))
    }

    /// The least and the greatest dividend with one of `quotients`, each as a factor of the
    /// divisor and an offset.
    fn dividend_bounds(self, quotients: &Span) -> [(Int, i64); 2] {
        let Span { min, max } = quotients;
        [
            if self.is_floor || min.sign() > 0 { (min.clone(), 0) } else { (min - 1, 1) },
            if self.is_floor || max.sign() >= 0 { (max + 1, -1) } else { (max.clone(), 0) },
        ]
    }

    fn dividends(self, quotients: &Span, divisors: &Span) -> Span {
        let [(low, low_offset), (high, high_offset)] = self.dividend_bounds(quotients);
        Span::new(divisors.scaled(&low).min + low_offset, divisors.scaled(&high).max + high_offset)
    }

    fn narrow(self, [x, mut y, z]: Case) -> Option<Case> {
        let z = non_empty(z.meet(&self.quotients(&x, &y)))?;
        let x = non_empty(x.meet(&self.dividends(&z, &y)))?;
        let [(low, low_offset), (high, high_offset)] = self.dividend_bounds(&z);
        if low.is_finite() {
            y = y.meet(&Span::with_product_at_most(&low, &(&x.max - low_offset)));
        }
        if high.is_finite() {
            y = y.meet(&Span::with_product_at_most(&-high, &(-&x.min + high_offset)));
        }
        Some([x, non_empty(y)?, z])
    }
}

fn non_empty(span: Span) -> Option<Span> {
    (!span.is_empty()).then_some(span)
}

/// Narrows the bounds for Z = X mod Y.
fn narrow_modulo([mut x, mut y, z]: Case) -> Option<Case> {
    let mut z = z.meet(&Span::new(Int::ZERO, &y.max - 1));
    y = non_empty(y.meet(&Span::at_least(&z.min + 1)))?;
    if x.min.sign() >= 0 {
        z = z.meet(&Span::at_most(x.max.clone()));
        x = x.meet(&Span::at_least(z.min.clone()));
        if x.min > z.max {
            // At least one whole divisor has been taken off.
            y = y.meet(&Span::at_most(&x.max - &z.min));
        }
    } else if x.max.sign() < 0 {
        y = y.meet(&Span::at_most(&z.max - &x.min));
    }
    let (mut x, y, mut z) = (non_empty(x)?, non_empty(y)?, non_empty(z)?);
    if let Some(divisor) = y.value() {
        x.min = next_with_residue(&x.min, divisor, &z);
        x.max = -next_with_residue(&-&x.max, divisor, &z.negated());
        x = non_empty(x)?;
    }
    if let Some(quotient) = (Rounding { is_floor: true }).quotients(&x, &y).value() {
        let multiples = y.scaled(quotient);
        z = non_empty(z.meet(&Span::new(&x.min - &multiples.max, &x.max - &multiples.min)))?;
        x = x.meet(&Span::new(&z.min + multiples.min, &z.max + multiples.max));
    }
    Some([non_empty(x)?, y, z])
}

/// The least integer from `start` on that is congruent to one of `residues`.
fn next_with_residue(start: &Int, divisor: &Int, residues: &Span) -> Int {
    if !start.is_finite() {
        return Int::Inf;
    }
    let past = (start - &residues.min).modulo(divisor);
    if past <= &residues.max - &residues.min { start.clone() } else { start + divisor - past }
}

fn signed(case: &Case, signs: [i64; 3]) -> Case {
    std::array::from_fn(|index| case[index].signed(signs[index]))
}

impl Solver<'_> {
    /// Narrows three variables to the hull of what `narrow` leaves of them under each of `signs`.
    fn narrow_by_cases(
        &mut self,
        variables: [Cell; 3],
        signs: &[[i64; 3]],
        least_dividend: Int,
        narrow: impl Fn(Case) -> Option<Case>,
    ) -> Step {
        let bounds = variables.map(|variable| self.bounds(variable));
        let mut hull = [Span::EMPTY; 3];
        for &signs in signs {
            let [x, y, z] = signed(&bounds, signs);
            let x = x.meet(&Span::at_least(least_dividend.clone()));
            let y = y.meet(&Span::at_least(Int::ONE));
            if !x.is_empty()
                && !y.is_empty()
                && let Some(case) = narrow([x, y, z])
            {
                let case = signed(&case, signs);
                hull = std::array::from_fn(|index| hull[index].hull(&case[index]));
            }
        }
        variables
            .into_iter()
            .zip(&hull)
            .try_for_each(|(variable, span)| self.narrow(variable, span))
    }

    pub fn run_quotient(&mut self, propagator: Propagator) -> Step {
        let [x, y, z] = self.arguments(propagator);
        if self.finish_if_known(propagator)? {
            return Ok(());
        }
        if x == y || y == Cell::int(1) {
            self.kill(propagator);
            return self.alias(z, if x == y { Cell::int(1) } else { x });
        }
        let rounding = Rounding { is_floor: self.kind(propagator) == Kind::FlooredQuotient };
        let Some(divisor) = self.value(y) else {
            let signs = [[1, 1, 1], [-1, -1, 1]];
            return self.narrow_by_cases([x, y, z], &signs, Int::Inf, |case| rounding.narrow(case));
        };
        let (sign, divisors) = (divisor.sign(), Span::point(divisor.abs()));
        if !z.is_var() {
            self.kill(propagator);
        }
        self.restrict(z, &self.domain(x).map(|x| rounding.quotients(&x.signed(sign), &divisors)))?;
        self.restrict(x, &self.domain(z).map(|z| rounding.dividends(z, &divisors).signed(sign)))
    }

    /// Moves each bound of `x` inward if its remainder falls in a hole of `z`.
    fn skip_missing_remainders(&mut self, kind: Kind, x: Cell, divisor: &Int, z: Cell) -> Step {
        for sign in [1, -1] {
            let bound = self.bounds(x).signed(sign).min;
            if !bound.is_finite() {
                continue;
            }
            let remainder = self.compute(kind, &bound, &(divisor * sign))?;
            let allowed = self.domain(z).map(|span| span.signed(sign));
            let Some(next) = allowed.spans().iter().find(|span| span.max >= remainder) else {
                continue;
            };
            if next.min > remainder && next.min < divisor.abs() {
                // The remainder rises with the dividend, but may start over after zero.
                let gap = &next.min - &remainder;
                let step = if remainder.sign() > 0 { gap } else { gap.min(Int::ONE - remainder) };
                self.narrow(x, &Span::at_least(bound + step).signed(sign))?;
            }
        }
        Ok(())
    }

    pub fn run_remainder(&mut self, propagator: Propagator) -> Step {
        let [x, y, z] = self.arguments(propagator);
        if self.finish_if_known(propagator)? {
            return Ok(());
        }
        if x == y || x == Cell::ZERO || self.value(y).is_some_and(|divisor| divisor.is_unit()) {
            self.kill(propagator);
            return self.fix(z, &Int::ZERO);
        }
        require(y != z)?;
        let (dividends, divisors) = (self.bounds(x), self.bounds(y));
        let is_own_remainder = |sign: i64| {
            dividends.signed(sign).min.sign() >= 0
                && dividends.signed(sign).max < divisors.signed(sign).min
        };
        if is_own_remainder(1) || is_own_remainder(-1) {
            self.kill(propagator);
            return self.alias(x, z);
        }
        if let Some(divisor) = self.value(y)
            && self.stored(z).has_holes()
        {
            self.skip_missing_remainders(self.kind(propagator), x, &divisor, z)?;
        }
        if self.kind(propagator) == Kind::Modulo {
            self.narrow_by_cases([x, y, z], &[[1, 1, 1], [-1, -1, -1]], Int::Inf, narrow_modulo)
        } else {
            let signs = [[1, 1, 1], [1, -1, 1], [-1, 1, -1], [-1, -1, -1]];
            self.narrow_by_cases([x, y, z], &signs, Int::ZERO, narrow_modulo)
        }
    }
}
