//! The choice between the direct products and the transformed ones, and how users see it.

mod plan;
mod route;

pub use plan::Plan;
pub use route::Route;
