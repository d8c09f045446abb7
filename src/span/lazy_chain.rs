//! A chain that is made only once it is needed.

use std::ops::Deref;
use std::sync::{Arc, OnceLock};

use super::chain::{Chain, Closure};
use super::polygon::FloatPolygon;
use super::rational_span::Span;
use crate::primitive::Bounds;

/// A shape's chain, or the control polygon that it is made from on first use.
#[derive(Clone, Debug)]
pub struct LazyChain {
    pub polygon: Option<FloatPolygon>,
    chain: OnceLock<Arc<Chain>>,
}

impl LazyChain {
    #[inline]
    pub fn bounds(&self) -> Bounds {
        self.polygon.as_ref().map_or_else(|| Chain::bounds(self), FloatPolygon::bounds)
    }
}

impl From<Chain> for LazyChain {
    fn from(chain: Chain) -> Self {
        Self { polygon: None, chain: Arc::new(chain).into() }
    }
}

impl From<FloatPolygon> for LazyChain {
    #[inline(always)]
    fn from(polygon: FloatPolygon) -> Self {
        Self { polygon: Some(polygon), chain: OnceLock::new() }
    }
}

impl Deref for LazyChain {
    type Target = Arc<Chain>;

    fn deref(&self) -> &Arc<Chain> {
        self.chain.get_or_init(|| {
            let span = self.polygon.and_then(|polygon| Span::bezier(polygon.points().iter(), None));
            Arc::new(Chain::new(vec![span.expect("a control polygon moves")], Closure::Open))
        })
    }
}
