mod engine;
mod formats;
mod session;
