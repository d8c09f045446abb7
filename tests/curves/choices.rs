//! Choices that bytes make, be they seeded or a fuzzer's.

/// Makes each choice from the next byte, and takes the first option once there is none.
pub struct Choices<'a>(pub std::slice::Iter<'a, u8>);

impl Choices<'_> {
    pub fn below(&mut self, count: usize) -> usize {
        self.0.next().map_or(0, |&byte| usize::from(byte) % count)
    }

    pub fn pick<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())].clone()
    }

    /// True one time in `count`.
    pub fn chance(&mut self, count: usize) -> bool {
        self.below(count) == count - 1
    }
}
