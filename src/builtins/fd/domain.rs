//! Intervals and sets of integers, off the heap.

use super::int::Int;

/// The integers from `min` to `max`. It is empty if `min` is the greater.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Span {
    pub min: Int,
    pub max: Int,
}

impl Span {
    pub const ALL: Span = Span::new(Int::Inf, Int::Sup);
    pub const EMPTY: Span = Span::new(Int::Sup, Int::Inf);

    pub const fn new(min: Int, max: Int) -> Span {
        Span { min, max }
    }

    pub fn point(value: Int) -> Span {
        Span::new(value.clone(), value)
    }

    pub fn at_least(min: Int) -> Span {
        Span::new(min, Int::Sup)
    }

    pub fn at_most(max: Int) -> Span {
        Span::new(Int::Inf, max)
    }

    /// The integers that give at most `limit` when multiplied by the finite `factor`.
    pub fn with_product_at_most(factor: &Int, limit: &Int) -> Span {
        match factor.sign() {
            1 => Span::at_most(limit.div_floor(factor)),
            -1 => Span::at_least(limit.div_ceil(factor)),
            _ if limit.sign() >= 0 => Span::ALL,
            _ => Span::EMPTY,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.min > self.max
    }

    pub fn value(&self) -> Option<&Int> {
        (self.min == self.max).then_some(&self.min)
    }

    pub fn contains(&self, value: &Int) -> bool {
        self.min <= *value && *value <= self.max
    }

    pub fn meet(&self, other: &Span) -> Span {
        Span::new((&self.min).max(&other.min).clone(), (&self.max).min(&other.max).clone())
    }

    /// The least span that holds both, each of which is `EMPTY` or not empty.
    pub fn hull(&self, other: &Span) -> Span {
        Span::new((&self.min).min(&other.min).clone(), (&self.max).max(&other.max).clone())
    }

    pub fn negated(&self) -> Span {
        Span::new(-&self.max, -&self.min)
    }

    /// This span, negated if `sign` is negative.
    pub fn signed(&self, sign: i64) -> Span {
        if sign < 0 { self.negated() } else { self.clone() }
    }

    pub fn shifted(&self, offset: &Int) -> Span {
        Span::new(&self.min + offset, &self.max + offset)
    }

    pub fn scaled(&self, factor: &Int) -> Span {
        let (from, to) = (&self.min * factor, &self.max * factor);
        if factor.sign() < 0 { Span::new(to, from) } else { Span::new(from, to) }
    }

    pub fn times(&self, other: &Span) -> Span {
        self.scaled(&other.min).hull(&self.scaled(&other.max))
    }

    /// The integers that give a member when multiplied by a member of `factors`, all positive.
    pub fn divided(&self, factors: &Span) -> Span {
        let for_min = if self.min.sign() >= 0 { &factors.max } else { &factors.min };
        let for_max = if self.max.sign() >= 0 { &factors.min } else { &factors.max };
        Span::new(self.min.div_ceil(for_min), self.max.div_floor(for_max))
    }

    /// The absolute values of the members.
    pub fn magnitudes(&self) -> Span {
        let min = self.min.clone().max(-&self.max).max(Int::ZERO);
        Span::new(min, self.max.clone().max(-&self.min))
    }
}

/// A set of integers: ascending spans, none empty, with a gap between each two.
#[derive(Clone, PartialEq, Eq, Default, Debug)]
pub struct Domain(Vec<Span>);

impl FromIterator<Span> for Domain {
    /// The union of any spans.
    fn from_iter<I: IntoIterator<Item = Span>>(spans: I) -> Domain {
        let mut spans = Vec::from_iter(spans);
        spans.retain(|span| !span.is_empty());
        spans.sort_unstable_by(|left, right| left.min.cmp(&right.min));
        spans.dedup_by(|next, last| {
            let touches = next.min <= &last.max + 1;
            if touches && next.max > last.max {
                last.max = next.max.clone();
            }
            touches
        });
        Domain(spans)
    }
}

impl Domain {
    /// Takes spans that already are as a domain keeps them.
    pub fn of_separate(spans: impl Iterator<Item = Span>) -> Domain {
        Domain(spans.collect())
    }

    pub fn spans(&self) -> &[Span] {
        &self.0
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn map(&self, image: impl FnMut(&Span) -> Span) -> Domain {
        self.0.iter().map(image).collect()
    }

    /// The members and their negations.
    pub fn mirrored(&self) -> Domain {
        self.0.iter().rev().map(Span::negated).chain(self.0.iter().cloned()).collect()
    }

    pub fn complement(&self) -> Domain {
        let starts = [Int::Inf].into_iter().chain(self.0.iter().map(|span| &span.max + 1));
        let ends = self.0.iter().map(|span| &span.min - 1).chain([Int::Sup]);
        let gaps = starts.zip(ends).map(|(min, max)| Span::new(min, max));
        Domain::of_separate(gaps.filter(|gap| gap.min != Int::Sup && gap.max != Int::Inf))
    }

    fn overlaps<'d>(&'d self, other: &'d Domain) -> impl Iterator<Item = Span> + 'd {
        let (mut left, mut right) = (0, 0);
        let meetings = std::iter::from_fn(move || {
            let (ours, theirs) = (self.0.get(left)?, other.0.get(right)?);
            *(if ours.max < theirs.max { &mut left } else { &mut right }) += 1;
            Some(ours.meet(theirs))
        });
        meetings.filter(|span| !span.is_empty())
    }

    pub fn meet(&self, other: &Domain) -> Domain {
        Domain::of_separate(self.overlaps(other))
    }

    pub fn intersects(&self, other: &Domain) -> bool {
        self.overlaps(other).next().is_some()
    }

    pub fn size(&self) -> Int {
        self.0.iter().fold(Int::ZERO, |size, span| size + (&span.max - &span.min) + 1)
    }

    /// The members in ascending order. There must be a least.
    pub fn values(&self) -> impl Iterator<Item = Int> + '_ {
        self.0.iter().flat_map(|span| {
            let next = |value: &Int| (*value < span.max).then(|| value + 1);
            std::iter::successors(Some(span.min.clone()), next)
        })
    }
}

/// The positions of the ones in `word`, ascending.
#[inline]
pub fn ones(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let position = (word != 0).then(|| word.trailing_zeros() as usize)?;
        word &= word - 1;
        Some(position)
    })
}

/// The first and last position of each run of ones in `word`, whose top bit is clear.
pub fn runs(word: u64) -> impl Iterator<Item = (usize, usize)> {
    ones(word & !(word << 1)).zip(ones(word & !(word >> 1)))
}

/// `word` moved `places` up, or down if that is negative.
#[inline]
pub fn shift(word: u64, places: i64) -> u64 {
    match places {
        0..64 => word << places,
        -63..0 => word >> -places,
        _ => 0,
    }
}
