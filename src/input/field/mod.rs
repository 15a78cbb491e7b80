//! Reads what people type into a field, and writes values back in a form that reads the same.
//!
//! Start with `entry.rs`. A text loses its label in `body`, is split up by `token`, becomes amounts
//! with units in `phrase` and `unit_words`, and is converted to what the field takes by `expected`.
//!
//! The reader is LotLab's own because unit libraries know physics, and not money, shares of a
//! price, working weeks or "80 boxes weekly".

mod amount;
mod band;
mod best_fit;
mod body;
mod characters;
mod combine;
mod context;
mod dial;
mod entry;
mod expected;
mod fit;
mod locale;
mod number;
mod parser;
mod phrase;
mod price_list;
mod refusal;
mod token;
mod unit_words;
mod value_text;
mod words;

pub use amount::sum;
pub use band::{Band, read_band};
pub use best_fit::best_fit;
pub use context::Context;
pub use dial::{Dial, dial};
pub use entry::{Entry, read, read_price};
pub use expected::Expected;
pub use locale::Locale;
#[cfg(target_arch = "wasm32")]
pub use locale::PLATFORM;
pub use number::{in_plain_marks, plain_number, sure_numeral};
pub use price_list::split_price_list;
pub use refusal::two_currencies;
pub use value_text::{format_value, parse_value};
pub use words::{Word, common_currency, meaning};
