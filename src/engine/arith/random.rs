//! The random generator: MT19937, seeded and drawn from as the GMP library does it, so that a
//! seeded program gets the numbers that it gets in SWI-Prolog.
//!
//! It is written out here because `random_property/1` needs its state, which the crates hide.

use dashu_base::{BitTest, RemEuclid};
use dashu_int::fast_div::ConstDivisor;
use dashu_int::{IBig, UBig};

const WORDS: usize = 624;
const MIDDLE: usize = 397;
/// The period is one less than two to this power.
const PERIOD_BITS: usize = 19937;
/// How many draws are thrown away after seeding.
const WARM_UP: usize = 1376;

#[derive(Default)]
pub struct Random {
    /// Empty until the first draw, which seeds it unpredictably.
    words: Vec<u32>,
    /// How many of `words` are still to be drawn.
    left: usize,
}

impl Random {
    pub fn with_seed(seed: IBig) -> Random {
        let below_power = |distance: u32| (UBig::ONE << PERIOD_BITS) - distance;
        let base = seed.rem_euclid(IBig::from(below_power(20027))) + 2u8;
        let ring = ConstDivisor::new(below_power(20023));
        let spread = ring.reduce(base).pow(&UBig::from(0x4011_8124u32)).residue();
        let mut words = vec![u32::from(spread.bit(PERIOD_BITS - 1)) << 31];
        words.extend(split_words(&spread).take(WORDS - 1));
        let mut random = Random { words, left: 0 };
        for _ in 0..WARM_UP {
            random.next_word();
        }
        random
    }

    /// A number from which `with_state` makes a generator that goes on from here.
    pub fn state(&mut self) -> UBig {
        self.fill_if_unseeded();
        let words = self.words.iter().copied().chain([self.left as u32]);
        UBig::from_le_bytes(&words.flat_map(u32::to_le_bytes).collect::<Vec<u8>>())
    }

    /// `None` if `state` is not one that a generator can be in.
    pub fn with_state(state: &UBig) -> Option<Random> {
        let left = usize::try_from(state >> (32 * WORDS)).ok().filter(|&left| left <= WORDS)?;
        let words: Vec<u32> = split_words(state).take(WORDS).collect();
        words[1..].iter().any(|&word| word != 0).then_some(Random { words, left })
    }

    fn fill_if_unseeded(&mut self) {
        if self.words.is_empty() {
            let mut source = fastrand::Rng::new();
            self.words = (0..WORDS).map(|_| source.u32(..)).collect();
        }
    }

    #[cold]
    fn twist(&mut self) {
        self.fill_if_unseeded();
        let words = &mut self.words;
        for at in 0..WORDS {
            let joined = (words[at] & 0x8000_0000) | (words[(at + 1) % WORDS] & 0x7fff_ffff);
            words[at] = words[(at + MIDDLE) % WORDS] ^ (joined >> 1) ^ ((joined & 1) * 0x9908_b0df);
        }
        self.left = WORDS;
    }

    fn next_word(&mut self) -> u32 {
        if self.left == 0 {
            self.twist();
        }
        let mut word = self.words[WORDS - self.left];
        self.left -= 1;
        word ^= word >> 11;
        word ^= (word << 7) & 0x9d2c_5680;
        word ^= (word << 15) & 0xefc6_0000;
        word ^ (word >> 18)
    }

    /// Takes only as many words as `count` bits need. `count` is at most 64.
    fn bits(&mut self, count: u32) -> u64 {
        let mut word_if = |is_needed: bool| if is_needed { u64::from(self.next_word()) } else { 0 };
        let both = word_if(count > 0) | word_if(count > 32) << 32;
        both & u64::MAX.checked_shr(64 - count).unwrap_or(0)
    }

    /// An integer from zero up to the positive `limit`, which is left out.
    pub fn below(&mut self, limit: u64) -> u64 {
        let count = u64::BITS - (limit - 1).leading_zeros();
        loop {
            let candidate = self.bits(count);
            if candidate < limit {
                return candidate;
            }
        }
    }

    /// As `below`.
    pub fn below_big(&mut self, limit: &UBig) -> UBig {
        let count = (limit - 1u8).bit_len();
        loop {
            let words = (0..count.div_ceil(32)).flat_map(|_| self.next_word().to_le_bytes());
            let mut candidate = UBig::from_le_bytes(&words.collect::<Vec<u8>>());
            candidate.clear_high_bits(count);
            if candidate < *limit {
                return candidate;
            }
        }
    }

    /// A float above 0.0 and below 1.0.
    pub fn fraction(&mut self) -> f64 {
        let bits = self.bits(64).max(1);
        // Rounding to the nearest float could give 1.0.
        let excess = (u64::BITS - bits.leading_zeros()).saturating_sub(f64::MANTISSA_DIGITS);
        (bits >> excess << excess) as f64 / 2f64.powi(64)
    }
}

/// The 32-bit words of `number`, lowest first, and then zeros without end.
fn split_words(number: &UBig) -> impl Iterator<Item = u32> {
    let mut bytes = number.to_le_bytes().into_vec().into_iter();
    std::iter::repeat_with(move || {
        u32::from_le_bytes(std::array::from_fn(|_| bytes.next().unwrap_or(0)))
    })
}
