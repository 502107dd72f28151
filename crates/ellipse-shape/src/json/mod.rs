//! JSON text. Queries are read and answers written without building a tree.
//!
//! Reading is by a cursor and not by serde, because a number's text must be seen before it is
//! converted, and because an error must name its field even where the line is not JSON at all.

mod cursor;
mod member;
mod number;
mod object;
mod shape;
mod token;
mod tree;

pub use cursor::Cursor;
pub use member::{member, member_start};
pub use number::{Numbers, read_number};
pub use object::Object;
pub use shape::{read_member, read_shape};
pub use token::string_length;
pub use tree::read_tree;
