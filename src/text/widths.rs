//! The widths of a file's lines or blocks, in bounded memory.

use alloc::vec::Vec;

use super::read_error::Place;

/// No number is wrapped or set in blocks more narrowly than this.
pub const NARROWEST: u64 = 3;
/// The most paragraphs that one number is pasted as.
pub const MOST_PARAGRAPHS: usize = 12;

/// Pieces of one width that follow each other.
#[derive(Clone, Copy)]
pub struct Run {
    pub width: u64,
    pub count: u64,
    /// Where the first starts.
    pub place: Place,
    /// What stands before the first.
    pub after: Break,
}

/// What stands between two pieces. The greater of two prevails.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Break {
    Space,
    Line,
    BlankLine,
}

impl Run {
    /// Whether this is one piece, and narrower than those of `whole`.
    pub fn is_ragged_beside(&self, whole: &Self) -> bool {
        self.count == 1 && self.width < whole.width
    }
}

#[derive(Default)]
pub struct Widths {
    /// It stops growing once it is longer than any one number makes it.
    runs: Vec<Run>,
    second_piece: Option<Place>,
}

impl Widths {
    pub fn push(&mut self, piece: Run) {
        if !self.runs.is_empty() {
            self.second_piece.get_or_insert(piece.place);
        }
        let has_room = self.runs.len() <= 2 * MOST_PARAGRAPHS;
        match self.runs.last_mut() {
            Some(run) if run.width == piece.width => run.count += 1,
            _ if has_room => self.runs.push(piece),
            _ => {}
        }
    }

    pub fn runs(&self) -> &[Run] {
        &self.runs
    }

    /// Where a regular width ends, or else where the second piece starts, if there is one.
    pub fn irregularity(&self) -> Option<Place> {
        let regular = |run: &Run| run.count > 1 && run.width >= NARROWEST;
        let end = self.runs.windows(2).find(|pair| regular(&pair[0]));
        end.map(|pair| pair[1].place).or(self.second_piece)
    }
}

/// The whole pieces, if `runs` has one width but for a narrower last piece.
pub fn whole_pieces(runs: &[Run]) -> Option<&Run> {
    match runs {
        [whole] => Some(whole),
        [whole, last] if last.is_ragged_beside(whole) => Some(whole),
        _ => None,
    }
    .filter(|whole| whole.width >= NARROWEST)
}
