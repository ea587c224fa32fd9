//! The walk that both transforms share.
//!
//! A block holds a polynomial modulo `x^4m - t^4`. A forward pass turns its quarters into the
//! residues modulo `x^m - t`, `x^m + t`, `x^m - it` and `x^m + it`, and an inverse pass undoes that
//! up to a factor of 4. The walk is depth first, so that a small block is transformed, multiplied
//! and transformed back while it is in cache.
//!
//! The passes at the root are done a strip at a time, together with reading and writing limbs.

use crate::parallel;

/// A factor of the modulus: the `index`-th of the `2^depth` at its depth.
#[derive(Clone, Copy)]
pub struct Node {
    pub depth: u32,
    pub index: usize,
}

impl Node {
    pub const ROOT: Self = Self { depth: 0, index: 0 };

    /// The `i`-th node that lies `levels` below this one.
    #[inline(always)]
    pub fn descendant(self, levels: u32, i: usize) -> Self {
        Self { depth: self.depth + levels, index: (self.index << levels) + i }
    }
}

/// The same columns of each quarter of a block.
pub type Rows<'a> = [&'a mut [u64]; 4];

/// The second operand of a product, as it is given.
#[derive(Clone, Copy)]
pub enum Second<'a> {
    Same,
    Limbs(&'a [u64]),
    Spectrum(&'a [u64]),
}

impl<'a> Second<'a> {
    pub fn beside(first: &[u64], second: &'a [u64]) -> Self {
        if core::ptr::eq(first, second) { Self::Same } else { Self::Limbs(second) }
    }
}

/// The second factor of a product, during the walk.
pub enum Other<'a> {
    /// The first factor again.
    Same,
    /// A block that still has to be transformed.
    Fresh(&'a mut [u64]),
    /// A block that has been through [`forward`].
    Transformed(&'a [u64]),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Forward,
    Inverse,
}

/// The arithmetic of a transform.
pub trait Tree: Sync {
    /// The even depth at which blocks fit the first-level cache.
    fn base_depth(&self) -> u32;
    /// Words in each row of a strip at the root. It divides a quarter of the data.
    fn strip_words(&self) -> usize;
    /// The pass at `node`, ready to run on any columns.
    fn pass(&self, node: Node, direction: Direction) -> impl Fn(Rows) + Sync;
    /// The rest of the forward transform of a block at the base depth.
    fn forward_base(&self, block: &mut [u64], node: Node);
    /// `block *= other`, times a power of two, for blocks at the base depth.
    fn multiply_base(&self, block: &mut [u64], other: Other, node: Node);
}

/// The quarters of `block`.
#[inline(always)]
pub fn quarters(block: &mut [u64]) -> Rows<'_> {
    let quarter = block.len() / 4;
    let (first, rest) = block.split_at_mut(quarter);
    let (second, rest) = rest.split_at_mut(quarter);
    let (third, fourth) = rest.split_at_mut(quarter);
    [first, second, third, fourth]
}

/// `rows`, cut every `width` columns. `width` divides their length.
#[inline(always)]
pub fn strips([a, b, c, d]: Rows<'_>, width: usize) -> impl Iterator<Item = Rows<'_>> {
    let upper = a.chunks_exact_mut(width).zip(b.chunks_exact_mut(width));
    let lower = c.chunks_exact_mut(width).zip(d.chunks_exact_mut(width));
    upper.zip(lower).map(|((a, b), (c, d))| [a, b, c, d])
}

/// Lends `rows` for a while.
pub fn reborrow<'a>([a, b, c, d]: &'a mut Rows) -> Rows<'a> {
    [a, b, c, d]
}

/// The pass at the root, which is no work if the root is a base block.
pub fn root_pass(tree: &impl Tree, direction: Direction) -> impl Fn(Rows) + Sync {
    let pass = (tree.base_depth() > 0).then(|| tree.pass(Node::ROOT, direction));
    move |rows| pass.iter().zip([rows]).for_each(|(pass, rows)| pass(rows))
}

/// Fills `data` and does the root's forward pass. `fill(row, start)` writes the words from
/// `start`: one row of a strip, or all four of the only one.
pub fn load(tree: &impl Tree, data: &mut [u64], fill: impl Fn(&mut [u64], usize) + Sync) {
    let (quarter, pass) = (data.len() / 4, root_pass(tree, Direction::Forward));
    if tree.strip_words() == quarter {
        fill(data, 0);
        return pass(quarters(data));
    }
    for_each_strip(tree, data, |column, mut rows| {
        for (i, row) in rows.iter_mut().enumerate() {
            fill(row, i * quarter + column);
        }
        pass(rows);
    });
}

/// Gives `work` each strip at the root, with its first column.
pub fn for_each_strip(tree: &impl Tree, data: &mut [u64], work: impl Fn(usize, Rows) + Sync) {
    let (len, width) = (data.len(), tree.strip_words());
    let strips = strips(quarters(data), width).enumerate();
    parallel::for_each(len, strips, |(strip, rows)| work(strip * width, rows));
}

/// Completes the forward transform of a block. The root's pass was done as it was loaded.
pub fn forward(tree: &impl Tree, block: &mut [u64], node: Node) {
    if node.depth == tree.base_depth() {
        return tree.forward_base(block, node);
    }
    inner_pass(tree, block, node, Direction::Forward);
    parallel::for_each(block.len(), quarters(block).into_iter().enumerate(), |(i, quarter)| {
        forward(tree, quarter, node.descendant(2, i));
    });
}

/// `block *= other`, times a power of two, but for the passes at the root.
pub fn multiply(tree: &impl Tree, block: &mut [u64], other: Other, node: Node) {
    if node.depth == tree.base_depth() {
        return tree.multiply_base(block, other, node);
    }
    let len = block.len();
    let others = match other {
        Other::Same => [(); 4].map(|()| Other::Same),
        Other::Fresh(other) => {
            inner_pass(tree, other, node, Direction::Forward);
            quarters(other).map(Other::Fresh)
        }
        Other::Transformed(other) => {
            [0, 1, 2, 3].map(|i| Other::Transformed(&other[i * (len / 4)..][..len / 4]))
        }
    };
    inner_pass(tree, block, node, Direction::Forward);
    let children = quarters(block).into_iter().zip(others).enumerate();
    parallel::for_each(len, children, |(i, (quarter, other))| {
        multiply(tree, quarter, other, node.descendant(2, i));
    });
    inner_pass(tree, block, node, Direction::Inverse);
}

/// [`multiply`] from the root, and then the root's inverse pass by itself.
pub fn multiply_loaded(tree: &impl Tree, data: &mut [u64], other: Other) {
    multiply(tree, data, other, Node::ROOT);
    root_pass(tree, Direction::Inverse)(quarters(data));
}

fn inner_pass(tree: &impl Tree, block: &mut [u64], node: Node, direction: Direction) {
    if node.depth > 0 {
        tree.pass(node, direction)(quarters(block));
    }
}
